// What the kernel did between two stops: "P2 blocked on disk 1; CPU 0 now runs P3".
import { interruptName, isSystemCall, Interrupt } from '../../isa/interrupts';
import { SEMAPHORES } from '../../isa/word';
import { say } from '../../messages/say';
import { explainFailure } from '../../trace/failures';
import { Kind, type TraceRecord } from '../../trace/records';
import type { Trace } from '../../trace/trace';
import { ReadyCause, Wait } from '../../trace/vocabulary';
import { endText, waitText } from '../../trace/wording';
import type { Debuggee } from '../debuggee';

const FIRST_CLAUSES = 2;
const LAST_CLAUSES = 5;

const SEMAPHORE_CALLS = [Interrupt.SemInit, Interrupt.P, Interrupt.V];

const READY_CAUSES = {
  [ReadyCause.Loaded]: 'news.loaded',
  [ReadyCause.Unblocked]: 'news.unblocked',
  [ReadyCause.SliceEnded]: 'news.sliceEnded',
  [ReadyCause.Preempted]: 'news.preempted',
} as const;

/** Where a motion began. */
export interface Outset {
  readonly tick: number;
  readonly recorded: number;
  /** By CPU. */
  readonly busy: readonly boolean[];
}

export function outsetOf({ tick, simulation, cores }: Debuggee): Outset {
  return { tick, recorded: simulation.recorded, busy: cores.map((core) => core.busy) };
}

/** The clauses of one sentence, which after a long run tells only how it ended and, for a step, how it began. */
export function narrate(debuggee: Debuggee, outset: Outset, isStep: boolean): string[] {
  const { cores, tick } = debuggee;
  // A table's decisions tell all of it, in the book's words.
  if (debuggee.info.table) return [];
  if (tick < outset.tick) return [say('news.back', { tick })];
  const { trace, start, end } = recordsSince(debuggee, outset);
  // A failure tells of its call too.
  const hasFailed = (index: number): boolean =>
    trace.kind(index) === Kind.Entry &&
    index + 1 < end &&
    trace.kind(index + 1) === Kind.Failed &&
    trace.unit(index + 1) === trace.detail(index);
  const isNews = (index: number): boolean =>
    !hasFailed(index) && clauseOf(debuggee, trace.at(index), false) !== undefined;

  const last: TraceRecord[] = [];
  let from = end;
  while (from > start && last.length < LAST_CLAUSES) if (isNews(--from)) last.unshift(trace.at(from));
  const first: TraceRecord[] = [];
  const shown = isStep ? FIRST_CLAUSES : 0;
  for (let index = start; index < from && first.length <= shown; index++)
    if (isNews(index)) first.push(trace.at(index));

  const isCurrent = (record: TraceRecord): boolean =>
    cores[record.unit]?.pid === record.pid &&
    record === last.findLast(({ kind, unit }) => kind === Kind.Running && unit === record.unit);
  return [
    ...first.map((record, index) => (index < shown ? clauseOf(debuggee, record, false) : '…')),
    ...last.map((record) => clauseOf(debuggee, record, isCurrent(record))),
    ...cores.flatMap((core, cpu) => (outset.busy[cpu] && !core.busy ? say('news.idle', { cpu }) : [])),
  ].flatMap((clause) => clause ?? []);
}

export function sentenceOf(clauses: readonly string[]): string {
  return clauses.length > 0 ? `${clauses.join('; ')}.` : '';
}

/** Once the trace is full its last records are old news, and only those of the last batch are left to tell. */
function recordsSince(
  { simulation, recent, tick }: Debuggee,
  outset: Outset,
): { trace: Trace; start: number; end: number } {
  const { trace, recorded } = simulation;
  if (recorded <= trace.length) return { trace, start: outset.recorded, end: recorded };
  return { trace: recent, start: recent.indexOfTick(outset.tick), end: recent.indexOfTick(tick) };
}

function clauseOf(debuggee: Debuggee, record: TraceRecord, isCurrent: boolean): string | undefined {
  const { kind, pid, unit, detail, value } = record;
  const { semaphores } = debuggee.info;
  // A schedule's turns are told by their numbers.
  const isTurn = kind === Kind.Running || (kind === Kind.Ready && detail === ReadyCause.Preempted);
  if (isTurn && debuggee.turn) return undefined;
  switch (kind) {
    case Kind.WaitingMemory:
      return say('news.waitingMemory', { pid });

    case Kind.Ready:
      return say(READY_CAUSES[detail as ReadyCause], { pid });
    case Kind.Running:
      return say(isCurrent ? 'news.runs' : 'news.ran', { pid, cpu: unit });
    case Kind.Blocked:
      return say('news.blocked', { pid, what: waitText(detail, unit, semaphores) });
    case Kind.Ended:
      return say('news.ended', { pid, end: endText(detail) });
    case Kind.Failed:
      return explainFailure(record).replace(/\.$/, '');
    case Kind.Entry:
      if (SEMAPHORE_CALLS.includes(detail) && value >= 0 && value < SEMAPHORES)
        return say('news.calledOn', {
          pid,
          name: interruptName(detail),
          what: waitText(Wait.Semaphore, value, semaphores),
        });
      return isSystemCall(detail) && detail !== Interrupt.Exit
        ? say('news.called', { pid, name: interruptName(detail) })
        : undefined;
    default:
      return undefined;
  }
}
