// One workload under many seeds, grouped by what came of it.
import type { Settings } from '../settings/settings';
import { outcomeOf, type Outcome } from './outcome';
import { checkNames, checkStarted, Runner, varied, type Experiment, type Supervision } from './runner';
import { seedsOf } from './seeds';

/** A program that never ends can come to something new with every seed. */
export const MOST_OUTCOMES = 1_000;

export interface Group extends Outcome {
  /** How many seeds came to it. */
  count: number;
  /** The first that did. */
  readonly seed: number;
}

/** The exploration report, format 1. Its fields are a contract. */
export interface Exploration {
  readonly format: 1;
  /** `seed` is the first of the seeds. */
  readonly settings: Settings;
  readonly seeds: number;
  /** The commonest first. */
  readonly outcomes: readonly Group[];
  /** Seeds whose outcome was new after `MOST_OUTCOMES` had been found. */
  readonly ungrouped: number;
}

export async function explore(
  experiment: Experiment,
  count: number,
  { signal, onProgress }: Supervision = {},
): Promise<Exploration> {
  checkNames(experiment.workload);
  const runner = new Runner(signal);
  const { settings } = experiment.workload;
  const seeds = seedsOf(settings, count);
  const groups = new Map<string, Group>();
  let ungrouped = 0;
  for (const [index, seed] of seeds.entries()) {
    const run = checkStarted(await runner.run(varied(experiment, { seed })));
    const { outcome, fingerprint } = outcomeOf(run);
    const group = groups.get(fingerprint);
    if (group) group.count++;
    else if (groups.size < MOST_OUTCOMES) groups.set(fingerprint, { count: 1, seed, ...outcome });
    else ungrouped++;
    onProgress?.(index + 1, count);
  }
  const outcomes = [...groups.values()].sort((a, b) => b.count - a.count);
  return { format: 1, settings: { ...settings, seed: seeds[0] }, seeds: count, outcomes, ungrouped };
}
