// Puts an export in a file.
import * as vscode from 'vscode';
import { writeAtomically } from '../../image/host-files';
import { isImageName } from '../../workload/inputs';
import { plain, UserError } from '../../messages/errors';
import { basename } from '../../messages/paths';
import { say } from '../../messages/say';
import type { ExportFormat } from '../../timeline/messages';
import { inform } from '../notify';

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

export async function save(file: vscode.Uri, format: ExportFormat, content: Buffer | Iterable<string>): Promise<void> {
  const path = plain(basename(file.path));
  if (isImageName(file.path)) throw new UserError(say('timeline.overImage', { path }));
  if (file.scheme === 'file') writeAtomically(file.fsPath, content);
  else await vscode.workspace.fs.writeFile(file, Buffer.isBuffer(content) ? content : bytesOf(content));
  if (format === 'trace') return void inform(say('timeline.savedTrace', { path }));
  void inform(say('timeline.saved', { path }), say('timeline.open')).then(
    (open) => open && vscode.commands.executeCommand('vscode.open', file),
  );
}

function bytesOf(pieces: Iterable<string>): Buffer {
  return Buffer.concat(Array.from(pieces, (piece) => Buffer.from(piece)));
}
