// Ways to get started: a new image or source, and a copy of the samples.
import { homedir } from 'node:os';
import * as vscode from 'vscode';
import { fileError } from '../../messages/errors';
import { basename } from '../../messages/paths';
import { say } from '../../messages/say';
import { isSourceName } from '../../workload/inputs';
import { complain } from '../notify';
import { LANGUAGE, SOURCE_LANGUAGE } from './documents';
import { firstImage } from './snippets';
import { firstSource } from './source/snippets';

const { fs } = vscode.workspace;

export const KINDS = {
  image: { ending: '.disk', language: LANGUAGE, name: 'editor.language', title: 'start.newImage', first: firstImage },
  source: {
    ending: '.sopa',
    language: SOURCE_LANGUAGE,
    name: 'source.language',
    title: 'start.newSource',
    first: firstSource,
  },
} as const;
export type Kind = keyof typeof KINDS;

export function usualFolder(): vscode.Uri {
  return vscode.workspace.workspaceFolders?.[0]?.uri ?? vscode.Uri.file(homedir());
}

/** `stem.ending`, or else `stem-2.ending` and so on: the first that the folder does not hold. */
export async function unusedName(folder: vscode.Uri, stem: string, ending = ''): Promise<vscode.Uri> {
  const entries = await fs.readDirectory(folder).then(undefined, () => []);
  const taken = new Set(entries.map(([name]: [string, vscode.FileType]) => name.toLowerCase()));
  let name = stem + ending;
  for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${stem}-${number}${ending}`;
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

/** Writes an image or a source, and opens it. */
export async function create(kind: Kind, target: vscode.Uri, text: string): Promise<void> {
  if (!(await writing(target, fs.writeFile(target, Buffer.from(text))))) return;
  const document = await vscode.workspace.openTextDocument(target);
  await vscode.window.showTextDocument(await vscode.languages.setTextDocumentLanguage(document, KINDS[kind].language), {
    preview: false,
  });
}

/** A machine boots from a file, so a new image or source gets one at once. Given a folder, it asks nothing. */
async function newFile(kind: Kind, folder?: unknown): Promise<void> {
  const { ending, name, title, first } = KINDS[kind];
  const inFolder = folder instanceof vscode.Uri;
  const defaultUri = await unusedName(inFolder ? folder : usualFolder(), say('start.imageName'), ending);
  const filters = { [say(name)]: [ending.slice(1)] };
  const target = inFolder ? defaultUri : await vscode.window.showSaveDialog({ defaultUri, filters, title: say(title) });
  if (!target) return;
  // The machine knows a source by its name.
  const isNamed = kind === 'image' || isSourceName(target.path);
  const stem = basename(target.path);
  await create(kind, isNamed ? target : await unusedName(vscode.Uri.joinPath(target, '..'), stem, ending), first());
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
    vscode.commands.registerCommand('sopa.newImage', (folder) => newFile('image', folder)),
    vscode.commands.registerCommand('sopa.newSource', (folder) => newFile('source', folder)),
    vscode.commands.registerCommand('sopa.openSamples', () => openSamples(extensionUri)),
    vscode.commands.registerCommand('sopa.gettingStarted', () =>
      vscode.commands.executeCommand('workbench.action.openWalkthrough', `${extension.id}#start`),
    ),
  );
}
