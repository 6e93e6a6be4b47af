import { firstNotBefore } from '../state/search';
import type { Trace } from '../trace/trace';

/** Stands for a record that does not exist. */
export const NONE = -1;

/** Up to this length a plain array is smaller than a typed one, and a run can have half a million short lists. */
const SHORT = 64;

/** A growing list of 32-bit numbers. */
class IntList {
  length = 0;
  private items: number[] | Int32Array = [];

  get(position: number): number {
    return this.items[position];
  }

  push(value: number): void {
    if (this.length >= SHORT && this.length === this.items.length) {
      const larger = new Int32Array(Math.ceil(this.length * 1.5));
      larger.set(this.items);
      this.items = larger;
    }
    // One store that met both kinds of array would be left to the engine's slowest path.
    if (Array.isArray(this.items)) this.items[this.length++] = value;
    else this.items[this.length++] = value;
  }
}

/** Some of a trace's records, by number. They are in the trace's order, and so in order of tick too. */
export class RecordList extends IntList {
  constructor(protected readonly trace: Trace) {
    super();
  }

  /** The record at `position`, or `NONE` beyond either end. */
  at(position: number): number {
    return position >= 0 && position < this.length ? this.get(position) : NONE;
  }

  /** How many are of a tick before `tick`. The caller may know that the answer is from `low` to `high`. */
  countBeforeTick(tick: number, low = 0, high = this.length): number {
    return firstNotBefore(low, high, (position) => this.trace.tick(this.get(position)) < tick);
  }

  /** How many come before record number `record`. */
  countBefore(record: number): number {
    return firstNotBefore(0, this.length, (position) => this.get(position) < record);
  }

  /** The last one of a tick before `tick`, or `NONE`. */
  lastBefore(tick: number): number {
    return this.at(this.countBeforeTick(tick) - 1);
  }

  /** Forgets those that a trace cut to `count` records no longer has. */
  cut(count: number): void {
    this.length = this.countBefore(count);
  }
}
