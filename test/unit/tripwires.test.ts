import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Simulation } from '../../src/engine/simulation';
import { CallStacks } from '../../src/hardware/call-stacks';
import { Interrupt } from '../../src/isa/interrupts';
import { CHECKED_CALLS } from '../../src/kernel/rejections';
import { Region } from '../../src/state/region';
import { EXIT, MARK, systemCall, workloadOf } from '../support/machine';
import { anySketch, workloadFrom } from '../support/random-workloads';

const TICKS = 400;

describe('a wire', () => {
  /** The ticks at which a wire trips, in batches of at most `stride` ticks. */
  function haltsOf(simulation: Simulation, stride: number, addresses: number[] = [], watched: number[] = []) {
    const { tripwires, hardware } = simulation.machine;
    const halts: number[][] = [];
    while (simulation.tick < TICKS && !simulation.exhausted) {
      const words = watched.map((index) => [hardware.memory.words, index] as const);
      const traps = [Interrupt.IllegalAccess, Interrupt.IllegalInstruction];
      tripwires.arm({ addresses, words, traps, rejections: CHECKED_CALLS });
      simulation.advanceInline(Math.min(TICKS, simulation.tick + stride));
      if (tripwires.tripped(0)) halts.push([simulation.tick, ...(watched.length > 0 ? tripwires.executed : [])]);
    }
    return halts;
  }

  it('trips in the same ticks, whether calm ones are run together or one by one', () => {
    const addresses = fc.array(fc.integer({ min: 256, max: 383 }), { maxLength: 12 });
    let count = 0;
    const property = fc.property(anySketch, addresses, addresses, (sketch, executed, watched) => {
      const [together, apart] = [TICKS, 1].map((stride) =>
        haltsOf(new Simulation(workloadFrom(sketch)), stride, executed, watched),
      );
      assert.deepEqual(together, apart);
      count += apart.length;
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
    assert.ok(count > 100, `only ${count} halts`);
  });

  it('on rejections passes the calls whose arguments are right', () => {
    const lines = [...systemCall(Interrupt.V, 7), ...systemCall(Interrupt.V, 8), EXIT, MARK];
    assert.deepEqual(haltsOf(new Simulation(workloadOf(lines)), TICKS), [[34]]);
  });
});

describe('the shadow stack', () => {
  const stacks = () => new CallStacks(new Region(new SharedArrayBuffer(1024)), 256);

  it('ends a call whose routine changed its return address, and all those that a return passes', () => {
    const calls = stacks();
    [2, 12, 22, 32].forEach((address, depth) => calls.enter(128, address, 127 - depth));
    calls.leave(128, 33);
    assert.deepEqual([calls.jump(128, 7), calls.returnAddresses(128)], [false, [2, 12, 22]]);
    calls.leave(128, 12);
    assert.deepEqual(calls.returnAddresses(128), [2]);
  });

  it('stays in its partition when routines are left without returning', () => {
    const calls = stacks();
    for (let round = 0; round < 9; round++) calls.enter(0, 2, 127);
    assert.deepEqual(calls.returnAddresses(0), [2]);
    for (let round = 0; round < 300; round++) calls.enter(0, 2 + (round % 2), 127);
    assert.deepEqual(
      [calls.returnAddresses(0).length, calls.returnAddresses(0).at(-1), calls.returnAddresses(128)],
      [127, 3, []],
    );
  });
});
