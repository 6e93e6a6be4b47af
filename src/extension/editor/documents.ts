// Joins VS Code's documents, which count from 0, to the analysis, which counts from 1.
import * as vscode from 'vscode';
import { analyse, type Analysis } from '../../image/analyse';
import type { Edit, Span } from '../../image/image';
import { addressAt, touches } from '../../image/layout';
import { parseImage } from '../../image/parse';

export const LANGUAGE = 'sopa-disk';

const analyses = new WeakMap<vscode.TextDocument, { version: number; analysis: Analysis }>();

export function isImage(document: vscode.TextDocument): boolean {
  return document.languageId === LANGUAGE;
}

/** The old side of a comparison, or the debugger's dummy process: there to be read, and not mended or run. */
export function isExhibit({ uri }: vscode.TextDocument): boolean {
  return uri.scheme === 'git' || uri.scheme === 'debug';
}

/** Made once for each version of a document, however many features ask. */
export function analysisOf(document: vscode.TextDocument): Analysis {
  const { version } = document;
  const known = analyses.get(document);
  if (known?.version === version) return known.analysis;
  const analysis = analyse(parseImage(document.getText()), document.uri.path);
  analyses.set(document, { version, analysis });
  return analysis;
}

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
