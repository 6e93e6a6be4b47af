// From what the user has open to images that a machine can boot from.
import * as vscode from 'vscode';
import { analyse } from '../../image/analyse';
import { parseImage } from '../../image/parse';
import { distinct, type InputError } from '../../workload/inputs';
import { plain } from '../../messages/errors';
import { basename } from '../../messages/paths';
import { say } from '../../messages/say';
import { isImage, rangeOf } from '../editor/documents';
import { complain, inform } from '../notify';
import { isSameFile, lastImage } from './runs';

/** An image may have any name, and VS Code then takes it for plain text. */
export function isUnnamedImage(document: vscode.TextDocument): boolean {
  // The search for an end mark spares every other text an analysis.
  if (document.languageId !== 'plaintext' || !/255\s+255\s+255\s+255/.test(document.getText())) return false;
  return analyse(parseImage(document.getText())).programs.some(({ file }) => file.hasMark);
}

/** The image being edited or, when the focus is on something else, one that is in sight. */
export function openImage(): vscode.TextDocument | undefined {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  const documents = [activeTextEditor ?? [], visibleTextEditors].flat().map(({ document }) => document);
  return documents.find((document) => isImage(document) || isUnnamedImage(document));
}

function editorOf(image: vscode.Uri): vscode.TextEditor | undefined {
  return vscode.window.visibleTextEditors.find(({ document }) => isSameFile(document.uri, image));
}

/** The file that a machine would read for this document. If there is none, it says so. */
export function fileOf(document: vscode.TextDocument | undefined): vscode.Uri | undefined {
  if (document?.uri.scheme === 'file') return document.uri;
  if (!document) {
    void inform(say('debugging.noImage'), say('start.openSamples')).then(
      (pressed) => pressed && vscode.commands.executeCommand('sopa.openSamples'),
    );
  } else {
    void inform(say('debugging.noFile'), say('debugging.saveAs')).then((pressed) =>
      pressed ? vscode.workspace.saveAs(document.uri) : undefined,
    );
  }
  return undefined;
}

/** What F5 runs: the image that is in sight, or else the one that ran last. */
export function chosenImage(): vscode.Uri | undefined {
  const document = openImage();
  return (document ? undefined : lastImage()) ?? fileOf(document);
}

/** Gives an image the focus, in a tab that no preview replaces. In the first column, the timeline opens beside it. */
export async function showImage(image: vscode.Uri, selection?: vscode.Range): Promise<void> {
  const viewColumn = editorOf(image)?.viewColumn ?? vscode.ViewColumn.One;
  await vscode.window.showTextDocument(image, { viewColumn, selection, preview: false });
}

/** One message, for the first error: the Problems view has them all. */
export async function reportErrors({ inputs }: InputError): Promise<void> {
  const [first, ...others] = distinct(inputs).flatMap(({ path, image }) =>
    image.notes.filter(({ severity }) => severity === 'error').map((note) => ({ path, note })),
  );
  const { line, text } = first.note;
  const message = [say('debugging.cannotBoot', { name: plain(basename(first.path)), line, text })];
  if (others.length > 0) message.push(say('debugging.moreErrors', { count: others.length }));
  if (await complain(message.join(' '), say('debugging.goToLine', { line })))
    await showImage(vscode.Uri.file(first.path), rangeOf(first.note));
}
