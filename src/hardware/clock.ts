import { record } from '../state/record';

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
  isDue(tick: number): boolean;
  work(tick: number): void;
}
