// The lockstep engine, with the trace on, beside five threads that only meet at a barrier.
import { spawn } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { startEngine } from '../../src/engine/engine';
import { Simulation } from '../../src/engine/simulation';
import { times } from '../../src/state/region';
import { canConfine, onOneCore } from '../support/cores';
import { bestSeconds, type Figure } from '../support/figures';
import { CPU_BOUND, IO_HEAVY, type Load } from '../support/loads';
import { workerFile, workloadOf } from '../support/machine';
import { barrierRate } from '../support/yardsticks';

const ROUNDS = 5;
const TICKS = 50_000;

async function ticksPerSecond({ lines, exec }: Load): Promise<number> {
  const simulation = new Simulation(workloadOf(lines, exec));
  const engine = startEngine('lockstep', simulation.machine, workerFile);
  const seconds = await bestSeconds(ROUNDS, async () => {
    const until = simulation.tick + TICKS;
    while (simulation.tick < until) await simulation.advance(engine, until);
  });
  await engine.stop();
  return TICKS / seconds;
}

async function compare(where: string, least: number): Promise<Figure[]> {
  const barrier = await barrierRate(ROUNDS);
  const figures: Figure[] = [{ name: `${where}: five threads at a barrier`, value: barrier, unit: 'meetings/s' }];
  for (const [name, load] of Object.entries({ 'six CPU-bound processes': CPU_BOUND, 'I/O-heavy mix': IO_HEAVY })) {
    const rate = await ticksPerSecond(load);
    figures.push({ name: `${where}: ${name}`, value: rate, unit: 'ticks/s' });
    figures.push({ name: 'The same', value: rate / barrier, unit: '× the barrier', least });
  }
  return figures;
}

/** Runs `work` while other processes keep every core busy. They end by themselves if this one dies. */
async function underLoad<Result>(work: () => Promise<Result>): Promise<Result> {
  const spin = 'process.stdin.on("end", process.exit).resume(); (function spin() { setImmediate(spin); })()';
  const rivals = times(availableParallelism(), () => spawn(process.execPath, ['--eval', spin]));
  return work().finally(() => rivals.forEach((rival) => rival.kill()));
}

export async function measure(): Promise<Figure[]> {
  if (!canConfine()) console.error('Not measured on one core: that needs the command taskset.');
  return [
    ...(await compare('All cores', 3)),
    ...(canConfine() ? await onOneCore(() => compare('One core', 1)) : []),
    ...(await underLoad(() => compare('Every core busy', 1))),
  ];
}
