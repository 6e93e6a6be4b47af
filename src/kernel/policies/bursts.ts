// The policies that go by the length of a process's next burst.
import type { Settings } from '../../settings/settings';
import type { Pcb } from '../process';
import { NO_SLICE, quantumOf, type Policy } from './policy';

/**
 * A job table states its bursts. Any other first burst is predicted to last one quantum, and each later one
 * (`policyValue`) the mean of the last burst and its prediction, rounded up: exponential averaging with α = ½.
 */
function lengthOfBurst(pcb: Pcb, settings: Settings): number {
  return pcb.statedBurst || pcb.policyValue || quantumOf(settings);
}

/** What is left of a burst of which `done` instructions have been executed. */
export function restOfBurst(pcb: Pcb, done: number, settings: Settings): number {
  // A burst that outlasts its prediction would have nothing left, and could never be preempted: so double it.
  let expected = lengthOfBurst(pcb, settings);
  while (expected <= done) expected *= 2;
  return expected - done;
}

export function learnBurst(pcb: Pcb, burst: number, settings: Settings): void {
  pcb.policyValue = Math.ceil((lengthOfBurst(pcb, settings) + burst) / 2);
}

/** Shortest job first. */
export function sjf(settings: Settings): Policy {
  return {
    dispatch: () => NO_SLICE,
    rank: (pcb, { burst }) => restOfBurst(pcb, burst, settings),
    burstEnded: (pcb, burst) => learnBurst(pcb, burst, settings),
  };
}

/** Shortest remaining time first. */
export function srtf(settings: Settings): Policy {
  return { ...sjf(settings), preemptive: true };
}

/** Highest response ratio next: (waited + burst) / burst, which grows with waited / burst. */
export function hrrn(settings: Settings): Policy {
  const crossProduct = (pcb: Pcb, other: Pcb, tick: number): bigint =>
    BigInt(tick - pcb.since) * BigInt(lengthOfBurst(other, settings));

  return {
    ...sjf(settings),
    rank: (pcb, { waited }) => -waited / lengthOfBurst(pcb, settings),
    isFinelyBetter: (pcb, other, tick) => crossProduct(pcb, other, tick) > crossProduct(other, pcb, tick),
  };
}
