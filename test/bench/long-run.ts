// The whole `sopa run` command, on runs of up to ten million ticks.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { MOST_LINES } from '../../src/workload/lines';
import { times } from '../../src/state/region';
import type { Figure } from '../support/figures';
import { scratchFolder } from '../support/files';
import { CPU_BOUND, type Load } from '../support/loads';
import { burst } from '../support/machine';
import { root } from '../support/project';

const TICKS = 10_000_000;
const TELL_USAGE = 'data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))';

/** As many short processes as a run can have, spread over its whole length. */
const CROWD: Load = { lines: burst(20), exec: times(MOST_LINES, (line) => `@${(line * TICKS) / MOST_LINES} 0 0`) };

/** The peak of resident memory and the CPU time, of all threads together. */
async function costOf(
  { lines, exec }: Load,
  ticks: number,
  ...flags: string[]
): Promise<{ megabytes: number; seconds: number }> {
  const cwd = scratchFolder({ 'load.disk': lines.join('\n') });
  const command = [join(root, 'dist', 'cli.js'), 'run', 'load.disk', '--ticks', String(ticks), ...flags];
  const child = spawn(process.execPath, ['--import', TELL_USAGE, ...command], { cwd });
  child.stdin.end(exec.join('\n'));
  child.stdout.resume();
  const [errors, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  assert.equal(status, 0, errors);
  // This also fails if the run says that its trace dropped anything.
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(errors) as NodeJS.ResourceUsage;
  return { megabytes: (maxRSS * 1024) / 1e6, seconds: (userCPUTime + systemCPUTime) / 1e6 };
}

export async function measure(): Promise<Figure[]> {
  const inline = ['--engine', 'inline', '--json'];
  const [start, quarter, whole] = [
    await costOf(CPU_BOUND, 1, ...inline),
    await costOf(CPU_BOUND, TICKS / 4, ...inline),
    await costOf(CPU_BOUND, TICKS, ...inline),
  ];
  const growth = (cost: keyof typeof start): number => (whole[cost] - start[cost]) / (quarter[cost] - start[cost]);
  const memory = { unit: 'MB', most: 300 };
  return [
    {
      name: 'Ten million ticks',
      shown: 'Memory of a run of ten million ticks',
      value: (await costOf(CPU_BOUND, TICKS)).megabytes,
      ...memory,
    },
    { name: 'The same with `--json`', value: (await costOf(CPU_BOUND, TICKS, '--json')).megabytes, ...memory },
    { name: 'The same with `--json`, `inline`', value: whole.megabytes, ...memory },
    { name: 'The same with 100,000 processes', value: (await costOf(CROWD, TICKS, ...inline)).megabytes, ...memory },
    { name: 'Time of a run four times as long', value: growth('seconds'), unit: '×', most: 5 },
    { name: 'Memory of a run four times as long', value: growth('megabytes'), unit: '×', most: 5 },
  ];
}
