// What `sopa compare`, `sopa explore` and `sopa verify` share.
import type { Experiment } from '../lab/runner';
import { flagOf } from '../settings/settings';
import type { Input } from '../workload/inputs';
import { workloadOn } from '../workload/read';
import { needsLines, readPipedLines } from './keyboard';
import { readFiles, readTicks, type MachineFlags } from './options';

const BAR_COLUMNS = 30;

export function readExperiment(paths: readonly string[], flags: MachineFlags): Promise<Experiment> {
  return experimentOn(readFiles(paths, flags), flags);
}

/** With no `--exec` or `--all`, the console lines come from a pipe. */
export async function experimentOn(inputs: readonly Input[], flags: MachineFlags): Promise<Experiment> {
  const ticks = readTicks(flags);
  const exec = (await needsLines(flags, inputs)) && !process.stdin.isTTY ? await readPipedLines() : flags.exec;
  return { workload: workloadOn(inputs, { ...flags, exec }, { spell: flagOf }), ticks };
}

/** Draws a bar on standard error, if that is a terminal, and wipes it at the end. */
export function showProgress(done: number, total: number): void {
  const step = (count: number): number => Math.floor((100 * count) / total);
  if (!process.stderr.isTTY || (done > 1 && step(done) === step(done - 1))) return;
  const bar = '█'.repeat(Math.floor((BAR_COLUMNS * done) / total)).padEnd(BAR_COLUMNS, '·');
  process.stderr.write(`\r\x1b[K${done < total ? `${bar} ${done}/${total}` : ''}`);
}
