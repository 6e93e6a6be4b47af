import type { Region } from '../../state/region';

const VALUE = 0;
const SLEEPING = 1;
/** A few tens of microseconds: about what it costs to sleep and be woken. */
const SPINS = 3_000;
/** After this many spins in vain the other thread is probably not on a core, and only every so often is one tried. */
const PATIENCE = 8;
const RETRY_EVERY = 64;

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
    if (spin && (this.misses++ < PATIENCE || this.misses % RETRY_EVERY === 0)) {
      for (let count = 0; count < SPINS; count++) {
        const value = Atomics.load(this.words, VALUE);
        if (value === old) continue;
        this.misses = 0;
        return value;
      }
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
}
