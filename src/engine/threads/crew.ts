import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { messageOf, UserError } from '../../messages/errors';
import { say } from '../../messages/say';
import type { Engine } from '../engine';
import type { Blueprint } from '../blueprint';
import type { Batch } from '../ticks';
import { DEVICE_NAMES, Order, Switchboard, SWITCHBOARD_BYTES, type Assignment } from './switchboard';

/** A thread died, so the machine may be stuck in the middle of a tick and must not be read or saved. */
export class EngineError extends Error {}

/** The host's side of `lockstep` and `free`: a worker thread for each CPU, each disk, the console and the timer. */
export class Crew implements Engine {
  /** By the name of their part: `cpu0`, `disk1`, `timer`. */
  readonly workers = new Map<string, Worker>();
  readonly switchboard: Switchboard;
  onFailure?: (error: Error) => void;
  private failure?: Error;
  private stopping?: Promise<unknown>;
  private abandonBatch?: (error: Error) => void;

  constructor(blueprint: Blueprint, workerFile: string) {
    const { cpus } = blueprint.settings;
    const switchboard = new SharedArrayBuffer(SWITCHBOARD_BYTES);
    this.switchboard = new Switchboard(switchboard, cpus);
    const spin = cpus <= availableParallelism();

    this.switchboard.mailboxes.forEach((_, part) => {
      const name = part < cpus ? `cpu${part}` : DEVICE_NAMES[part - cpus];
      try {
        if (!this.failure) this.start(name, workerFile, { blueprint, switchboard, part, spin });
      } catch (error) {
        this.fail(name, messageOf(error));
      }
    });
  }

  run({ until, haltWhenQuiet }: Batch): Promise<void> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      const [conductor] = this.switchboard.mailboxes;
      this.abandonBatch = reject;
      this.switchboard.until = until;
      this.switchboard.haltWhenQuiet = Number(haltWhenQuiet);
      conductor.send(Order.Work);
      conductor.replied().then(resolve, reject);
    });
  }

  /** Terminating a worker also ends its wait, so this cannot hang on a monitor that a dead thread held. */
  async stop(): Promise<void> {
    await (this.stopping ??= Promise.all([...this.workers.values()].map((worker) => worker.terminate())));
  }

  private start(name: string, file: string, workerData: Assignment): void {
    const worker = new Worker(file, {
      name,
      workerData,
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: 2 },
    });
    worker.on('error', (error) =>
      'isUserError' in error ? this.end(new UserError(error.message)) : this.fail(name, messageOf(error)),
    );
    worker.on('exit', (code) => this.fail(name, say('engine.exitCode', { code })));
    this.workers.set(name, worker);
  }

  private fail(part: string, cause: string): void {
    this.end(new EngineError(say('engine.died', { part, cause })));
  }

  private end(failure: Error): void {
    if (this.failure) return;
    this.failure = failure;
    this.abandonBatch?.(this.failure);
    if (!this.stopping) this.onFailure?.(this.failure);
    void this.stop();
  }
}
