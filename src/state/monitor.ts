import { assert } from './assert';
import type { Region } from './region';

/** The lock order. A thread may enter a monitor only if it holds none that comes later here, so none can deadlock. */
export enum Rank {
  Console,
  Partitions,
  Semaphores,
  Disk0,
  Disk1,
  Scheduler,
  /** The interrupt controller. Nothing is called from inside it. */
  Controller,
}

/** One thread's view of a machine's monitors. */
export class Monitors {
  /** A bit for each rank that this thread holds. */
  held = 0;

  /** Unless `concurrent`, the engine lets one thread at a time into the kernel, and only the order is checked. */
  constructor(
    private readonly region: Region,
    readonly concurrent: boolean,
  ) {}

  create(rank: Rank): Monitor {
    return new Monitor(this, this.region.words(1), 1 << rank);
  }
}

const FREE = 0;
const TAKEN = 1;
const CONTENDED = 2;

/** Mutual exclusion for one table. As in Java, the thread that is inside may enter again. */
export class Monitor {
  constructor(
    private readonly thread: Monitors,
    private readonly word: Int32Array,
    private readonly bit: number,
  ) {}

  get held(): boolean {
    return (this.thread.held & this.bit) !== 0;
  }

  /** Runs `body` inside the monitor. If it throws, the run is over and the monitor stays shut. */
  guard<Result>(body: () => Result): Result {
    if (this.held) return body();
    this.enter();
    const result = body();
    this.leave();
    return result;
  }

  /** With `leave`, for context switches and disk operations, where `guard` would cost a closure. It does not re-enter. */
  enter(): void {
    assert(this.thread.held < this.bit, 'monitors are entered in the lock order');
    if (this.thread.concurrent) this.acquire();
    this.thread.held |= this.bit;
  }

  leave(): void {
    this.thread.held &= ~this.bit;
    if (this.thread.concurrent && Atomics.exchange(this.word, 0, FREE) === CONTENDED) Atomics.notify(this.word, 0, 1);
  }

  private acquire(): void {
    if (Atomics.compareExchange(this.word, 0, FREE, TAKEN) === FREE) return;
    while (Atomics.exchange(this.word, 0, CONTENDED) !== FREE) Atomics.wait(this.word, 0, CONTENDED);
  }
}
