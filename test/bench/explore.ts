import assert from 'node:assert/strict';
import { explore } from '../../src/lab/explore';
import { bestSeconds, type Figure } from '../support/figures';
import { sampleExperiment } from '../support/laboratory';

export async function measure(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const [name, outcomes] of [
    ['Lost update', 2],
    ['Producer and consumer', 1],
  ] as const) {
    const experiment = sampleExperiment(name);
    const value = await bestSeconds(2, async () =>
      assert.equal((await explore(experiment, 1_000)).outcomes.length, outcomes),
    );
    figures.push({ name: `A thousand seeds of "${name}"`, value, unit: 's', most: 5 });
  }
  return figures;
}
