import { Rank, type Monitor } from '../state/monitor';
import { Queue } from '../state/queue';
import { Wait } from '../trace/vocabulary';
import type { Core } from './core';
import type { Environment } from './environment';
import { ProcessQueue } from './process';
import { succeed } from './results';
import type { Scheduler } from './scheduler';

const MOST_INPUT_WORDS = 2048;

/** Descriptor 0: words that the operator gave and nobody has asked for, or processes that asked first. Never both. */
export class Input {
  /** The console's monitor. */
  readonly monitor: Monitor;
  readonly words: Queue;
  readonly readers: ProcessQueue;

  constructor(
    { region, monitors, table }: Environment,
    private readonly scheduler: Scheduler,
  ) {
    this.monitor = monitors.create(Rank.Console);
    this.words = new Queue(region, MOST_INPUT_WORDS);
    this.readers = new ProcessQueue(region, table);
  }

  get(core: Core): void {
    this.monitor.guard(() => {
      if (this.words.length > 0) succeed(core.cpu.registers, this.words.take());
      else if (this.scheduler.block(core, Wait.Console, 0)) this.readers.push(core.process);
    });
  }

  /** Returns false if there is no room to keep the word. */
  give(word: number): boolean {
    return this.monitor.guard(() => {
      if (this.words.full) return false;
      if (this.readers.length > 0) {
        const reader = this.readers.take();
        succeed(reader.context, word);
        this.scheduler.wake(reader);
      } else {
        this.words.push(word);
      }
      return true;
    });
  }
}
