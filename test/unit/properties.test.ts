import assert from 'node:assert/strict';
import fc from 'fast-check';
import { reportOf } from '../../src/engine/report';
import type { Run } from '../../src/engine/run';
import { Kind } from '../../src/trace/records';
import { End, END_NAMES } from '../../src/trace/vocabulary';
import { canConfine, onOneCore } from '../support/cores';
import { audit, checkInline, checkLockstep } from '../support/properties';
import { anySketch, franticSketch, workloadFrom } from '../support/random-workloads';

/** The report tells one story: its spans fill each CPU's lane, and add up to each process's account. */
function checkReport(run: Run): void {
  const { spans, processes, ticks, settings } = reportOf(run);
  const onCpus = spans.filter(({ op }) => !op);
  for (let cpu = 0; cpu < settings.cpus; cpu++) {
    const lane = onCpus.filter((span) => span.lane === `cpu${cpu}`);
    assert.deepEqual([...lane.map(({ from }) => from), ticks], [0, ...lane.map(({ to }) => to)]);
    assert.ok(lane.every(({ pid, from, to }, index) => from < to && pid !== lane[index + 1]?.pid));
  }
  for (const { pid, cpuTicks, readyTicks, firstRun, state } of processes) {
    const own = onCpus.filter((span) => span.pid === pid);
    assert.equal(
      cpuTicks,
      own.reduce((sum, { from, to }) => sum + to - from, 0),
    );
    assert.equal(firstRun, own.length > 0 ? Math.min(...own.map(({ from }) => from)) : null);
    const pcb = run.simulation.machine.kernel.partitions.find(pid);
    if (state === 'blocked') assert.deepEqual([pcb?.cpuTicks, pcb?.readyTicks], [cpuTicks, readyTicks]);
  }
}

/** How each process ended and, for a kill, what it was doing. */
function* fatesOf({ trace }: Run): Generator<string> {
  const states = [Kind.WaitingMemory, Kind.Loading, Kind.Ready, Kind.Running, Kind.Blocked];
  const doing = new Map<number, string>();
  for (const { kind, pid, detail } of trace.records()) {
    if (states.includes(kind)) doing.set(pid, kind === Kind.Blocked ? `Blocked ${detail}` : Kind[kind]);
    if (kind === Kind.Ended) yield detail === End.Killed ? `killed ${doing.get(pid)}` : END_NAMES[detail];
  }
}

async function stressFree(seed: number): Promise<void> {
  const property = fc.asyncProperty(franticSketch, async (sketch) => {
    await audit(workloadFrom(sketch), { engine: 'free', ticks: 1_000, every: 25 });
  });
  await fc.assert(property, { seed, numRuns: 4, endOnFailure: true });
}

describe('random workloads', function () {
  this.timeout(300_000);

  it('keep the invariants after every tick, and report consistently', async () => {
    const seen = new Set<string>();
    const property = fc.asyncProperty(anySketch, async (sketch) => {
      const run = await checkInline(workloadFrom(sketch), 600);
      checkReport(run);
      for (const fate of [run.stop, ...fatesOf(run)]) seen.add(fate);
    });
    await fc.assert(property, { seed: 1, numRuns: 100 });

    // Without this, programs that all died at once would pass.
    const killed = ['WaitingMemory', 'Loading', 'Ready', 'Running', 'Blocked 0', 'Blocked 1', 'Blocked 2'];
    const ends = [...END_NAMES.filter((end) => end !== 'killed'), ...killed.map((state) => `killed ${state}`)];
    assert.deepEqual(seen, new Set([...ends, 'done', 'tick-limit', 'input', 'deadlock']));
  });

  it('run the same in lockstep as inline, byte for byte', async () => {
    const property = fc.asyncProperty(
      anySketch,
      async (sketch) => void (await checkLockstep(workloadFrom(sketch), 1_200)),
    );
    await fc.assert(property, { seed: 2, numRuns: 10, endOnFailure: true });
  });

  it('keep the invariants when the CPUs are in the kernel at once', () => stressFree(3));

  it('keep them on one core, where a thread can be stopped anywhere (Linux only)', async function () {
    if (!canConfine()) this.skip();
    await onOneCore(() => stressFree(4));
  });
});
