import { execFileSync, spawnSync } from 'node:child_process';

const pid = String(process.pid);

/** The cores that this process may use, as in `0-3,6`. Only Linux has the means to ask, and to change them. */
function allowedCores(): string | undefined {
  const { status, stdout } = spawnSync('taskset', ['-cp', pid], { encoding: 'utf8' });
  return status === 0 ? /[\d,-]+$/.exec(stdout.trim())?.[0] : undefined;
}

export function canConfine(): boolean {
  return allowedCores() !== undefined;
}

/** Runs `work` with this thread, and the threads that it starts meanwhile, on one core. */
export async function onOneCore<Result>(work: () => Promise<Result>): Promise<Result> {
  const cores = allowedCores();
  if (cores === undefined) throw new Error('Confining a process to one core needs the command taskset.');
  execFileSync('taskset', ['-cp', String(Number.parseInt(cores)), pid]);
  try {
    return await work();
  } finally {
    execFileSync('taskset', ['-cp', cores, pid]);
  }
}
