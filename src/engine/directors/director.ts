/**
 * Takes the CPUs' kernel turns in their place, where the machine's own order of events is not the one wanted. It uses
 * the kernel as they would, on the thread that keeps time, and keeps its state in the machine's.
 */
export interface Director {
  /** While this is false, each CPU takes its own turn. */
  readonly active: boolean;
  /** The first tick at whose end it has work of its own, or `NEVER`. */
  readonly dueAt: number;
  /** Why the run cannot go on, once it cannot. */
  readonly refusal?: string;
  /** Called once, before tick 0. */
  boot?(): void;
  /** `held` has a bit for each CPU to leave out. */
  takeTurns(held: number, timerFired: boolean): void;
}
