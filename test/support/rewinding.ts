// Whatever a user of the debugger does, the run is the one that its surviving inputs give when played straight.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Simulation } from '../../src/engine/simulation';
import type { Workload } from '../../src/workload/workload';
import { PC } from '../../src/hardware/context';
import { PARTITION_WORDS } from '../../src/isa/word';
import { Kind } from '../../src/trace/records';
import { assertSameRun } from './properties';
import { consoleLine } from './random-workloads';

const action = fc.oneof(
  { weight: 4, arbitrary: fc.record({ do: fc.constant('step'), ticks: fc.nat(40), wired: fc.boolean() }) },
  { weight: 1, arbitrary: fc.record({ do: fc.constant('step'), ticks: fc.nat(6_000), wired: fc.boolean() }) },
  { weight: 3, arbitrary: fc.record({ do: fc.constant('rewind'), back: fc.oneof(fc.nat(5), fc.nat(7_000)) }) },
  { weight: 2, arbitrary: fc.record({ do: fc.constant('hold'), cpus: fc.constantFrom(0, 0, 1, 2, 255) }) },
  {
    weight: 2,
    arbitrary: fc.record({ do: fc.constant('enter'), line: consoleLine([0]), at: fc.option(fc.nat(2_000)) }),
  },
  {
    weight: 2,
    arbitrary: fc.record({
      do: fc.constant('edit'),
      part: fc.constantFrom('registers', 'memory', 'disk'),
      index: fc.nat(PC),
      value: fc.integer({ min: -1, max: 130 }),
    }),
  },
);
export const anyActions = fc.array(action, { minLength: 1, maxLength: 50, size: 'max' });
type Action = typeof action extends fc.Arbitrary<infer Value> ? Value : never;
type Input = Exclude<Action, { do: 'step' | 'rewind' }>;

/** Returns false if the input changed nothing, and so is none. */
function give(simulation: Simulation, input: Input): boolean {
  const { hardware, clock, kernel } = simulation.machine;
  if (input.do === 'enter') {
    simulation.enter(input.at === null || !input.line ? input.line : `@${input.at} ${input.line}`);
    return true;
  }
  if (input.do === 'hold') {
    const cpus = input.cpus & ((1 << hardware.cpus.length) - 1);
    const changes = clock.held !== cpus;
    simulation.hold(cpus);
    return changes;
  }
  const words = {
    registers: kernel.scheduler.cores.find((core) => core.busy)?.cpu.registers,
    memory: hardware.memory.words.subarray(2 * PARTITION_WORDS),
    disk: hardware.disks[0].words,
  }[input.part];
  const changes = words !== undefined && words[input.index] !== input.value;
  if (words) simulation.edit(words, input.index, input.value);
  return changes;
}

export function advanceTo(simulation: Simulation, tick: number): void {
  while (simulation.tick < tick) simulation.advanceInline(tick);
}

/** Gives the ticks that it checked. */
export function checkRewind(workload: Workload, actions: readonly Action[]): number {
  const simulation = new Simulation(workload, { reversible: true });
  let inputs: { tick: number; input: Input }[] = [];
  let horizon = 0;
  /** The inputs given since the machine last moved. */
  let fresh: Input[] = [];

  for (const action of actions) {
    const { tick } = simulation;
    if (action.do === 'step') {
      const wires = { addresses: [2 * PARTITION_WORDS + 3], traps: [1, 3], kinds: [Kind.Ended], words: [] };
      simulation.machine.tripwires.arm(action.wired ? wires : undefined);
      advanceTo(simulation, tick + action.ticks + 1);
      horizon = Math.max(horizon, simulation.tick);
      fresh = [];
    } else if (action.do === 'rewind') {
      simulation.rewind(Math.max(0, horizon - action.back));
      if (simulation.tick !== tick) fresh = [];
    } else if (give(simulation, action)) {
      const isReplaced = (input: Input): boolean => input.do === 'enter' && !fresh.includes(input);
      const kept = inputs.filter((old) => old.tick < tick || (old.tick === tick && !isReplaced(old.input)));
      inputs = [...kept, { tick, input: action }];
      fresh.push(action);
      horizon = tick;
    }
  }
  assert.equal(simulation.horizon, horizon);

  // Where the user left it, and then at the end of what has been recorded.
  const straight = new Simulation(workload);
  for (const stop of [simulation.tick, horizon]) {
    for (const { tick, input } of inputs.splice(0, inputs.findLastIndex(({ tick }) => tick <= stop) + 1)) {
      advanceTo(straight, tick);
      give(straight, input);
    }
    advanceTo(straight, stop);
    advanceTo(simulation, stop);
    assertSameRun(simulation, straight);
  }
  assert.equal(simulation.trace.length, straight.trace.length);
  assert.deepEqual(simulation.journal, straight.journal);
  return horizon;
}
