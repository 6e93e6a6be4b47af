// The properties of the tests, tried on as many workloads as the time allows.
import fc from 'fast-check';
import { messageOf } from '../../src/messages/errors';
import { canConfine, onOneCore } from '../support/cores';
import { MARK } from '../support/machine';
import { anyTable, checkOnPaper } from '../support/paper-scheduler';
import { audit, checkInline, checkLockstep } from '../support/properties';
import { anySketch, franticSketch, workloadFrom } from '../support/random-workloads';
import { checkRewind, anyActions } from '../support/rewinding';

export interface StressOptions {
  readonly seconds: number;
  /** To check, however long that takes. */
  readonly ticks: number;
  /** Of the first workload. Each later one has the next. */
  readonly seed: number;
  /** A bundle to run in place of the product's worker. */
  readonly worker?: string;
}

/** Gives the ticks that it checked. */
type Trial = (options: StressOptions) => Promise<number>;

function pick<Value>(arbitrary: fc.Arbitrary<Value>, seed: number): Value {
  return fc.sample(fc.noBias(arbitrary), { seed, numRuns: 1 })[0];
}

const free: Trial = async ({ seed, worker }) =>
  (await audit(workloadFrom(pick(franticSketch, seed)), { engine: 'free', ticks: 20_000, every: 50, worker })).ticks;

/** Most random programs soon end. Beside them run two that never do: one computes, and one reads a file and signals. */
const long: Trial = async ({ seed }) => {
  const { lines, exec, settings } = pick(anySketch, seed);
  const start = lines.length;
  const reader = [
    'L C 0 0',
    'L C 1 1',
    'L C 2 0',
    'I N T 34',
    'I N T 36',
    'L C 0 1',
    'I N T 35',
    'I N T 44',
    'J P A 0',
    MARK,
  ];
  const sketch = { lines: [...lines, 'I N C 0', 'J P A 0', MARK, ...reader], settings };
  // The lines are spread over the whole run, where they would all come in its first 400 ticks.
  const spread = exec.map((line) => line.replace(/^@\d+/, (at) => `@${Number(at.slice(1)) * 450}`));
  const workload = workloadFrom({ ...sketch, exec: [`0 ${start}`, `0 ${start + 3}`, ...spread] });
  return (await audit(workload, { engine: 'inline', ticks: 200_000, every: 1_000 })).ticks;
};

export const TRIALS: Record<string, Trial> = {
  inline: async ({ seed }) =>
    (await checkInline(workloadFrom(pick(seed % 8 ? anySketch : franticSketch, seed)), 3_000)).ticks,
  rewind: async ({ seed }) => checkRewind(workloadFrom(pick(anySketch, seed)), pick(anyActions, seed)),
  tables: async ({ seed }) => checkOnPaper(pick(anyTable, seed)),
  lockstep: ({ seed }) => checkLockstep(workloadFrom(pick(seed % 2 ? anySketch : franticSketch, seed)), 5_000),
  free,
  ...(canConfine() ? { 'one-core': (options) => onOneCore(() => free(options)) } : {}),
  long,
};

/** Repeats a trial, at least once, until it has had its time and its ticks, or fails. */
export async function stress(
  name: string,
  options: StressOptions,
): Promise<{ passed: number; ticks: number; failure?: string }> {
  const deadline = Date.now() + 1000 * options.seconds;
  let [passed, ticks] = [0, 0];
  try {
    do ticks += await TRIALS[name]({ ...options, seed: options.seed + passed });
    while (++passed && (Date.now() < deadline || ticks < options.ticks));
    return { passed, ticks };
  } catch (error) {
    return { passed, ticks, failure: messageOf(error) };
  }
}
