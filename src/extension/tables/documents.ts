// Which documents are job tables. CSV and Markdown are their user's: one is marked only once it has been run.
import * as vscode from 'vscode';
import { hasErrors } from '../../image/image';
import { findGrid } from '../../jobs/grid';
import { fieldsOf } from '../../jobs/headings';
import { readTable } from '../../jobs/table';
import { diagnosticOf } from '../editor/diagnostics';
import { isExhibit } from '../editor/documents';
import { TABLE_LANGUAGES } from './contract';

/** A longer text is someone's data or book, and is not searched unasked. */
const MOST_LINES = 500;
const MOST_CHARACTERS = 50_000;

const adopted = new Set<string>();
const verdicts = new WeakMap<vscode.TextDocument, { version: number; isTable: boolean }>();
let problems: vscode.DiagnosticCollection;

function gridOf(document: vscode.TextDocument): ReturnType<typeof findGrid> {
  return findGrid(document.getText().split(/\r\n|\r|\n/));
}

/** Any list of tasks may have a duration, so one with no arrivals counts only if it has no errors. */
function isPlainlyTable(document: vscode.TextDocument): boolean {
  const { isUntitled, languageId, lineCount } = document;
  // VS Code guesses a language for what is pasted.
  if ((!isUntitled && !TABLE_LANGUAGES.includes(languageId)) || isExhibit(document)) return false;
  const grid = lineCount <= MOST_LINES && document.getText().length <= MOST_CHARACTERS && gridOf(document);
  if (!grid) return false;
  const hasArrivals = fieldsOf(grid.rows[0].map(({ text }) => text)).includes('arrival');
  return hasArrivals || !hasErrors(readTable(grid));
}

export function isTable(document: vscode.TextDocument): boolean {
  const { uri, version } = document;
  if (adopted.has(uri.toString())) return true;
  const known = verdicts.get(document);
  if (known?.version === version) return known.isTable;
  verdicts.set(document, { version, isTable: isPlainlyTable(document) });
  return isTable(document);
}

function markCells(document: vscode.TextDocument): void {
  if (adopted.has(document.uri.toString()))
    problems.set(document.uri, readTable(gridOf(document)).notes.map(diagnosticOf));
}

/** From now until it is closed, what is wrong in this table is marked at its cell. */
export async function adoptTable(file: vscode.Uri): Promise<void> {
  const document = await vscode.workspace.openTextDocument(file);
  adopted.add(document.uri.toString());
  markCells(document);
}

export function followTables(): vscode.Disposable {
  problems = vscode.languages.createDiagnosticCollection('sopa-tables');
  return vscode.Disposable.from(
    problems,
    vscode.workspace.onDidChangeTextDocument(({ document }) => markCells(document)),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => adopted.delete(uri.toString()) && problems.delete(uri)),
  );
}
