// The properties of the tests, tried on as many workloads as the time allows.
import fc from 'fast-check';
import { messageOf } from '../../src/messages/errors';
import { canConfine, onOneCore } from '../support/cores';
import { audit, checkInline, checkLockstep } from '../support/properties';
import { anySketch, franticSketch, workloadFrom } from '../support/random-workloads';
import { checkRewind, anyActions } from '../support/rewinding';

export interface StressOptions {
  readonly seconds: number;
  /** Of the first workload. Each later one has the next. */
  readonly seed: number;
  /** A bundle to run in place of the product's worker. */
  readonly worker?: string;
}

type Trial = (options: StressOptions) => Promise<unknown>;

function pick<Value>(arbitrary: fc.Arbitrary<Value>, seed: number): Value {
  return fc.sample(fc.noBias(arbitrary), { seed, numRuns: 1 })[0];
}

const free: Trial = ({ seed, worker }) =>
  audit(workloadFrom(pick(franticSketch, seed)), { engine: 'free', ticks: 20_000, every: 50, worker });

export const TRIALS: Record<string, Trial> = {
  inline: ({ seed }) => checkInline(workloadFrom(pick(seed % 8 ? anySketch : franticSketch, seed)), 3_000),
  rewind: async ({ seed }) => checkRewind(workloadFrom(pick(anySketch, seed)), pick(anyActions, seed)),
  lockstep: ({ seed }) => checkLockstep(workloadFrom(pick(seed % 2 ? anySketch : franticSketch, seed)), 5_000),
  free,
  ...(canConfine() ? { 'one-core': (options) => onOneCore(() => free(options)) } : {}),
};

/** Repeats a trial, at least once, until the time is over or it fails. */
export async function stress(name: string, options: StressOptions): Promise<{ passed: number; failure?: string }> {
  const deadline = Date.now() + 1000 * options.seconds;
  let passed = 0;
  try {
    do await TRIALS[name]({ ...options, seed: options.seed + passed });
    while (++passed && Date.now() < deadline);
    return { passed };
  } catch (error) {
    return { passed, failure: messageOf(error) };
  }
}
