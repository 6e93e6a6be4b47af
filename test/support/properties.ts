// What must be true of any workload. The tests try a few, and `npm run stress` many.
import assert from 'node:assert/strict';
import { startEngine } from '../../src/engine/engine';
import { Run, runInline } from '../../src/engine/run';
import type { Simulation } from '../../src/engine/simulation';
import type { Workload } from '../../src/workload/workload';
import type { EngineName } from '../../src/settings/settings';
import { Auditor } from './invariants/auditor';
import { runToEnd, workerFile } from './machine';
import { within } from './retries';

const PATIENCE_MS = 50_000;

export interface Audit {
  readonly engine: EngineName;
  readonly ticks: number;
  /** Ticks between checks. */
  readonly every: number;
  readonly worker?: string;
}

/** Runs a workload under the invariant checker. */
export async function audit(
  workload: Workload,
  { engine: name, ticks, every, worker = workerFile }: Audit,
): Promise<Run> {
  const run = new Run(workload, { engine: name, ticks });
  const auditor = new Auditor(run.simulation);
  const engine = startEngine(name, run.simulation.machine, worker);
  try {
    while (!run.finished) {
      const batch = run.simulation.advance(engine, Math.min(ticks, run.ticks + every));
      await (name === 'inline' ? batch : within(PATIENCE_MS, 'A batch of ticks', batch));
      auditor.check();
    }
  } finally {
    await engine.stop();
  }
  return run;
}

/** The same state and the same trace, byte for byte. */
export function assertSameRun(got: Simulation, want: Simulation): void {
  assert.equal(got.tick, want.tick, 'the ticks differ');
  assert.equal(got.recorded, want.recorded, 'the numbers of records differ');
  const [records, wanted] = [got, want].map(({ trace, recorded }) => trace.words(0, recorded));
  const record = records.findIndex((word, index) => word !== wanted[index]) >> 2;
  if (record >= 0) assert.deepEqual(got.trace.at(record), want.trace.at(record));
  const offset = got.machine.state.findIndex((word, index) => word !== want.machine.state[index]);
  assert.equal(offset, -1, `the states differ at word ${offset}`);
}

/** The invariants hold after every tick, and a run in one go, which skips uneventful ticks, is the same run. */
export async function checkInline(workload: Workload, ticks: number): Promise<Run> {
  const run = await audit(workload, { engine: 'inline', ticks, every: 1 });
  assertSameRun(runInline(workload, { ticks }).simulation, run.simulation);
  return run;
}

/** Gives the ticks that it checked. */
export async function checkLockstep(workload: Workload, ticks: number): Promise<number> {
  const threaded = await runToEnd(workload, { engine: 'lockstep', ticks, workerFile });
  assertSameRun(threaded.simulation, runInline(workload, { ticks }).simulation);
  return threaded.ticks;
}
