import { Kind } from '../trace/records';
import { DUMMY_PID, Wait } from '../trace/vocabulary';
import { NONE } from './lists';
import type { RunIndex } from './run-index';
import type { Span } from './track';

/** The machine just before a tick executes. Processes are named by PID. */
export interface MachineNow {
  readonly cpus: readonly { readonly span: Span; readonly held: boolean }[];
  readonly disks: readonly { readonly span: Span; readonly queue: readonly number[] }[];
  /** In the order in which they joined. */
  readonly ready: readonly number[];
  /** The value is null until the semaphore's first use. Those who wait are oldest first. */
  readonly semaphores: readonly { readonly value: number | null; readonly waiting: readonly number[] }[];
  readonly waitingInput: readonly number[];
  readonly waitingMemory: readonly number[];
  /** Null where no user process holds it. */
  readonly partitions: readonly (number | null)[];
}

export function machineAt(index: RunIndex, tick: number): MachineNow {
  const { trace } = index;
  const partitions = holdersAt(index, tick);
  const states = partitions.flatMap((pid) => (pid === null ? [] : index.statesOf(pid).lastBefore(tick)));
  const inState = (kind: Kind): number[] =>
    states.filter((state) => state !== NONE && trace.kind(state) === kind).sort((a, b) => a - b);
  const blockedOn = (wait: Wait, unit?: number): number[] =>
    inState(Kind.Blocked)
      .filter((state) => trace.detail(state) === wait && (unit === undefined || trace.unit(state) === unit))
      .map((state) => trace.pid(state));
  return {
    cpus: index.cpus.map((track, cpu) => ({
      span: track.spanAt(tick),
      held: heldIn(index, cpu, tick, tick + 1).length > 0,
    })),
    disks: index.disks.map((track, disk) => ({ span: track.spanAt(tick), queue: diskQueueAt(index, disk, tick) })),
    ready: inState(Kind.Ready).map((state) => trace.pid(state)),
    semaphores: index.semaphores.map((track, number) => {
      const last = track.lastBefore(tick);
      return { value: last === NONE ? null : trace.value(last), waiting: blockedOn(Wait.Semaphore, number) };
    }),
    waitingInput: blockedOn(Wait.Console),
    waitingMemory: waitingMemoryAt(index, tick),
    partitions,
  };
}

/** The processes that have arrived and not ended before `tick`, by PID. */
export function liveAt(index: RunIndex, tick: number): number[] {
  const holders = holdersAt(index, tick).filter((pid): pid is number => pid !== null && !hasEnded(index, pid, tick));
  return [...holders.sort((a, b) => a - b), ...waitingMemoryAt(index, tick)];
}

/** Whether there are processes, and all of them wait on semaphores. */
export function isDeadlocked(index: RunIndex, tick: number): boolean {
  const waiters = machineAt(index, tick).semaphores.flatMap(({ waiting }) => waiting);
  return waiters.length > 0 && waiters.length === liveAt(index, tick).length;
}

/** Whether a schedule, and not the policy, said who runs in `tick`: from the end of the setup to its last step. */
export function isScheduled({ info, trace, steps, cpus }: RunIndex, tick: number): boolean {
  if (!info.schedule) return false;
  const step = steps.lastBefore(tick);
  // Only setup programs run before the first step.
  if (step === NONE)
    return cpus.every(
      (track) => track.countBeforeTick(tick) === track.countBefore(steps.length > 0 ? steps.get(0) : trace.length),
    );
  return trace.pid(step) !== DUMMY_PID;
}

/** The stretches between `from` and `to` in which the debugger held a CPU. */
export function heldIn(index: RunIndex, cpu: number, from: number, to: number): { from: number; to: number }[] {
  const { holds, trace } = index;
  const stretches: { from: number; to: number }[] = [];
  const count = holds.countBeforeTick(to);
  for (let position = Math.max(0, holds.countBeforeTick(from + 1) - 1); position < count; position++) {
    const hold = holds.get(position);
    const start = Math.max(from, trace.tick(hold));
    const end = position + 1 < count ? trace.tick(holds.get(position + 1)) : to;
    if (!(trace.value(hold) & (1 << cpu)) || end <= start) continue;
    const last = stretches.at(-1);
    if (last?.to === start) last.to = end;
    else stretches.push({ from: start, to: end });
  }
  return stretches;
}

function holdersAt(index: RunIndex, tick: number): (number | null)[] {
  return index.partitions.map((list) => {
    const last = list.lastBefore(tick);
    return last !== NONE && index.trace.kind(last) === Kind.Loading ? index.trace.pid(last) : null;
  });
}

/** Partitions are given in order of arrival, so all who wait came after the last process to get one. */
function waitingMemoryAt(index: RunIndex, tick: number): number[] {
  const lastChanges = index.partitions.map((list) => list.lastBefore(tick)).filter((record) => record !== NONE);
  const served = Math.max(0, ...lastChanges.map((record) => index.trace.pid(record)));
  const arrived = index.arrivals.countBeforeTick(tick);
  const waiting: number[] = [];
  for (let pid = served + 1; pid <= arrived; pid++) if (!hasEnded(index, pid, tick)) waiting.push(pid);
  return waiting;
}

/** A disk serves in order, so its queue is what was asked for after the request that it took last. */
function diskQueueAt(index: RunIndex, disk: number, tick: number): number[] {
  const requests = index.requests[disk];
  const issue = index.disks[disk].lastBefore(tick);
  const first = issue === NONE ? 0 : requests.countBefore(requestOf(index, issue)) + 1;
  const count = requests.countBeforeTick(tick);
  const queue = Array.from({ length: count - first }, (_, offset) => index.trace.pid(requests.get(first + offset)));
  return queue.filter((pid) => !hasEnded(index, pid, tick));
}

/** The `DiskRequest` that a `DiskIssue` answers. */
export function requestOf(index: RunIndex, issue: number): number {
  const { trace } = index;
  const requests = index.requests[trace.unit(issue)];
  let position = requests.countBefore(issue) - 1;
  while (position > 0 && trace.pid(requests.get(position)) !== trace.pid(issue)) position--;
  return requests.get(position);
}

/** The record with which a process ended before `tick`, or `NONE`. */
export function endingOf(index: RunIndex, pid: number, tick = index.ticks): number {
  const state = index.statesOf(pid).lastBefore(tick);
  return state !== NONE && index.trace.kind(state) === Kind.Ended ? state : NONE;
}

function hasEnded(index: RunIndex, pid: number, tick: number): boolean {
  return endingOf(index, pid, tick) !== NONE;
}
