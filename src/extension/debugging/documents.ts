// Keeps the images of a run and their editors in step.
import * as vscode from 'vscode';
import { LANGUAGE } from '../editor/documents';
import { isUnnamedImage } from './images';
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

const adopted = new WeakSet<vscode.TextDocument>();

/** Plain text has no breakpoints and no F5. A user who changes the language back is obeyed. */
function adopt(document: vscode.TextDocument): void {
  if (document.languageId === LANGUAGE) adopted.add(document);
  if (document.languageId !== 'plaintext' || adopted.has(document)) return;
  if (runsWith(document).length > 0 || isUnnamedImage(document))
    void vscode.languages.setTextDocumentLanguage(document, LANGUAGE);
}

export function followImages(): vscode.Disposable {
  vscode.workspace.textDocuments.forEach(adopt);
  return vscode.Disposable.from(
    onCustomEvent('sopa/started', () => {
      vscode.workspace.textDocuments.forEach(adopt);
      vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty).forEach(sendText);
    }),
    vscode.workspace.onDidOpenTextDocument(adopt),
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0) sendText(document);
    }),
  );
}
