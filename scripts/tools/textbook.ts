import { parse } from 'jsonc-parser';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readLaunch } from '../../src/debug/launch';
import { runInline, type Run } from '../../src/engine/run';

/** The round-robin sample as its launch configuration runs it: P1 in ticks 2–6, P2 6–9, P3 9–12, P1 again until 32. */
export function textbookRun(): Run {
  const cwd = join(__dirname, '..', '..', 'sample-workspace');
  const text = readFileSync(join(cwd, '.vscode', 'launch.json'), 'utf8');
  const { configurations } = parse(text) as { configurations: { name: string }[] };
  const configuration = configurations.find(({ name }) => name === 'Round-robin from the textbook');
  return runInline(readLaunch({ ...configuration, cwd }).workload);
}
