// The Testing view's items: one for each scenario file, with one below it for each of its cases.
import * as vscode from 'vscode';
import { readScenario, type Case, type Scenario } from '../../lab/scenario/read';
import { ScenarioError, type Fault, type Position } from '../../lab/scenario/source';
import { plain, UserError } from '../../messages/errors';
import { basename } from '../../messages/paths';
import { say } from '../../messages/say';
import { withoutIcons } from '../debugging/programs';
import { findScenarios, isScenario, SCENARIOS } from './scenario-files';

export interface Test {
  readonly item: vscode.TestItem;
  readonly subject: Case;
}

export function rangeAt({ line, column }: Position): vscode.Range {
  return new vscode.Range(line - 1, column - 1, line - 1, column - 1);
}

export function faultsOf(error: UserError): readonly Fault[] {
  return error instanceof ScenarioError ? error.faults : [{ line: 1, column: 1, text: error.message }];
}

export class ScenarioTree {
  constructor(private readonly controller: vscode.TestController) {}

  async discover(): Promise<void> {
    const files = await findScenarios();
    const ids = new Set(files.map(String));
    for (const [id] of [...this.controller.items]) if (!ids.has(id)) this.controller.items.delete(id);
    for (const file of files) this.update(file);
  }

  /** Follows the workspace's files from now on. */
  watch(): vscode.Disposable {
    const watcher = vscode.workspace.createFileSystemWatcher(SCENARIOS);
    const changed = (uri: vscode.Uri): void => {
      if (isScenario(uri)) this.update(uri);
    };
    const discover = (): Promise<void> => this.discover();
    // The workspace is searched only once the Testing view opens, and an open scenario needs its buttons before that.
    for (const { uri } of vscode.workspace.textDocuments) changed(uri);
    return vscode.Disposable.from(
      watcher,
      watcher.onDidCreate(changed),
      watcher.onDidChange(changed),
      watcher.onDidDelete((uri) => this.controller.items.delete(uri.toString())),
      vscode.workspace.onDidOpenTextDocument(({ uri }) => changed(uri)),
      vscode.workspace.onDidSaveTextDocument(({ uri }) => changed(uri)),
      // The watcher says nothing of the files in a folder that comes or goes as a whole.
      vscode.workspace.onDidRenameFiles(discover),
      vscode.workspace.onDidDeleteFiles(discover),
      vscode.workspace.onDidChangeWorkspaceFolders(discover),
    );
  }

  /** Reads a file anew. Returns its tests, or why it has none. */
  update(uri: vscode.Uri): Test[] | UserError {
    const fileName = withoutIcons(plain(basename(uri.path)));
    const file = this.child(this.controller.items, uri.toString(), uri);
    file.description = withoutIcons(plain(vscode.workspace.asRelativePath(uri)));
    try {
      return this.fill(file, readScenario(uri.fsPath));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const lines = faultsOf(error).map((fault) => say('laboratory.fault', { ...fault }));
      Object.assign(file, { label: fileName, error: new vscode.MarkdownString().appendText(lines.join('\n')) });
      file.children.replace([]);
      return error;
    }
  }

  private fill(file: vscode.TestItem, { name, cases }: Scenario): Test[] {
    Object.assign(file, { label: withoutIcons(name), error: undefined, range: rangeAt({ line: 1, column: 1 }) });
    if (cases.length === 1 && cases[0].name === name) {
      file.children.replace([]);
      return [{ item: file, subject: cases[0] }];
    }
    const tests = cases.map((subject, index) => {
      const item = this.child(file.children, String(index), file.uri!);
      return {
        item: Object.assign(item, { label: withoutIcons(subject.name), range: rangeAt(subject.locate([])) }),
        subject,
      };
    });
    file.children.replace(tests.map(({ item }) => item));
    return tests;
  }

  /** An item that stays keeps its last result. */
  private child(items: vscode.TestItemCollection, id: string, uri: vscode.Uri): vscode.TestItem {
    const item = items.get(id) ?? this.controller.createTestItem(id, id, uri);
    items.add(item);
    return item;
  }
}
