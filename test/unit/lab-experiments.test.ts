import assert from 'node:assert/strict';
import { runInline } from '../../src/engine/run';
import { infoOf } from '../../src/workload/workload';
import { columnsOf, compare, remarksOn } from '../../src/lab/compare';
import { readVariants } from '../../src/lab/variants';
import { explore, MOST_OUTCOMES } from '../../src/lab/explore';
import { findingsOf } from '../../src/lab/findings';
import { outcomeOf } from '../../src/lab/outcome';
import { Runner, varied } from '../../src/lab/runner';
import { seedsOf } from '../../src/lab/seeds';
import { MOST_TICKS, readSettings } from '../../src/settings/settings';
import { sampleExperiment } from '../support/laboratory';
import { MARK, workloadOf } from '../support/machine';

const ENDLESS = ['I N C 0', 'I N T 46', 'J P A 0', MARK];
const job = (length: number): string[] => [...Array(length - 1).fill('I N C 0'), 'I N T 32', MARK];

describe('the runner', () => {
  it('lets its thread do other things during one long run, and stops when told to', async () => {
    const controller = new AbortController();
    setImmediate(() => controller.abort(new Error('cancelled')));
    const endless = { workload: workloadOf(['J P A 0', MARK]), ticks: MOST_TICKS };
    await assert.rejects(new Runner(controller.signal).run(endless), /cancelled/);
  });

  it('makes, in batches, the run that is made in one go', async () => {
    const workload = workloadOf(ENDLESS, ['0 0', '1 0', '0 0'], { seed: 3 });
    const [batched, whole] = [
      await new Runner().run({ workload, ticks: 25_000 }),
      runInline(workload, { ticks: 25_000 }),
    ];
    assert.deepEqual(batched.simulation.machine.state, whole.simulation.machine.state);
  });
});

describe('comparing', () => {
  const names = (given: object): string =>
    readVariants(given)
      .map(({ policy, slice }) => `${policy}/${slice}`)
      .join(' ');

  it('takes every policy for one slice, rr for several, and else every pair', () => {
    assert.equal(names({ slice: 2 }), 'rr/2 fcfs/2 priority/2 srtf/2 mlfq/2');
    assert.equal(names({ slice: '1, 4,1' }), 'rr/1 rr/4');
    assert.equal(names({ policy: ['mlfq', 'rr'], slice: [1, 2] }), 'mlfq/1 mlfq/2 rr/1 rr/2');
    assert.throws(() => names({ policy: 'rr,lifo' }), /"policy" must be .*"lifo"/);
    assert.throws(() => names({ slice: Array.from({ length: 31 }, (_, at) => at + 1) }), /31 runs/);
    assert.throws(() => names({ policy: [] }), /0 runs/);
  });

  it('gives the averages of the schedules, and marks the best', async () => {
    // The first two examples of policies.test.ts: waits of 9, 2, 7 under rr and 0, 8, 9 under fcfs; 19 ticks of work.
    const settings = { cpus: 1, timerPeriod: 1, diskLatency: 1 };
    const workload = workloadOf([...job(10), ...job(3), ...job(6)], ['0 0', '@2 0 11', '@4 0 15'], settings);
    const runs = await compare({ workload, ticks: 100 }, readVariants({ policy: 'rr,fcfs', slice: 4 }));
    assert.deepEqual(
      columnsOf(runs).map(({ title, cells }) => [title, ...cells.map(({ text, best }) => text + (best ? '*' : ''))]),
      [
        ['Turnaround', '12.3', '12.0*'],
        ['Waiting', '6.0', '5.7*'],
        ['Response', '1.7*', '5.7'],
        ['Switches', '6', '3*'],
        ['CPU use', '90%', '90%'],
        ['Ticks', '21', '21'],
      ],
    );
    assert.deepEqual(remarksOn(runs), []);
  });

  it('takes for a table the policies that apply, each with the quanta that it can use', () => {
    const variants = (given: object, hasPriorities = false): string =>
      readVariants(given, undefined, { jobs: [], hasPriorities })
        .map(({ policy, quantum }) => [policy, quantum].filter(Boolean).join('/'))
        .join(' ');
    assert.equal(variants({}), 'fcfs sjf srtf hrrn rr/2 feedback/2 feedback-doubling/2 mlfq/2');
    assert.match(variants({}, true), / priority-cooperative priority-preemptive /);
    assert.match(variants({ quantum: 3 }, true), /^fcfs .* priority-preemptive\/3 /);
    assert.equal(variants({ quantum: '0.5, 4' }), 'rr/0.5 rr/4');
    assert.equal(variants({ policy: 'sjf,rr', quantum: [1, 2] }), 'sjf rr/1 rr/2');
    assert.equal(variants({ policy: 'my own.js' }), `${variants({})} my own.js`);
    assert.equal(variants({ policy: 'sjf, my own.js' }), 'sjf my own.js');
  });

  it('says that slices make no difference to fcfs', async () => {
    const runs = await compare(sampleExperiment('Convoy effect'), readVariants({ policy: 'fcfs', slice: '1,5' }));
    assert.match(remarksOn(runs).join(), /fcfs has no time slice/);
  });

  it('marks no best, and says why, when a run is cut short or a process faults', async () => {
    const workload = workloadOf([...ENDLESS, ...job(5), '0 0 0 1', MARK], ['0 0', '0 4', '0 10'], { cpus: 1 });
    const runs = await compare({ workload, ticks: 500 }, readVariants({ policy: 'rr,fcfs' }));
    assert.ok(columnsOf(runs).every(({ cells }) => cells.every(({ best }) => !best)));
    assert.match(remarksOn(runs).join('\n'), /\(cut at the tick limit\)[^]*\(P3: illegal instruction\)/);
  });
});

describe('exploring', function () {
  this.timeout(240_000);

  it('counts every seed once, and gives for each outcome the first seed that comes to it', async () => {
    const experiment = varied(sampleExperiment('Lost update'), { seed: 40 });
    const progress: number[] = [];
    const { outcomes } = await explore(experiment, 60, { onProgress: (done) => progress.push(done) });
    const seeds = Array.from({ length: 60 }, (_, index) => 40 + index);
    const balanceOf = (seed: number): number =>
      runInline(varied(experiment, { seed }).workload).simulation.machine.hardware.disks[1].words[17];
    const expected = [120, 110].map((balance) => seeds.filter((seed) => balanceOf(seed) === balance));
    assert.deepEqual(
      outcomes.map(({ count, seed }) => [count, seed]),
      expected.map((group) => [group.length, group[0]]),
    );
    assert.deepEqual([progress.length, progress.at(-1)], [60, 60]);
  });

  it('goes on from the last seed to 0', () => {
    assert.deepEqual(seedsOf(readSettings({ seed: 2 ** 32 - 1 }), 2), [2 ** 32 - 1, 0]);
  });

  it('does not tell runs apart by which process printed first', async () => {
    const workload = workloadOf(
      ['I N T 46', 'I N T 32', MARK, 'I N C 0', 'I N T 46', 'I N T 32', MARK],
      ['0 0', '1 3'],
    );
    const firstToEnd = (seed: number): boolean => {
      const [first, second] = runInline(varied({ workload, ticks: 0 }, { seed }).workload).metrics.processes;
      return first.ended! < second.ended!;
    };
    assert.equal(new Set(seedsOf(workload.settings, 20).map(firstToEnd)).size, 2);
    assert.equal((await explore({ workload, ticks: 1_000 }, 20)).outcomes.length, 1);
  });

  it('tells runs apart by a print beyond those that it keeps', () => {
    const program = [
      'L C 1 150',
      'I N T 46',
      'I N C 2',
      'C P 2 1',
      'J P L 1',
      'I N T 36',
      'I N T 46',
      'I N T 32',
      MARK,
    ];
    const [one, two] = [1, 2].map((last) => outcomeOf(runInline(workloadOf(program, ['0 0', `input ${last}`]))));
    assert.deepEqual(one.outcome, two.outcome);
    assert.notEqual(one.fingerprint, two.fingerprint);
  });

  it('keeps a bounded number of outcomes, and accounts for the other seeds', async () => {
    const workload = workloadOf(ENDLESS, ['0 0', '1 0'], { diskLatency: 400 });
    const exploration = await explore({ workload, ticks: 650 }, 1_200);
    const { outcomes, ungrouped } = exploration;
    assert.equal(outcomes.length, MOST_OUTCOMES);
    assert.equal(
      outcomes.reduce((sum, { count }) => sum + count, ungrouped),
      1_200,
    );
    const findings = findingsOf(exploration, infoOf(workload));
    assert.match(findings.headline, /^1,000\+ outcomes/);
    assert.deepEqual([findings.outcomes.length, findings.remarks.length], [10, 2]);
  });

  it('refuses console lines that start nothing, which would look like a program with no race', async () => {
    const start = (exec: string[]) => explore({ workload: workloadOf(job(2), exec), ticks: 100 }, 5);
    await assert.rejects(start([]), /No console line starts a program/);
    await assert.rejects(start(['2 0']), /"2 0" was refused: there is no such disk/);
  });
});
