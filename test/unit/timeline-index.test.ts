import fc from 'fast-check';
import assert from 'node:assert/strict';
import { Run } from '../../src/engine/run';
import { Feed, Recording } from '../../src/extension/timeline/recording';
import type { RunStatus } from '../../src/trace/run';
import { spansOf } from '../../src/trace/spans';
import { PAPER, slotOf } from '../../src/timeline/colours';
import { layOut } from '../../src/timeline/layout';
import { NONE } from '../../src/timeline/lists';
import type { ToPage } from '../../src/timeline/messages';
import { isDeadlocked, machineAt } from '../../src/timeline/now';
import { ticksIn } from '../../src/timeline/pieces';
import { RunIndex } from '../../src/timeline/run-index';
import { Trace } from '../../src/trace/trace';
import { workloadOf } from '../support/machine';
import { anyRunPlan, PROGRAMS_IMAGE, programsRun, start } from '../support/timeline-runs';

describe("the timeline's index of a run", () => {
  it('has the spans of the run report, and sums any stretch of them exactly', () => {
    const property = fc.property(anyRunPlan, fc.nat(1_500), fc.nat(1_500), (plan, first, second) => {
      const run = programsRun(...plan);
      const index = RunIndex.of(run);
      const [from, to] = [first % run.ticks, second % run.ticks].sort((a, b) => a - b);
      const spans = [...spansOf(run)];
      for (const lane of index.machineLanes()) {
        const track = index.trackOf(lane);
        const sums = Array.from({ length: track.classes.count }, () => 0);
        for (const span of spans.filter(({ lane: name }) => name === `${lane.type}${lane.number}`)) {
          for (const { record } of [track.spanAt(span.from), track.spanAt(span.to - 1)])
            assert.equal(record === NONE ? 0 : run.trace.pid(record), span.pid);
          if (span.pid > 0) sums[slotOf(span.pid)] += Math.max(0, Math.min(to, span.to) - Math.max(from, span.from));
        }
        assert.deepEqual(ticksIn(track, from, to), sums);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it("knows at every tick what the kernel's own queues held", () => {
    const pids = (queue: { toArray(): { pid: number }[] }): number[] => queue.toArray().map(({ pid }) => pid);
    const property = fc.property(anyRunPlan, ([exec, settings]) => {
      const run = new Run(workloadOf(PROGRAMS_IMAGE, exec, settings), { ticks: 300 });
      const { kernel } = run.simulation.machine;
      const truths = [];
      while (!run.finished) {
        run.simulation.advanceInline(run.ticks + 1);
        truths.push({
          tick: run.ticks,
          running: kernel.scheduler.cores.map(({ pid }) => pid),
          disks: kernel.disks.map(({ queue }) => pids(queue).slice(1)),
          ready: pids(kernel.scheduler.ready),
          semaphores: kernel.semaphores.all.map(({ value, waiters }) => [value, pids(waiters)]),
          waitingMemory: pids(kernel.partitions.waiting),
        });
      }
      const index = RunIndex.of(run);
      for (const { tick, ...truth } of truths) {
        const { cpus, disks, ready, semaphores: all, waitingMemory } = machineAt(index, tick);
        const semaphores = all.map(({ value, waiting }) => [value ?? 0, waiting]);
        const running = cpus.map(({ span }) => (span.record === NONE ? 0 : run.trace.pid(span.record)));
        assert.deepEqual({ running, disks: disks.map(({ queue }) => queue), ready, semaphores, waitingMemory }, truth);
      }
    });
    fc.assert(property, { seed: 2, numRuns: 40 });
  });

  it('tells a deadlock from a wait that can still end', () => {
    const stuck = (...exec: string[]): boolean => {
      const run = programsRun(exec);
      return isDeadlocked(RunIndex.of(run), run.ticks);
    };
    assert.equal(stuck(start('Taker'), start('Taker'), start('Giver')), true);
    assert.equal(stuck(start('Taker'), start('Asker')), false);
    assert.equal(stuck(start('Taker'), start('Giver')), false);
  });

  it('draws the same after a future is dropped for another as if it had never been', () => {
    const property = fc.property(anyRunPlan, fc.integer({ min: 1, max: 200 }), ([exec, settings, ticks], fork) => {
      const dropped = programsRun(exec, settings, ticks);
      const kept = programsRun([...exec, `@${fork} kill 1`, `@${fork} ${start('Reader')}`], settings, ticks);
      const index = RunIndex.of(dropped);
      const common = dropped.trace.indexOfTick(fork);
      index.cut(common);
      index.trace.append(kept.trace.words(common, kept.trace.length));
      index.advance(kept.ticks);
      const options = { width: 500, view: { from: 0, to: kept.ticks }, theme: PAPER };
      assert.deepEqual(layOut(index, options).shapes, layOut(RunIndex.of(kept), options).shapes);
    });
    fc.assert(property, { seed: 3, numRuns: 40 });
  });
});

describe("the feed of the timeline's page", () => {
  it('has one message on its way at a time, and still leaves the page with the whole trace', () => {
    const { info, trace, ticks } = programsRun([start('Spinner'), start('Spinner'), start('Spinner')], {}, 300_000);
    const status = { tick: ticks, horizon: ticks, fullAt: null } as RunStatus;
    const recording = new Recording(info);
    const posted: ToPage[] = [];
    const feed = new Feed((message) => posted.push(message));
    feed.show(recording);
    for (const [from, to] of [
      [0, 1_000],
      [1_000, 5_000],
      [400, trace.length],
    ]) {
      recording.update({ status, from, records: Buffer.from(trace.words(from, to).buffer).toString('base64') });
      feed.changed(from);
    }
    assert.deepEqual(
      posted.map(({ type }) => type),
      ['run', 'update'],
    );

    const copy = new Trace();
    const states = [];
    for (const message of posted) {
      if (message.type !== 'update') continue;
      copy.truncate(message.from);
      copy.append(new Int32Array(new Uint8Array(Buffer.from(message.records, 'base64')).buffer));
      states.push(message.state?.status);
      feed.received();
    }
    assert.deepEqual(states, [undefined, undefined, undefined, status]);
    assert.deepEqual(copy.words(0, copy.length), trace.words(0, trace.length));
  });
});
