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

function diskChangesOf(run: Run): DiskChange[] {
  const changes: DiskChange[] = [];
  const { machine, images } = run.simulation;
  machine.hardware.disks.forEach(({ words }, disk) => {
    const before = images[disk].image.words;
    words.forEach((word, address) => {
      if (word === (before[address] ?? 0)) return;
      const last = changes.at(-1);
      if (last?.disk === disk && last.address + last.words.length === address) last.words.push(word);
      else changes.push({ disk, address, words: [word] });
    });
  });
  return changes;
}
