/**
 * A run is told as a list of small records, in the order in which things happened.
 *
 * The kernel takes its turns at the end of a tick, so a state recorded in tick t holds from tick t + 1. A state can
 * last no time: a process may become ready and be dispatched in one tick. A CPU runs the dummy from boot, and from
 * when its process takes any other state until the next `Running` on that CPU.
 */
export enum Kind {
  /** A console line created `pid`. unit: disk. detail: priority. value: disk address. A state follows. */
  Arrival,
  WaitingMemory,
  /** value: the partition that the process holds from now until `Freed`. */
  Loading,
  /** detail: `ReadyCause`. */
  Ready,
  /** unit: CPU. */
  Running,
  /** detail: `Wait`. unit: which disk or semaphore. */
  Blocked,
  /** detail: `End`. value: its PC. */
  Ended,
  /** value: the partition that `pid` gave up. After a kill this waits for a disk operation that has begun. */
  Freed,
  /** The last value of a register of a process that ends. unit: register. Zeros are left out. */
  Register,
  /**
   * The kernel was entered; what it did follows. unit: CPU. pid: who executed there in this tick. detail: `Interrupt`.
   * value: for a disk's interrupt the PID whose operation finished, for the console's the line's number from 0,
   * for a system call R0.
   * Timer interrupts that end no slice are not recorded.
   */
  Entry,
  /** `pid` joined a disk's queue. unit: disk. detail: `DiskOperation`. value: disk address. A kill withdraws it. */
  DiskRequest,
  /** The request of `pid` went to the disk. unit: disk. detail: `DiskOperation`. It occupies the next `value` ticks. */
  DiskIssue,
  /** value: the word that `pid` printed. */
  Print,
  /** The kernel told the operator something about `pid`. detail: `Notice`. value: its first argument. */
  Notice,
  /** value: a further argument of the record before it. */
  Argument,
  /** From this very tick on, the debugger holds the CPUs whose bits are set in `value`. */
  Hold,
  /** A system call of `pid` gave an error. unit: the call. detail: `Failure`. value: the argument at fault. */
  Failed,
  /** A semaphore has a new value. unit: which. All are 0 at boot. */
  Semaphore,
  /** A schedule gave `pid` its turn. value: the place in the schedule, from 0. After its last step, `pid` is 0. */
  Step,
  /** How the policy ranked a job for the choice that follows. With the `Argument` after it, a 64-bit number. */
  Rank,
}

export interface TraceRecord {
  readonly tick: number;
  readonly kind: Kind;
  readonly unit: number;
  readonly detail: number;
  readonly pid: number;
  readonly value: number;
}

/** A stored record is four words: the tick; kind, unit and detail together; the PID; the value. */
export const RECORD_WORDS = 4;

export function packHeader(kind: Kind, unit: number, detail: number): number {
  return kind | (unit << 8) | (detail << 16);
}
