import assert from 'node:assert/strict';
import type { Browser } from 'playwright-core';
import { Interrupt } from '../../src/isa/interrupts';
import { runToSvg } from '../../src/timeline/export/svg';
import { colourOf } from '../../src/timeline/colours';
import { asCsv, figuresOf } from '../../src/timeline/jobs/figures';
import { launchBrowser } from '../support/browser';
import { eventually } from '../support/files';
import { TimelinePage, type Point } from '../support/timeline-page';
import { barAt, markOf, programsRun, start, tableRun, textbookRun } from '../support/timeline-runs';

const longRun = () => programsRun([start('Spinner'), start('Spinner'), start('Spinner')], {}, 5_000);
const spanOf = ({ from, to }: { from: number; to: number }): number => to - from;

describe('the timeline in a browser', function () {
  this.timeout(180_000);
  let browser: Browser;
  let timeline: TimelinePage;
  const button = (name: string) => timeline.page.getByRole('button', { name });
  const hover = ({ x, y }: Point) => timeline.page.mouse.move(x, y);
  const click = ({ x, y }: Point) => timeline.page.mouse.click(x, y);
  const press = (key: string) => timeline.page.locator('.chart').press(key);
  /** The colour of CPU 0's bar at a tick, above its label. */
  const barColour = async (tick: number): Promise<string> => {
    const { x, y } = await timeline.pointOf(barAt('cpu', 0, tick));
    return timeline.colourAt({ x, y: y - 10 });
  };

  before(async () => (browser = await launchBrowser()));
  after(() => browser?.close());
  beforeEach(async () => (timeline = await TimelinePage.open(browser)));
  afterEach(() => timeline.page.close());

  /** Like `it`, and the page must also have thrown and been refused nothing. */
  function test(title: string, body: () => Promise<void>): void {
    it(title, async () => {
      await body();
      assert.deepEqual(timeline.errors, []);
    });
  }

  test('says what to do before a run, and starts clean on each launch', async () => {
    await timeline.shows('body', 'press F5');
    await timeline.show(longRun());
    await press('ArrowDown');
    await press('Home');
    await timeline.show(textbookRun(), { horizon: 0 });
    await timeline.shows('.metrics', /Response Average/);
    await timeline.shows('.details', 'Click a bar');
    assert.deepEqual(await timeline.view(), { from: 0, to: 40 });
  });

  test('draws each process in its colour in any theme, and fades what lies after the cursor', async () => {
    await timeline.show(textbookRun());
    for (const theme of ['light', 'dark'] as const) {
      await timeline.setTheme(theme);
      assert.deepEqual([await barColour(3), await barColour(7), await barColour(10)], [1, 2, 3].map(colourOf));
    }
    await timeline.report({ tick: 9 });
    assert.equal(await barColour(7), colourOf(2));
    // A third of the way from P3's green to the dark theme's background.
    assert.match(await barColour(10), /^#0[a-c]7[1-3]5[5-7]$/);
  });

  test('shows the machine and the times at the cursor', async () => {
    await timeline.show(textbookRun(), { tick: 7 });
    await timeline.shows(
      '.machine',
      'The machine at tick 7 CPU 0 P2 Short · since tick 6 Ready queue P3 P1 Disk 0 idle',
    );
    await timeline.shows('.machine', '2 P1 3 P2 4 P3 5 free');
    await timeline.report({});
    await timeline.shows('.metrics', 'P1 Long exit 24 30 6 0 P2 Short exit 3 4 1 1 P3 Short too exit 3 6 3 3');
    await timeline.shows('.metrics', /Average 13.3 3.3 1.3 Utilisation: CPU 0 94% .* Context switches: 4$/);
    await timeline.report({ tick: 7 });
    await timeline.shows('.metrics', 'P1 Long ready 4 — 1 0 P2 Short running 1');
  });

  test("shows the semaphores' queues, and a deadlock", async () => {
    await timeline.show(programsRun([start('Taker'), start('Taker')]), { activity: 'resting' });
    await timeline.shows('.machine', 'Semaphore 2 0 queue: P1 P2');
    await timeline.shows('.notice', 'Deadlock');
  });

  test('turns the pages of a long table', async () => {
    await timeline.show(programsRun(Array.from({ length: 60 }, () => start('Giver'))));
    await button('Later processes').click();
    await timeline.shows('.metrics', /Response P51 .* P60 .*51–60 of 60/);
  });

  test('explains a bar and a mark on hover, unless that kind of mark is filtered out', async () => {
    const run = textbookRun();
    await timeline.show(run);
    await hover(await timeline.pointOf(barAt('cpu', 0, 3)));
    await timeline.shows('.tooltip', "P1's slice ended after 4 instructions; P2 had waited longest.");
    const exit = await timeline.pointOf(markOf(run, Interrupt.Exit));
    await hover(exit);
    await timeline.shows('.tooltip', 'P2 called EXIT.');
    await timeline.page.getByLabel('system call').uncheck();
    await hover(exit);
    await timeline.page.locator('.tooltip').waitFor({ state: 'hidden' });
  });

  test('takes the debugger to a bar, a mark, a point on the ruler and a typed tick', async () => {
    const run = textbookRun();
    await timeline.show(run);
    for (const [wanted, tick] of [
      [barAt('cpu', 0, 10), 9],
      [markOf(run, Interrupt.Exit), 8],
    ] as const) {
      const { x, y } = await timeline.pointOf(wanted);
      await timeline.page.mouse.dblclick(x, y);
      assert.deepEqual(await timeline.wish(), { type: 'goTo', tick, cpu: 0 });
    }
    await click(await timeline.pointOfTick(21));
    assert.deepEqual(await timeline.wish(), { type: 'goTo', tick: 21 });
    await timeline.page.getByRole('spinbutton').fill('17');
    await timeline.page.keyboard.press('Enter');
    assert.deepEqual(await timeline.wish(), { type: 'goTo', tick: 17 });
  });

  test('moves only the cursor once the run is over', async () => {
    await timeline.show(textbookRun(), { activity: 'ended' });
    await click(await timeline.pointOfTick(10));
    await timeline.shows('.machine', 'The machine at tick 10 CPU 0 P3');
    assert.ok(await button('Play').isDisabled());
    assert.deepEqual(timeline.wishes, []);
  });

  test('tells the story of a selected disk operation, and forgets it when that future is dropped', async () => {
    await timeline.show(programsRun([start('Reader'), start('Spinner')], { cpus: 1 }, 200));
    await click(await timeline.pointOf(barAt('disk', 0, 70)));
    await timeline.shows('.details ol', /^P1 calls GET 24 ticks in the queue Disk 0: read, 30 ticks CPU 0 serves/);
    await button('P1 calls GET').click();
    assert.deepEqual(await timeline.wish(), { type: 'goTo', tick: 36, cpu: 0 });
    await timeline.report({ horizon: 36 });
    await timeline.shows('.details', 'Click a bar');
  });

  test('zooms about the pointer by wheel, and by button, and fits', async () => {
    await timeline.show(longRun());
    await button('Show the whole run').click();
    assert.deepEqual(await timeline.view(), { from: 0, to: 5_000 });
    const anchor = await timeline.pointOfTick(1_000);
    await hover(anchor);
    await timeline.page.mouse.wheel(0, -500);
    await eventually('the view to narrow', async () => spanOf(await timeline.view()) < 4_000);
    assert.ok(Math.abs((await timeline.pointOfTick(1_000)).x - anchor.x) < 2);
    const zoomed = spanOf(await timeline.view());
    await button('Zoom out').click();
    assert.ok(spanOf(await timeline.view()) > zoomed);
  });

  test('lets the wheel scroll down to the tables once the whole run is in sight, and back', async () => {
    await timeline.page.setViewportSize({ width: 600, height: 300 });
    await timeline.show(longRun());
    await button('Show the whole run').click();
    await hover(await timeline.pointOfTick(2_000));
    const scrolled = () => timeline.page.evaluate(() => scrollY);
    await timeline.page.mouse.wheel(0, 20);
    await eventually('the page to scroll down', async () => (await scrolled()) > 0);
    await timeline.page.mouse.wheel(0, -40);
    await eventually('the page to scroll back', async () => (await scrolled()) === 0);
    assert.deepEqual(await timeline.view(), { from: 0, to: 5_000 });
  });

  test('steps only the cursor while it is behind a debugger that cannot go back', async () => {
    await timeline.show(longRun(), { horizon: 50, canRewind: false });
    for (const key of [',', ',', ',', '.']) await press(key);
    await timeline.page.locator('.chart[data-cursor="48"]').waitFor();
    await timeline.page.locator('.notice.pinned').waitFor();
    assert.deepEqual(timeline.wishes, []);
  });

  test('follows a live run until the user drags, and again when asked', async () => {
    await timeline.show(longRun(), { horizon: 1_000, activity: 'running' });
    await timeline.report({ horizon: 2_000, activity: 'running' });
    const followed = await timeline.view();
    assert.ok(followed.from < 2_000 && followed.to > 2_000);
    const grip = await timeline.pointOfTick(followed.from + 20);
    await hover({ x: grip.x, y: grip.y + 60 });
    await timeline.page.mouse.down();
    await hover({ x: (await timeline.pointOfTick(followed.from + 120)).x, y: grip.y + 60 });
    await timeline.page.mouse.up();
    const panned = await timeline.view();
    assert.ok(Math.abs(followed.from - panned.from - 100) < 2);
    await timeline.report({ horizon: 3_000, activity: 'running' });
    assert.deepEqual(await timeline.view(), panned);
    await button('Follow the cursor').click();
    assert.ok((await timeline.view()).to > 3_000);

    await timeline.page.locator('.overview').click();
    const { from, to } = await timeline.view();
    assert.ok(from < 1_400 && to > 1_300, 'the middle of the overview is a little before the middle of the run');
  });

  test('can be read and driven by keyboard', async () => {
    await timeline.show(textbookRun());
    for (const key of ['ArrowDown', 'ArrowDown', 'Shift+ArrowRight', 'Shift+ArrowRight']) await press(key);
    await timeline.shows('.details', 'P2 ended after 3 instructions');
    for (const [key, wish] of [
      ['Enter', { type: 'goTo', tick: 6, cpu: 0 }],
      [',', { type: 'goTo', tick: 31 }],
      ['.', { type: 'step' }],
      ['Space', { type: 'play' }],
    ] as const) {
      await press(key);
      assert.deepEqual(await timeline.wish(), wish);
    }
    await press('0');
    await press('+');
    const zoomed = await timeline.view();
    assert.equal(spanOf(zoomed), 20);
    await press('ArrowLeft');
    assert.equal((await timeline.view()).from, zoomed.from - 3);
  });

  test('has pause, a speed from one tick a second to max, and a console line', async () => {
    await timeline.show(textbookRun(), { activity: 'running' });
    await button('Pause').click();
    assert.deepEqual(await timeline.wish(), { type: 'pause' });
    for (const [key, speed] of [
      ['Home', 1],
      ['End', 'max'],
    ] as const) {
      await timeline.page.getByRole('slider').press(key);
      assert.deepEqual(await timeline.wish(), { type: 'speed', speed });
    }
    await timeline.page.getByRole('textbox').fill('0 10');
    await timeline.page.keyboard.press('Enter');
    assert.deepEqual(await timeline.wish(), { type: 'line', line: '0 10' });
  });

  test("exports the view, in paper's colours, as the command line draws it", async () => {
    const run = textbookRun();
    await timeline.page.setViewportSize({ width: 700, height: 900 });
    await timeline.show(run);
    await timeline.setTheme('dark');
    await press('0');
    await timeline.page.getByLabel('Export').click();
    await button('Export the view as SVG').click();
    assert.deepEqual(await timeline.wish(), { type: 'export', format: 'svg' });
    const svg = await timeline.picture('svg');
    assert.equal(svg, runToSvg(run));

    // Both files are decoded, and looked at in a corner and inside P2's bar.
    const sources = [
      `svg+xml;base64,${Buffer.from(svg).toString('base64')}`,
      `png;base64,${await timeline.picture('png')}`,
    ];
    for (const source of sources) {
      const colours = await timeline.page.evaluate(async (src) => {
        const image = Object.assign(new Image(), { src });
        await image.decode();
        const context = new OffscreenCanvas(960, 200).getContext('2d')!;
        context.drawImage(image, 0, 0, 960, (960 * image.height) / image.width);
        return [context.getImageData(1, 1, 1, 1).data.join(), context.getImageData(285, 100, 1, 1).data.join()];
      }, `data:image/${source}`);
      assert.deepEqual(colours, ['255,255,255,255', '230,159,0,255']);
    }
    await press('+');
    assert.notEqual(await timeline.picture('svg'), svg);
  });

  test("keeps users' text as text, and fits a column of 400 pixels", async () => {
    const markup = `<img src=x onerror="document.title='run'">${'W'.repeat(90)}`;
    const { info, trace, ticks, simulation } = programsRun(
      [start('Spinner'), markup],
      { cpus: 8, partitions: 64 },
      100,
    );
    const programs = [{ disk: 0, address: 0, name: markup }];
    await timeline.page.setViewportSize({ width: 400, height: 900 });
    await timeline.show({ info: { ...info, title: markup, programs }, trace, ticks, simulation });
    await click(await timeline.pointOf(barAt('cpu', 0, 55)));
    for (const part of ['.log', '.machine', '.details', '.tooltip']) await timeline.shows(part, markup);
    assert.equal(await timeline.page.locator('img').count(), 0);
    assert.ok(await timeline.page.evaluate(() => document.documentElement.scrollWidth <= 400));
  });

  test("steps through a job table's decisions both ways, and copies its figures", async () => {
    const run = tableRun('job,arrival,burst / <b>A,0,7 / B,2.5,3', { policy: 'srtf' });
    await timeline.page.setViewportSize({ width: 640, height: 560 });
    await timeline.show(run, { activity: 'ended' });
    await timeline.shows('.figures', '<b>A 0 7 10 10 3 0 B 2.5 3 5.5 3 0 0 Average 6.50 1.50 0.00');
    await button('Explain from the Start').click();
    await timeline.shows('.details', 'Time 0 · <b>A arrives.');
    await press('.');
    await timeline.shows('.details', 'B 3 <b>A 4.5 B takes the CPU from <b>A: B has 3 left, <b>A has 4.5.');
    assert.equal(await timeline.page.getByRole('spinbutton').inputValue(), '2.5');
    await timeline.page.getByRole('spinbutton').fill('8');
    await timeline.page.keyboard.press('Enter');
    await timeline.shows('.details', 'Time 8 · Nothing is decided here.');
    await button('Previous decision').click();
    await timeline.shows('.details', 'Time 5.5 · B completes.');
    assert.doesNotMatch(await timeline.page.locator('main').innerText(), /tick|Disk|Console|P1/);
    assert.ok(await timeline.page.evaluate(() => document.documentElement.scrollHeight <= innerHeight));

    await button('Copy as CSV').click();
    assert.deepEqual(await timeline.wish(), { type: 'copy', text: asCsv(figuresOf(run)) });
    assert.equal(await timeline.picture('svg'), runToSvg(run));
    await timeline.show(run, { tick: 0 });
    await button('Next decision').click();
    assert.deepEqual(await timeline.wish(), { type: 'goTo', tick: 5 });
  });

  test('takes the keys that went astray', async () => {
    await timeline.show(textbookRun());
    await timeline.page.getByRole('textbox').fill('0 ');
    await timeline.page.evaluate(() => postMessage({ type: 'typed', text: '10\n' }));
    assert.deepEqual(await timeline.wish(), { type: 'line', line: '0 10' });
    await timeline.page.locator('.chart').focus();
    await timeline.page.evaluate(() => postMessage({ type: 'typed', text: ',' }));
    assert.deepEqual(await timeline.wish(), { type: 'goTo', tick: 31 });
  });

  it('runs no script but its own', async () => {
    await timeline.page.evaluate(() =>
      document.body.insertAdjacentHTML('beforeend', '<p onclick="this.remove()">x</p>'),
    );
    await timeline.page.locator('p[onclick]').click();
    await eventually('a refusal', () => timeline.errors.some((error) => error.includes('Content Security Policy')));
    assert.equal(await timeline.page.locator('p[onclick]').count(), 1);
  });
});
