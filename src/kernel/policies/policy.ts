import type { Settings } from '../../settings/settings';
import type { Pcb } from '../process';

export const NO_SLICE = 0;

/** What a policy may know about time when it ranks a process. */
export interface Timing {
  readonly tick: number;
  /** Ticks in the ready queue so far; 0 for a process that is running. */
  readonly waited: number;
  /** Instructions since the process last blocked. */
  readonly burst: number;
}

/**
 * A scheduling policy. The scheduler keeps one ready queue, in order of arrival, and calls these inside its monitor.
 * A policy keeps no state of its own, for each CPU has its own copy: it uses `policyValue` and `policyTime` of the
 * PCB, which start at 0. To add one, write a file here and name it in index.ts and in `POLICIES`.
 */
export interface Policy {
  /** The process gets a CPU. Returns its slice in timer interrupts, or `NO_SLICE`. */
  dispatch(pcb: Pcb, timing: Timing): number;
  /** The lowest runs first, and preempts a higher one. Among equals, and with no `rank`, the earliest to arrive. */
  rank?(pcb: Pcb, timing: Timing): number;
  /** The process has used its whole slice. */
  sliceEnded?(pcb: Pcb, tick: number): void;
  /** The process blocks after `burst` instructions. */
  burstEnded?(pcb: Pcb, burst: number): void;
}

/** One slice, in ticks. */
export function quantumOf({ slice, timerPeriod }: Settings): number {
  return slice * timerPeriod;
}
