// The scheduler's decisions on a job table, read back from the trace.
import { language, say } from '../../messages/say';
import { times } from '../../state/region';
import { rankAt } from '../../trace/ranks';
import { Kind } from '../../trace/records';
import type { RecordedRun } from '../../trace/run';
import { ReadyCause } from '../../trace/vocabulary';
import { NONE } from '../lists';
import { endingOf } from '../now';
import { RunIndex } from '../run-index';
import { shortName, timeText } from '../words';
import { measureOf, preempts, queueTitle, rankText, statedRank } from './measures';
import { contrast, joiningRules, urgency, type Candidate } from './reasons';

/** A job gets a CPU or, under a policy that preempts, keeps it against a newcomer. */
export interface Decision {
  /** The first tick in which it holds. */
  readonly tick: number;
  readonly cpu: number;
  readonly pid: number;
  /** What led to it, in sentences. Only the first decision of an instant has them. */
  readonly events: string;
  /** Who was ready, in order, each with the number that the policy goes by. */
  readonly queue: readonly { readonly pid: number; readonly value?: string }[];
  readonly queueTitle: string;
  readonly reason: string;
  /** The conventions that settled it, each with the option that would change it, if there is one. */
  readonly rules: readonly string[];
  /** All of that, with the time. */
  readonly text: string;
}

type Verdict = Pick<Decision, 'cpu' | 'pid' | 'reason' | 'rules'> & { readonly queue: readonly Candidate[] };

export function* decisionsOf(run: RecordedRun): Iterable<Decision> {
  const index = RunIndex.of(run);
  for (let tick = nextDecision(index, -1, 1); tick !== undefined; tick = nextDecision(index, tick, 1))
    yield* decisionsAt(index, tick);
}

/** The nearest tick after `tick`, or before it, at which there is a decision. */
export function nextDecision(index: RunIndex, tick: number, direction: 1 | -1): number | undefined {
  const { trace } = index;
  let record = direction > 0 ? trace.indexOfTick(tick) : trace.indexOfTick(tick - 1) - 1;
  for (; record >= 0 && record < trace.length && trace.tick(record) < index.ticks; record += direction) {
    if (trace.kind(record) === Kind.Running || (preempts(index.info) && isNewcomer(index, record)))
      return trace.tick(record) + 1;
  }
  return undefined;
}

/** Those of the instant before `tick`, in the order in which they were made. */
export function decisionsAt(index: RunIndex, tick: number): Decision[] {
  const { info } = index;
  if (!info.table) return [];
  return verdictsAt(index, tick).map(({ queue: candidates, ...verdict }, at) => {
    const queue = candidates.map(({ pid, rank }) => ({
      pid,
      value: rank === undefined ? undefined : rankText(info, pid, rank),
    }));
    const title = queueTitle(info, queue[0].value !== undefined);
    const events = at === 0 ? eventsAt(index, tick) : '';
    const names = queue.map(({ pid, value }) => shortName(info, pid) + (value === undefined ? '' : ` (${value})`));
    const time = say('gantt.at', { time: timeText(info, tick) });
    const sentences = [`${time}:`, events, `${title}: ${names.join(', ')}.`, verdict.reason, ...verdict.rules];
    return { ...verdict, tick, events, queue, queueTitle: title, text: sentences.filter(Boolean).join(' ') };
  });
}

/** Whether every job has completed before `tick`. */
export function isComplete(index: RunIndex, tick: number): boolean {
  const { length } = index.arrivals;
  return length > 0 && times(length, (at) => endingOf(index, at + 1, tick)).every((record) => record !== NONE);
}

function isNewcomer({ trace }: RunIndex, record: number): boolean {
  const cause: ReadyCause = trace.detail(record);
  return trace.kind(record) === Kind.Ready && (cause === ReadyCause.Loaded || cause === ReadyCause.Unblocked);
}

function recordsBefore({ trace }: RunIndex, tick: number): number[] {
  const first = trace.indexOfTick(tick - 1);
  return times(trace.indexOfTick(tick) - first, (offset) => first + offset);
}

const JOINS = ['arrives', 'returns', 'sliced'] as const;

/** Who left a CPU and who joined the queue, in the order in which they did. A preemption is told with its reason. */
function eventsAt(index: RunIndex, tick: number): string {
  const { trace, info } = index;
  const groups = new Map<(typeof JOINS)[number] | 'completes' | 'leaves', string[]>();
  for (const { kind, detail, pid } of recordsBefore(index, tick).map((record) => trace.at(record))) {
    const leaving = kind === Kind.Ended ? 'completes' : kind === Kind.Blocked ? 'leaves' : undefined;
    const event = kind === Kind.Ready ? JOINS.at(detail) : leaving;
    if (event) groups.set(event, [...(groups.get(event) ?? []), shortName(info, pid)]);
  }
  const sentences = [...groups].map(([event, names]) =>
    say(`gantt.${names.length > 1 ? 'many' : 'one'}.${event}`, { jobs: new Intl.ListFormat(language()).format(names) }),
  );
  return sentences.join(' ');
}

/** Plays the records of one instant over the queue as it was before. */
function verdictsAt(index: RunIndex, tick: number): Verdict[] {
  const { trace, info } = index;
  const records = recordsBefore(index, tick);
  const states = times(index.arrivals.length, (at) => index.statesOf(at + 1).lastBefore(tick - 1));
  let queue = states.filter((state) => state !== NONE && trace.kind(state) === Kind.Ready).sort((a, b) => a - b);
  const ranks = new Map<number, number>();
  const candidate = (record: number): Candidate => {
    const pid = trace.pid(record);
    return { pid, record, rank: ranks.get(pid) ?? statedRank(index, pid, tick) };
  };
  const verdicts: Verdict[] = [];
  for (const record of records) {
    const { kind, pid, unit } = trace.at(record);
    if (kind === Kind.Rank) ranks.set(pid, rankAt(trace, record));
    if (kind === Kind.Ready) queue.push(record);
    if (kind === Kind.Running) verdicts.push(choice(index, record, unit, queue.map(candidate)));
    if (kind === Kind.Running || kind === Kind.Ended) queue = queue.filter((other) => trace.pid(other) !== pid);
  }
  const isChallenged = verdicts.length === 0 && preempts(info) && records.some((record) => isNewcomer(index, record));
  const running = index.cpus.map((track) => track.spanAt(tick).record).filter((record) => record !== NONE);
  if (!isChallenged || running.length === 0) return verdicts;
  return [defence(index, tick, running.map(candidate), queue.map(candidate))];
}

/** The first among the best, or with `sign` −1 among the worst. */
function bestOf(candidates: readonly Candidate[], sign = 1): Candidate {
  return candidates.reduce((best, other) => (sign * (other.rank ?? 0) < sign * (best.rank ?? 0) ? other : best));
}

function choice(index: RunIndex, running: number, cpu: number, queue: readonly Candidate[]): Verdict {
  const { trace, info } = index;
  const [pid, tick] = [trace.pid(running), trace.tick(running) + 1];
  const chosen = queue.find((other) => other.pid === pid)!;
  const others = queue.filter((other) => other !== chosen);
  const isDisplaced = ({ record }: Candidate): boolean =>
    record === running - 1 && trace.detail(record) === ReadyCause.Preempted;
  const displaced = others.find(isDisplaced);
  const values = { job: shortName(info, pid), cpu: cpuName(index, cpu) };
  const verdict = (why: string, ...rules: string[]): Verdict => {
    const rival = displaced && shortName(info, displaced.pid);
    const reason = rival ? say('gantt.takes', { ...values, rival, why }) : say('gantt.gets', { ...values, why });
    return { cpu, pid, queue, reason, rules };
  };
  if (others.length === 0) return verdict(say('gantt.alone'));
  // A user's policy with no `rank` leaves no ranks, and then always takes the first.
  if (!measureOf(info) || (measureOf(info) === 'rank' && !index.hasRanks))
    return verdict(say('gantt.first'), ...joiningRules(index, chosen, others));

  const rival = displaced ?? bestOf(others);
  const why = contrast(index, tick, chosen, rival);
  if (!why) return verdict(say('gantt.preferred'));
  const equals = others.filter(({ rank, record }) => rank === chosen.rank && record > chosen.record);
  const tie = equals
    .slice(0, 1)
    .map((equal) => say('gantt.tie.equals', { ...values, rival: shortName(info, equal.pid) }));
  return verdict(why, ...tie, ...joiningRules(index, chosen, equals), ...urgency(index, chosen, rival));
}

/** The worst of those running is the one that could have lost its CPU. */
function defence(index: RunIndex, tick: number, running: readonly Candidate[], queue: readonly Candidate[]): Verdict {
  const [holder, rival] = [bestOf(running, -1), bestOf(queue)];
  const cpu = index.trace.unit(holder.record);
  const why = contrast(index, tick, holder, rival);
  const values = {
    job: shortName(index.info, holder.pid),
    cpu: cpuName(index, cpu),
    why: why ?? say('gantt.noBetter'),
  };
  const isTie = why !== undefined && holder.rank === rival.rank;
  const rules = isTie ? [say('gantt.tie.strictly')] : urgency(index, holder, rival);
  return { cpu, pid: holder.pid, queue, reason: say('gantt.keeps', values), rules };
}

function cpuName({ cpus }: RunIndex, cpu: number): string {
  return cpus.length > 1 ? say('gantt.cpuNumber', { cpu }) : say('gantt.theCpu');
}
