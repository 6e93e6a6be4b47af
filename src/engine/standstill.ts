// Why a machine has nothing to do.
import type { Kernel } from '../kernel/kernel';
import { say } from '../messages/say';
import type { RunInfo } from '../trace/run';
import { semaphoreLabel } from '../trace/wording';

export type Standstill = 'done' | 'input' | 'deadlock';

export interface SemaphoreWait {
  readonly pid: number;
  readonly semaphore: number;
  /** The PID that last got past P on it. */
  readonly lastTaker: number | null;
}

/** For a machine that is quiet. */
export function standstillOf(kernel: Kernel): Standstill {
  if (kernel.input.readers.length > 0) return 'input';
  return semaphoreWaits(kernel).length > 0 ? 'deadlock' : 'done';
}

/** By PID. */
export function semaphoreWaits(kernel: Kernel): SemaphoreWait[] {
  const waits = kernel.semaphores.all.flatMap(({ waiters, lastTaker }, semaphore) =>
    waiters.toArray().map(({ pid }) => ({ pid, semaphore, lastTaker: lastTaker || null })),
  );
  return waits.sort((a, b) => a.pid - b.pid);
}

/** A headline, then a sentence for each waiter. */
export function explainDeadlock(waits: readonly SemaphoreWait[], names?: RunInfo['semaphores']): string[] {
  const sentences = waits.map(({ pid, semaphore: number, lastTaker: taker }) => {
    const semaphore = semaphoreLabel(number, names);
    return taker === null
      ? say('deadlock.untaken', { pid, semaphore })
      : say('deadlock.taken', { pid, semaphore, taker });
  });
  return [say('deadlock.title'), ...sentences];
}
