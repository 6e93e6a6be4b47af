// The inline engine, with the trace on, beside a bare interpreter of the same program.
import assert from 'node:assert/strict';
import { runInline } from '../../src/engine/run';
import { bestSeconds, type Figure } from '../support/figures';
import { COMPUTE, CPU_BOUND, IO_HEAVY, type Load } from '../support/loads';
import { imageOf, workloadOf } from '../support/machine';
import { interpret } from '../support/yardsticks';

const ROUNDS = 25;
const TICKS = 500_000;
const BARE_INSTRUCTIONS = 5_000_000;

/** Millions of the programs' own instructions a second: the dummy's do not count. */
async function rateOf({ lines, exec }: Load): Promise<number> {
  const workload = workloadOf(lines, exec);
  const { processes } = runInline(workload, { ticks: TICKS }).metrics;
  assert.ok(processes.every(({ end }) => end === null));
  const instructions = processes.reduce((sum, { cpuTicks }) => sum + cpuTicks, 0);
  return instructions / 1e6 / (await bestSeconds(ROUNDS, () => runInline(workload, { ticks: TICKS })));
}

export async function measure(): Promise<Figure[]> {
  const { words } = imageOf(COMPUTE).image;
  const bare = BARE_INSTRUCTIONS / 1e6 / (await bestSeconds(ROUNDS, () => interpret(words, BARE_INSTRUCTIONS)));
  const [computing, copying] = [await rateOf(CPU_BOUND), await rateOf(IO_HEAVY)];
  const [unit, share] = ['M instructions/s', { unit: '% of the bare loop', least: 100 / 12 }];
  return [
    { name: 'Bare interpreter loop', value: bare, unit },
    { name: 'Six CPU-bound processes', value: computing, unit },
    { name: 'The same', value: (100 * computing) / bare, ...share },
    { name: 'I/O-heavy mix', value: copying, unit },
    { name: 'The same', value: (100 * copying) / bare, ...share },
  ];
}
