// What each policy compares, in the table's own terms.
import { say } from '../../messages/say';
import { isPolicyFile } from '../../settings/settings';
import { Kind } from '../../trace/records';
import type { RunInfo } from '../../trace/run';
import type { RunIndex } from '../run-index';
import { decimal, timeText } from '../words';

export type Measure = 'burst' | 'left' | 'ratio' | 'priority' | 'aged' | 'level' | 'rank';

const MEASURES: Partial<Record<string, Measure>> = {
  sjf: 'burst',
  srtf: 'left',
  hrrn: 'ratio',
  'priority-cooperative': 'priority',
  'priority-preemptive': 'priority',
  priority: 'aged',
  mlfq: 'level',
  feedback: 'level',
  'feedback-doubling': 'level',
};

/** Undefined where only the queue's order counts. */
export function measureOf({ settings: { policy } }: RunInfo): Measure | undefined {
  return isPolicyFile(policy) ? 'rank' : MEASURES[policy];
}

/** Whether it is known that a job which joins the queue could take a CPU. */
export function preempts({ settings: { policy } }: RunInfo): boolean {
  return ['srtf', 'priority-preemptive', 'priority', 'mlfq'].includes(policy);
}

/** Ticks of the CPU burst that a job is in, or is ready to begin, that it has not run before `tick`. */
function restOf(index: RunIndex, pid: number, tick: number): number {
  const { jobs, ticksPerUnit } = index.info.table!;
  let rest = -index.statesOf(pid).ticksBefore(tick)[0];
  for (const [at, burst] of jobs[pid - 1].bursts.entries()) {
    if (at % 2 === 0 && rest <= 0) rest += Math.round(burst * ticksPerUnit);
  }
  return rest;
}

function waitOf(index: RunIndex, pid: number, tick: number): number {
  const { trace } = index;
  const states = index.statesOf(pid);
  let position = states.countBeforeTick(tick) - 1;
  while (trace.kind(states.get(position)) !== Kind.Ready) position--;
  return tick - 1 - trace.tick(states.get(position));
}

/** A job's rank before `tick`, lowest first, if the table alone tells it. The kernel records ranks only as it chooses. */
export function statedRank(index: RunIndex, pid: number, tick: number): number | undefined {
  const { table, settings } = index.info;
  switch (measureOf(index.info)) {
    case 'burst':
    case 'left':
      return restOf(index, pid, tick);
    case 'ratio':
      return -waitOf(index, pid, tick) / restOf(index, pid, tick);
    case 'priority':
      return table!.jobs[pid - 1].priority * (settings.urgent === 'high' ? -1 : 1);
    default:
      return undefined;
  }
}

/** A rank as the book would write it. */
export function rankText(info: RunInfo, pid: number, rank: number, digits = 2): string {
  switch (measureOf(info)) {
    case 'burst':
    case 'left':
      return timeText(info, rank);
    case 'ratio':
      return decimal(1 - rank, digits);
    case 'priority':
      return String(info.table!.jobs[pid - 1].priority);
    default:
      return decimal(rank, digits);
  }
}

/** How a response ratio comes about: `(5 + 4) / 4`. */
export function ratioText(index: RunIndex, pid: number, tick: number): string {
  const [waited, burst] = [waitOf, restOf].map((ticks) => timeText(index.info, ticks(index, pid, tick)));
  return `(${waited} + ${burst}) / ${burst}`;
}

/** What the numbers beside the jobs of a queue are. */
export function queueTitle(info: RunInfo, hasRanks: boolean): string {
  const measure = measureOf(info);
  return measure && hasRanks ? say(`gantt.queue.${measure}`) : say('gantt.queue.plain');
}
