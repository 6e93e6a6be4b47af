// The inline engine, with the trace on, beside a bare interpreter of the same program.
import assert from 'node:assert/strict';
import { runInline } from '../../src/engine/run';
import { Simulation } from '../../src/engine/simulation';
import type { Workload } from '../../src/workload/workload';
import { bestSeconds, type Figure } from '../support/figures';
import { COMPUTE, CPU_BOUND, IO_HEAVY, type Load } from '../support/loads';
import { imageOf, workloadOf } from '../support/machine';
import { advanceTo } from '../support/rewinding';
import { interpret } from '../support/yardsticks';

const ROUNDS = 200;
const TICKS = 200_000;
const BARE_INSTRUCTIONS = 4_000_000;

const withTrace = (workload: Workload): void => advanceTo(new Simulation(workload), TICKS);
const withMetrics = (workload: Workload) => runInline(workload, { ticks: TICKS }).metrics;

/** A whole run, from boot. Only the programs' own instructions count, and not the dummy's. */
function contestant(
  { lines, exec }: Load,
  run: (workload: Workload) => unknown,
): { instructions: number; work: () => unknown } {
  const workload = workloadOf(lines, exec);
  const work = () => run(workload);
  const { processes } = withMetrics(workload);
  assert.ok(processes.every(({ end }) => end === null));
  return { instructions: processes.reduce((sum, { cpuTicks }) => sum + cpuTicks, 0), work };
}

export async function measure(): Promise<Figure[]> {
  const { words } = imageOf(COMPUTE).image;
  const yardstick = { instructions: BARE_INSTRUCTIONS, work: () => interpret(words, BARE_INSTRUCTIONS) };
  const contestants = [
    yardstick,
    contestant(CPU_BOUND, withTrace),
    contestant(CPU_BOUND, withMetrics),
    contestant(IO_HEAVY, withTrace),
  ];
  // They take turns, so that each meets the host's good and bad moments alike.
  const rates = contestants.map(() => 0);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, { instructions, work }] of contestants.entries()) {
      rates[index] = Math.max(rates[index], instructions / 1e6 / (await bestSeconds(1, work)));
    }
  }

  const [bare, computing, accounting, copying] = rates;
  const [unit, share] = ['M instructions/s', '% of the bare loop'];
  return [
    { name: 'Bare interpreter loop', value: bare, unit },
    { name: 'Six CPU-bound processes', shown: '`inline`: six CPU-bound processes', value: computing, unit },
    { name: 'The same', value: (100 * computing) / bare, unit: share, least: 100 / 12 },
    { name: 'The same, also working out the metrics', value: (100 * accounting) / bare, unit: share },
    { name: 'I/O-heavy mix', shown: '`inline`: the I/O-heavy mix', value: copying, unit },
    { name: 'The same', value: (100 * copying) / bare, unit: share },
  ];
}
