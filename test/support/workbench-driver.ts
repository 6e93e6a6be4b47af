import { basename, join } from 'node:path';
import type { Frame, Locator, Page } from 'playwright-core';
import { eventually } from './files';
import { THEMES, type Window } from './window';
import { DebugViews } from './workbench-debug';
import { matches, textsOf } from './workbench-text';

/** How long an action may take to show before it is done again. */
const PATIENCE_MS = 3_000;

/** What a user does and sees in a window. Each action returns once its effect shows. */
export class Workbench {
  readonly page: Page;
  readonly folder: string;
  readonly serverPid: number;
  readonly debug = new DebugViews(this);
  readonly close: () => Promise<void>;

  constructor(window: Window) {
    ({ page: this.page, folder: this.folder, serverPid: this.serverPid, close: this.close } = window);
  }

  /** Until the installed extensions are known, F5 would ask which debugger to use. */
  async ready(): Promise<void> {
    await this.page.locator('.explorer-folders-view').waitFor({ timeout: 120_000 });
    await this.offer('>SOPA: ', /^SOPA: /, 120_000);
    await this.closeQuickInput();
  }

  /** Does `action` until `effect` holds. It must be harmless to do twice: a click can land before a view is ready. */
  async repeat(what: string, action: () => Promise<unknown>, effect: () => unknown, timeoutMs = 45_000): Promise<void> {
    const attempt = async (): Promise<boolean> => {
      await action();
      await eventually('its effect', effect, PATIENCE_MS);
      return true;
    };
    await eventually(what, attempt, timeoutMs);
  }

  /** Waits until an element that `selector` finds has this text, and returns all of that element's text. */
  shows(selector: string | Locator, text: string | RegExp): Promise<string> {
    const locator = typeof selector === 'string' ? this.page.locator(selector) : selector;
    return eventually(`${text} in ${selector}`, async () => {
      const texts = await textsOf(locator);
      const found = texts.find((candidate) => matches(candidate, text));
      if (found === undefined) throw new Error(`it has ${JSON.stringify(texts).slice(0, 2000)}`);
      return found;
    });
  }

  /** Runs a command of the palette, once, by its whole title: `Debug: Step Into`. */
  async command(title: string): Promise<void> {
    const row = await this.offer(`>${title}`, title);
    await row.click();
  }

  /** Clicks a row of the quick pick that is open, by its whole label or a pattern. */
  async pick(label: string | RegExp): Promise<void> {
    await this.quickRow(label).click();
  }

  /** Answers the input box that is open, or opening, with this in its title or prompt. */
  async answer(prompt: string | RegExp, text: string): Promise<void> {
    await this.shows('.quick-input-widget:visible', prompt);
    await this.quickInput.fill(text);
    await this.quickInput.press('Enter');
  }

  async openFile(path: string): Promise<void> {
    const name = basename(path);
    const open = async (): Promise<void> => (await this.offer(join(this.folder, path), name)).click();
    await this.repeat(`${path} to open`, open, () => this.editor(name).locator('textarea:focus').isVisible());
  }

  /** One click in the Explorer, which opens a file of the workspace's top as a preview. */
  async preview(name: string): Promise<void> {
    const item = this.page.locator('.explorer-item').getByText(name, { exact: true });
    const click = async (): Promise<void> => {
      if (!(await item.isVisible())) await this.command('View: Show Explorer');
      await item.click({ timeout: PATIENCE_MS });
    };
    await this.repeat(`a preview of ${name}`, click, () => this.editor(name).isVisible());
  }

  /** The names on the tabs of each group of editors. */
  tabs(): Promise<string[][]> {
    return this.page
      .locator('.editor-group-container .tabs-container')
      .evaluateAll((groups) =>
        groups.map((group) => [...group.querySelectorAll('.tab .monaco-icon-label')].map((tab) => tab.textContent)),
      );
  }

  /** Clicks the highest lens in sight with this title. */
  async lens(title: string): Promise<void> {
    const links = this.page.locator('.codelens-decoration a:visible', { hasText: new RegExp(`^\\s*${title}$`) });
    await links.first().waitFor();
    const tops = await links.evaluateAll((all) => all.map((link) => link.getBoundingClientRect().top));
    await links.nth(tops.indexOf(Math.min(...tops))).click();
  }

  /** Puts a text in place of all that the focused editor holds. Typing it would indent and complete. */
  async paste(text: string): Promise<void> {
    await this.page.keyboard.press('ControlOrMeta+A');
    await this.page.locator('.editor-instance textarea:focus').evaluate((area, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', pasted);
      area.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    }, text);
  }

  /** The text editor that shows the file of this name. */
  editor(name: string): Locator {
    return this.page.locator(`.editor-instance .monaco-editor[data-uri$="/${encodeURIComponent(name)}"]`);
  }

  /** Puts the cursor at the start of a line of the active editor. */
  async goToLine(line: number): Promise<void> {
    const go = async (): Promise<void> => (await this.offer(`:${line}`, new RegExp(`line ${line}\\b`))).click();
    await this.repeat(`the cursor on line ${line}`, go, async () => (await this.cursorLine()) === line);
  }

  async cursorLine(): Promise<number> {
    const [position = ''] = await textsOf(this.page.locator('[id="status.editor.selection"]'));
    return Number(/\d+/.exec(position)?.[0]);
  }

  /** The notification with this text. Its buttons are `getByRole('button', { name })`. */
  notification(text: string | RegExp): Promise<Locator> {
    return this.appeared('.notification-list-item', text);
  }

  /** The modal dialog with this text. */
  dialog(text: string | RegExp): Promise<Locator> {
    return this.appeared('.monaco-dialog-box', text);
  }

  /** The page of the webview that holds `selector`. A webview that was hidden comes back as a new frame. */
  webview(selector: string): Promise<Frame> {
    return eventually(`a webview with ${selector}`, async () => {
      for (const frame of this.page.frames().filter((candidate) => candidate.parentFrame()))
        if ((await frame.locator(selector).count()) > 0) return frame;
      return undefined;
    });
  }

  async setTheme(theme: keyof typeof THEMES): Promise<void> {
    const label = THEMES[theme].replace('Default High', 'Dark High').replace('Default ', '');
    await this.command('Preferences: Color Theme');
    await this.pick(label);
    const style = { light: 'vs', dark: 'vs-dark', 'high-contrast': 'hc-black' }[theme];
    await this.page.locator(`.monaco-workbench.${style}`).waitFor();
  }

  /** Keeps a picture of the window once it has settled, if there is a folder for it. */
  async photograph(name: string, folder = process.env.SOPA_PICTURES): Promise<void> {
    if (!folder) return;
    await this.page.waitForTimeout(PATIENCE_MS / 2);
    await this.page.screenshot({ path: join(folder, `${name.replace(/\W+/g, '-')}.png`) });
  }

  private async appeared(selector: string, text: string | RegExp): Promise<Locator> {
    await this.shows(selector, text);
    return this.page.locator(selector, { hasText: text }).first();
  }

  private get quickInput(): Locator {
    return this.page.locator('.quick-input-box input');
  }

  private quickRow(label: string | RegExp): Locator {
    const has = this.page.locator('.label-name').getByText(label, { exact: true });
    const whole = typeof label === 'string' ? has : this.page.locator('.label-name', { hasText: label });
    return this.page.locator('.quick-input-list .monaco-list-row:visible', { has: whole }).first();
  }

  private async closeQuickInput(): Promise<void> {
    if (!(await this.quickInput.isVisible())) return;
    await this.quickInput.press('Escape', { timeout: PATIENCE_MS });
    await this.quickInput.waitFor({ state: 'hidden', timeout: PATIENCE_MS });
  }

  /** Types in Quick Open until it offers a row. It lists only what was there when it opened, so it is opened anew. */
  private async offer(typed: string, label: string | RegExp, timeoutMs?: number): Promise<Locator> {
    const row = this.quickRow(label);
    const type = async (): Promise<void> => {
      await this.closeQuickInput();
      await this.page.keyboard.press('F1');
      await this.quickInput.fill(typed, { timeout: PATIENCE_MS });
    };
    await this.repeat(`"${typed}" to offer ${label}`, type, () => row.isVisible(), timeoutMs);
    return row;
  }
}
