// The short names that the picture, its sentences and the exports share.
import { Interrupt, interruptName } from '../isa/interrupts';
import { plain } from '../messages/errors';
import { basename } from '../messages/paths';
import { language, say } from '../messages/say';
import { hasSlice, isPolicyFile, JOB_SETTINGS, needsQuantum } from '../settings/settings';
import { Kind } from '../trace/records';
import type { RunInfo } from '../trace/run';
import { State, Wait, type DiskOperation } from '../trace/vocabulary';
import { endText, stateText, waitText } from '../trace/wording';
import type { Lane, RunIndex } from './run-index';

const formats = new Map<string, Intl.NumberFormat>();

/** A number as the user's language writes it, with at most `digits` decimals. */
export function decimal(value: number, digits: number): string {
  const key = language() + digits;
  if (!formats.has(key)) formats.set(key, new Intl.NumberFormat(language(), { maximumFractionDigits: digits }));
  return formats.get(key)!.format(value);
}

export function figure(value: number): string {
  return decimal(value, 1);
}

/** An instant or a length of time: in a job table's units, or else in ticks. */
export function timeText({ table }: RunInfo, ticks: number): string {
  return table ? decimal(ticks / table.ticksPerUnit, 2) : figure(ticks);
}

/** What the time axis counts. */
export function axisName({ table }: RunInfo): string {
  return say(table ? 'gantt.axis' : 'timeline.axis');
}

export function goToText(info: RunInfo, tick: number): string {
  return info.table ? say('gantt.goTo', { time: timeText(info, tick) }) : say('timeline.goTo', { tick: figure(tick) });
}

export function percent(share: number): string {
  return `${Math.round(100 * share)}%`;
}

export function ticksText(count: number): string {
  return count === 1 ? say('timeline.oneTick') : say('timeline.ticks', { count: figure(count) });
}

/** What a reader of a figure needs to know of the machine. */
export function settingsText({ settings, table }: RunInfo): string {
  const { slice, timerPeriod, diskLatency, seed, quantum } = settings;
  const policy = plain(basename(settings.policy));
  if (table) {
    const isSliced = quantum !== undefined && (hasSlice(policy) || isPolicyFile(policy));
    const conventions = (['urgent', 'requeue', 'io'] as const).filter(
      (key) => settings[key] !== JOB_SETTINGS[key].default,
    );
    const sliced = isSliced ? [say('gantt.quantum', { quantum: decimal(quantum, 2) })] : [];
    return [policy, ...sliced, ...conventions.map((key) => `${key}: ${settings[key]}`)].join(' · ');
  }
  const parts = [
    policy,
    ...(needsQuantum(policy) ? [say('timeline.slice', { time: ticksText(slice * timerPeriod) })] : []),
    say('timeline.latency', { time: ticksText(diskLatency) }),
    ...(seed === null ? [] : [say('timeline.seed', { seed })]),
  ];
  return parts.join(' · ');
}

export function processName(pid: number): string {
  return `P${pid}`;
}

/** A job's name, or else `P2`. */
export function shortName({ table }: RunInfo, pid: number): string {
  return table ? plain(table.jobs[pid - 1].name) : processName(pid);
}

/** `P2 copy`; only `P2` if the image does not name the program, and only the name of a job. */
export function fullName(index: RunIndex, pid: number): string {
  return `${shortName(index.info, pid)} ${plain(index.programOf(pid) ?? '')}`.trim();
}

/** The name that the source gives a semaphore. */
function semaphoreName({ semaphores }: RunInfo, number: number): string | undefined {
  return plain(semaphores?.[number] ?? '') || undefined;
}

export function laneName(info: RunInfo, { type, number }: Lane): string {
  switch (type) {
    case 'process':
      return shortName(info, number);
    case 'semaphore':
      return semaphoreName(info, number) ?? say('timeline.semaphoreQueue', { number });
    case 'schedule':
      return say('timeline.schedule');
    case 'cpu':
      return info.table && info.settings.cpus === 1 ? 'CPU' : `CPU ${number}`;
    case 'disk':
      return info.table ? say('gantt.io') : say('timeline.diskLane', { disk: number });
  }
}

const OPERATIONS = ['timeline.load', 'timeline.read', 'timeline.write'] as const;

export function operationName(operation: DiskOperation): string {
  return say(OPERATIONS[operation]);
}

/** What the process of a `Blocked` record waits for. */
export function waitName({ info, trace }: RunIndex, record: number): string {
  if (info.table) return say('gantt.io');
  return waitText(trace.detail(record), trace.unit(record), info.semaphores);
}

/** `GET`, `disk0`, or with its semaphore `V(MUTEX)` or `V(2)`: a bare `P` would look like a process. */
export function entryName({ info, trace }: RunIndex, entry: number): string {
  const [interrupt, number] = [trace.detail(entry) as Interrupt, trace.value(entry)];
  return interruptName(interrupt) + (isOnSemaphore(interrupt) ? `(${semaphoreName(info, number) ?? number})` : '');
}

export function isOnSemaphore(interrupt: Interrupt): boolean {
  return interrupt === Interrupt.SemInit || interrupt === Interrupt.P || interrupt === Interrupt.V;
}

/** The names of the state that a record begins, from the fullest to the shortest. */
export function stateNames(index: RunIndex, record: number): string[] {
  const { info, trace } = index;
  const unit = trace.unit(record);
  switch (trace.kind(record)) {
    case Kind.WaitingMemory:
      return [stateText(State.WaitingMemory), say('timeline.memory')];
    case Kind.Loading:
      return [stateText(State.Loading)];
    case Kind.Ready:
      return [stateText(State.Ready)];
    case Kind.Running:
      if (info.table && info.settings.cpus === 1) return [stateText(State.Running)];
      return [say('state.runningOn', { cpu: unit })];
    case Kind.Blocked: {
      const what = waitName(index, record);
      if (info.table) return [what];
      const brief = trace.detail(record) === Wait.Semaphore ? [`P(${semaphoreName(info, unit) ?? unit})`] : [];
      return [say('state.blockedOn', { what }), what, ...brief];
    }
    default:
      return [endText(trace.detail(record))];
  }
}
