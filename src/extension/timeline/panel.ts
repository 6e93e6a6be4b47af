import * as vscode from 'vscode';
import { plain, UserError } from '../../messages/errors';
import { say } from '../../messages/say';
import type { FromPage, PictureFormat, ToPage } from '../../timeline/messages';
import { TIMELINE_PANEL } from '../debugging/contract';
import { pageHtml, PAGES_FOLDER } from '../page';
import { keepUncovered, shareWidth } from './columns';
import { Keyboard } from './keyboard';
import { Feed, type Recording } from './recording';

/** What the page asks of the debugger or of the file system. */
export type Wish = Exclude<FromPage, { type: 'ready' | 'received' | 'picture' }>;

const FIRST_PATIENCE_MS = 4_000;
const LAST_PATIENCE_MS = 16_000;

interface Drawing {
  readonly format: PictureFormat;
  asked: boolean;
  resolve(bytes: Buffer): void;
  reject(error: Error): void;
}

/** The timeline's webview, from when it opens until the user closes it. */
export class TimelinePanel implements vscode.Disposable {
  private readonly panel: vscode.WebviewPanel;
  private recording?: Recording;
  /** Set once the page says that it is listening. */
  private feed?: Feed;
  private readonly keyboard: Keyboard;
  private readonly drawings: Drawing[] = [];
  private reloading?: NodeJS.Timeout;

  constructor(
    extension: vscode.Uri,
    private readonly grant: (wish: Wish) => void,
    closed: () => void,
  ) {
    const folder = vscode.Uri.joinPath(extension, PAGES_FOLDER);
    const where = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
    const options = { enableScripts: true, retainContextWhenHidden: true, localResourceRoots: [folder] };
    this.panel = vscode.window.createWebviewPanel(TIMELINE_PANEL, say('timeline.title'), where, options);
    this.keyboard = new Keyboard(this.panel, (message) => this.post(message));
    const guards = vscode.Disposable.from(this.keyboard, keepUncovered(this.panel));
    const { webview } = this.panel;
    webview.onDidReceiveMessage((message: FromPage) => this.receive(message));
    this.load(String(webview.asWebviewUri(folder)), FIRST_PATIENCE_MS);
    this.panel.onDidDispose(() => {
      clearTimeout(this.reloading);
      this.feed = undefined;
      guards.dispose();
      for (const drawing of this.drawings.splice(0)) drawing.reject(new UserError(say('timeline.closed')));
      closed();
    });
  }

  /** Brings the panel to the front of its group, unless that would cover the text being edited. */
  reveal(focus: boolean): void {
    const covers = this.panel.viewColumn === vscode.window.activeTextEditor?.viewColumn;
    this.panel.reveal(covers && !focus ? vscode.ViewColumn.Beside : this.panel.viewColumn, !focus);
  }

  show(recording: Recording): void {
    if (recording === this.recording) return;
    this.recording = recording;
    this.panel.title = say('timeline.titleOf', { title: plain(recording.info.title) });
    this.feed?.show(recording);
    void this.fitColumns();
  }

  changed(recording: Recording, kept?: number): void {
    if (recording === this.recording) this.feed?.changed(kept);
  }

  /** The view as the page has it, once the page has caught up with the run. */
  draw(format: PictureFormat): Promise<Buffer> {
    return new Promise((resolve, reject) => {
      this.drawings.push({ format, asked: false, resolve, reject });
      this.askForDrawings();
    });
  }

  dispose(): void {
    this.panel.dispose();
  }

  /** A page that opens while other webviews come and go sometimes stays blank, so one that is silent is loaded again. */
  private load(folder: string, patienceMs: number): void {
    const { webview } = this.panel;
    webview.html = pageHtml('timeline', say('timeline.title'), webview.cspSource, folder);
    if (patienceMs <= LAST_PATIENCE_MS)
      this.reloading = setTimeout(() => this.load(folder, 2 * patienceMs), patienceMs);
  }

  private receive(message: FromPage): void {
    switch (message.type) {
      // Also after a move to another window, which loads the page again.
      case 'ready':
        clearTimeout(this.reloading);
        this.feed = new Feed((update) => this.post(update));
        for (const drawing of this.drawings) drawing.asked = false;
        void this.fitColumns();
        return this.recording && this.feed.show(this.recording);
      case 'received':
        this.feed?.received();
        return this.askForDrawings();
      case 'picture':
        return this.drawings.shift()?.resolve(Buffer.from(message.data, message.format === 'png' ? 'base64' : 'utf8'));
      case 'goTo':
      case 'step':
      case 'play':
      case 'pause':
      case 'line':
        this.keyboard.used();
        return this.grant(message);
      default:
        return this.grant(message);
    }
  }

  private async fitColumns(): Promise<void> {
    if (this.feed && this.panel.viewColumn === vscode.ViewColumn.Two) await shareWidth(!!this.recording?.info.table);
  }

  private askForDrawings(): void {
    if (!this.feed?.whole) return;
    for (const drawing of this.drawings.filter(({ asked }) => !asked)) {
      drawing.asked = true;
      this.post({ type: 'draw', format: drawing.format });
    }
  }

  private post(message: ToPage): void {
    void this.panel.webview.postMessage(message);
  }
}
