// A table of 60 jobs and a million units of time, answered by the whole `sopa run` command.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ALL_POLICIES } from '../../src/settings/settings';
import { bestSeconds, type Figure } from '../support/figures';
import { root } from '../support/project';

const JOBS = 60;

/** Bursts from 2,000 to 31,500, in no order, which add up to a little over a million. All arrive early, so the queue is long. */
function table(decimals: string): string {
  const rows = Array.from(
    { length: JOBS },
    (_, job) => `J${job},${job * 50},${2_000 + ((job * 37) % JOBS) * 500}${decimals},${job % 7}`,
  );
  return ['job,arrival,burst,priority', ...rows].join('\n');
}

export async function measure(): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), 'sopa-bench-'));
  const seconds = (decimals: string, policy: string, quantum: number): Promise<number> => {
    writeFileSync(join(folder, 'jobs.csv'), table(decimals));
    const args = [join(root, 'dist', 'cli.js'), 'run', 'jobs.csv', '--policy', policy, '--quantum', String(quantum)];
    return bestSeconds(3, () => {
      const { status, stderr } = spawnSync(process.execPath, args, {
        cwd: folder,
        stdio: ['ignore', 'ignore', 'pipe'],
      });
      assert.equal(status, 0, String(stderr));
    });
  };
  const slowest = async (quantum: number): Promise<number> => {
    let most = 0;
    for (const policy of ALL_POLICIES) most = Math.max(most, await seconds('', policy, quantum));
    return most;
  };
  try {
    return [
      {
        name: 'A table of 60 jobs and a million units: the slowest policy, quantum 10',
        shown: '60 jobs and a million units, under the slowest policy: quantum 10',
        value: await slowest(10),
        unit: 's',
        most: 1,
      },
      {
        name: 'The same, quantum 1',
        shown: 'The same with quantum 1, so a million decisions',
        value: await slowest(1),
        unit: 's',
      },
      { name: 'The same with two decimals: `rr`, quantum 10', value: await seconds('.01', 'rr', 10), unit: 's' },
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
