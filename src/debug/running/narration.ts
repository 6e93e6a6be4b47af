// What the kernel did between two stops: "P2 blocked on disk 1; CPU 0 now runs P3".
import { interruptName, isSystemCall, Interrupt } from '../../isa/interrupts';
import { say } from '../../messages/say';
import { Kind, type TraceRecord } from '../../trace/records';
import { ReadyCause } from '../../trace/vocabulary';
import { endText, waitText } from '../../trace/wording';
import type { Debuggee } from '../debuggee';

const MOST_CLAUSES = 8;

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

/** One sentence, which after a long run tells only the end; empty if the kernel did nothing. */
export function narrate(debuggee: Debuggee, outset: Outset): string {
  const { simulation, cores, tick } = debuggee;
  if (tick < outset.tick) return say('news.back', { tick });
  const { trace, recorded } = simulation;
  const clauses = cores.flatMap((core, cpu) => (outset.busy[cpu] && !core.busy ? say('news.idle', { cpu }) : []));
  const dispatched = new Set<number>();
  // Once the trace is full, its last records are old news.
  for (let index = recorded <= trace.length ? recorded - 1 : -1; index >= outset.recorded; index--) {
    const record = trace.at(index);
    const isCurrent =
      record.kind === Kind.Running && !dispatched.has(record.unit) && cores[record.unit].pid === record.pid;
    if (record.kind === Kind.Running) dispatched.add(record.unit);
    const clause = clauseOf(record, isCurrent);
    if (!clause) continue;
    if (clauses.length >= MOST_CLAUSES) return `… ${clauses.join('; ')}.`;
    clauses.unshift(clause);
  }
  return clauses.length > 0 ? `${clauses.join('; ')}.` : '';
}

function clauseOf({ kind, pid, unit, detail }: TraceRecord, isCurrent: boolean): string | undefined {
  switch (kind) {
    case Kind.WaitingMemory:
      return say('news.waitingMemory', { pid });
    case Kind.Loading:
      return say('news.loading', { pid });
    case Kind.Ready:
      return say(READY_CAUSES[detail as ReadyCause], { pid });
    case Kind.Running:
      return say(isCurrent ? 'news.runs' : 'news.ran', { pid, cpu: unit });
    case Kind.Blocked:
      return say('news.blocked', { pid, what: waitText(detail, unit) });
    case Kind.Ended:
      return say('news.ended', { pid, end: endText(detail) });
    case Kind.Entry:
      return isSystemCall(detail) && detail !== Interrupt.Exit
        ? say('news.called', { pid, name: interruptName(detail) })
        : undefined;
    default:
      return undefined;
  }
}
