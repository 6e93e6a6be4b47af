import type { Settings } from '../settings/settings';
import { record } from '../state/record';
import type { Region } from '../state/region';
import { chance, Stream } from './chance';
import type { Device } from './clock';

const TICKS_AHEAD = 65_536;

/**
 * Fires at a fixed period, on one line to each CPU, and knows nothing of slices. Waking its thread for every pulse
 * would cost more than the rest of the tick, so it publishes a long train of them ahead.
 */
export class Timer
  extends record({
    /** The tick of the train's next pulse. */
    next: 0,
    /** The tick after the train. */
    dueAt: 0,
  })
  implements Device
{
  readonly period: number;
  private readonly phase: number;

  constructor(region: Region, { timerPeriod, seed }: Settings) {
    super(region);
    this.period = timerPeriod;
    this.phase = seed === null ? 0 : chance(seed, Stream.TimerPhase, 0, timerPeriod);
  }

  work(tick: number): void {
    this.next = tick + this.period - 1 - ((tick + this.phase) % this.period);
    this.dueAt = tick + TICKS_AHEAD;
  }

  /** Whether the lines are raised in this tick. Asked once a tick. */
  pulse(tick: number): boolean {
    if (this.next !== tick) return false;
    this.next = tick + this.period;
    return true;
  }
}
