// Saving a long run for Perfetto, as the extension host does it.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { runInline } from '../../src/engine/run';
import { writeGradually } from '../../src/extension/timeline/gradually';
import { perfettoChunks } from '../../src/timeline/export/perfetto';
import type { Figure } from '../support/figures';
import { scratchFolder } from '../support/files';
import { IO_HEAVY } from '../support/loads';
import { workloadOf } from '../support/machine';

const TICKS = 4_800_000;

export async function measure(): Promise<Figure[]> {
  const run = runInline(workloadOf(IO_HEAVY.lines, IO_HEAVY.exec), { ticks: TICKS });
  const path = join(scratchFolder(), 'run.json');
  const delays = monitorEventLoopDelay({ resolution: 1 });
  delays.enable();
  const began = performance.now();
  await writeGradually(path, perfettoChunks(run));
  const seconds = (performance.now() - began) / 1000;
  const megabytes = statSync(path).size / 1e6;
  return [
    {
      name: 'Perfetto export of a million spans: the longest that its host waits',
      shown: 'The longest that VS Code waits while a million spans are exported',
      value: delays.max / 1e6,
      unit: 'ms',
      most: 100,
    },
    { name: `The whole export, of ${Math.round(megabytes)} MB`, value: seconds, unit: 's' },
  ];
}
