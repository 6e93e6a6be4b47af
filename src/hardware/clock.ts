import { record } from '../state/record';

/** Later than any tick. */
export const NEVER = 0x7fffffff;

/** The machine's time. Every part reads it; only the engine writes it, between ticks. */
export class Clock extends record({
  /** The tick in progress or, between ticks, the next one. */
  tick: 0,
  /** A bit for each CPU that the debugger holds: it executes nothing and takes no kernel turn. */
  held: 0,
  /** `held` as the trace last told it. */
  heldOnRecord: 0,
}) {}

/** A part with a thread of its own, which sleeps through the ticks in which it has nothing to do. */
export interface Device {
  /** It has work in the first tick that is not before this one. */
  readonly dueAt: number;
  work(tick: number): void;
}
