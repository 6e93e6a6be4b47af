import type { Locator } from 'playwright-core';
import { eventually } from './files';
import type { Workbench } from './workbench-driver';
import { matches, textsOf } from './workbench-text';

const HIGHLIGHT = '.debug-top-stack-frame-line';
const BREAKPOINT = '.glyph-margin-widgets [class*="codicon-debug-breakpoint"]';

/** The debugger's part of a window: `bench.debug`. */
export class DebugViews {
  constructor(private readonly bench: Workbench) {}

  /** Starts a configuration of launch.json, by its name. */
  async start(configuration: string): Promise<void> {
    await this.bench.command('Debug: Select and Start Debugging');
    await this.bench.page.locator('.quick-input-box input').fill(`debug ${configuration}`);
    await this.bench.pick(configuration);
  }

  async stop(): Promise<void> {
    const stop = (): Promise<void> => this.button('Stop').click({ timeout: 3_000 });
    await this.button('Stop').waitFor();
    await this.bench.repeat(
      'the run to end',
      () => stop().catch(() => {}),
      () => this.button('Stop').isHidden(),
    );
  }

  /** A button of the debug toolbar, by the start of its label. */
  button(label: string): Locator {
    return this.bench.page.locator(`.debug-toolbar .action-label[aria-label^="${label}"]`).first();
  }

  /** On a line of the active editor that has none. */
  async setBreakpoint(line: number): Promise<void> {
    await this.bench.goToLine(line);
    await this.bench.page.keyboard.press('F9');
    await eventually(`a breakpoint on line ${line}`, async () => (await this.linesOf(BREAKPOINT)).includes(line));
  }

  /** Sets or removes a breakpoint with the mouse, left of a line's number. */
  async clickMargin(line: number): Promise<void> {
    const number = this.bench.page.locator('.editor-instance .line-numbers').getByText(String(line), { exact: true });
    const had = (await this.linesOf(BREAKPOINT)).includes(line);
    const box = await eventually(`line ${line} in sight`, () => number.boundingBox());
    await this.bench.page.mouse.click(box.x - 9, box.y + box.height / 2);
    await eventually(
      `the breakpoint of line ${line}`,
      async () => (await this.linesOf(BREAKPOINT)).includes(line) !== had,
    );
  }

  /** Waits until the Machine view has this text, all of it in sight, in an element that `selector` finds. */
  async machineShows(selector: string, text: string | RegExp): Promise<void> {
    await eventually(`${text} in the Machine view`, async () => {
      const frame = await this.bench.webview('.machine-view');
      const texts = await frame.locator(selector).evaluateAll((all) =>
        all
          .filter((each) => each.getBoundingClientRect().bottom <= innerHeight)
          .filter((each) => each.getBoundingClientRect().right <= innerWidth)
          .map((each) => (each as HTMLElement).innerText.replace(/\s+/g, ' ').trim()),
      );
      if (!texts.some((shown) => matches(shown, text))) throw new Error(`it has ${JSON.stringify(texts)}`);
      return true;
    });
  }

  /** Waits until the highlighted word, that of the CPU with the focus, is on this line. */
  async stoppedAt(line: number): Promise<void> {
    await eventually(`a stop on line ${line}`, async () => {
      const lines = await this.linesOf(HIGHLIGHT);
      if (!lines.includes(line)) throw new Error(`the highlight is on ${lines.join(', ') || 'no line'}`);
      return true;
    });
  }

  /** Waits until the status bar has the machine at this tick, as it spells it: `33`, `33 of 40`. */
  async atTick(tick: number | string): Promise<void> {
    await this.bench.shows('[id="sopa.sopa.tick"]', new RegExp(`^Tick ${tick}$`));
  }

  /** Gives a CPU the focus, and waits for its line. */
  async focusOn(cpu: number, line: number): Promise<void> {
    const click = async (): Promise<void> => {
      const thread = this.callStack.filter({ hasText: `CPU ${cpu}` });
      if ((await thread.getAttribute('aria-expanded')) === 'false') await thread.locator('.monaco-tl-twistie').click();
      const below = Number(await thread.getAttribute('data-index')) + 1;
      await this.callStack.and(this.bench.page.locator(`[data-index="${below}"]`)).click({ timeout: 3_000 });
    };
    await this.bench.repeat(`the focus on CPU ${cpu}`, click, async () =>
      (await this.linesOf(HIGHLIGHT)).includes(line),
    );
  }

  /** Waits until a process has a tag with this text in the editor. The text is CSS, and no part of the page's own. */
  async tagged(text: string): Promise<void> {
    const spans = this.bench.page.locator('.editor-instance .view-line span');
    const tags = (): Promise<string[]> =>
      spans.evaluateAll((all) => all.map((span) => getComputedStyle(span, '::after').content));
    await eventually(`the tag ${text}`, async () => (await tags()).includes(`"${text}"`));
  }

  /** The rows of the Call Stack view. */
  get callStack(): Locator {
    return this.bench.page.locator('.debug-call-stack .monaco-list-row');
  }

  /** The row of the Variables view at the end of a path, such as `Processes`, `P1`, `state`. Opens those above it. */
  variable(...path: string[]): Promise<Locator> {
    return eventually(`the variable ${path.join(' > ')}`, async () => {
      const rows = await this.variableRows();
      let [at, level] = [-1, 0];
      for (const name of path) {
        level++;
        const after = rows.slice(at + 1);
        const end = after.findIndex((row) => row.level < level);
        const row = after.slice(0, end < 0 ? undefined : end).find((row) => row.level === level && row.name === name);
        if (!row) {
          await this.closeOneOutside(path, rows);
          throw new Error(`there is no ${name} among ${rows.map((row) => row.name).join(', ')}`);
        }
        if (level < path.length && !row.isOpen) {
          await this.variableRow(row.index).locator('.monaco-tl-twistie').click({ timeout: 3_000 });
          throw new Error(`${name} is closed`);
        }
        at = rows.indexOf(row);
      }
      return this.variableRow(rows[at].index);
    });
  }

  /** Waits until the variable at the end of `path` has this value. */
  async variableIs(path: string[], value: RegExp): Promise<void> {
    await eventually(`${path.join(' > ')} to be ${value}`, async () => {
      const [shown] = await textsOf((await this.variable(...path)).locator('.value'));
      if (!value.test(shown)) throw new Error(`it is ${shown}`);
      return true;
    });
  }

  /** Enters a line in the Debug Console, once. */
  async enter(line: string): Promise<void> {
    const { page } = this.bench;
    const focus = (): Promise<void> => this.bench.command('Debug Console: Focus on Debug Console View');
    await this.bench.repeat('the Debug Console', focus, () => page.locator('.repl textarea:focus').isVisible());
    await page.keyboard.insertText(line);
    await page.keyboard.press('Enter');
  }

  /** Waits for a line of the Debug Console, which has only those in sight. */
  consoleShows(text: string | RegExp): Promise<string> {
    return this.bench.shows('.repl .monaco-list-row', text);
  }

  private variableRow(index: number): Locator {
    return this.bench.page.locator(`.debug-variables .monaco-list-rows > [data-index="${index}"]`);
  }

  private async variableRows(): Promise<VariableRow[]> {
    const rows = await this.bench.page.locator('.debug-variables .monaco-list-rows > *').evaluateAll((elements) =>
      elements.map((element) => ({
        index: Number(element.getAttribute('data-index')),
        level: Number(element.getAttribute('aria-level')),
        isOpen: element.getAttribute('aria-expanded') === 'true',
        name: (element.querySelector('.name, .scope')?.textContent ?? '').replace(/\s*[:=]\s*$/, ''),
      })),
    );
    return rows.sort((first, second) => first.index - second.index);
  }

  /** The view draws only the rows that fit, so room is made for those that are wanted. */
  private async closeOneOutside(path: string[], rows: VariableRow[]): Promise<void> {
    const other = rows.find((row) => row.isOpen && row.name !== path[row.level - 1]);
    if (other) await this.variableRow(other.index).locator('.monaco-tl-twistie').click({ timeout: 3_000 });
  }

  /** The numbers of the editors' lines that are level with what `selector` finds. */
  private linesOf(selector: string): Promise<number[]> {
    return this.bench.page.locator(`.editor-instance ${selector}`).evaluateAll((elements) =>
      elements.flatMap((element) => {
        const { top } = element.getBoundingClientRect();
        const numbers = [...(element.closest('.monaco-editor')?.querySelectorAll('.line-numbers') ?? [])];
        const level = numbers.filter((number) => Math.abs(number.getBoundingClientRect().top - top) < 5);
        return level.map((number) => Number(number.textContent));
      }),
    );
  }
}

interface VariableRow {
  readonly index: number;
  readonly level: number;
  readonly isOpen: boolean;
  readonly name: string;
}
