// The panels that show results. A page has no script: its buttons are links to one command.
import * as vscode from 'vscode';
import { command } from '../notify';
import { pageHtml } from '../timeline/page';
import { ACT_COMMAND, type Action } from './markup';
import { STYLE } from './style';

const VIEW_TYPE = 'sopa.laboratory';

export interface Results {
  /** Results with the same title take one another's place. */
  readonly title: string;
  readonly body: string;
  /** A button's number tells which run it is for. */
  readonly actions: Readonly<Record<Action, (number: number) => Promise<unknown>>>;
}

const shown = new Map<string, { readonly panel: vscode.WebviewPanel; readonly results: Results }>();

export function showResults(results: Results): void {
  const { title, body } = results;
  const panel = shown.get(title)?.panel ?? openPanel(title);
  shown.set(title, { panel, results });
  panel.webview.html = pageHtml({ title, source: panel.webview.cspSource, body, css: STYLE });
  panel.reveal();
}

function openPanel(title: string): vscode.WebviewPanel {
  const options = { enableCommandUris: [ACT_COMMAND], enableFindWidget: true, localResourceRoots: [] };
  const panel = vscode.window.createWebviewPanel(VIEW_TYPE, title, vscode.ViewColumn.Active, options);
  panel.onDidDispose(() => shown.delete(title));
  return panel;
}

export function registerResults(): vscode.Disposable {
  return vscode.Disposable.from(
    command(ACT_COMMAND, (title, action, number) => {
      const key = Buffer.from(String(title), 'hex').toString();
      return shown.get(key)?.results.actions[action as Action](Number(number));
    }),
    { dispose: () => shown.forEach(({ panel }) => void panel.dispose()) },
  );
}
