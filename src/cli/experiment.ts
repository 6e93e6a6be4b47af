// What `sopa compare` and `sopa explore` share.
import type { Experiment } from '../lab/runner';
import { readPipedLines, warnOfPipedLines } from './keyboard';
import { readTicks, readWorkload, type MachineFlags } from './options';

const BAR_COLUMNS = 30;

/** With no `--exec`, the console lines come from a pipe. */
export async function readExperiment(paths: readonly string[], flags: MachineFlags): Promise<Experiment> {
  const ticks = readTicks(flags);
  const workload = readWorkload(paths, flags);
  if (flags.exec) await warnOfPipedLines('--exec');
  const exec = flags.exec ?? (process.stdin.isTTY ? [] : await readPipedLines());
  return { workload: { ...workload, exec }, ticks };
}

/** Draws a bar on standard error, if that is a terminal, and wipes it at the end. */
export function showProgress(done: number, total: number): void {
  const step = (count: number): number => Math.floor((100 * count) / total);
  if (!process.stderr.isTTY || (done > 1 && step(done) === step(done - 1))) return;
  const bar = '█'.repeat(Math.floor((BAR_COLUMNS * done) / total)).padEnd(BAR_COLUMNS, '·');
  process.stderr.write(`\r\x1b[K${done < total ? `${bar} ${done}/${total}` : ''}`);
}
