import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { messageOf, UserError } from '../../messages/errors';
import { say } from '../../messages/say';
import { SETTINGS } from '../../settings/settings';
import { times } from '../../state/region';
import type { Engine } from '../engine';
import type { Blueprint } from '../blueprint';
import type { Batch } from '../ticks';
import { DEVICE_NAMES, Order, Switchboard, SWITCHBOARD_BYTES, type Assignment } from './switchboard';

/** A thread died, so the machine may be stuck in the middle of a tick and must not be read or saved. */
export class EngineError extends Error {}

/**
 * The CPUs that each thread serves. A thread without a core of its own sleeps in every tick, which is a hundred times
 * slower, so under `lockstep` CPUs share threads where cores are few. The assignment's two never do.
 */
export function groupsOf(
  { settings: { cpus }, concurrent }: Pick<Blueprint, 'settings' | 'concurrent'>,
  cores: number,
): number[][] {
  const threads = concurrent ? cpus : Math.min(cpus, Math.max(SETTINGS.cpus.default, cores));
  return times(threads, (thread) => times(cpus, Number).filter((cpu) => cpu % threads === thread));
}

/** The host's side of `lockstep` and `free`: a worker thread for each CPU, each disk, the console and the timer. */
export class Crew implements Engine {
  /** By the name of their part: `cpu0`, `cpu1+3`, `disk1`, `timer`. */
  readonly workers = new Map<string, Worker>();
  readonly switchboard: Switchboard;
  onFailure?: (error: Error) => void;
  private failure?: Error;
  private stopping?: Promise<unknown>;
  private abandonBatch?: (error: Error) => void;

  constructor(blueprint: Blueprint, workerFile: string) {
    const cores = availableParallelism();
    const groups = groupsOf(blueprint, cores);
    const shares = groups.map((cpus) => cpus.reduce((bits, cpu) => bits | (1 << cpu), 0));
    const names = [...groups.map((cpus) => `cpu${cpus.join('+')}`), ...DEVICE_NAMES];
    const switchboard = new SharedArrayBuffer(SWITCHBOARD_BYTES);
    this.switchboard = new Switchboard(switchboard, groups.length);
    const spin = groups.length <= cores;

    names.forEach((name, part) => {
      try {
        if (!this.failure) this.start(name, workerFile, { blueprint, switchboard, part, shares, spin });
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
