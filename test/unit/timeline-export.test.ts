import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { runInline } from '../../src/engine/run';
import { writeGradually } from '../../src/extension/timeline/gradually';
import { Recording } from '../../src/extension/timeline/recording';
import { perfettoChunks } from '../../src/timeline/export/perfetto';
import { runToSvg, stackedSvg } from '../../src/timeline/export/svg';
import { textTimeline } from '../../src/timeline/export/text';
import { eventsOf } from '../../src/trace/spans';
import { Trace } from '../../src/trace/trace';
import { scratchFolder } from '../support/files';
import { MARK, workloadOf } from '../support/machine';
import { PROGRAM_NAMES, programsRun, start, textbookRun } from '../support/timeline-runs';

const textsOf = (svg: string): string[] => [...svg.matchAll(/<text[^>]*>(.*?)<\/text>/g)].map((match) => match[1]);

describe('the SVG export', () => {
  it('has the title, the settings, and a legend of only what it shows', () => {
    const texts = textsOf(runToSvg(textbookRun()));
    assert.deepEqual(texts.slice(0, 2), ['round-robin.disk', 'rr · slice: 4 ticks · disk latency: 1 tick']);
    assert.equal(
      texts.slice(texts.indexOf('Interrupts')).join(', '),
      'Interrupts, system call, disk, console, end of slice, timer tick, CPUs and disks, load, idle, Processes, loading, ready, running, ended',
    );
  });

  it("keeps users' names as text", () => {
    const { info, trace, ticks } = textbookRun();
    const programs = [{ disk: 0, address: 0, name: '<b>&' }];
    const svg = runToSvg({ info: { ...info, title: '</title><script>"\x1b\ud800', programs }, trace, ticks });
    assert.equal(textsOf(svg)[0], '&lt;/title&gt;&lt;script&gt;&quot;·\ufffd');
    assert.ok(textsOf(svg).includes('&lt;b&gt;&amp;'));
    assert.doesNotMatch(svg, /<script|<b>/);
  });

  it('says where a full trace ends', () => {
    const run = runInline(workloadOf(['J P A 0', MARK]), { ticks: 5_000, trace: new Trace(100) });
    assert.match(textsOf(runToSvg(run))[0], new RegExp(`nothing is drawn from tick ${run.trace.fullAt} on`));
  });

  it('draws a run in which nothing happened', () => {
    const svg = runToSvg(programsRun([]));
    assert.ok(textsOf(svg).includes('CPU 1'));
    assert.doesNotMatch(svg, /NaN|Infinity/);
  });

  it('stacks runs of different lengths on one axis', () => {
    const runs = [100, 200].map((ticks) => ({
      label: `for ${ticks}`,
      run: programsRun([start('Spinner')], {}, ticks),
    }));
    const svg = stackedSvg(runs);
    const rulers = [...svg.matchAll(/<text x="([\d.]+)"[^>]* font-size="11"[^>]*>200</g)].map((match) => match[1]);
    assert.deepEqual(rulers, [rulers[0], rulers[0]]);
    assert.ok(rulers[0] && runs.every(({ label }) => textsOf(svg).includes(label)));
  });
});

describe('the Perfetto export', () => {
  type TraceEvent = { ph: string; name: string; tid: number; ts: number; dur: number; args: { name: string } };
  const run = programsRun(
    PROGRAM_NAMES.toReversed().map((name) => start(name)),
    {},
    20_000,
  );
  const chunks = [...perfettoChunks(run)];
  const { traceEvents } = JSON.parse(chunks.join('')) as { traceEvents: TraceEvent[] };
  const tracks = traceEvents.filter(({ name }) => name === 'thread_name');
  const on = (track: TraceEvent, ph: string): TraceEvent[] =>
    traceEvents.filter((event) => event.tid === track.tid && event.ph === ph);

  it('comes in pieces, with a named track for each lane on which no slices overlap', () => {
    assert.ok(chunks.length > 1);
    const machine = ['cpu0', 'cpu0 interrupts', 'cpu1', 'cpu1 interrupts', 'disk0', 'disk1'];
    assert.deepEqual(
      tracks.slice(0, 7).map(({ args }) => args.name),
      [...machine, 'P1 Nonsense'],
    );
    assert.equal(new Set(tracks.map(({ tid }) => tid)).size, machine.length + PROGRAM_NAMES.length);
    for (const slices of tracks.map((track) => on(track, 'X')))
      assert.ok(slices.every(({ ts, dur }, at) => dur > 0 && ts + dur <= (slices[at + 1]?.ts ?? run.ticks)));
  });

  it("agrees with the run's report", () => {
    for (const { pid, cpuTicks, readyTicks } of run.metrics.processes) {
      const slices = on(tracks[5 + pid], 'X');
      const time = (state: string): number =>
        slices.reduce((sum, { name, dur }) => sum + (name.startsWith(state) ? dur : 0), 0);
      assert.deepEqual([time('running'), time('ready')], [cpuTicks, readyTicks]);
    }
    assert.equal(on(tracks[1], 'i').length + on(tracks[3], 'i').length, [...eventsOf(run.trace)].length);
  });
});

describe("saving a run's trace", () => {
  const run = programsRun([start('Spinner'), start('Spinner'), start('Reader')], {}, 20_000);

  /** A recording of the first half of the run, and an earlier export in a folder of its own. */
  function setUp() {
    const recording = new Recording(run.info);
    const report = (from: number, horizon: number) => {
      const records = Buffer.from(run.trace.words(from, run.trace.indexOfTick(horizon)).buffer).toString('base64');
      recording.update({ from, records, status: { horizon, fullAt: null } } as Parameters<Recording['update']>[0]);
    };
    report(0, 10_000);
    const folder = scratchFolder();
    const path = join(folder, 'run.json');
    writeFileSync(path, 'earlier');
    const save = (onProgress: (done: number, total: number) => void, signal?: AbortSignal) =>
      writeGradually(path, recording.whileUncut(perfettoChunks(recording, onProgress)), signal);
    const left = () => readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'));
    return { recording, report, save, left };
  }

  it('tells its progress, and leaves out what the run does meanwhile', async () => {
    const { recording, report, save, left } = setUp();
    const expected = [...perfettoChunks(recording)].join('');
    const shares: number[] = [];
    await save((done, total) => (shares.push(done / total), report(recording.trace.length, 20_000)));
    assert.deepEqual(left(), [expected]);
    assert.ok(shares.length > 1 && shares.every((share, at) => share > (shares[at - 1] ?? 0) && share <= 1));
  });

  it('leaves the earlier file alone if it is cancelled, or if the run takes another course', async () => {
    const { report, save, left } = setUp();
    const controller = new AbortController();
    await assert.rejects(
      save(() => controller.abort(), controller.signal),
      { name: 'AbortError' },
    );
    await assert.rejects(
      save(() => report(0, 50)),
      /another course/,
    );
    assert.deepEqual(left(), ['earlier']);
  });
});

describe('the timeline in text', () => {
  it('draws the textbook example', () => {
    assert.deepEqual(textTimeline(textbookRun(), { columns: 80, colour: false }), [
      'CPU 0  ····|P1=====|P2===|P3===|P1=====|P1=====|P1=====|P1=====|P1=====',
      'Disk 0 ··|1··|2··|3····················································',
      'Disk 1 ································································',
      '       0         5         10        15        20        25        30',
    ]);
  });

  it('fits the terminal however long the run is, with or without colour', () => {
    for (const [ticks, columns] of [
      [1, 40],
      [77, 80],
      [500, 60],
      [50_000, 80],
      [50_000, 200],
    ]) {
      const run = programsRun([start('Spinner'), start('Spinner'), start('Reader')], {}, ticks);
      for (const colour of [false, true]) {
        const lines = textTimeline(run, { columns, colour }).map(stripVTControlCharacters);
        assert.ok(
          lines.every((line) => line.length < columns),
          lines.join('\n'),
        );
        assert.equal(new Set(lines.slice(0, 4).map((line) => line.length)).size, 1);
      }
    }
  });
});
