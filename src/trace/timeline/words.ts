// The short names that the picture, its sentences and the exports share.
import { plain } from '../../messages/errors';
import { language, say } from '../../messages/say';
import { Kind } from '../records';
import type { Trace } from '../trace';
import { DiskOperation, End, Wait } from '../vocabulary';
import type { Lane, RunIndex } from './run-index';

const formats = new Map<string, Intl.NumberFormat>();

/** A number as the user's language writes it, with at most one decimal. */
export function figure(value: number): string {
  if (!formats.has(language()))
    formats.set(language(), new Intl.NumberFormat(language(), { maximumFractionDigits: 1 }));
  return formats.get(language())!.format(value);
}

export function percent(share: number): string {
  return `${Math.round(100 * share)}%`;
}

export function ticksText(count: number): string {
  return count === 1 ? say('timeline.oneTick') : say('timeline.ticks', { count: figure(count) });
}

export function processName(pid: number): string {
  return `P${pid}`;
}

/** `P2 copy`, or `P2` if the image does not name the program. */
export function fullName(index: RunIndex, pid: number): string {
  return `${processName(pid)} ${plain(index.programOf(pid) ?? '')}`.trim();
}

export function laneName({ type, number }: Lane): string {
  if (type === 'process') return processName(number);
  return type === 'cpu' ? `CPU ${number}` : say('timeline.diskLane', { disk: number });
}

const OPERATIONS = ['timeline.load', 'timeline.read', 'timeline.write'] as const;

export function operationName(operation: DiskOperation): string {
  return say(OPERATIONS[operation]);
}

const ENDS = [
  'timeline.end.exit',
  'timeline.end.illegalInstruction',
  'timeline.end.illegalAccess',
  'timeline.end.killed',
  'timeline.end.loadFailed',
] as const;

export function endName(end: End): string {
  return say(ENDS[end]);
}

/** What the process of a `Blocked` record waits for. */
export function waitName(trace: Trace, record: number): string {
  const [wait, number] = [trace.detail(record), trace.unit(record)];
  if (wait === Wait.Console) return say('timeline.wait.console');
  return say(wait === Wait.Disk ? 'timeline.wait.disk' : 'timeline.wait.semaphore', { number });
}

/** The names of the state that a record begins, from the fullest to the shortest. */
export function stateNames(trace: Trace, record: number): string[] {
  switch (trace.kind(record)) {
    case Kind.WaitingMemory:
      return [say('timeline.state.waitingMemory'), say('timeline.wait.memory')];
    case Kind.Loading:
      return [say('timeline.state.loading')];
    case Kind.Ready:
      return [say('timeline.state.ready')];
    case Kind.Running:
      return [say('timeline.state.runningOn', { cpu: trace.unit(record) }), `CPU ${trace.unit(record)}`];
    case Kind.Blocked:
      return [say('timeline.state.blockedOn', { what: waitName(trace, record) }), waitName(trace, record)];
    default:
      return [endName(trace.detail(record))];
  }
}
