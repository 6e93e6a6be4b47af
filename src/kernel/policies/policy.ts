import type { Settings } from '../../settings/settings';
import type { ReadyCause } from '../../trace/vocabulary';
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
 * PCB, which start at 0. To add one, write a file here and name it in index.ts and in settings.ts.
 */
export interface Policy {
  /** Whether a strictly lower rank takes the CPU from a process that is running. */
  readonly preemptive?: boolean;
  /** The process gets a CPU. Returns its slice in timer interrupts, or `NO_SLICE`. */
  dispatch(pcb: Pcb, timing: Timing): number;
  /** The lowest runs first. Among equals, and with no `rank`, the earliest in the queue. */
  rank?(pcb: Pcb, timing: Timing): number;
  /** For two ready processes whose ranks round to one number: whether the first is in truth the better. */
  isFinelyBetter?(pcb: Pcb, other: Pcb, tick: number): boolean;
  /** The process has joined the ready queue. */
  joined?(pcb: Pcb, cause: ReadyCause, tick: number): void;
  /** The process has used its whole slice. It is `alone` if no other is ready. */
  sliceEnded?(pcb: Pcb, tick: number, alone: boolean): void;
  /** The process blocks after `burst` instructions. */
  burstEnded?(pcb: Pcb, burst: number): void;
}

export interface PolicySettings extends Settings {
  /** The least and the greatest priority number that a process can have. */
  readonly priorities: readonly [number, number];
}

/** One slice, in ticks. */
export function quantumOf({ slice, timerPeriod }: Settings): number {
  return slice * timerPeriod;
}
