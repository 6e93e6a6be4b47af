import fc from 'fast-check';
import assert from 'node:assert/strict';
import { Run } from '../../src/engine/run';
import { setLanguage } from '../../src/messages/say';
import type { RecordedRun } from '../../src/trace/run';
import { colourOf, inkOf, PAPER } from '../../src/timeline/colours';
import { FONTS, type Filter } from '../../src/timeline/frame';
import { MOST_PROCESS_LANES } from '../../src/timeline/lanes';
import { layOut, type LayoutOptions } from '../../src/timeline/layout';
import { NONE } from '../../src/timeline/lists';
import { RunIndex } from '../../src/timeline/run-index';
import type { Rectangle, Scene } from '../../src/timeline/scene';
import { MARK, workloadOf } from '../support/machine';
import { anyRunPlan, barAt, programsRun, start, textbookRun } from '../support/timeline-runs';

function picture(run: RecordedRun, options: Partial<LayoutOptions> = {}): Scene {
  return layOut(RunIndex.of(run), { width: 1200, view: { from: 0, to: run.ticks }, theme: PAPER, ...options });
}

const labelsOf = (scene: Scene) => scene.shapes.filter((shape) => shape.type === 'label');
const textsOf = (scene: Scene): string[] => labelsOf(scene).map(({ text }) => text);

const SLACK = 0.01;

function overlap(a: Rectangle, b: Rectangle): boolean {
  const apart = (first: Rectangle, second: Rectangle): boolean =>
    first.x + first.width <= second.x + SLACK || first.y + first.height <= second.y + SLACK;
  return !apart(a, b) && !apart(b, a);
}

function inside(inner: Rectangle, outer: Rectangle): boolean {
  const across = inner.x >= outer.x - SLACK && inner.x + inner.width <= outer.x + outer.width + SLACK;
  return across && inner.y >= outer.y - SLACK && inner.y + inner.height <= outer.y + outer.height + SLACK;
}

describe('the layout of the timeline', () => {
  afterEach(() => setLanguage('en'));

  it('draws the round-robin example as the textbook does', () => {
    const scene = picture(textbookRun());
    const bars = scene.regions.flatMap((region) => {
      const { target } = region;
      if (target.type !== 'span' || target.lane.type !== 'cpu' || target.record === NONE) return [];
      const name = labelsOf(scene).find((label) => inside(label, region))?.text;
      const box = scene.shapes.find((shape) => shape.type === 'box' && inside(shape, region));
      assert.equal(box?.type === 'box' && box.style.fill, colourOf(Number(name?.[1])));
      // The book's time 0 is tick 2.
      return `${name} ${target.from - 2}-${target.to - 2}`;
    });
    assert.equal(bars.join(', '), 'P1 0-4, P2 4-7, P3 7-10, P1 10-14, P1 14-18, P1 18-22, P1 22-26, P1 26-30');
  });

  it('never lets a label overlap another, spill from its bar or leave the picture', () => {
    const share = fc.double({ min: 0, max: 1, noNaN: true });
    const look = fc.record({ width: fc.integer({ min: 240, max: 1600 }), from: share, zoom: share, cursor: share });
    const property = fc.property(
      anyRunPlan,
      fc.array(look, { minLength: 4, maxLength: 4 }),
      fc.boolean(),
      (plan, looks, inPortuguese) => {
        setLanguage(inPortuguese ? 'pt-BR' : 'en');
        const run = programsRun(...plan);
        for (const { width, from, zoom, cursor } of looks) {
          const view = { from: from * run.ticks, to: from * run.ticks + 8 * 250 ** zoom };
          const scene = picture(run, { width, view, room: 900 * zoom, cursor: Math.round(cursor * run.ticks) });
          const labels = labelsOf(scene);
          const bars = scene.regions.filter(({ target }) => target.type === 'span' || target.type === 'crowd');
          for (const [at, label] of labels.entries()) {
            assert.ok(inside(label, { x: 0, y: 0, width, height: scene.height }), `"${label.text}" leaves the picture`);
            const other = labels.slice(0, at).find((earlier) => overlap(label, earlier));
            assert.ok(!other, `"${label.text}" overlaps "${other?.text}"`);
            assert.ok(
              bars.every((bar) => !overlap(label, bar) || inside(label, bar)),
              `"${label.text}" spills`,
            );
          }
        }
      },
    );
    fc.assert(property, { seed: 4, numRuns: 60 });
  });

  it('names every state, and how each process ended', () => {
    const names = ['Taker', 'Asker', 'Reader', 'Trespasser', 'Nonsense', 'Counter'] as const;
    const exec = [...names.map((name) => start(name)), '0 900', '@300 kill 1'];
    const texts = textsOf(picture(programsRun(exec, { partitions: 7 }), { width: 4000 }));
    const states = [
      'waiting for memory',
      'loading',
      'blocked on semaphore 2',
      'blocked on console input',
      'blocked on disk 0',
    ];
    const ends = ['exit', 'killed', 'illegal access', 'illegal instruction', 'load failed'];
    for (const text of [...states, ...ends, 'P3 load', 'P3 read', 'P(2)', 'GET', 'OPEN', 'disk0', 'illegal-access'])
      assert.ok(texts.includes(text), text);
  });

  it("fits nine named lanes beside an editor, above a console, on a projector's screen", () => {
    const run = programsRun(new Array<string>(9).fill(start('Counter')), { partitions: 12 });
    const scene = picture(run, { width: 440, room: 320 });
    assert.ok(scene.height <= 320, `${scene.height} pixels`);
    assert.equal(textsOf(scene).filter((text) => text === 'Counter').length, 9);
  });

  it('gives each lane a colour of its own', () => {
    const colours = Array.from({ length: MOST_PROCESS_LANES }, (_, at) => colourOf(at + 1));
    assert.equal(new Set(colours).size, MOST_PROCESS_LANES);
    assert.deepEqual([1, 5, 7, 8].map(inkOf), ['#000000', '#ffffff', '#000000', '#ffffff']);
  });

  it("shows a semaphore's values, from the first call on it", () => {
    const names = ['Taker', 'Giver', 'Giver', 'Giver', 'Taker'] as const;
    const scene = picture(programsRun(names.map((name) => start(name))));
    const spans = scene.regions.filter(({ target }) => target.lane.type === 'semaphore');
    const values = spans.map((span) => labelsOf(scene).find((label) => inside(label, span))?.text);
    assert.deepEqual(values.slice(0, 3), ['0', '1', '2']);
    assert.deepEqual(
      textsOf(scene).filter((text) => text.startsWith('Semaphore')),
      ['Semaphore 2'],
    );
  });

  it('leaves out what is filtered', () => {
    const hidden = new Set<Filter>(['call', 'timer', 'processes']);
    const [all, filtered] = [picture(textbookRun()), picture(textbookRun(), { hidden })];
    const gone = [...all.glyphs].filter((glyph) => !filtered.glyphs.has(glyph) && !glyph.startsWith('state'));
    assert.deepEqual(gone.sort(), ['call', 'end', 'timer']);
    assert.ok(!filtered.regions.some(({ target }) => target.lane.type === 'process'));
  });

  it('hatches a CPU for just the ticks in which it was held', () => {
    const run = new Run(workloadOf(['J P A 0', MARK], ['0 0'], { cpus: 1, diskLatency: 1, slice: 1000 }));
    for (const [held, until] of [
      [0, 10],
      [1, 20],
      [0, 40],
    ]) {
      run.simulation.hold(held);
      while (run.ticks < until) run.simulation.advanceInline(until);
    }
    const scene = picture(run);
    const bar = scene.regions.find(({ target }) => barAt('cpu', 0, 15)(target))!;
    const hatch = scene.shapes.find((shape) => shape.type === 'box' && shape.style.fill === PAPER.background);
    assert.ok(hatch?.type === 'box' && scene.glyphs.has('held'));
    const tickAt = (x: number): number => Math.round(2 + (38 * (x - bar.x)) / bar.width);
    assert.deepEqual([tickAt(hatch.x), tickAt(hatch.x + hatch.width)], [10, 20]);

    const inkIn = (from: number, to: number) =>
      labelsOf(picture(run, { width: 300, view: { from, to } })).find(
        ({ text, font }) => text === 'P1' && font === FONTS.bar,
      )?.colour;
    assert.deepEqual([inkIn(0, 40), inkIn(17, 200), inkIn(11, 20)], [inkOf(1), inkOf(1), PAPER.text]);
  });

  it('sums up what is too small to see, so that a longer run takes no more shapes', () => {
    const exec = [start('Spinner'), start('Spinner'), start('Spinner'), `@9000 ${start('Trespasser')}`];
    for (const ticks of [20_000, 200_000]) {
      const scene = picture(programsRun(exec, {}, ticks));
      assert.ok(scene.glyphs.has('share') && scene.shapes.length < 2_500, `${scene.shapes.length} shapes`);
      assert.ok(scene.glyphs.has('fault'), 'the one fault is still marked');
    }
  });

  it('sums up no time after the end of a process', () => {
    const run = programsRun([start('Spinner'), start('Spinner'), '@9990 kill 1'], { cpus: 1 }, 10_000);
    const ends = picture(run).regions.flatMap(({ target }) =>
      target.type === 'crowd' && target.lane.type === 'process' && target.lane.number === 1 ? target.to : [],
    );
    assert.equal(Math.max(...ends), 9_991);
  });

  it('draws hardly more pieces for many processes than for a few, at any zoom', () => {
    const [few, many] = [6, MOST_PROCESS_LANES].map((count) => {
      const run = programsRun(new Array<string>(count).fill(start('Spinner')), { partitions: 26 }, 100_000);
      const index = RunIndex.of(run);
      const counts = [1_000, 3_000, 10_000, 30_000, 100_000].map((to) => {
        const { regions } = layOut(index, { width: 1200, view: { from: 0, to }, theme: PAPER });
        return regions.filter(({ target }) => target.lane.type === 'process').length;
      });
      return Math.max(...counts);
    });
    assert.ok(many < 1.5 * few, `${many} pieces against ${few}`);
  });

  it('gives lanes to the processes in view when there are too many, and counts the rest', () => {
    const run = programsRun(Array.from({ length: 40 }, () => start('Counter')));
    assert.ok(textsOf(picture(run)).includes(`Processes in view without a lane: ${40 - MOST_PROCESS_LANES}`));
    const last = picture(run, { view: { from: run.ticks - 20, to: run.ticks } });
    const lanes = last.regions.flatMap(({ target: { lane } }) => (lane.type === 'process' ? lane.number : []));
    assert.ok(lanes.includes(40) && !lanes.includes(1));
  });
});
