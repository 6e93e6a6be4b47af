// The panels that show results. A page is given its data once, and sends back only which button was pressed.
import * as vscode from 'vscode';
import type { FromResults } from '../../webview/results';
import { command } from './notify';
import { pageHtml, PAGES_FOLDER } from './page';

const VIEW_TYPE = 'sopa.laboratory';
/** Presses a button: takes the page's title, the action and its number. */
export const ACT_COMMAND = 'sopa.laboratory.act';

export interface Results {
  /** Results with the same title take one another's place. */
  readonly title: string;
  /** The folder of webview/ that draws them. */
  readonly page: string;
  readonly data: object;
  /** A button's number tells which run it is for. */
  readonly actions: Readonly<Record<string, (number: number) => Promise<unknown>>>;
}

const shown = new Map<string, { readonly panel: vscode.WebviewPanel; readonly results: Results }>();
let folder: vscode.Uri;

export function showResults(results: Results): void {
  const { title, page, data } = results;
  // A new panel, because VS Code would scroll a new page to where the old one was.
  shown.get(title)?.panel.dispose();
  const panel = openPanel(title);
  const { webview } = panel;
  shown.set(title, { panel, results });
  webview.html = pageHtml(page, title, webview.cspSource, String(webview.asWebviewUri(folder)), data);
}

function openPanel(title: string): vscode.WebviewPanel {
  const options = { enableScripts: true, enableFindWidget: true, localResourceRoots: [folder] };
  const panel = vscode.window.createWebviewPanel(VIEW_TYPE, title, vscode.ViewColumn.One, options);
  let mayWiden = true;
  panel.webview.onDidReceiveMessage((message: FromResults) => {
    if (message.type === 'press')
      return vscode.commands.executeCommand(ACT_COMMAND, title, message.action, message.number);
    // VS Code shows the other groups again as soon as one is needed.
    const widens = mayWiden && message.isCramped && panel.active && vscode.window.tabGroups.all.length > 1;
    mayWiden = false;
    return widens && vscode.commands.executeCommand('workbench.action.toggleMaximizeEditorGroup');
  });
  panel.onDidDispose(() => shown.delete(title));
  return panel;
}

export function registerResults(extension: vscode.Uri): vscode.Disposable {
  folder = vscode.Uri.joinPath(extension, PAGES_FOLDER);
  return vscode.Disposable.from(
    command(ACT_COMMAND, (title, action, number) =>
      shown.get(String(title))?.results.actions[String(action)](Number(number ?? 0)),
    ),
    { dispose: () => shown.forEach(({ panel }) => void panel.dispose()) },
  );
}
