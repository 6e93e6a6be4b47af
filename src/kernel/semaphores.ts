import { SEMAPHORES } from '../isa/word';
import { Rank, type Monitor } from '../state/monitor';
import { record } from '../state/record';
import { times, type Region } from '../state/region';
import type { Recorder } from '../trace/recorder';
import { Kind } from '../trace/records';
import { Wait } from '../trace/vocabulary';
import type { Core } from './core';
import type { Environment } from './environment';
import { ProcessQueue, type Pcb } from './process';
import type { Scheduler } from './scheduler';

export const LARGEST_VALUE = 2 ** 31 - 1;

export class Semaphore extends record({
  value: 0,
  /** The PID that last got past P, or 0. It explains a deadlock. */
  lastTaker: 0,
}) {
  readonly waiters: ProcessQueue;

  constructor(region: Region, table: readonly Pcb[]) {
    super(region);
    this.waiters = new ProcessQueue(region, table);
  }
}

/** The semaphores that programs share. Inside the monitor a V cannot slip between a P's test and its block. */
export class Semaphores {
  readonly monitor: Monitor;
  readonly all: readonly Semaphore[];
  private readonly trace: Recorder;

  constructor(
    { region, monitors, trace, table }: Environment,
    private readonly scheduler: Scheduler,
  ) {
    this.monitor = monitors.create(Rank.Semaphores);
    this.all = times(SEMAPHORES, () => new Semaphore(region, table));
    this.trace = trace;
  }

  initialise(index: number, value: number, core: Core): void {
    this.monitor.guard(() => {
      const semaphore = this.all[index];
      while (semaphore.waiters.length > 0) this.scheduler.wake(semaphore.waiters.take());
      this.set(index, value, core);
      semaphore.lastTaker = 0;
    });
  }

  p(index: number, core: Core): void {
    this.monitor.guard(() => {
      const semaphore = this.all[index];
      if (semaphore.value > 0) {
        this.set(index, semaphore.value - 1, core);
        semaphore.lastTaker = core.pid;
      } else if (this.scheduler.block(core, Wait.Semaphore, index)) {
        semaphore.waiters.push(core.process);
      }
    });
  }

  v(index: number, core: Core): void {
    this.monitor.guard(() => {
      const semaphore = this.all[index];
      if (semaphore.waiters.length > 0) {
        const oldest = semaphore.waiters.take();
        semaphore.lastTaker = oldest.pid;
        this.scheduler.wake(oldest);
      } else {
        this.set(index, Math.min(LARGEST_VALUE, semaphore.value + 1), core);
      }
    });
  }

  private set(index: number, value: number, { pid }: Core): void {
    this.all[index].value = value;
    this.trace.record(Kind.Semaphore, pid, index, 0, value);
  }
}
