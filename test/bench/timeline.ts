// The timeline's real page in a browser with no GPU, on a run of more than a million spans.
import assert from 'node:assert/strict';
import { runInline } from '../../src/engine/run';
import { SYSTEM_PARTITIONS } from '../../src/isa/word';
import { times } from '../../src/state/region';
import { spansOf } from '../../src/trace/spans';
import { MOST_PROCESS_LANES } from '../../src/timeline/lanes';
import { launchBrowser } from '../support/browser';
import type { Figure } from '../support/figures';
import { IO_HEAVY } from '../support/loads';
import { workloadOf } from '../support/machine';
import { TimelinePage } from '../support/timeline-page';

const TICKS = 4_800_000;
const ROUNDS = 7;
const TICKS_AN_UPDATE = 50;

/** Adds up the time that the page spends on messages and on frames. Reading a pixel makes the canvas paint at once. */
const STOPWATCH = `
  window.spentMs = 0;
  const frame = requestAnimationFrame;
  window.requestAnimationFrame = (callback) => frame(() => {
    const start = performance.now();
    callback();
    for (const canvas of document.querySelectorAll('.chart canvas, .overview canvas'))
      canvas.getContext('2d').getImageData(0, 0, 1, 1);
    spentMs += performance.now() - start;
  });
  let received;
  addEventListener('message', () => (received = performance.now()), { capture: true });
  addEventListener('message', () => (spentMs += performance.now() - received));
`;

/** The best of several rounds: whatever else the host does can only add to it. */
async function costMs(
  timeline: TimelinePage,
  action: (round: number) => Promise<unknown>,
  rounds = ROUNDS,
): Promise<number> {
  const costs: number[] = [];
  for (let round = 0; round < rounds; round++) {
    await timeline.page.evaluate('spentMs = 0');
    await action(round);
    await timeline.drawn();
    costs.push(await timeline.page.evaluate<number>('spentMs'));
  }
  return Math.min(...costs);
}

async function updateMs(timeline: TimelinePage, from: number): Promise<number> {
  const report = (round: number) => timeline.report({ horizon: from + round * TICKS_AN_UPDATE, activity: 'running' });
  await report(0);
  return costMs(timeline, (round) => report(round + 1), 41);
}

async function slowestFrameMs(timeline: TimelinePage): Promise<number> {
  await timeline.report({ tick: TICKS / 2 });
  const press = (key: string) => timeline.page.locator('.chart').press(key);
  await press('0');
  const frames: number[] = [];
  for (let span = TICKS; span > 8; span /= 1.6) {
    frames.push(await costMs(timeline, (round) => press(round % 2 ? 'ArrowLeft' : 'ArrowRight')));
    await press('+');
  }
  return Math.max(...frames);
}

export async function measure(): Promise<Figure[]> {
  const run = runInline(workloadOf(IO_HEAVY.lines, IO_HEAVY.exec), { ticks: TICKS });
  let spans = 0;
  for (const span of spansOf(run)) if (span.pid > 0) spans++;
  const browser = await launchBrowser();
  try {
    const timeline = await TimelinePage.open(browser, 1_300);
    await timeline.page.evaluate(STOPWATCH);
    await timeline.show(run, { horizon: 0 });
    await updateMs(timeline, 20_000);
    const early = await updateMs(timeline, 40_000);
    const late = await updateMs(timeline, TICKS - 10_000);

    const frameMs = await slowestFrameMs(timeline);

    const exec = times(MOST_PROCESS_LANES, (at) => IO_HEAVY.exec[at % IO_HEAVY.exec.length]);
    const crowded = workloadOf(IO_HEAVY.lines, exec, { partitions: SYSTEM_PARTITIONS + exec.length });
    await timeline.show(runInline(crowded, { ticks: TICKS }));
    const crowdedFrameMs = await slowestFrameMs(timeline);
    assert.deepEqual(timeline.errors, []);
    return [
      { name: 'Spans on the CPUs and disks', value: spans, unit: '', least: 1_000_000 },
      {
        name: 'A frame, at the slowest zoom',
        shown: 'A frame of a timeline of a million spans',
        value: frameMs,
        unit: 'ms',
        most: 16,
      },
      { name: `The same with ${exec.length} processes`, value: crowdedFrameMs, unit: 'ms', most: 16 },
      { name: 'A live update and its frame, at the end', value: late, unit: 'ms', most: 16 },
      { name: 'That, against one a hundredth of the way in', value: late / early, unit: 'times', most: 1.5 },
    ];
  } finally {
    await browser.close();
  }
}
