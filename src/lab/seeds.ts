import { SETTINGS, type NumberRule, type Settings } from '../settings/settings';

export const SEEDS: NumberRule<number> = { about: 'lab.seeds', default: 1_000, least: 1, most: 1_000_000 };
export const FIRST_SEED: NumberRule<number> = { ...SETTINGS.seed, about: 'lab.firstSeed', default: 1 };

/** `count` seeds in a row, from the one in the settings. After the last seed that there is comes 0. */
export function seedsOf({ seed }: Settings, count: number): number[] {
  return Array.from({ length: count }, (_, index) => ((seed ?? FIRST_SEED.default) + index) >>> 0);
}
