/** Later than any tick. */
export const NEVER = 0x7fffffff;

/** The machine's time. Every part reads it; only the engine writes it, between ticks. */
export interface Clock {
  /** The tick in progress or, between ticks, the next one. */
  readonly tick: number;
}

/** A part with a thread of its own, which sleeps through the ticks in which it has nothing to do. */
export interface Device {
  /** It has work in the first tick that is not before this one. */
  readonly dueAt: number;
  work(tick: number): void;
}
