import assert from 'node:assert/strict';
import fc from 'fast-check';
import { reportOf } from '../../src/engine/report';
import { runInline } from '../../src/engine/run';
import { Simulation } from '../../src/engine/simulation';
import { PC } from '../../src/hardware/context';
import { MOST_CPU_BURSTS } from '../../src/jobs/residents';
import { MOST_JOBS } from '../../src/jobs/table';
import { rankAt } from '../../src/trace/ranks';
import { Kind } from '../../src/trace/records';
import { indexesOf } from '../../src/trace/spans';
import { workloadOn } from '../../src/workload/read';
import { imageOf, runToEnd, SPIN, workerFile } from '../support/machine';
import { anyTable, checkOnPaper } from '../support/paper-scheduler';
import { assertSameRun } from '../support/properties';
import { advanceTo } from '../support/rewinding';
import { chartOf, solve, tableOf } from '../support/tables';

const FOUR = ['A,0,5,2', 'B,1,3,1', 'C,2,1,3', 'D,4,2,1'];
const WITH_IO = ['A,0,1 4 1', 'B,0,1 2 1', 'C,3,1'];

describe('a job table', () => {
  const charts = [
    [{ policy: 'fcfs' }, 'A 0-5 B 5-8 C 8-9 D 9-11'],
    [{ policy: 'sjf' }, 'A 0-5 C 5-6 D 6-8 B 8-11'],
    [{ policy: 'srtf' }, 'A 0-1 B 1-2 C 2-3 B 3-5 D 5-7 A 7-11'],
    // At 6, B has (5 + 3) / 3 and D (2 + 2) / 2.
    [{ policy: 'hrrn' }, 'A 0-5 C 5-6 B 6-9 D 9-11'],
    [{ policy: 'rr', quantum: 2 }, 'A 0-2 B 2-4 C 4-5 A 5-7 D 7-9 B 9-10 A 10-11'],
    [{ policy: 'rr', quantum: 2, requeue: 'first' }, 'A 0-2 B 2-4 A 4-6 C 6-7 B 7-8 D 8-10 A 10-11'],
    [{ policy: 'priority-cooperative' }, 'A 0-5 B 5-8 D 8-10 C 10-11'],
    [{ policy: 'priority-preemptive' }, 'A 0-1 B 1-4 D 4-6 A 6-10 C 10-11'],
    [{ policy: 'priority-preemptive', urgent: 'high' }, 'A 0-2 C 2-3 A 3-6 B 6-9 D 9-11'],
    [{ policy: 'feedback', quantum: 2 }, 'A 0-2 B 2-4 C 4-5 D 5-7 A 7-9 B 9-10 A 10-11'],
    [{ policy: 'feedback-doubling', quantum: 2 }, 'A 0-2 B 2-4 C 4-5 D 5-7 A 7-10 B 10-11'],
    [{ policy: 'mlfq', quantum: 1 }, 'A 0-1 B 1-2 C 2-3 A 3-4 D 4-5 B 5-7 A 7-9 D 9-10 A 10-11'],
    [{ policy: 'fcfs', cpus: 2 }, 'A 0-5 B 1-4 C 4-5 D 5-7'],
  ] as const;
  for (const [given, chart] of charts)
    it(`runs under ${JSON.stringify(given)}`, () => assert.equal(solve(FOUR, given), chart));

  it('queues for one disk or for none, and lets a job back from I/O in before an arrival', () => {
    assert.equal(solve(WITH_IO, { policy: 'fcfs' }), 'A 0-1 B 1-2 C 3-4 A 5-6 B 7-8');
    assert.equal(
      solve([...WITH_IO.slice(0, 2), 'C,4,1'], { policy: 'fcfs', io: 'parallel' }),
      'A 0-1 B 1-2 B 4-5 C 5-6 A 6-7',
    );
  });

  it('ages priorities of any sign, in either direction', () => {
    const rows = (sign: number): string[] => [`A,0,2,${-5 * sign}`, `B,0,8,${-7 * sign}`];
    assert.equal(solve(rows(1), { policy: 'priority', quantum: 2 }), 'B 0-4 A 4-6 B 6-10');
    assert.equal(solve(rows(-1), { policy: 'priority', quantum: 2, urgent: 'high' }), 'B 0-4 A 4-6 B 6-10');
  });

  it("reports in the table's units, whether the decimals are in its cells or in the quantum", () => {
    const run = runInline(tableOf(['A,0.1,0.25', 'B,0,0.2'], { policy: 'fcfs' }));
    const times = { completion: 0.45, turnaround: 0.35, waiting: 0.1, response: 0.1 };
    assert.deepEqual(reportOf(run).jobs?.[0], { name: 'A', pid: 1, arrival: 0.1, ...times, runs: [[0.2, 0.45]] });
    assert.deepEqual(run.metrics.average, { turnaround: 0.275, waiting: 0.05, response: 0.05 });
    assert.equal(solve(['A,0,1', 'B,0,1'], { quantum: '0,5' }), 'A 0-0.5 B 0.5-1 A 1-1.5 B 1.5-2');
  });

  it('runs to its end, past any limit of ticks, with as many jobs and bursts as it may have', () => {
    const bursts = new Array(2 * MOST_CPU_BURSTS - 1).fill(103).join(' ');
    const rows = Array.from({ length: MOST_JOBS }, (_, job) => `J${job},0,${bursts}`);
    const { stop, processes } = reportOf(runInline(tableOf(rows, { policy: 'fcfs', cpus: 8 }), { ticks: 10 }));
    assert.deepEqual(
      [stop, processes.map(({ cpuTicks }) => cpuTicks)],
      ['done', rows.map(() => 103 * MOST_CPU_BURSTS)],
    );
  });

  it('gives what its rules give on paper', () => {
    fc.assert(
      fc.property(anyTable, (table) => void checkOnPaper(table)),
      { seed: 13, numRuns: 600 },
    );
  });

  it('is the same run under every engine, and after going back', async () => {
    const workload = tableOf([...WITH_IO, 'D,1,9'], { policy: 'feedback', quantum: 1, cpus: 2 });
    const { simulation, ticks } = runInline(workload);
    for (const engine of ['lockstep', 'free'] as const)
      assertSameRun((await runToEnd(workload, { engine, workerFile })).simulation, simulation);
    const reversible = new Simulation(workload, { reversible: true });
    advanceTo(reversible, 6);
    reversible.rewind(0);
    advanceTo(reversible, ticks);
    assertSameRun(reversible, simulation);
  });

  it('records the ranks behind each choice', () => {
    const { trace } = runInline(tableOf(FOUR, { policy: 'srtf' }));
    const atTwo = [...indexesOf(trace, Kind.Rank)].filter((index) => trace.tick(index) === 1);
    assert.deepEqual(
      atTwo.map((index) => [trace.pid(index), rankAt(trace, index)]),
      [
        [1, 4],
        [2, 2],
        [3, 1],
      ],
    );
  });

  it('ends only the job that an edit sends astray', () => {
    const run = runInline(tableOf(FOUR, { policy: 'fcfs' }));
    const edited = new Simulation(run.simulation.workload);
    advanceTo(edited, 2);
    edited.edit(edited.machine.hardware.cpus[0].registers, PC, 100);
    while (!edited.exhausted) edited.advanceInline(100);
    assert.equal(
      chartOf({ info: run.info, trace: edited.trace, ticks: edited.tick } as never),
      'A 0-3 B 3-6 C 6-7 D 7-9',
    );
  });

  it('refuses what it could only ignore, and asks for a quantum', () => {
    assert.throws(() => tableOf(FOUR), /The policy rr needs a quantum: give "quantum"/);
    assert.throws(() => tableOf(FOUR, { slice: 4 }), /takes "quantum", in its own units, in place of "slice"/);
    assert.throws(() => tableOf(FOUR, { policy: 'sjf', exec: ['0 0'] }), /"exec" does not apply to a job table/);
    assert.throws(() => tableOf(FOUR, { policy: 'sjf', diskLatency: 3 }), /"diskLatency" does not apply/);
    assert.throws(() => workloadOn([imageOf(SPIN)], { io: 'parallel' }), /"io" applies only to a job table/);
    assert.throws(() => workloadOn([imageOf(SPIN)], { quantum: 1.5 }), /in ticks, so it must be a whole number/);
    assert.throws(() => new Simulation(tableOf(FOUR, { policy: 'sjf' })).enter('0 0'), /takes no console lines/);
  });
});

describe('a quantum on images', () => {
  it('is exactly that many ticks', () => {
    const workload = workloadOn([imageOf(SPIN)], { exec: ['0 0', '1 0'], cpus: 1, quantum: 7 });
    const spans = reportOf(runInline(workload, { ticks: 100 })).spans.filter(
      ({ lane, pid }) => lane === 'cpu0' && pid > 0,
    );
    assert.deepEqual(
      spans.slice(0, 4).map(({ pid, from, to }) => [pid, to - from]),
      [
        [1, 7],
        [2, 7],
        [1, 7],
        [2, 7],
      ],
    );
  });
});
