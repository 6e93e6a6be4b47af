import type { Speed } from '../../trace/run';

/** One frame of a screen: waking more often would show nothing more. */
const SHORTEST_WAIT_MS = 16;
const LONGEST_WAIT_MS = 60_000;
/** A machine that cannot keep up does not rush to make up for more than this. */
const MOST_ARREARS_MS = 250;

/** Turns the host's time into ticks that may be executed. */
export class Pace {
  /** When the ticks executed so far were due. */
  private paidUntil = 0;

  constructor(public speed: Speed) {}

  restart(): void {
    this.paidUntil = performance.now();
  }

  get ticksDue(): number {
    if (this.speed === 'max') return Infinity;
    const now = performance.now();
    this.paidUntil = Math.max(this.paidUntil, now - MOST_ARREARS_MS - 1000 / this.speed);
    return Math.max(0, Math.floor(((now - this.paidUntil) * this.speed) / 1000));
  }

  /** How long to sleep before the next tick. */
  get waitMs(): number {
    if (this.speed === 'max') return 0;
    const lateMs = performance.now() - this.paidUntil;
    if (this.ticksDue > 0 && lateMs > SHORTEST_WAIT_MS) return 0;
    return Math.min(LONGEST_WAIT_MS, Math.max(SHORTEST_WAIT_MS, 1000 / this.speed - lateMs));
  }

  spend(ticks: number): void {
    if (this.speed !== 'max') this.paidUntil += (ticks * 1000) / this.speed;
  }
}
