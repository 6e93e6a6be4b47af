import { join } from 'node:path';
import type { EngineName } from '../settings/settings';
import { InlineDriver } from './inline';
import type { Machine } from './machine';
import { Crew } from './threads/crew';
import { runTicks, type Batch } from './ticks';

/** Drives a machine. The host may read and change the machine whenever no batch is running. */
export interface Engine {
  run(batch: Batch): Promise<void>;
  /** Ends the engine's threads. */
  stop(): Promise<void>;
  /** Called if a thread dies, also between batches. */
  onFailure?: (error: Error) => void;
}

/** `workerFile` is the bundle of threads/worker.ts, which the build puts beside every other bundle. */
export function startEngine(name: EngineName, machine: Machine, workerFile = join(__dirname, 'worker.js')): Engine {
  if (name !== 'inline') return new Crew(machine.blueprint, workerFile);
  const driver = new InlineDriver(machine);
  return {
    run: (batch) => Promise.resolve(runTicks(machine, driver, batch)),
    stop: () => Promise.resolve(),
  };
}
