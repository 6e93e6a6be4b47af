import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { verify } from '../../src/lab/verify/verify';
import { times } from '../../src/state/region';
import { bestSeconds, type Figure } from '../support/figures';
import { root } from '../support/project';
import { philosophers, workloadIn } from '../support/verify';

const EIGHT = philosophers(8, { ordered: true });

/** The same philosophers in Promela. A fork has two users, so its queue needs no model. */
const MODEL = [
  'byte fork[8] = 1;',
  'inline P(s) { atomic { fork[s] > 0 -> fork[s]-- } }',
  'inline V(s) { fork[s]++ }',
  ...times(8, (seat) => {
    const [first, second] = [seat, (seat + 1) % 8].sort();
    return `active proctype diner${seat}() { P(${first}); P(${second}); printf("eats"); V(${second}); V(${first}) }`;
  }),
].join('\n');

/** States without end, each with memory of its own. */
const HOARDER = `program p / again: INC R4 / ${times(7, (piece) => `WM R4, ${16 * (piece + 1)}`).join(' / ')} / V 0 / JPA again`;

export async function measure(): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), 'sopa-bench-'));
  const run = (program: string, ...args: string[]) => spawnSync(program, args, { cwd: folder, encoding: 'utf8' });
  const command = (source: string, ...flags: string[]) => {
    writeFileSync(join(folder, 'a.sopa'), source.replaceAll(' / ', '\n'));
    const cli = join(root, 'dist', 'cli.js');
    return bestSeconds(5, () =>
      assert.match(run(process.execPath, cli, 'verify', 'a.sopa', '--all', ...flags).stdout, /was covered/),
    );
  };
  try {
    const spin: Figure[] = [];
    writeFileSync(join(folder, 'a.pml'), MODEL);
    const compile = () =>
      run('spin', '-a', 'a.pml').status === 0 && run('cc', '-O2', '-DSAFETY', '-o', 'pan', 'pan.c').status === 0;
    if (compile()) {
      const searching = await bestSeconds(3, () => assert.match(run('./pan').stdout, /errors: 0/));
      spin.push({
        name: 'The same eight in SPIN, searching',
        shown: 'The eight in SPIN, searching alone',
        value: searching,
        unit: 's',
      });
      spin.push({
        name: 'The same eight in SPIN, with compiling',
        shown: 'The eight in SPIN, with compiling',
        value: searching + (await bestSeconds(2, compile)),
        unit: 's',
      });
    } else console.error('SPIN or a C compiler is missing, so there is no comparison.');

    // Timed the first time, before anything is compiled, as a user meets it.
    let states = 0;
    const searchSeconds = await bestSeconds(
      1,
      async () => ({ states } = await verify(workloadIn(EIGHT, { partitions: 10 }))),
    );
    return [
      {
        name: 'Five philosophers, the whole command',
        shown: '`sopa verify`: five philosophers',
        value: await command(philosophers(5)),
        unit: 's',
        most: 0.5,
      },
      {
        name: 'Eight philosophers in order, the whole command',
        shown: '`sopa verify`: eight philosophers who take their forks in order',
        value: await command(EIGHT, '--partitions', '10'),
        unit: 's',
        most: spin[1]?.value ?? 2,
      },
      { name: 'Their search alone', value: searchSeconds, unit: 's', most: spin[0]?.value ?? 0.5 },
      { name: 'Their states', value: states, unit: '' },
      ...spin,
      ...(await untilFull()),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function untilFull(): Promise<Figure[]> {
  let [last, longest] = [performance.now(), 0];
  const onProgress = () => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  };
  for (const source of [
    HOARDER,
    times(3, (unit) => `program p${unit} / again: V ${unit} / V 3 / P 3 / JPA again`).join('\n'),
  ]) {
    globalThis.gc?.();
    last = performance.now();
    const { gaps } = await verify(workloadIn(source), { maxStates: Infinity, onProgress });
    assert.deepEqual(gaps, [{ why: 'memory' }]);
  }
  return [
    {
      name: 'Peak memory of searches that fill their tables',
      shown: 'Memory of a search that fills its tables',
      value: process.resourceUsage().maxRSS / 1024,
      unit: 'MB',
      most: 1024,
    },
    { name: 'Their longest hold on the thread', value: longest, unit: 'ms', most: 500 },
  ];
}
