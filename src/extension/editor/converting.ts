// The commands that make an image of a source, and a source of an image.
import * as vscode from 'vscode';
import { disassemble } from '../../assembly/disassemble';
import { listingOf } from '../../assembly/listing';
import { checkOutput } from '../../image/host-files';
import { checkStampedOutput, stamped } from '../../image/stamp';
import { plain, UserError } from '../../messages/errors';
import { basename } from '../../messages/paths';
import { say } from '../../messages/say';
import { checkConvertedName } from '../../workload/saving';
import { command } from '../notify';
import { analysisOf, isImage, isSource } from './documents';
import { showPreview } from './source/preview';
import { create, KINDS, unusedName, usualFolder, type Kind } from './starting';

/** The one that a menu gave, or else one in sight. */
async function documentOf(given: unknown, kind: Kind): Promise<vscode.TextDocument> {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  const documents =
    given instanceof vscode.Uri
      ? [await vscode.workspace.openTextDocument(given)]
      : [activeTextEditor ?? [], visibleTextEditors].flat().map(({ document }) => document);
  const found = documents.find(kind === 'source' ? isSource : isImage);
  if (!found) throw new UserError(say(kind === 'source' ? 'source.noSource' : 'source.noImage'));
  return found;
}

/** Beside the document and named after it, unless a file of the user's has that name. */
async function likelyTarget({ uri, isUntitled }: vscode.TextDocument, ending: string): Promise<vscode.Uri> {
  const folder = isUntitled || uri.scheme !== 'file' ? usualFolder() : vscode.Uri.joinPath(uri, '..');
  const stem = basename(uri.path).replace(/\.\w+$/, '');
  const target = vscode.Uri.joinPath(folder, stem + ending);
  try {
    checkStampedOutput(target.fsPath, []);
    return target;
  } catch {
    return unusedName(folder, stem, ending);
  }
}

/** Given a target, it asks nothing, and so replaces only an earlier output. */
async function convert(to: Kind, given: unknown, chosen: unknown): Promise<void> {
  const document = await documentOf(given, to === 'image' ? 'source' : 'image');
  const { image, files, notes } = analysisOf(document);
  const wrong = notes.find(({ severity }) => severity === 'error');
  if (wrong) {
    const { line, text } = wrong;
    throw new UserError(say('source.hasErrors', { name: plain(basename(document.uri.path)), line, text }));
  }
  const { ending, name } = KINDS[to];
  const isGiven = chosen instanceof vscode.Uri;
  const filters = { [say(name)]: [ending.slice(1)] };
  const target = isGiven
    ? chosen
    : await vscode.window.showSaveDialog({ defaultUri: await likelyTarget(document, ending), filters });
  if (!target) return;
  const inputs = [document.uri.fsPath];
  checkConvertedName(to, target.fsPath);
  if (isGiven) checkStampedOutput(target.fsPath, inputs);
  else checkOutput(target.fsPath, { inputs, isEarlier: () => true });
  await create(to, target, stamped((to === 'image' ? listingOf : disassemble)(image, files)));
}

export function registerConverting(): vscode.Disposable {
  return vscode.Disposable.from(
    command('sopa.assemble', (source, target) => convert('image', source, target)),
    command('sopa.disassemble', (image, target) => convert('source', image, target)),
    command('sopa.showImage', async (source) => showPreview(await documentOf(source, 'source'))),
  );
}
