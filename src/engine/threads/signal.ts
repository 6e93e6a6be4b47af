import type { Region } from '../../state/region';

const VALUE = 0;
const SLEEPING = 1;
/** Longer than it takes to wake a thread on a dozing core, or two threads that once slept would never catch each other. */
const SPIN_MS = 0.2;
const LOOKS_BETWEEN_CLOCK_READINGS = 200;
/**
 * Spins in vain before a thread gives up spinning. They last long enough for the host to part two threads that it has
 * put on one core, so after them the other thread probably has no core at all.
 */
const PATIENCE = 48;
/** Threads that have given up try again for a moment in each period, by the host's clock so that they do it together. */
const RETRY_PERIOD_MS = 128;
const RETRY_MS = 12;

/** A word that one thread posts and one other thread waits on. */
export class Signal {
  private readonly words: Int32Array;
  private misses = 0;

  constructor(region: Region) {
    this.words = region.words(2);
    region.skipCacheLine();
  }

  get value(): number {
    return Atomics.load(this.words, VALUE);
  }

  post(value: number): void {
    Atomics.store(this.words, VALUE, value);
    if (Atomics.load(this.words, SLEEPING) !== 0) Atomics.notify(this.words, VALUE);
  }

  /** Blocks until the value is no longer `old`, and returns it. Spinning first pays only if both threads have a core. */
  wait(old: number, spin: boolean): number {
    if (spin && (this.misses < PATIENCE || Date.now() % RETRY_PERIOD_MS < RETRY_MS)) {
      this.misses = this.spinWhile(old) ? 0 : this.misses + 1;
      if (this.misses === 0) return this.value;
    }
    // The poster stores and then looks for a sleeper; this thread declares itself and then looks at the value.
    // So at least one of the two sees the other, and no wake-up is lost.
    Atomics.store(this.words, SLEEPING, 1);
    while (this.value === old) Atomics.wait(this.words, VALUE, old);
    Atomics.store(this.words, SLEEPING, 0);
    return this.value;
  }

  /** `wait`, for the thread that must never block. */
  async changed(old: number): Promise<void> {
    Atomics.store(this.words, SLEEPING, 1);
    while (this.value === old) await Atomics.waitAsync(this.words, VALUE, old).value;
  }

  /** Returns whether the value changed in time. */
  private spinWhile(old: number): boolean {
    for (let deadline: number | undefined; ;) {
      for (let look = 0; look < LOOKS_BETWEEN_CLOCK_READINGS; look++) if (this.value !== old) return true;
      const now = performance.now();
      if (now > (deadline ??= now + SPIN_MS)) return false;
    }
  }
}
