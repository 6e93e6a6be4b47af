// Gives plain text that is an image the image's language, and takes it from a `disk.txt` that is none.
import * as vscode from 'vscode';
import { isPlainlyImage } from '../../image/recognise';
import { analysisOf, isDisk, isImage, LANGUAGE } from './documents';

/** These have been images in this window. A user who changes the language of one is obeyed. */
const settled = new WeakSet<vscode.TextDocument>();

/** An image may have any name, and VS Code then takes it for plain text. */
export function isUnnamedImage(document: vscode.TextDocument): boolean {
  return document.languageId === 'plaintext' && isPlainlyImage(document.getText());
}

/** Plain text has no breakpoints and no F5. */
export function adopt(document: vscode.TextDocument): void {
  if (document.languageId !== 'plaintext' || settled.has(document)) return;
  settled.add(document);
  void vscode.languages.setTextDocumentLanguage(document, LANGUAGE);
}

function judge(document: vscode.TextDocument): void {
  if (!settled.has(document) && isUnnamedImage(document)) return adopt(document);
  if (!isDisk(document)) return;
  const isByName = isImage(document) && !settled.has(document) && /\/disk\d?\.txt$/i.test(document.uri.path);
  settled.add(document);
  if (isByName && analysisOf(document).foreign) void vscode.languages.setTextDocumentLanguage(document, 'plaintext');
}

export function registerAdopting(): vscode.Disposable {
  vscode.workspace.textDocuments.forEach(judge);
  return vscode.Disposable.from(
    vscode.workspace.onDidOpenTextDocument(judge),
    vscode.workspace.onDidSaveTextDocument(judge),
  );
}
