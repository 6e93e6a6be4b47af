// Why one job was preferred to the others, and which convention settled a tie.
import { say } from '../../messages/say';
import { ReadyCause } from '../../trace/vocabulary';
import type { RunIndex } from '../run-index';
import { shortName, timeText } from '../words';
import { measureOf, rankText, ratioText } from './measures';

/** A job that could have the CPU. */
export interface Candidate {
  readonly pid: number;
  /** The record by which it joined the queue, or by which it got its CPU. */
  readonly record: number;
  /** The lowest is the best. Undefined if the policy has none, or it is not known. */
  readonly rank?: number;
}

/** `B has 3 left, A has 5`, or nothing if their ranks are not known. */
export function contrast(index: RunIndex, tick: number, chosen: Candidate, rival: Candidate): string | undefined {
  const { info } = index;
  const measure = measureOf(info);
  if (!measure || chosen.rank === undefined || rival.rank === undefined) return undefined;
  const both = (digits: number): string[] => [chosen, rival].map(({ pid, rank }) => rankText(info, pid, rank!, digits));
  // Ranks that differ must not look alike.
  const digits = [2, 4, 8, 16].find((count) => new Set(both(count)).size > 1);
  const [value, other] = both(digits ?? 2).map((text, at) =>
    measure === 'ratio' ? `${ratioText(index, [chosen, rival][at].pid, tick)} = ${text}` : text,
  );
  const names = { job: shortName(info, chosen.pid), rival: shortName(info, rival.pid) };
  return say(`gantt.by.${measure}`, { ...names, value, other });
}

/** Which way priorities count, where that decided. */
export function urgency({ info }: RunIndex, chosen: Candidate, rival: Candidate): string[] {
  const [measure, { jobs }] = [measureOf(info), info.table!];
  const decided = chosen.rank !== rival.rank && jobs[chosen.pid - 1].priority !== jobs[rival.pid - 1].priority;
  return decided && (measure === 'priority' || measure === 'aged')
    ? [say(`gantt.urgent.${info.settings.urgent!}`)]
    : [];
}

/** The rules that put `chosen` ahead of those among `equals` that joined the queue at the same instant. */
export function joiningRules({ info, trace }: RunIndex, chosen: Candidate, equals: readonly Candidate[]): string[] {
  const joined = trace.tick(chosen.record);
  const rules = new Map<Rule, Candidate>();
  for (const rival of equals.filter(({ record }) => trace.tick(record) === joined)) {
    const rule = ruleFor(trace.detail(chosen.record), trace.detail(rival.record));
    if (!rules.has(rule)) rules.set(rule, rival);
  }
  const values = { job: shortName(info, chosen.pid), time: timeText(info, joined + 1) };
  return [...rules].map(([rule, { pid }]) => say(`gantt.tie.${rule}`, { ...values, rival: shortName(info, pid) }));
}

type Rule = 'rows' | 'left' | 'io' | 'last' | 'first' | 'cpus' | 'preempted';

function ruleFor(ahead: ReadyCause, behind: ReadyCause): Rule {
  if (ahead === behind) return ahead === ReadyCause.Loaded ? 'rows' : ahead === ReadyCause.Unblocked ? 'left' : 'cpus';
  if (behind === ReadyCause.Preempted) return 'preempted';
  if (behind === ReadyCause.SliceEnded) return 'last';
  return ahead === ReadyCause.SliceEnded ? 'first' : 'io';
}
