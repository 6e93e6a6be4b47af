// Each policy against an example worked out from the rules in docs/policies.md.
import fc from 'fast-check';
import assert from 'node:assert/strict';
import type { Settings } from '../../src/settings/settings';
import { MARK, simulate } from '../support/machine';

interface Job {
  /** When it can first run. Arrivals are at least 2 apart, for the console and the disk take a tick each. */
  readonly arrives: number;
  /** In instructions. Each burst but the last ends with a GET on the console. */
  readonly bursts: readonly number[];
  /** When it can run again after each GET. */
  readonly wakes?: readonly number[];
  readonly priority?: number;
}

/** Time 0 of the examples: a line is served in tick 0, and its program loads in tick 1. */
const ORIGIN = 2;

/** A Gantt chart for each CPU, with a letter for each tick: A is the first job. */
function schedule(jobs: readonly Job[], settings: Partial<Settings>) {
  const lines: string[] = [];
  const exec = jobs.flatMap(({ arrives, bursts, wakes = [], priority = '' }) => {
    const start = `@${arrives} 0 ${lines.length} ${priority}`;
    bursts.forEach((burst, index) =>
      lines.push(...Array(burst - 1).fill('I N C 5'), index < bursts.length - 1 ? 'I N T 36' : 'I N T 32'),
    );
    lines.push(MARK);
    return [start, ...wakes.map((time) => `@${time + ORIGIN - 1} input 0`)];
  });
  const report = simulate(lines, exec, { cpus: 1, timerPeriod: 1, diskLatency: 1, ...settings });
  const charts = report.usage.cpus.map((_, cpu) => {
    const spans = report.spans.filter(({ lane }) => lane === `cpu${cpu}`);
    const letters = spans.map(({ pid, from, to }) => '.ABCDEF'[pid].repeat(to - from));
    return letters.join('').slice(ORIGIN).replace(/\.+$/, '');
  });
  return { charts, waiting: report.processes.map(({ readyTicks }) => readyTicks) };
}

/** Spaces in `charts` only help the eye. */
function check(jobs: readonly Job[], settings: Partial<Settings>, charts: string[], waiting: number[]): void {
  assert.deepEqual(schedule(jobs, settings), { charts: charts.map((chart) => chart.replaceAll(' ', '')), waiting });
}

const THREE_JOBS = [
  { arrives: 0, bursts: [10] },
  { arrives: 2, bursts: [3] },
  { arrives: 4, bursts: [6] },
];

describe('the policy', () => {
  it('rr gives each a slice in turn, and queues an arrival ahead of a slice that ends with it', () => {
    //  4  C arrives as A's slice ends: the queue is B C A.
    //  7  B ends early. C gets a whole slice.
    // 11  A, then C for its last 2, then A for its last 2.
    check(THREE_JOBS, { policy: 'rr', slice: 4 }, ['AAAA BBB CCCC AAAA CC AA'], [9, 2, 7]);
  });

  it('fcfs runs each to its end', () => {
    // B waits from 2 to 10, and C from 4 to 13.
    check(THREE_JOBS, { policy: 'fcfs', slice: 4 }, ['AAAAAAAAAA BBB CCCCCC'], [0, 8, 9]);
  });

  it('fcfs sends a process that blocked to the tail', () => {
    // A blocks at 3 and wakes at 7, behind C, which arrived at 4.
    const jobs = [{ arrives: 0, bursts: [3, 2], wakes: [7] }, { arrives: 2, bursts: [6] }, THREE_JOBS[2]];
    check(jobs, { policy: 'fcfs' }, ['AAA BBBBBB CCCCCC AA'], [8, 1, 5]);
  });

  it('priority preempts, and ages those that wait', () => {
    // Levels, with a quantum of 4:
    //  2  A 3, B 1        B preempts A.
    //  6  A 2, B 1, C 5   B's slice ends, and it is still the most urgent.
    // 10  A 1, B 1, C 4   A has aged to a tie, and joined the queue first.
    // 14       B 0, C 3   A has ended.
    // 18       B 1, C 2   B starts again from its own priority, and still wins.
    const jobs = [
      { arrives: 0, bursts: [6], priority: 3 },
      { arrives: 2, bursts: [14], priority: 1 },
      { arrives: 4, bursts: [2], priority: 5 },
    ];
    check(jobs, { policy: 'priority', slice: 4 }, ['AA BBBB BBBB AAAA BBBB BB CC'], [8, 4, 16]);
  });

  it('priority displaces the least urgent of those running', () => {
    // At 4, C (1) is more urgent than both A (2) and B (6).
    const jobs = [
      { arrives: 0, bursts: [8], priority: 2 },
      { arrives: 2, bursts: [8], priority: 6 },
      { arrives: 4, bursts: [2], priority: 1 },
    ];
    check(jobs, { policy: 'priority', slice: 20, cpus: 2 }, ['AAAAAAAA', '.. BB CC BBBBBB'], [0, 2, 0]);
  });

  it('priority is rr when all priorities are equal', () => {
    const jobs = fc
      .array(fc.tuple(fc.nat(1), fc.integer({ min: 1, max: 40 })), { minLength: 2, maxLength: 6 })
      .map((pairs) => pairs.map(([delay, burst], index) => ({ arrives: 3 * index + delay, bursts: [burst] })));
    const small = fc.integer({ min: 1, max: 4 });
    const machine = fc.record({ cpus: small, slice: small, timerPeriod: small });
    const same = fc.property(jobs, machine, (workload, settings) =>
      assert.deepEqual(schedule(workload, { ...settings, policy: 'priority' }), schedule(workload, settings)),
    );
    fc.assert(same, { seed: 1, numRuns: 100 });
  });

  it('srtf preempts for a shorter remainder, and doubles a prediction that runs out', () => {
    // Predicted remainders, with a quantum of 4:
    //  2  A 4 − 2 = 2,  B 4   A goes on.
    //  4  A 8 − 4 = 4,  B 4   A's prediction doubles. A tie preempts nobody.
    //  8  A 16 − 8 = 8, B 4   It doubles again, and B preempts.
    // 10  B blocks after 2, so its next prediction is (4 + 2) / 2 = 3.
    // 11  A 16 − 9 = 7, B 3   B wakes and preempts.
    const jobs = [
      { arrives: 0, bursts: [12] },
      { arrives: 2, bursts: [2, 2], wakes: [11] },
    ];
    check(jobs, { policy: 'srtf', slice: 4 }, ['AAAAAAAA BB A BB AAA'], [4, 6]);
  });

  it('srtf predicts the mean of the last burst and its prediction, rounded up', () => {
    // A's second burst is predicted at (4 + 7) / 2, so 6. B runs from 7: it has 16 − 9 = 7 left at 16, and 6 at 17.
    const jobs = (wake: number): Job[] => [
      { arrives: 0, bursts: [7, 3], wakes: [wake] },
      { arrives: 2, bursts: [14] },
    ];
    check(jobs(16), { policy: 'srtf', slice: 4 }, ['AAAAAAA BBBBBBBBB AAA BBBBB'], [0, 8]);
    check(jobs(17), { policy: 'srtf', slice: 4 }, ['AAAAAAA BBBBBBBBBBBBBB AAA'], [4, 5]);
  });

  it('mlfq sinks a process that uses its slice, and lets a newcomer preempt it', () => {
    // The slices of the three levels are 2, 4 and 8.
    //  2  A sinks to level 1.
    //  4  B arrives at level 0 and preempts A, which stays at 1.
    //  6  B sinks to 1, behind A. A gets a whole slice.
    // 10  A sinks to 2, so B runs.
    const jobs = [
      { arrives: 0, bursts: [12] },
      { arrives: 4, bursts: [5] },
    ];
    check(jobs, { policy: 'mlfq', slice: 2 }, ['AA AA BB AAAA BBB AAAA'], [5, 4]);
  });

  it('mlfq keeps the level of a process that blocks', () => {
    //  3  A blocks at level 1. B runs 2 at level 0, then begins a slice of 4 at level 1.
    //  7  A wakes at level 1, which preempts nobody.
    //  9  B sinks to 2.
    const jobs = [
      { arrives: 0, bursts: [3, 2], wakes: [7] },
      { arrives: 3, bursts: [8] },
    ];
    check(jobs, { policy: 'mlfq', slice: 2 }, ['AA A BB BBBB AA BB'], [2, 2]);
  });

  it('mlfq lifts everybody to level 0 every 20 quanta', () => {
    // Both sink to level 2. The boost, in tick 40, finds B in a slice that it keeps until time 44.
    // 44  B sinks from 0 to 1. A, at level 0, gets 2 and not 8.
    // 46  Both are at level 1, and B was there first.
    const jobs = [
      { arrives: 0, bursts: [28] },
      { arrives: 2, bursts: [26] },
    ];
    const chart = 'AA BB AAAA BBBB AAAAAAAA BBBBBBBB AAAAAAAA BBBBBBBB AA BBBB AAAA';
    check(jobs, { policy: 'mlfq', slice: 2 }, [chart], [26, 22]);
  });
});
