// Puts an export in a file.
import * as vscode from 'vscode';
import { checkOutput, writeAtomically } from '../../image/host-files';
import { isImageName } from '../../workload/inputs';
import { plain, UserError } from '../../messages/errors';
import { basename } from '../../messages/paths';
import { say } from '../../messages/say';
import { perfettoChunks } from '../../timeline/export/perfetto';
import type { ExportFormat } from '../../timeline/messages';
import { inform } from '../notify';
import { supervised } from '../progress';
import { gatherGradually, writeGradually } from './gradually';
import type { Recording } from './recording';

const FILE_TYPES = {
  svg: { name: 'SVG', ending: 'svg' },
  png: { name: 'PNG', ending: 'png' },
  trace: { name: 'Perfetto', ending: 'json' },
};

/** Proposes the image's own folder and name. */
export function askForFile(image: vscode.Uri, format: ExportFormat): Thenable<vscode.Uri | undefined> {
  const { name, ending } = FILE_TYPES[format];
  const defaultUri = image.with({ path: `${image.path.replace(/\.[^./]*$/, '')}.${ending}` });
  return vscode.window.showSaveDialog({ defaultUri, filters: { [name]: [ending] } });
}

/** Saves a picture. `inputs` are the files of its run. */
export async function save(file: vscode.Uri, content: Buffer, inputs: readonly vscode.Uri[]): Promise<void> {
  const path = checked(file, inputs);
  if (file.scheme === 'file') writeAtomically(file.fsPath, content);
  else await vscode.workspace.fs.writeFile(file, content);
  void inform(say('timeline.saved', { path }), say('timeline.open')).then(
    (open) => open && vscode.commands.executeCommand('vscode.open', file),
  );
}

/** Saves the run as far as it has come, under a progress bar. Cancelling leaves the file as it was. */
export async function saveTrace(file: vscode.Uri, run: Recording, inputs: readonly vscode.Uri[]): Promise<void> {
  const path = checked(file, inputs);
  const saved = await supervised(say('timeline.saving', { path }), async ({ signal, onProgress }) => {
    const chunks = run.whileUncut(perfettoChunks(run, onProgress));
    if (file.scheme === 'file') await writeGradually(file.fsPath, chunks, signal);
    else await vscode.workspace.fs.writeFile(file, await gatherGradually(chunks, signal));
    return true;
  });
  if (saved) void inform(say('timeline.savedTrace', { path }));
}

/** Refuses a file that is a user's own work. Returns its name, to show. */
function checked(file: vscode.Uri, inputs: readonly vscode.Uri[]): string {
  const path = plain(basename(file.path));
  if (isImageName(file.path)) throw new UserError(say('timeline.overImage', { path }));
  if (file.scheme === 'file') checkOutput(file.fsPath, { inputs: inputs.map(({ fsPath }) => fsPath) });
  return path;
}
