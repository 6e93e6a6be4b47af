// Job tables in VS Code: a command, an entry in the Run menu and F5, each only where the editor holds one.
import * as vscode from 'vscode';
import { isTableName } from '../../jobs/input';
import { fileError } from '../../messages/errors';
import { say } from '../../messages/say';
import { setKey } from '../context-keys';
import { configurationFor } from '../debugging/configurations';
import { fileOf, showImage } from '../debugging/images';
import { lastRun } from '../debugging/runs';
import { unusedName } from '../editor/starting';
import { command, inform } from '../notify';
import { prefer } from './choices';
import { POLICY_KEY, RUN_TABLE, TABLE_KEY } from './contract';
import { followTables, isTable } from './documents';
import { isPolicy, newPolicy } from './policies';

const PAUSE_MS = 150;

/** The table in sight, or else the one that ran last. */
function otherTable(): vscode.Uri | undefined {
  const visible = vscode.window.visibleTextEditors.find(({ document }) => isTable(document));
  return visible?.document.uri ?? (lastRun()?.info.table && lastRun()?.images[0]);
}

/** A machine boots from a file, so a pasted table gets one with no question, and its tab gives way to that file's. */
async function givenFile(document: vscode.TextDocument, spare: vscode.Uri): Promise<vscode.Uri> {
  const text = document.getText();
  const ending = text.includes('|') ? '.md' : text.includes('\t') ? '.tsv' : '.csv';
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri ?? vscode.Uri.file(spare.fsPath);
  const file = await unusedName(folder, say('tables.fileName'), ending);
  await vscode.workspace.fs.writeFile(file, Buffer.from(text)).then(undefined, (error: unknown) => {
    throw fileError('write', file.fsPath, error);
  });
  await vscode.window.showTextDocument(document);
  await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  await showImage(file);
  return file;
}

async function newTable(): Promise<void> {
  await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ content: say('tables.example') }));
}

async function offerExample(): Promise<void> {
  if (await inform(say('tables.none'), say('tables.command.newTable'))) await newTable();
}

/** With a policy in the editor, it runs a table under that policy. */
async function runTable(given: unknown, spare: vscode.Uri): Promise<unknown> {
  const document =
    given instanceof vscode.Uri
      ? await vscode.workspace.openTextDocument(given)
      : vscode.window.activeTextEditor?.document;
  if (document && isPolicy(document)) prefer(document.uri.fsPath);
  // A file that is named as a table is run even if it is none, for its error says what is missing.
  if (!document || !(isTable(document) || isTableName(document.uri.path))) {
    const other = otherTable();
    if (other && other !== given) return runTable(other, spare);
    return void offerExample();
  }
  const file = document.isUntitled ? await givenFile(document, spare) : fileOf(document);
  if (!file || (file === document.uri && document.isDirty && !(await document.save()))) return undefined;
  const folder = vscode.workspace.getWorkspaceFolder(file);
  const quietly = { suppressDebugView: true, suppressDebugStatusbar: true };
  return vscode.debug.startDebugging(folder, configurationFor(file, folder), quietly);
}

function watchEditor(): vscode.Disposable {
  let timer: NodeJS.Timeout | undefined;
  const update = (): void => {
    const document = vscode.window.activeTextEditor?.document;
    setKey(TABLE_KEY, document !== undefined && isTable(document));
    setKey(POLICY_KEY, document !== undefined && isPolicy(document) && otherTable() !== undefined);
  };
  update();
  return vscode.Disposable.from(
    vscode.window.onDidChangeActiveTextEditor(update),
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (document !== vscode.window.activeTextEditor?.document) return;
      clearTimeout(timer);
      // F5 may follow a paste at once; typing can wait for a pause.
      if (contentChanges.some(({ text }) => text.trim().includes('\n'))) update();
      else timer = setTimeout(update, PAUSE_MS);
    }),
  );
}

export function registerTables({ subscriptions, globalStorageUri }: vscode.ExtensionContext): void {
  subscriptions.push(
    followTables(),
    watchEditor(),
    command(RUN_TABLE, (given) => runTable(given, globalStorageUri)),
    command('sopa.newTable', newTable),
    command('sopa.newPolicy', newPolicy),
  );
}
