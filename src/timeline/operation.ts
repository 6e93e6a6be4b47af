import { Kind } from '../trace/records';
import { Wait } from '../trace/vocabulary';
import { NONE } from './lists';
import { requestOf } from './now';
import type { RunIndex } from './run-index';

/** A disk operation from cause to effect, as record numbers. What has not happened is `NONE`. */
export interface Operation {
  /** The kernel entry in which it was asked for. */
  readonly cause: number;
  readonly request: number;
  readonly issue: number;
  readonly interrupt: number;
  /** The process's next `Running`. */
  readonly dispatch: number;
}

/** The operation that a record is part of: its bar, its interrupt, its system call, or the process's wait for it. */
export function operationAround(index: RunIndex, record: number): Operation | undefined {
  const request = findRequest(index, record);
  if (request === NONE) return undefined;
  const { trace } = index;
  const [disk, pid] = [trace.unit(request), trace.pid(request)];
  const operations = index.disks[disk];
  const first = operations.countBefore(request);
  // Each operation ahead in the queue holds a partition. A request that is not reached by then was withdrawn.
  const ahead = Array.from({ length: index.partitions.length }, (_, offset) => operations.at(first + offset));
  const offset = ahead.findIndex((issue) => issue !== NONE && trace.pid(issue) === pid);
  const interrupt = offset < 0 ? NONE : index.completions[disk].at(first + offset);
  const states = index.statesOf(pid);
  const next = interrupt === NONE ? NONE : states.at(states.countBefore(interrupt) + 1);
  const dispatch = next !== NONE && trace.kind(next) === Kind.Running ? next : NONE;
  return { cause: entryBefore(index, request), request, issue: ahead[offset] ?? NONE, interrupt, dispatch };
}

/** What the kernel recorded between an entry and the next, or the tick's end. */
export function effectsOf({ trace }: RunIndex, entry: number): number[] {
  const effects: number[] = [];
  for (let record = entry + 1; record < trace.length && trace.tick(record) === trace.tick(entry); record++) {
    if (trace.kind(record) === Kind.Entry) break;
    effects.push(record);
  }
  return effects;
}

/** The records of the same tick as `record`. */
export function sameTick({ trace }: RunIndex, record: number): number[] {
  const [first, end] = [trace.indexOfTick(trace.tick(record)), trace.indexOfTick(trace.tick(record) + 1)];
  return Array.from({ length: end - first }, (_, offset) => first + offset);
}

export function entryBefore(index: RunIndex, record: number): number {
  return sameTick(index, record).findLast((other) => other < record && index.trace.kind(other) === Kind.Entry) ?? NONE;
}

/** Whether a system call gave an error. */
export function hasFailed(index: RunIndex, entry: number): boolean {
  return effectsOf(index, entry).some((record) => index.trace.kind(record) === Kind.Failed);
}

function findRequest(index: RunIndex, record: number): number {
  const { trace } = index;
  const kind = trace.kind(record);
  if (kind === Kind.DiskIssue) return requestOf(index, record);
  const isRequest = (other: number): boolean => trace.kind(other) === Kind.DiskRequest;
  const ownRequest = (): number | undefined =>
    sameTick(index, record).find((other) => isRequest(other) && trace.pid(other) === trace.pid(record));
  if (kind === Kind.Loading || (kind === Kind.Blocked && trace.detail(record) === Wait.Disk))
    return ownRequest() ?? NONE;
  if (kind !== Kind.Entry) return NONE;
  for (const [disk, completions] of index.completions.entries()) {
    const position = completions.countBefore(record);
    if (completions.at(position) === record) return requestOf(index, index.disks[disk].get(position));
  }
  return effectsOf(index, record).find(isRequest) ?? NONE;
}
