import assert from 'node:assert/strict';
import { reportChunks, reportOf } from '../../src/engine/report';
import { runInline } from '../../src/engine/run';
import { readSettings } from '../../src/settings/settings';
import { metricsOf } from '../../src/trace/metrics';
import { ProcessLog } from '../../src/trace/processes';
import { RECORD_WORDS } from '../../src/trace/records';
import { Trace } from '../../src/trace/trace';
import { IO_HEAVY } from '../support/loads';
import { burst, EXIT, filesAt, imageOf, laneOf, MARK, simulate, SPIN, workloadOf } from '../support/machine';

describe('the run report', () => {
  it('has every field of format 1', () => {
    const lines = ['L C 0 7', 'I N T 46', EXIT, MARK];
    const disk = [...imageOf(lines).image.words, ...new Array<number>(1_020).fill(0)];
    const times = { arrived: 0, loaded: 2, firstRun: 3, ended: 5, cpuTicks: 3, readyTicks: 0 };
    const registers = [7, ...new Array<number>(14).fill(0), 128];
    assert.deepEqual(simulate(lines, ['1 0'], { cpus: 1, diskLatency: 2 }), {
      format: 1,
      ticks: 6,
      stop: 'done',
      settings: readSettings({ cpus: 1, diskLatency: 2 }),
      prints: [{ tick: 4, pid: 1, word: 7 }],
      processes: [{ pid: 1, disk: 1, address: 0, priority: 5, state: 'ended', end: 'exit', ...times, registers }],
      spans: [
        { lane: 'cpu0', pid: 0, from: 0, to: 3 },
        { lane: 'cpu0', pid: 1, from: 3, to: 6 },
        { lane: 'disk1', pid: 1, from: 1, to: 3, op: 'load' },
      ],
      events: [
        { tick: 0, cpu: 0, interrupt: 15, pid: 0 },
        { tick: 2, cpu: 0, interrupt: 6, pid: 0 },
        { tick: 4, cpu: 0, interrupt: 46, pid: 1 },
        { tick: 5, cpu: 0, interrupt: 32, pid: 1 },
      ],
      messages: [],
      disks: [disk, disk],
      usage: { cpus: [0.5], disks: [0, 1 / 3], switches: 1 },
      failedCalls: [],
      deadlock: [],
      dropped: null,
    });
  });

  it('is the same when it is written a piece at a time', () => {
    const run = runInline(workloadOf(IO_HEAVY.lines, [...IO_HEAVY.exec, '"\\']), { ticks: 500 });
    assert.deepEqual(JSON.parse([...reportChunks(run)].join('')), reportOf(run));
  });

  it('has one tick when there is nothing to do', () => {
    const { ticks, stop } = simulate(SPIN, []);
    assert.deepEqual([ticks, stop], [1, 'done']);
  });

  it('tells a run that ends in its last tick from one that is cut short', () => {
    assert.deepEqual(
      [34, 33].map((ticks) => simulate(burst(3), ['0 0'], { ticks }).stop),
      ['done', 'tick-limit'],
    );
    assert.equal(simulate(burst(3), ['0 0', '@100 0 0'], { ticks: 100 }).stop, 'tick-limit');
  });

  it('cuts spans at the limit, and has none for what would begin after it', () => {
    const at = (ticks: number) => simulate(SPIN, ['0 0', '0 0'], { ticks });
    assert.deepEqual(laneOf(at(10), 'disk0'), ['load P1 1-10']);
    assert.deepEqual([laneOf(at(31), 'disk0'), laneOf(at(31), 'cpu0')], [['load P1 1-31'], ['P0 0-31']]);
    assert.deepEqual(
      at(31).processes.map(({ state, firstRun }) => [state, firstRun]),
      [
        ['running', null],
        ['loading', null],
      ],
    );
  });

  it('has the present registers of live processes, on a CPU or off it', () => {
    const { processes } = simulate(burst(100), ['0 0', '1 0', '0 0'], { cpus: 1, partitions: 4, ticks: 43 });
    assert.deepEqual(
      processes.map(({ state, registers }) => [state, registers[2], registers[15]]),
      [
        ['ready', 9, 128],
        ['running', 3, 128],
        ['waiting-memory', 0, 128],
      ],
    );
  });
});

describe('the metrics', () => {
  it('are those worked on paper, with averages over the processes that have them', () => {
    // Loaded in ticks 2, 4 and 6, with a quantum of 4: P1 runs 3-7, P2 7-9, P1 9-11. P3 cannot be loaded.
    const lines = filesAt({ 0: burst(6), 10: burst(2), 20: [MARK] });
    const settings = { cpus: 1, diskLatency: 2, timerPeriod: 1, slice: 4 };
    const run = runInline(workloadOf(lines, ['0 0', '0 10', '0 20'], settings));
    const { processes, ...totals } = run.metrics;
    assert.deepEqual(
      processes.map(({ turnaround, waiting, response }) => [turnaround, waiting, response]),
      [
        [8, 2, 0],
        [4, 2, 2],
        [null, null, null],
      ],
    );
    assert.deepEqual(totals, {
      average: { turnaround: 6, waiting: 2, response: 1 },
      cpuUse: [8 / 11],
      diskUse: [6 / 11, 0],
      switches: 3,
    });
    assert.deepEqual(metricsOf(new ProcessLog(run.info.settings.cpus).update(run.trace), run.ticks), run.metrics);
  });
});

describe('the trace', () => {
  it('keeps records across its chunks, and can be cut and continued', () => {
    const words = Int32Array.from({ length: 150_000 * RECORD_WORDS }, (_, index) => index);
    const trace = new Trace();
    for (let at = 0; at < words.length; at += 7_000 * RECORD_WORDS)
      trace.append(words.subarray(at, at + 7_000 * RECORD_WORDS));
    for (const count of [140_000, 65_536, 3]) {
      trace.truncate(count);
      assert.equal(trace.length, count);
      trace.append(words.subarray(count * RECORD_WORDS));
      assert.deepEqual(trace.words(0, trace.length), words);
    }
    assert.deepEqual(
      [0, 1, 4, 1e6].map((tick) => trace.indexOfTick(tick)),
      [0, 1, 1, 150_000],
    );
  });

  it('keeps whole ticks when it fills up, says what it dropped, and leaves the accounts right', () => {
    const workload = workloadOf(['I N T 46', 'L M 0 200', MARK], ['0 0', '1 0', '@200 0 0']);
    const wholeRun = runInline(workload);
    const whole = reportOf(wholeRun);
    for (let capacity = 0; capacity < wholeRun.trace.length; capacity++) {
      const run = runInline(workload, { trace: new Trace(capacity) });
      const { dropped, prints, events, messages, spans, processes, usage } = reportOf(run);
      assert.ok(dropped);
      const kept = <Item extends { tick: number }>(items: readonly Item[]) =>
        items.filter(({ tick }) => tick < dropped.fromTick);
      assert.deepEqual([prints, events, messages], [kept(whole.prints), kept(whole.events), kept(whole.messages)]);
      assert.ok(spans.every(({ to }) => to <= dropped.fromTick));
      assert.deepEqual([processes, usage], [whole.processes, whole.usage]);
      assert.equal(run.trace.length + dropped.records, wholeRun.trace.length);
    }
  });
});
