// What a run came to, whatever its timing.
import { createHash } from 'node:crypto';
import { printsOf, processesOf, type ProcessReport } from '../engine/report';
import type { Run, Stop } from '../engine/run';
import { semaphoreWaits, type SemaphoreWait } from '../engine/standstill';

/** An outcome keeps this many of each process's prints. Its fingerprint covers them all. */
const KEPT_PRINTS = 100;

export interface ProcessOutcome extends Pick<ProcessReport, 'pid' | 'disk' | 'address' | 'end'> {
  readonly prints: readonly number[];
  readonly printCount: number;
}

/** Words in a row that differ from the image's. */
export interface DiskChange {
  readonly disk: number;
  readonly address: number;
  readonly words: number[];
}

export interface Outcome {
  readonly stop: Stop;
  readonly processes: readonly ProcessOutcome[];
  readonly diskChanges: readonly DiskChange[];
  readonly deadlock: readonly SemaphoreWait[];
}

/** What each process printed, by PID − 1. */
export function printsByProcess(run: Run): number[][] {
  const prints = Array.from({ length: run.log.count }, (): number[] => []);
  for (const { pid, word } of printsOf(run)) prints[pid - 1].push(word);
  return prints;
}

/** Two runs came to the same if they have the same fingerprint. */
export function outcomeOf(run: Run): { outcome: Outcome; fingerprint: string } {
  const { stop } = run;
  const prints = printsByProcess(run);
  const processes = processesOf(run).map(({ pid, disk, address, end }, index) => {
    return { pid, disk, address, end, prints: prints[index].slice(0, KEPT_PRINTS), printCount: prints[index].length };
  });
  const deadlock = stop === 'deadlock' ? semaphoreWaits(run.simulation.machine.kernel) : [];
  const outcome = { stop, processes, diskChanges: diskChangesOf(run), deadlock };
  // Who took a semaphore last is part of how a deadlock came about, and not of which deadlock it is.
  const waits = deadlock.map(({ pid, semaphore }) => [pid, semaphore]);
  const hash = createHash('sha256').update(JSON.stringify({ ...outcome, deadlock: waits }));
  for (const words of prints) hash.update(Int32Array.from(words));
  return { outcome, fingerprint: hash.digest('base64') };
}

export function changesBetween(
  before: readonly ArrayLike<number>[],
  after: readonly ArrayLike<number>[],
): DiskChange[] {
  const changes: DiskChange[] = [];
  after.forEach((words, disk) => {
    for (let address = 0; address < words.length; address++) {
      if (words[address] === (before[disk][address] ?? 0)) continue;
      const last = changes.at(-1);
      if (last?.disk === disk && last.address + last.words.length === address) last.words.push(words[address]);
      else changes.push({ disk, address, words: [words[address]] });
    }
  });
  return changes;
}

function diskChangesOf({ simulation: { images, machine } }: Run): DiskChange[] {
  return changesBetween(
    images.map(({ image }) => image.words),
    machine.hardware.disks.map(({ words }) => words),
  );
}
