/** At most 13 MB at the default settings, and 35 MB at the largest. */
export const MOST_SNAPSHOTS = 256;
const FIRST_INTERVAL_TICKS = 4096;

export interface Snapshot {
  readonly tick: number;
  readonly state: Int32Array;
  /** How many records the run had made. */
  readonly recorded: number;
}

/**
 * Snapshots at even intervals from tick 0. When there are too many, every other one goes and the interval doubles:
 * memory is bounded, the start is always there, and going back replays at most one interval.
 */
export class History {
  snapshots: Snapshot[] = [];
  private intervalTicks = FIRST_INTERVAL_TICKS;

  /** The tick of the next snapshot to take. */
  get nextTick(): number {
    return this.snapshots.length * this.intervalTicks;
  }

  add(snapshot: Snapshot): void {
    this.snapshots.push(snapshot);
    if (this.snapshots.length < MOST_SNAPSHOTS) return;
    this.snapshots = this.snapshots.filter((_, index) => index % 2 === 0);
    this.intervalTicks *= 2;
  }

  /** The latest snapshot that is not after `tick`. */
  nearest(tick: number): Snapshot {
    return this.snapshots[Math.min(Math.floor(tick / this.intervalTicks), this.snapshots.length - 1)];
  }

  dropAfter(tick: number): void {
    this.snapshots = this.snapshots.filter((snapshot) => snapshot.tick <= tick);
  }
}
