// The Machine view shows the run with the focus. Unlike a scope of Variables, it stays in sight from step to step.
import * as vscode from 'vscode';
import type { Action, FromMachinePage, ToMachinePage } from '../../../webview/machine/messages';
import { say } from '../../messages/say';
import { MACHINE_VIEW } from '../debugging/contract';
import { showImage } from '../debugging/images';
import { activeRun, onDidChangeRuns } from '../debugging/runs';
import { situationOf } from '../debugging/situation';
import { pageHtml, PAGES_FOLDER } from '../page';

const COMMANDS: Record<Action, string> = {
  debugAgain: 'sopa.debugAgain',
  turnOff: 'workbench.action.debug.stop',
  enterLine: 'sopa.enterLine',
  previousTurn: 'sopa.previousTurn',
  nextTurn: 'sopa.nextTurn',
};
/** Figures that change faster cannot be read. */
const INTERVAL_MS = 100;

class MachineView implements vscode.WebviewViewProvider {
  private view?: vscode.WebviewView;
  private timer?: NodeJS.Timeout;

  constructor(private readonly folder: vscode.Uri) {}

  resolveWebviewView(view: vscode.WebviewView): void {
    const { webview } = view;
    this.view = view;
    view.onDidDispose(() => (this.view = this.view === view ? undefined : this.view));
    webview.options = { enableScripts: true, localResourceRoots: [this.folder] };
    webview.onDidReceiveMessage((message: FromMachinePage) => this.receive(message));
    const folder = String(webview.asWebviewUri(this.folder));
    webview.html = pageHtml('machine', say('machine.view'), webview.cspSource, folder);
  }

  changed(): void {
    if (activeRun()?.status?.activity === 'running') this.timer ??= setTimeout(() => this.draw(), INTERVAL_MS);
    else this.draw();
  }

  private draw(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const run = activeRun();
    if (!run?.overview || !this.view?.visible) return;
    void this.view.webview.postMessage({ situation: situationOf(run), ...run.overview } satisfies ToMachinePage);
  }

  private receive(message: FromMachinePage): void {
    // A page that was hidden is loaded again, and says so again.
    if (message.type === 'ready') return this.draw();
    if (message.type === 'act') return void vscode.commands.executeCommand(COMMANDS[message.action]);
    const { path, line } = message.place;
    void showImage(vscode.Uri.file(path), new vscode.Range(line - 1, 0, line - 1, 0));
  }
}

export function registerMachineView({ extensionUri, subscriptions }: vscode.ExtensionContext): void {
  const view = new MachineView(vscode.Uri.joinPath(extensionUri, PAGES_FOLDER));
  subscriptions.push(
    vscode.window.registerWebviewViewProvider(MACHINE_VIEW, view),
    onDidChangeRuns(() => view.changed()),
    vscode.debug.onDidChangeActiveDebugSession(() => view.changed()),
  );
}
