// The samples of the laboratory, as their launch configurations start them.
import { parse } from 'jsonc-parser';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readLaunch } from '../../src/debug/launch';
import type { Experiment } from '../../src/lab/runner';
import { samples } from './project';

export function sampleExperiment(name: string): Experiment {
  const { configurations } = parse(readFileSync(join(samples, '.vscode', 'launch.json'), 'utf8'));
  const configuration = configurations.find((candidate: { name: string }) => candidate.name === name);
  assert.ok(configuration, `launch.json has no "${name}"`);
  return { workload: readLaunch({ ...configuration, cwd: samples }).workload, ticks: 10_000 };
}
