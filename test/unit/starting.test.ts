// Programs by name, setup lines, `all`, and following a schedule.
import assert from 'node:assert/strict';
import { reportOf } from '../../src/engine/report';
import { runInline } from '../../src/engine/run';
import { Simulation } from '../../src/engine/simulation';
import { ALL_POLICIES } from '../../src/settings/settings';
import { workloadOn, type Given } from '../../src/workload/read';
import { imageOf, runToEnd, textsOf, workerFile } from '../support/machine';
import { assertSameRun, checkInline } from '../support/properties';
import { advanceTo } from '../support/rewinding';

const SOURCE = `
program left
  P 0
  PRINT 1
  P 1
  EXIT
program Setup
  SEMINIT 0, 1
  SEMINIT 1, 1
  EXIT
program right
  P 1
  PRINT 2
  P 0
  EXIT
data cell at 100
  word 7`;
const OTHERS = `
program writer
  OPEN WRITING, 0, cell
  PUT R0, 9
  EXIT
program reader
  OPEN READING, 0, cell
  GET
  PRINT
  EXIT
program suicide
  KILL 3
program waits
  P 5
program spins
again: JPA again
program breaks
  LM R0, 200
data cell
  word 7`;

const workloadOf = (given: Given, source = SOURCE) => workloadOn([imageOf([source], 'test.sopa')], given);
const run = (given: Given, source = SOURCE) => reportOf(runInline(workloadOf(given, source), { ticks: 5_000 }));

describe('a name on the console', () => {
  it('stands for a disk and an address, in any case, and with a priority after a disk', () => {
    const { processes } = run({ exec: ['RIGHT', '@5 1  left', '@6 1 left 2'] });
    assert.deepEqual(
      processes.map(({ disk, address, priority }) => [disk, address > 0, priority]),
      [
        [0, true, 5],
        [1, false, 5],
        [1, false, 2],
      ],
    );
  });

  it("is an image's comment too, even one that ends in a number", () => {
    const image = imageOf(['// Diner', 'I N T 32', '255 255 255 255', '// Diner 2', 'I N T 32', '255 255 255 255']);
    const { processes } = reportOf(runInline(workloadOn([image], { exec: ['diner 2', '1 Diner 2', '1 diner 3'] })));
    assert.deepEqual(
      processes.map(({ address, priority }) => [address, priority]),
      [
        [2, 5],
        [2, 5],
        [0, 3],
      ],
    );
  });

  it('is refused with the nearest one', () => {
    const [slip, priority, far] = textsOf(run({ exec: ['rigt', 'left 3', 'zzz'] }));
    assert.match(slip, /"rigt" was refused.* Did you mean "right"\?$/);
    assert.match(priority, /Did you mean "0 left"\?$/);
    assert.doesNotMatch(far, /Did you mean/);
  });
});

describe('setup lines', () => {
  it('run alone and in order, and the other lines count their ticks from the end', async () => {
    const given = { setup: ['setup', '1 setup'], exec: ['@10 left', 'right'] };
    const [first, second, right, left] = run(given).processes;
    assert.deepEqual(
      [second.arrived, right.arrived, left.arrived],
      [first.ended! + 1, second.ended! + 1, second.ended! + 11],
    );
    await checkInline(workloadOf(given), 1_000);
  });

  it('come before a line that is typed meanwhile, also after going back', () => {
    const [simulation, straight] = [true, false].map(
      (reversible) => new Simulation(workloadOf({ setup: 'setup' }), { reversible }),
    );
    advanceTo(simulation, 90);
    simulation.rewind(3);
    advanceTo(straight, 3);
    for (const each of [simulation, straight]) {
      each.enter('left');
      advanceTo(each, 200);
    }
    assertSameRun(simulation, straight);
    assert.deepEqual(
      simulation.machine.kernel.semaphores.all.slice(0, 2).map(({ value }) => value),
      [0, 0],
    );
  });

  it('must be programs that exit', () => {
    const setup = (line: string) => () => run({ setup: [line], exec: ['reader'] }, OTHERS);
    assert.throws(setup('input 3'), /"setup" takes a program/);
    assert.throws(setup('waits'), /The setup "waits" must .* P1 waits for semaphore 5/);
    assert.throws(setup('breaks'), /The setup "breaks" must .*test\.sopa:18.*illegal access/);
    assert.throws(setup('spins'), /still running after 5000 ticks/);
    assert.throws(setup('7 0'), /no such disk/);
  });
});

describe('all', () => {
  it('starts each program once, and the one named setup first', () => {
    const lines = (given: Given) => (({ setup, exec }) => [setup, exec])(workloadOf(given));
    assert.deepEqual(lines({ all: true, exec: ['input 1'] }), [['Setup'], ['left', 'right', 'input 1']]);
    assert.deepEqual(lines({ all: true, setup: ['setup', 'right'] }), [['setup', 'right'], ['left']]);
    assert.throws(() => workloadOf({ all: true }, 'data only\nword 1'), /found no program/);
  });
});

describe('a schedule', () => {
  it('comes to its outcome under any policy and settings', () => {
    for (const [index, policy] of ALL_POLICIES.entries()) {
      const given = { all: true, policy, cpus: 1 + (index % 3), seed: index, slice: 1 };
      const { stop, prints } = run({ ...given, schedule: '3 2 3 2 3 2' });
      assert.deepEqual([stop, prints.map(({ word }) => word)], ['deadlock', [2, 1]]);
    }
  });

  it('is the same run on threads', async () => {
    const workload = workloadOf({ all: true, schedule: 'P2, P3, P3' });
    assertSameRun(
      (await runToEnd(workload, { engine: 'lockstep', workerFile })).simulation,
      runInline(workload).simulation,
    );
  });

  it('waits for each transfer, loads everything first, and then leaves the rest to the policy', () => {
    const read = (schedule: string) => run({ exec: ['writer', '@900 reader'], schedule }, OTHERS);
    assert.deepEqual(
      ['2 1 1 2', '1 2 2 1'].map((each) => read(each).prints[0].word),
      [9, 7],
    );
    assert.deepEqual([read('2').stop, read('2').ticks < 900], ['done', true]);
  });

  it('ends a process that kills itself in that very step', () => {
    const exec = ['waits', 'reader', 'suicide'];
    assert.throws(() => run({ exec, schedule: '3 3' }, OTHERS), /Step 2 .* P3, which cannot step: it has ended/);
  });

  it('names the place of a PID that cannot step', () => {
    assert.throws(
      () => run({ all: true, schedule: '2 3 2 2 2' }),
      /Step 5 .* P2, which cannot step: it waits for semaphore 1/,
    );
    assert.throws(() => run({ all: true, schedule: '9' }), /Step 1 .* no such process/);
    assert.throws(() => run({ all: true, schedule: '3', partitions: 3 }), /Step 1 .* no partition/);
    assert.throws(() => run({ all: true, schedule: '2 x' }), /its item 2 is "x"/);
    assert.throws(() => run({ schedule: '2' }), /needs the programs that it orders/);
  });
});
