// From what the user has open to images that a machine can boot from.
import * as vscode from 'vscode';
import { say } from '../../messages/say';
import { isUnnamedImage } from '../editor/adopting';
import { isDisk, isExhibit } from '../editor/documents';
import { inform } from '../notify';
import { isTable } from '../tables/documents';
import { isSameFile, lastRun } from './runs';

/** The image, source or table being edited or, when the focus is on something else, one that is in sight. */
export function openImage(): vscode.TextDocument | undefined {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  const documents = [activeTextEditor ?? [], visibleTextEditors].flat().map(({ document }) => document);
  return documents.find(
    (document) => !isExhibit(document) && (isDisk(document) || isUnnamedImage(document) || isTable(document)),
  );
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
  return (document ? undefined : lastRun()?.images[0]) ?? fileOf(document);
}

/** Gives an image the focus, in a tab that no preview replaces. In the first column, the timeline opens beside it. */
export async function showImage(image: vscode.Uri, selection?: vscode.Range): Promise<void> {
  const viewColumn = editorOf(image)?.viewColumn ?? vscode.ViewColumn.One;
  await vscode.window.showTextDocument(image, { viewColumn, selection, preview: false });
}
