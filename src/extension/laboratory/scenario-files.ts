// Finds the workspace's scenarios.
import * as vscode from 'vscode';
import { filesUnder, isClutter, isScenarioName, SCENARIO_ENDING } from '../../lab/scenario/find';

export const SCENARIOS = `**/*${SCENARIO_ENDING}`;

export function isScenario(uri: vscode.Uri): boolean {
  if (uri.scheme !== 'file' || !isScenarioName(uri.path)) return false;
  return !vscode.workspace.asRelativePath(uri, false).split('/').some(isClutter);
}

export async function findScenarios(): Promise<vscode.Uri[]> {
  const folders = (vscode.workspace.workspaceFolders ?? []).filter(({ uri }) => uri.scheme === 'file');
  // A folder that cannot be read has no scenario to offer.
  const found = await Promise.all(folders.map(({ uri }) => filesUnder(uri.fsPath, () => undefined)));
  return found.flat().flatMap((path) => (isScenarioName(path) ? vscode.Uri.file(path) : []));
}

/** Calls `start` at most once. In a project that has nothing of SOPA's, it walks no folder. */
export function onceThereAreScenarios(start: () => vscode.Disposable): vscode.Disposable {
  const { workspace } = vscode;
  let started: vscode.Disposable | undefined;
  let [isOver, hasWalked] = [false, false];
  const consider = (files: readonly vscode.Uri[]): void => {
    if (isOver || !files.some(isScenario)) return;
    isOver = true;
    lookout.dispose();
    started = start();
  };
  const search = (): void =>
    void workspace.findFiles(SCENARIOS, '**/node_modules/**', 20).then(consider, () => undefined);
  const opened = ({ uri, languageId }: vscode.TextDocument): void => {
    consider([uri]);
    if (isOver || hasWalked || !languageId.startsWith('sopa-')) return;
    // For a VS Code that cannot search for files, as the code-server of `npm start` cannot.
    hasWalked = true;
    void findScenarios().then(consider);
  };
  const watcher = workspace.createFileSystemWatcher(SCENARIOS, false, true, true);
  const lookout = vscode.Disposable.from(
    watcher,
    watcher.onDidCreate((uri) => consider([uri])),
    workspace.onDidOpenTextDocument(opened),
    workspace.onDidChangeWorkspaceFolders(search),
  );
  workspace.textDocuments.forEach(opened);
  if (!isOver) search();
  return new vscode.Disposable(() => {
    isOver = true;
    lookout.dispose();
    started?.dispose();
  });
}
