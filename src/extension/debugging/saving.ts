// Save Disks: writes both disks as they are now, and replaces no file unasked.
import { existsSync } from 'node:fs';

import * as vscode from 'vscode';
import { isSameFile } from '../../image/host-files';
import { savedPaths } from '../../workload/saving';
import { plain } from '../../messages/errors';
import { basename } from '../../messages/paths';
import { say } from '../../messages/say';
import { command, inform } from '../notify';
import { neededRun, request, type Run } from './runs';

async function askForFolder({ images }: Run): Promise<vscode.Uri | undefined> {
  const chosen = await vscode.window.showOpenDialog({
    defaultUri: vscode.Uri.joinPath(images[0], '..'),
    canSelectFiles: false,
    canSelectFolders: true,
    title: say('debugging.save.title'),
    openLabel: say('debugging.save.here'),
  });
  return chosen?.[0];
}

function namesOf(paths: readonly string[]): string {
  return paths.map(basename).join(', ');
}

async function mayReplace(paths: readonly string[], { images }: Run): Promise<boolean> {
  const isSource = paths.some((path) => images.some((image) => isSameFile(path, image.fsPath)));
  const detail = say(isSource ? 'debugging.save.isSource' : 'debugging.save.isThere');
  const question = say('debugging.save.question', { names: namesOf(paths) });
  return Boolean(
    await vscode.window.showWarningMessage(question, { modal: true, detail }, say('debugging.save.replace')),
  );
}

async function saveDisks(given: unknown): Promise<void> {
  const run = neededRun();
  const folder = (given instanceof vscode.Uri ? given : await askForFolder(run))?.fsPath;
  if (folder === undefined) return;
  const existing = savedPaths(folder).filter((path) => existsSync(path));
  const overwrite = existing.length > 0;
  if (overwrite && !(await mayReplace(existing, run))) return;
  const { files } = await request(run.session, 'sopa/saveDisks', { folder, overwrite });
  const done = say('debugging.save.done', { names: namesOf(files), folder: plain(folder) });
  void inform(done, say('debugging.save.open')).then(async (pressed) => {
    for (const file of pressed ? files : [])
      await vscode.window.showTextDocument(vscode.Uri.file(file), { preview: false });
  });
}

export function registerSaving(): vscode.Disposable {
  return command('sopa.saveDisks', saveDisks);
}
