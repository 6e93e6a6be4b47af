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

async function ticksPerSecond({ lines, exec }: Load, cpus: number): Promise<number> {
  const simulation = new Simulation(workloadOf(lines, exec, { cpus }));
  const engine = startEngine('lockstep', simulation.machine, workerFile);
  const seconds = await bestSeconds(ROUNDS, async () => {
    const until = simulation.tick + TICKS;
    while (simulation.tick < until) await simulation.advance(engine, until);
  });
  await engine.stop();
  return TICKS / seconds;
}

const CONTESTANTS = [
  ['Two busy CPUs', CPU_BOUND, 2],
  ['The I/O-heavy mix', IO_HEAVY, 2],
  ['Six busy CPUs', CPU_BOUND, 6],
] as const;

async function compare(where: string, least: number, contestants = CONTESTANTS.slice(0, 1)): Promise<Figure[]> {
  const barrier = await barrierRate(ROUNDS);
  const figures: Figure[] = [];
  for (const [name, load, cpus] of contestants) {
    const rate = await ticksPerSecond(load, cpus);
    if (figures.length === 0 && least > 1)
      figures.push({ name, shown: '`lockstep`: two busy CPUs', value: rate / 1e6, unit: 'M ticks/s' });
    const shown = cpus > 2 ? '`lockstep`: six busy CPUs' : undefined;
    figures.push({ name: `${name}${where}`, shown, value: rate / barrier, unit: '× the barrier', least });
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
    ...(await compare('', 3, [...CONTESTANTS])),
    ...(canConfine() ? await onOneCore(() => compare(', on one core', 1)) : []),
    ...(await underLoad(() => compare(', with a rival on every core', 1))),
  ];
}
