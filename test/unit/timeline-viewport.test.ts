import assert from 'node:assert/strict';
import { Viewport } from '../../src/timeline/viewport';

const PIXELS = 600;

function runTo(viewport: Viewport, ticks: number, cursor = ticks): void {
  viewport.update({ cursor, ticks, running: cursor === ticks, settled: false }, PIXELS);
}

describe("the timeline's viewport", () => {
  it('widens with a young run, then scrolls, and always shows the cursor', () => {
    const viewport = new Viewport();
    for (let ticks = 0; ticks < 5_000; ticks += 7) {
      runTo(viewport, ticks);
      const { from, to } = viewport.view;
      assert.ok(viewport.shows(ticks) && to - from < PIXELS / 2 && (ticks > 200 || from === 0), `at ${ticks}`);
    }
  });

  it('shows a short run whole once it has come to rest', () => {
    const viewport = new Viewport();
    runTo(viewport, 400);
    assert.ok(!viewport.shows(0));
    viewport.update({ cursor: 400, ticks: 400, running: false, settled: true }, PIXELS);
    assert.ok(viewport.shows(0) && viewport.shows(400));
  });

  it('stays put after a pan, until it is told to follow', () => {
    const viewport = new Viewport();
    runTo(viewport, 1_000);
    viewport.pan(-0.5);
    const { view } = viewport;
    runTo(viewport, 9_000);
    assert.deepEqual(viewport.view, view);
    viewport.follow();
    assert.ok(viewport.shows(9_000));
  });

  it('goes after a cursor that jumps back', () => {
    const viewport = new Viewport();
    runTo(viewport, 9_000);
    runTo(viewport, 9_000, 3_000);
    assert.ok(viewport.shows(2_950) && viewport.shows(3_050));
  });

  it('keeps the whole run in sight after a fit', () => {
    const viewport = new Viewport();
    runTo(viewport, 1_000);
    viewport.fit();
    runTo(viewport, 50_000);
    assert.deepEqual(viewport.view, { from: 0, to: 50_000 });
  });

  it('cannot be zoomed or panned out of the run', () => {
    const viewport = new Viewport();
    runTo(viewport, 1_000, 500);
    viewport.zoom(1e9);
    viewport.pan(1e9);
    assert.ok(viewport.view.to - viewport.view.from >= 7.9 && viewport.shows(999));
    viewport.zoom(1e-9);
    assert.ok(viewport.view.from === 0 && viewport.view.to < 2_000);
  });

  it("keeps to a schedule's steps, unless the cursor is before them", () => {
    const viewport = new Viewport();
    const progress = { ticks: 230, start: 200, running: false, settled: false };
    viewport.update({ ...progress, cursor: 210 }, 400);
    assert.deepEqual(viewport.view, { from: 200, to: 236 });
    viewport.update({ ...progress, cursor: 20 }, 400);
    assert.ok(viewport.shows(20));
  });
});
