// For the editor's suites, which run inside the extension host.
import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually } from './files';

const { executeCommand } = vscode.commands;

export const linesOf = ({ document }: vscode.TextEditor): string[] => document.getText().split(/\r?\n/);

/** Asks a provider, at a line and a column that count from 0 if it needs them. */
export function ask<Result>(provider: string, { document }: vscode.TextEditor, ...at: number[]): Thenable<Result[]> {
  const position = at.length > 0 ? [new vscode.Position(at[0], at[1])] : [];
  return executeCommand<Result[]>(`vscode.execute${provider}Provider`, document.uri, ...position);
}

export function diagnostics({ document }: vscode.TextEditor, count: number): Promise<vscode.Diagnostic[]> {
  return eventually(`${count} diagnostics`, () => {
    const found = vscode.languages.getDiagnostics(document.uri);
    return found.length === count && found;
  });
}

export function fixesAt({ document }: vscode.TextEditor, { range }: vscode.Diagnostic): Promise<vscode.CodeAction[]> {
  // VS Code drops a request when the markers change under it.
  return eventually('quick fixes', async () => {
    const found = await executeCommand<vscode.CodeAction[]>(
      'vscode.executeCodeActionProvider',
      document.uri,
      range,
      'quickfix',
    );
    return found.length > 0 && found;
  });
}

export function moveTo(editor: vscode.TextEditor, line: number): void {
  editor.selection = new vscode.Selection(line, 0, line, 0);
}

export function becomes(editor: vscode.TextEditor, lines: string[]): Promise<unknown> {
  return eventually('the text to change', () => (assert.deepEqual(linesOf(editor), lines), true));
}

/** What is offered at the end of a line, by label. */
export async function offers(editor: vscode.TextEditor, line: number): Promise<Map<string, vscode.CompletionItem>> {
  const { end } = editor.document.lineAt(line).range;
  const { items } = await executeCommand<vscode.CompletionList>(
    'vscode.executeCompletionItemProvider',
    editor.document.uri,
    end,
  );
  return new Map(items.map((item) => [typeof item.label === 'string' ? item.label : item.label.label, item]));
}

export async function hoverAt(editor: vscode.TextEditor, line: number, column: number): Promise<string> {
  const [{ contents }] = await ask<vscode.Hover>('Hover', editor, line, column);
  return contents.map((part) => (part as vscode.MarkdownString).value.replaceAll('&nbsp;', ' ')).join('\n');
}
