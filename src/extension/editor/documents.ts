// Joins VS Code's documents, which count from 0, to the analysis, which counts from 1.
import * as vscode from 'vscode';
import { assemble, type Assembly } from '../../assembly/assemble';
import { analyseSource } from '../../assembly/findings';
import type { Symbols } from '../../assembly/symbols';
import { analyse, type Analysis } from '../../image/analyse';
import type { Edit, Span } from '../../image/image';
import { addressAt, touches } from '../../image/layout';
import { parseImage } from '../../image/parse';

export const LANGUAGE = 'sopa-disk';
export const SOURCE_LANGUAGE = 'sopa-assembly';
export const LANGUAGES = [LANGUAGE, SOURCE_LANGUAGE];
/** Of the assembled image that is shown beside a source. */
export const PREVIEW_SCHEME = 'sopa-assembled';

export function isImage(document: vscode.TextDocument): boolean {
  return document.languageId === LANGUAGE;
}

export function isSource(document: vscode.TextDocument): boolean {
  return document.languageId === SOURCE_LANGUAGE;
}

/** An image or a source. */
export function isDisk(document: vscode.TextDocument): boolean {
  return isImage(document) || isSource(document);
}

/** The old side of a comparison, the debugger's own text, a preview: there to be read, and not mended or run. */
export function isExhibit({ uri }: vscode.TextDocument): boolean {
  return ['git', 'debug', PREVIEW_SCHEME].includes(uri.scheme);
}

/** Makes a thing once for each version of a document, however many features ask. */
function remembered<Made>(make: (document: vscode.TextDocument) => Made): (document: vscode.TextDocument) => Made {
  const known = new WeakMap<vscode.TextDocument, { state: string; made: Made }>();
  return (document) => {
    const [state, last] = [`${document.version} ${document.languageId}`, known.get(document)];
    if (last?.state === state) return last.made;
    const made = make(document);
    known.set(document, { state, made });
    return made;
  };
}

export const assemblyOf = remembered((document): Assembly => assemble(document.getText()));

export const analysisOf = remembered((document): Analysis & { readonly symbols?: Symbols } => {
  if (!isSource(document)) return analyse(parseImage(document.getText()), document.uri.path);
  const { image, files, symbols } = assemblyOf(document);
  return { ...analyseSource(image, files, symbols), symbols };
});

export function rangeOf({ line, column, endColumn, endLine = line }: Span & { endLine?: number }): vscode.Range {
  return new vscode.Range(line - 1, column - 1, endLine - 1, endColumn - 1);
}

export function textEdit(edit: Edit): vscode.TextEdit {
  return vscode.TextEdit.replace(rangeOf(edit), edit.text);
}

/** The disk address of the word at a position, or of the nearest on its line. */
export function wordAt({ image, foreign }: Analysis, { line, character }: vscode.Position): number | undefined {
  return foreign ? undefined : addressAt(image, line + 1, character + 1);
}

export function isAt(span: Span, { line, character }: vscode.Position): boolean {
  return touches(span, line + 1, character + 1);
}
