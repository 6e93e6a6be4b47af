// The timeline's page in a plain browser, fed by the extension's own code, with the test in the debugger's place.
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { pageHtml, PAGES_FOLDER } from '../../src/extension/page';
import { Feed, Recording } from '../../src/extension/timeline/recording';
import type { Sources } from '../../src/trace/notices';
import type { RecordedRun, RunStatus } from '../../src/trace/run';
import { PAPER } from '../../src/timeline/colours';
import { layOut, plotOf } from '../../src/timeline/layout';
import type { FromPage, PictureFormat, ToPage } from '../../src/timeline/messages';
import { RunIndex } from '../../src/timeline/run-index';
import type { Target } from '../../src/timeline/scene';
import { transcriptOf } from '../../src/trace/transcript';
import { eventually } from './files';
import { root } from './project';

/** Every request is answered from dist/, so none leaves the browser and no server is needed. */
const ORIGIN = 'http://localhost';

/** The colours that the page takes from VS Code's default themes. */
const VARIABLES = {
  'editor-background': ['#ffffff', '#1f1f1f'],
  'editor-foreground': ['#3b3b3b', '#cccccc'],

  'textLink-foreground': ['#005fb8', '#4daafc'],
  errorForeground: ['#f85149', '#f85149'],
  focusBorder: ['#005fb8', '#0078d4'],
  'input-background': ['#ffffff', '#313131'],
  'input-foreground': ['#3b3b3b', '#cccccc'],
  'input-placeholderForeground': ['#767676', '#989898'],
  'editorHoverWidget-background': ['#f8f8f8', '#202020'],
  'editorHoverWidget-foreground': ['#3b3b3b', '#cccccc'],
};

/** Loads one of the built pages, as a webview does. */
export async function loadPage(page: Page, name: string, data?: object): Promise<void> {
  const body = pageHtml(name, name, ORIGIN, ORIGIN, data);
  await page.route('**/*', (route) => {
    const file = /\/(\w+\.(js|css))$/.exec(route.request().url())?.[1];
    return route.fulfill(file ? { path: join(root, PAGES_FOLDER, file) } : { contentType: 'text/html', body });
  });
  await page.goto(ORIGIN);
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

export class TimelinePage {
  /** What the page has asked of the debugger. */
  readonly wishes: FromPage[] = [];
  /** Exceptions, and what the browser refused to load or run. */
  readonly errors: string[] = [];
  private readonly feed = new Feed((message) => this.post(message));
  private run!: RecordedRun & { simulation?: Sources };
  private recording!: Recording;
  private posted = Promise.resolve();
  private unanswered = 0;

  private constructor(readonly page: Page) {}

  static async open(browser: Browser, width = 1000, scale = 1): Promise<TimelinePage> {
    const page = await browser.newPage({ viewport: { width, height: 1000 }, deviceScaleFactor: scale });
    const timeline = new TimelinePage(page);
    page.on('pageerror', (error) => timeline.errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && timeline.errors.push(message.text()));
    await page.exposeFunction('toHost', (text: string) => timeline.receive(JSON.parse(text)));
    await page.addInitScript(
      'window.acquireVsCodeApi = () => ({ postMessage: (message) => toHost(JSON.stringify(message)) })',
    );
    await loadPage(page, 'timeline');
    await timeline.setTheme('light');
    return timeline;
  }

  async setTheme(theme: 'light' | 'dark'): Promise<void> {
    const values = Object.entries(VARIABLES).map(([name, colours]) => [name, colours[theme === 'light' ? 0 : 1]]);
    await this.page.evaluate((all) => {
      for (const [name, value] of all) document.documentElement.style.setProperty(`--vscode-${name}`, value);
    }, values);
    await this.drawn();
  }

  /** Launches a run. Unless `status` says otherwise, it is paused at its end. */
  show(run: RecordedRun & { simulation?: Sources }, status: Partial<RunStatus> = {}): Promise<void> {
    this.run = run;
    this.recording = new Recording(run.info);
    this.feed.show(this.recording);
    return this.report(status);
  }

  /** Reports progress as the adapter does, and waits until it is drawn. */
  async report({ horizon = this.run.ticks, tick = horizon, ...rest }: Partial<RunStatus>): Promise<void> {
    const { trace, simulation } = this.run;
    const usual = { activity: 'paused', speed: 100, stepping: 'cpu', canRewind: true, fullAt: trace.fullAt } as const;
    const count = trace.indexOfTick(horizon);
    const from = Math.min(count, this.recording.trace.length);
    const records = Buffer.from(trace.words(from, count).buffer).toString('base64');
    const last = trace.indexOfTick(tick);
    const lines = simulation ? [...transcriptOf(trace, simulation, Math.max(0, last - 5_000), last)].slice(-100) : [];
    this.recording.update({ serial: 1, status: { ...usual, ...rest, tick, horizon }, from, records, console: lines });
    this.feed.changed(from);
    await eventually('the page to take the run in', () => this.unanswered === 0);
    await this.drawn();
  }

  /** Returns once the frame that was due has been painted. */
  async drawn(): Promise<void> {
    await this.page.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
  }

  /** The next thing that the page asks for. */
  wish(): Promise<FromPage> {
    return eventually('a message from the page', () => this.wishes.shift());
  }

  async picture(format: PictureFormat): Promise<string> {
    this.post({ type: 'draw', format });
    const answer = await this.wish();
    if (answer.type !== 'picture') throw new Error(`The page sent ${JSON.stringify(answer)}.`);
    return answer.data;
  }

  /** The ticks in sight. */
  async view(): Promise<{ from: number; to: number }> {
    await this.drawn();
    const { from, to } = await this.page.locator('.chart').evaluate((chart) => ({ ...chart.dataset }));
    return { from: Number(from), to: Number(to) };
  }

  /** The middle of the first thing in the chart that `wanted` accepts. */
  async pointOf(wanted: (target: Target) => boolean): Promise<Point> {
    const view = await this.view();
    const { x, y, width } = (await this.page.locator('.chart canvas').boundingBox())!;
    const room = this.page.viewportSize()!.height - y;
    const { regions } = layOut(RunIndex.of(this.recording), { width, room, view, theme: PAPER });
    const region = regions.find(({ target }) => wanted(target));
    if (!region) throw new Error('No such thing is in view.');
    return { x: x + region.x + region.width / 2, y: y + region.y + region.height / 2 };
  }

  /** Where a tick is on the ruler. */
  async pointOfTick(tick: number): Promise<Point> {
    const { from, to } = await this.view();
    const { x, y, width } = (await this.page.locator('.chart canvas').boundingBox())!;
    const { left, right } = plotOf(this.run.info, width);
    return { x: x + left + ((right - left) * (tick - from)) / (to - from), y: y + 10 };
  }

  /** Waits until the first element that `selector` finds has this text, white space apart. */
  async shows(selector: string, text: string | RegExp): Promise<void> {
    await eventually(`${text} in ${selector}`, async () => {
      const shown = (await this.page.locator(selector).first().innerText()).replace(/\s+/g, ' ').trim();
      if (typeof text === 'string' ? shown.includes(text) : text.test(shown)) return true;
      throw new Error(`it has "${shown}"`);
    });
  }

  /** The colour that the chart has at a point of the page, as `#rrggbb`. */
  colourAt(point: Point): Promise<string> {
    return this.page.locator('.chart canvas').evaluate((canvas: HTMLCanvasElement, { x, y }) => {
      const { left, top } = canvas.getBoundingClientRect();
      const [red, green, blue] = canvas.getContext('2d')!.getImageData(x - left, y - top, 1, 1).data;
      return `#${((1 << 24) | (red << 16) | (green << 8) | blue).toString(16).slice(1)}`;
    }, point);
  }

  private post(message: ToPage): void {
    if (message.type === 'update') this.unanswered++;
    // As a text, which crosses to the browser much faster than an object does.
    const send = (): Promise<void> =>
      this.page.evaluate((text) => postMessage(JSON.parse(text)), JSON.stringify(message));
    this.posted = this.posted.then(send).catch((error: Error) => void this.errors.push(error.message));
  }

  private receive(message: FromPage): void {
    if (message.type === 'received') {
      this.feed.received();
      this.unanswered--;
    } else if (message.type !== 'ready') this.wishes.push(message);
  }
}
