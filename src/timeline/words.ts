// The short names that the picture, its sentences and the exports share.
import { Interrupt, interruptName } from '../isa/interrupts';
import { plain } from '../messages/errors';
import { language, say } from '../messages/say';
import type { Settings } from '../settings/settings';
import { Kind } from '../trace/records';
import type { Trace } from '../trace/trace';
import { State, Wait, type DiskOperation } from '../trace/vocabulary';
import { endText, stateText, waitText } from '../trace/wording';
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

/** What a reader of a figure needs to know of the machine. */
export function settingsText({ policy, slice, timerPeriod, diskLatency, seed }: Settings): string {
  const parts = [
    policy,
    ...(policy === 'rr' ? [say('timeline.slice', { time: ticksText(slice * timerPeriod) })] : []),
    say('timeline.latency', { time: ticksText(diskLatency) }),
    ...(seed === null ? [] : [say('timeline.seed', { seed })]),
  ];
  return parts.join(' · ');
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
  if (type === 'semaphore') return say('timeline.semaphoreQueue', { number });
  return type === 'cpu' ? `CPU ${number}` : say('timeline.diskLane', { disk: number });
}

const OPERATIONS = ['timeline.load', 'timeline.read', 'timeline.write'] as const;

export function operationName(operation: DiskOperation): string {
  return say(OPERATIONS[operation]);
}

/** What the process of a `Blocked` record waits for. */
export function waitName(trace: Trace, record: number): string {
  return waitText(trace.detail(record), trace.unit(record));
}

/** `GET`, `disk0`, or with its semaphore `V(2)`: a bare `P` would look like a process. */
export function entryName(trace: Trace, entry: number): string {
  const interrupt: Interrupt = trace.detail(entry);
  return interruptName(interrupt) + (isOnSemaphore(interrupt) ? `(${trace.value(entry)})` : '');
}

export function isOnSemaphore(interrupt: Interrupt): boolean {
  return interrupt === Interrupt.SemInit || interrupt === Interrupt.P || interrupt === Interrupt.V;
}

/** The names of the state that a record begins, from the fullest to the shortest. */
export function stateNames(trace: Trace, record: number): string[] {
  const unit = trace.unit(record);
  switch (trace.kind(record)) {
    case Kind.WaitingMemory:
      return [stateText(State.WaitingMemory), say('timeline.memory')];
    case Kind.Loading:
      return [stateText(State.Loading)];
    case Kind.Ready:
      return [stateText(State.Ready)];
    case Kind.Running:
      return [say('state.runningOn', { cpu: unit })];
    case Kind.Blocked: {
      const what = waitName(trace, record);
      const brief = trace.detail(record) === Wait.Semaphore ? [`P(${unit})`] : [];
      return [say('state.blockedOn', { what }), what, ...brief];
    }
    default:
      return [endText(trace.detail(record))];
  }
}
