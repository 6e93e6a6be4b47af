// Ways to get started: a new image, and a copy of the samples.
import { homedir } from 'node:os';
import * as vscode from 'vscode';
import { fileError } from '../../messages/errors';
import { say } from '../../messages/say';
import { complain } from '../notify';
import { LANGUAGE } from './documents';
import { firstImage } from './snippets';

const { fs } = vscode.workspace;

function usualFolder(): vscode.Uri {
  return vscode.workspace.workspaceFolders?.[0]?.uri ?? vscode.Uri.file(homedir());
}

/** `stem.ending`, or else `stem-2.ending` and so on: the first that the folder does not hold. */
async function unusedName(folder: vscode.Uri, stem: string, ending = ''): Promise<vscode.Uri> {
  const entries = await fs.readDirectory(folder).then(undefined, () => []);
  const taken = new Set(entries.map(([name]: [string, vscode.FileType]) => name.toLowerCase()));
  let name = stem + ending;
  for (let number = 2; taken.has(name); number++) name = `${stem}-${number}${ending}`;
  return vscode.Uri.joinPath(folder, name);
}

async function writing(target: vscode.Uri, write: Thenable<void>): Promise<boolean> {
  try {
    await write;
    return true;
  } catch (error) {
    void complain(fileError('write', target.fsPath, error).message);
    return false;
  }
}

/** A machine boots from a file, so the image gets one at once. Given a folder, it asks nothing. */
async function newImage(folder?: unknown): Promise<void> {
  const inFolder = folder instanceof vscode.Uri;
  const defaultUri = await unusedName(inFolder ? folder : usualFolder(), say('start.imageName'), '.disk');
  const filters = { [say('editor.language')]: ['disk'] };
  const target = inFolder
    ? defaultUri
    : await vscode.window.showSaveDialog({ defaultUri, filters, title: say('start.newImage') });
  if (!target || !(await writing(target, fs.writeFile(target, Buffer.from(firstImage()))))) return;
  const document = await vscode.workspace.openTextDocument(target);
  await vscode.window.showTextDocument(await vscode.languages.setTextDocumentLanguage(document, LANGUAGE));
}

/** Makes a folder of its own inside `parent`, so that an earlier copy, and the work in it, is never touched. */
export async function copySamples(extension: vscode.Uri, parent: vscode.Uri): Promise<vscode.Uri | undefined> {
  const target = await unusedName(parent, say('start.samplesName'));
  const copied = await writing(target, fs.copy(vscode.Uri.joinPath(extension, 'sample-workspace'), target));
  return copied ? target : undefined;
}

async function openSamples(extension: vscode.Uri): Promise<void> {
  const [parent] =
    (await vscode.window.showOpenDialog({
      defaultUri: vscode.Uri.file(homedir()),
      canSelectFiles: false,
      canSelectFolders: true,
      title: say('start.whereSamples'),
      openLabel: say('start.copyHere'),
    })) ?? [];
  const copy = parent && (await copySamples(extension, parent));
  const forceNewWindow = vscode.workspace.workspaceFolders !== undefined;
  if (copy) await vscode.commands.executeCommand('vscode.openFolder', copy, { forceNewWindow });
}

export function registerStarting({ extensionUri, extension }: vscode.ExtensionContext): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.commands.registerCommand('sopa.newImage', newImage),
    vscode.commands.registerCommand('sopa.openSamples', () => openSamples(extensionUri)),
    vscode.commands.registerCommand('sopa.gettingStarted', () =>
      vscode.commands.executeCommand('workbench.action.openWalkthrough', `${extension.id}#start`),
    ),
  );
}
