// Policies that users write: finding them, and starting one.
import * as vscode from 'vscode';
import { readStart } from '../../image/host-files';
import { fileError } from '../../messages/errors';
import { say } from '../../messages/say';
import { isPolicyFile } from '../../settings/settings';
import { lastRun } from '../debugging/runs';
import { unusedName } from '../editor/starting';
import { starterPolicy } from './starter';

const { fs } = vscode.workspace;
const SNIFFED_BYTES = 16 * 1024;
const MOST_SNIFFED = 50;
const EXPORT = /^\s*(export\s+default|module\.exports\s*=)/m;
/** `rank: (process) =>`, `slice: process =>` or `rank(process) {`, and not a call of an array's `slice`. */
const ANSWER = /(^|[{,])\s*(rank|slice)\s*(:\s*(\([^)]*\)|\w+)\s*=>|:\s*function|\([^)]*\)\s*\{)/m;

function isPolicyText(text: string): boolean {
  return EXPORT.test(text) && ANSWER.test(text) && !/^import\b/m.test(text);
}

export function isPolicy(document: vscode.TextDocument): boolean {
  return document.uri.scheme === 'file' && isPolicyFile(document.uri.fsPath) && isPolicyText(document.getText());
}

/** Whether the file, which is read and not run, looks like a policy. */
function holdsPolicy(path: string): boolean {
  try {
    return isPolicyText(readStart(path, SNIFFED_BYTES).toString());
  } catch {
    return false;
  }
}

async function policiesIn(folder: vscode.Uri): Promise<string[]> {
  const entries = await fs.readDirectory(folder).then(undefined, () => []);
  const names = entries.map(([name]: [string, vscode.FileType]) => name).filter(isPolicyFile);
  const paths = names.sort().map((name) => vscode.Uri.joinPath(folder, name).fsPath);
  return paths.slice(0, MOST_SNIFFED).filter(holdsPolicy);
}

/** The paths of those that are open, beside the table, at the top of its workspace folder, or in `policies` there. */
export async function policiesFor(table: vscode.Uri): Promise<string[]> {
  const open = vscode.workspace.textDocuments.filter(isPolicy).map(({ uri }) => uri.fsPath);
  const top = vscode.workspace.getWorkspaceFolder(table)?.uri;
  const folders = [vscode.Uri.joinPath(table, '..'), ...(top ? [top, vscode.Uri.joinPath(top, 'policies')] : [])];
  return [...new Set([...open, ...(await Promise.all(folders.map(policiesIn))).flat()])];
}

/** Given a folder, it asks nothing. */
export async function newPolicy(folder: unknown): Promise<void> {
  const inFolder = folder instanceof vscode.Uri;
  const parent = inFolder ? folder : vscode.workspace.workspaceFolders?.[0]?.uri;
  const defaultUri = parent && (await unusedName(parent, say('starter.name'), '.js'));
  const options = { defaultUri, filters: { JavaScript: ['js'] }, title: say('tables.command.newPolicy') };
  const target = inFolder ? defaultUri : await vscode.window.showSaveDialog(options);
  if (!target) return;
  await fs.writeFile(target, Buffer.from(starterPolicy())).then(undefined, (error: unknown) => {
    throw fileError('write', target.fsPath, error);
  });
  await vscode.window.showTextDocument(target, { preview: false });
  // A table's chart leaves only a narrow column.
  if (lastRun()?.info.table) await vscode.commands.executeCommand('workbench.action.evenEditorWidths');
}
