// Keeps the images of a run and their editors in step.
import * as vscode from 'vscode';
import { adopt } from '../editor/adopting';
import { isSameFile, liveRuns, onCustomEvent, request, type Run } from './runs';

function runsWith({ uri }: vscode.TextDocument): Run[] {
  return liveRuns().filter(({ images }) => images.some((image) => isSameFile(image, uri)));
}

/** So that the adapter knows which line each of the machine's words is on now. */
function sendText(document: vscode.TextDocument): void {
  for (const { session } of runsWith(document)) {
    // It fails only when the run has just ended.
    request(session, 'sopa/imageEdited', { path: document.uri.fsPath, text: document.getText() }).catch(() => {});
  }
}

/** A file that a machine has booted from is an image, whatever its name. */
function adoptIfBooted(document: vscode.TextDocument): void {
  if (runsWith(document).some(({ info }) => !info.table)) adopt(document);
}

export function followImages(): vscode.Disposable {
  return vscode.Disposable.from(
    onCustomEvent('sopa/started', () => {
      vscode.workspace.textDocuments.forEach(adoptIfBooted);
      vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty).forEach(sendText);
    }),
    vscode.workspace.onDidOpenTextDocument(adoptIfBooted),
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0) sendText(document);
    }),
  );
}
