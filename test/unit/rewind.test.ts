import assert from 'node:assert/strict';
import fc from 'fast-check';
import { startEngine } from '../../src/engine/engine';
import { History, MOST_SNAPSHOTS } from '../../src/engine/history';
import { Simulation, type SimulationOptions } from '../../src/engine/simulation';
import { Trace } from '../../src/trace/trace';
import { IO_HEAVY } from '../support/loads';
import { workerFile, workloadOf } from '../support/machine';
import { assertSameRun } from '../support/properties';
import { anySketch, workloadFrom } from '../support/random-workloads';
import { advanceTo, anyActions, checkRewind } from '../support/rewinding';

function runTo(tick: number, options: SimulationOptions = {}): Simulation {
  const simulation = new Simulation(workloadOf(IO_HEAVY.lines, IO_HEAVY.exec), { reversible: true, ...options });
  advanceTo(simulation, tick);
  return simulation;
}

describe('going back', () => {
  it('after any mix of steps, holds, inputs, edits and rewinds equals a straight replay', function () {
    this.timeout(300_000);
    const property = fc.property(
      anySketch,
      anyActions,
      (sketch, actions) => void checkRewind(workloadFrom(sketch), actions),
    );
    fc.assert(property, { seed: 5, numRuns: 80 });
  });

  it('replays without telling anything twice', () => {
    let told = 0;
    const simulation = runTo(3_000, { onRecords: (words) => (told += words.length / 4) });
    simulation.rewind(10);
    advanceTo(simulation, 3_500);
    assertSameRun(simulation, runTo(3_500));
    assert.deepEqual([told, simulation.trace.length], [simulation.recorded, simulation.recorded]);
  });

  it('drops the old future at a new input, and not at an edit that changes nothing', () => {
    const simulation = runTo(3_000);
    const branches: number[] = [];
    simulation.onBranch = (recorded) => branches.push(recorded);
    simulation.rewind(100);
    simulation.hold(0);
    assert.deepEqual([simulation.horizon, branches], [3_000, []]);
    simulation.enter('kill 1');
    assert.deepEqual([simulation.horizon, branches], [100, [runTo(100).recorded]]);
    assert.throws(() => simulation.rewind(101), /the tick is in the history/);
  });

  it('replaces the lines that were typed in a tick on an earlier visit, and keeps those of the launch', () => {
    const simulation = runTo(0);
    const typed = (): string[] => simulation.journal.lines.slice(IO_HEAVY.exec.length).map(({ text }) => text);
    for (const line of ['input 5', 'input 6']) simulation.enter(line);
    advanceTo(simulation, 10);
    simulation.rewind(0);
    assert.deepEqual(typed(), ['input 5', 'input 6']);
    for (const line of ['input 9', 'input 10']) simulation.enter(line);
    simulation.hold(1);
    assert.deepEqual(typed(), ['input 9', 'input 10']);
    advanceTo(simulation, 10);
    simulation.rewind(0);
    simulation.hold(2);
    assert.deepEqual(typed(), []);
  });

  it('works between batches of the threads', async () => {
    const simulation = runTo(0);
    const engine = startEngine('lockstep', simulation.machine, workerFile);
    try {
      while (simulation.tick < 1_500) await simulation.advance(engine, 1_500);
      simulation.rewind(77);
      simulation.hold(1);
      while (simulation.tick < 400) await simulation.advance(engine, 400);
    } finally {
      await engine.stop();
    }
    const straight = runTo(77);
    straight.hold(1);
    advanceTo(straight, 400);
    assertSameRun(simulation, straight);
  });

  it('reaches any tick of a run that has outgrown its snapshots', () => {
    const simulation = runTo(1_060_000);
    for (const tick of [1_048_577, 0, 16_383]) {
      simulation.rewind(tick);
      assertSameRun(simulation, runTo(tick));
    }
  });

  it('reaches past a full trace, which records again after a new input', () => {
    const simulation = runTo(3_000, { trace: new Trace(500) });
    simulation.rewind(2_000);
    assert.deepEqual(simulation.machine.state, runTo(2_000).machine.state);
    simulation.rewind(50);
    const straight = runTo(50);
    for (const each of [simulation, straight]) {
      each.enter('kill 2');
      advanceTo(each, 100);
    }
    assert.equal(simulation.trace.fullAt, null);
    assertSameRun(simulation, straight);
  });

  it('keeps a bounded number of snapshots, from the start and evenly spread', () => {
    const history = new History();
    while (history.nextTick < 10_000_000) {
      history.add({ tick: history.nextTick, state: new Int32Array(), recorded: 0 });
      assert.ok(history.snapshots.length <= MOST_SNAPSHOTS);
    }
    for (const tick of [0, 1, 65_535, 65_536, 5_000_000, 9_999_999]) {
      assert.equal(history.nearest(tick).tick, tick - (tick % 65_536));
    }
  });
});
