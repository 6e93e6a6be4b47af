import fc from 'fast-check';
import assert from 'node:assert/strict';
import { stripVTControlCharacters } from 'node:util';
import { widthOf } from '../../src/messages/width';
import { runInline } from '../../src/engine/run';
import { setLanguage } from '../../src/messages/say';
import { PAPER } from '../../src/timeline/colours';
import { explain } from '../../src/timeline/explain';
import { perfettoChunks } from '../../src/timeline/export/perfetto';
import { runToSvg, stackedSvg, widthFor } from '../../src/timeline/export/svg';
import { textTimeline } from '../../src/timeline/export/text';
import { asCsv, asMarkdown, figuresOf } from '../../src/timeline/jobs/figures';
import { layOut } from '../../src/timeline/layout';
import { RunIndex } from '../../src/timeline/run-index';
import { jobsOf } from '../../src/trace/jobs';
import { Trace } from '../../src/trace/trace';
import { tableOf } from '../support/tables';
import { anyTablePlan, tableRun } from '../support/timeline-runs';

const textsOf = (svg: string): string[] => [...svg.matchAll(/<text[^>]*>(.*?)<\/text>/g)].map((match) => match[1]);
const EXERCISE = 'job,arrival,burst / A,0,7 / B,2,3 / C,12,1.5';
const exercise = () => tableRun(EXERCISE, { policy: 'srtf' });

describe("a job table's Gantt chart", () => {
  afterEach(() => setLanguage('en'));

  it('has names and times, and nothing of loading, disks or the timer', () => {
    const texts = textsOf(runToSvg(exercise())).join('|');
    assert.match(texts, /^jobs.csv\|srtf\|/);
    assert.ok(texts.includes('|A|B|A|idle|C|') && texts.includes('|0|2|5|10|12|13.5|'), texts);
    assert.ok(texts.endsWith('|Average|4.83|1.00|0.00'), texts);
    assert.doesNotMatch(texts, /load|Disk|I\/O|timer|tick|EXIT|exit|P1/);
    const lanes = (io: string) => RunIndex.of(tableRun('burst / 1 2 1', { policy: 'fcfs', io })).machineLanes().length;
    assert.deepEqual([lanes('disk'), lanes('parallel')], [2, 1]);
  });

  it('has every boundary and every name, apart from all other words, and explains every bar', () => {
    const property = fc.property(anyTablePlan, (plan) => {
      const run = tableRun(...plan);
      const index = RunIndex.of(run);
      const scene = layOut(index, { width: widthFor(index), view: { from: 0, to: run.ticks }, theme: PAPER });
      const labels = scene.shapes.filter((shape) => shape.type === 'label');
      for (const [at, a] of labels.entries()) {
        const meets = (b: typeof a) =>
          a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
        assert.ok(a.x >= 0 && a.x + a.width <= scene.width && !labels.slice(0, at).some(meets), a.text);
      }
      const bars = scene.regions.filter(({ target }) => target.lane.type === 'cpu');
      const near = (top: number, bottom: number) =>
        labels.filter(({ y }) => bars.some((bar) => y >= bar.y + top && y < bar.y + bottom)).map(({ text }) => text);
      const [names, times] = [near(-20, 32), near(32, 50)];
      const terminal = textTimeline(run, { columns: 60, colour: true }).map(stripVTControlCharacters);
      for (const { name, runs } of jobsOf(run)) {
        assert.ok(names.filter((text) => text === name).length >= runs.length, name);
        for (const time of runs.flat().map(String))
          assert.ok(times.includes(time) && terminal.some((line) => line.split(' ').includes(time)), time);
      }
      assert.ok(terminal.every((line) => line.length < 60));
      for (const { target } of scene.regions)
        assert.doesNotMatch(Object.values(explain(index, target)).join(), /tick|P\d|undefined/);
    });
    fc.assert(property, { seed: 12, numRuns: 80 });
  });

  it('is drawn in a terminal, with wide letters in line', () => {
    assert.deepEqual(textTimeline(exercise(), { columns: 80, colour: false }), [
      'CPU |A======|B==========|A==================|·······|C====|',
      '    0       2           5                   10      12    13.5',
    ]);
    const [bars, times] = textTimeline(tableRun('job,burst / 日本語,1 / B,1', { policy: 'fcfs' }), {
      columns: 80,
      colour: false,
    });
    assert.equal(widthOf(bars), times.length);
  });

  it('is summed up when it has too many bars, still in the units of the table', () => {
    const run = tableRun('burst / 2000.5 / 2000', { quantum: 1 });
    assert.match(textTimeline(run, { columns: 80, colour: false }).join('\n'), /^CPU █+\n +0 +1,000 /);
    assert.ok(runToSvg(run).length < 100_000);
  });

  it('is stacked on one axis, whatever the ticks to a unit', () => {
    const runs = [1, 0.25].map((quantum) => ({ label: String(quantum), run: tableRun('burst / 2 / 1', { quantum }) }));
    const ends = [...stackedSvg(runs).matchAll(/<text x="([\d.]+)"[^>]*>3</g)].map(([, x]) => x);
    assert.deepEqual([ends.length, new Set(ends).size], [2, 1]);
  });

  it('goes to Perfetto with a second to a unit', () => {
    const { traceEvents } = JSON.parse([...perfettoChunks(exercise())].join('')) as {
      traceEvents: { cat?: string; name: string; ts: number; dur: number; args?: { name: string } }[];
    };
    const bars = traceEvents
      .filter(({ cat }) => cat === 'cpu')
      .map(({ name, ts, dur }) => `${name} ${ts / 1e6}+${dur / 1e6}`);
    assert.deepEqual(bars, ['A 0+2', 'B 2+3', 'A 5+5', 'C 12+1.5']);
    const tracks = traceEvents.filter(({ name }) => name === 'thread_name').map(({ args }) => args!.name);
    assert.deepEqual(tracks, ['cpu0', 'A', 'B', 'C']);
  });

  it('has its figures in Markdown and CSV, where a name stays a name', () => {
    assert.equal(
      asMarkdown(figuresOf(exercise())),
      [
        '| Job     | Arrival | Burst | Completion | Turnaround | Waiting | Response |',
        '| ------- | ------: | ----: | ---------: | ---------: | ------: | -------: |',
        '| A       |       0 |     7 |         10 |         10 |       3 |        0 |',
        '| B       |       2 |     3 |          5 |          3 |       0 |        0 |',
        '| C       |      12 |   1.5 |       13.5 |        1.5 |       0 |        0 |',
        '| Average |         |       |            |       4.83 |    1.00 |     0.00 |\n',
      ].join('\n'),
    );
    const odd = tableRun('job,burst / "=a,""b"" <i>",1200.5', { policy: 'fcfs' });
    assert.match(asMarkdown(figuresOf(odd)), /\| =a,"b" \\<i\\> \|/);
    assert.equal(asCsv(figuresOf(odd)).split('\n')[1], `"'=a,""b"" <i>",0,1200.5,1200.5,1200.5,0,0`);
    assert.doesNotMatch(runToSvg(odd), /<i>/);
    setLanguage('pt-BR');
    assert.equal(asCsv(figuresOf(exercise())).split('\n')[4], 'Média;;;;4,83;1,00;0,00');
  });

  it('has whole figures under a chart that a full trace cuts short', () => {
    const run = runInline(tableOf(['A,0,50', 'B,0,50'], { quantum: 1 }), { trace: new Trace(40) });
    assert.match(textsOf(runToSvg(run)).join('|'), /The trace is full.*Average\|99.50\|49.50\|0.50$/);
  });

  it('gives no averages before every job has completed', () => {
    const { info, trace } = exercise();
    const [, a, b, , average] = figuresOf({ info, trace, ticks: 12 });
    assert.deepEqual([a[3], b[3], average[4]], ['-', '5', '-']);
  });
});
