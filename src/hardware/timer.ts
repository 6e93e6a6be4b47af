import type { Settings } from '../settings/settings';
import { record } from '../state/record';
import type { Region } from '../state/region';
import { chance, Stream } from './chance';
import type { Device } from './clock';

const PULSES_AHEAD = 512;

/**
 * Fires at a fixed period, on one line to each CPU, and knows nothing of slices. Waking its thread for every pulse
 * would cost more than the rest of the tick, so it publishes the ticks of its next pulses ahead.
 */
export class Timer
  extends record({
    /** How many of the published pulses are still to come. */
    left: 0,
    /** The tick after the last of them. */
    dueAt: 0,
  })
  implements Device
{
  /** The next pulse is last. */
  private readonly pulses: Int32Array;
  private readonly period: number;
  private readonly phase: number;

  constructor(region: Region, { timerPeriod, seed }: Settings) {
    super(region);
    this.pulses = region.words(PULSES_AHEAD);
    this.period = timerPeriod;
    this.phase = seed === null ? 0 : chance(seed, Stream.TimerPhase, 0, timerPeriod);
  }

  work(tick: number): void {
    const first = tick + this.period - 1 - ((tick + this.phase) % this.period);
    for (let count = 0; count < PULSES_AHEAD; count++) {
      this.pulses[PULSES_AHEAD - 1 - count] = first + count * this.period;
    }
    this.left = PULSES_AHEAD;
    this.dueAt = this.pulses[0] + 1;
  }

  /** The tick of the `count`th pulse from now, or of the last one published. */
  tickOfPulse(count: number): number {
    return this.pulses[Math.max(0, this.left - count)];
  }

  /** Passes over the pulses before `tick`, and returns how many they were. */
  skipTo(tick: number): number {
    const before = this.left;
    let left = before;
    while (this.pulses[left - 1] < tick) left--;
    this.left = left;
    return before - left;
  }

  /** Whether the lines are raised in this tick. Asked once a tick. */
  pulse(tick: number): boolean {
    const next = this.left - 1;
    if (this.pulses[next] !== tick) return false;
    this.left = next;
    return true;
  }
}
