import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import * as vscode from 'vscode';
import { parseInput } from '../../src/workload/inputs';
import { ask, becomes, diagnostics, fixesAt, hoverAt, offers } from '../support/editing';
import { eventually } from '../support/files';
import { newFile, openNewFile } from '../support/host';

const { executeCommand } = vscode.commands;
const SOURCE = [
  'const MUTEX = 2  // **guards** [x](command:y)',
  'macro show r',
  '        PRINT r',
  'end',
  'program counter',
  'again:  P    MUTEX',
  '        show R5',
  '        JPA  again',
  'data poem',
];

const open = (lines = SOURCE) => openNewFile('a.sopa', lines.join('\n'));

describe('the editor, on a source,', () => {
  it("finds errors and the flow's warnings as they are typed, and mends them", async () => {
    const editor = await open(SOURCE.with(7, '        JPA  agian'));
    const [error] = await diagnostics(editor, 1);
    assert.deepEqual([editor.document.languageId, error.range], ['sopa-assembly', new vscode.Range(7, 13, 7, 18)]);
    const [{ edit }] = await fixesAt(editor, error);
    assert.ok(edit && (await vscode.workspace.applyEdit(edit)));
    await becomes(editor, SOURCE);
    await diagnostics(editor, 0);
    await editor.edit((change) => change.delete(new vscode.Range(7, 0, 8, 0)));
    assert.match((await diagnostics(editor, 1))[0].message, /runs off its end/);
  });

  it("tells a line's words and a name's value, with a comment as plain text", async () => {
    const editor = await open();
    assert.match(await hoverAt(editor, 5, 8), /L C 0 2 +\/\/ R0 ← 2\nI N T 43 [^]*disk address 0[^]*P semaphore/);
    assert.match(await hoverAt(editor, 6, 9), /A D 0 5[^]*macro show r/);
    assert.match(await hoverAt(editor, 5, 15), /MUTEX: constant, 2\n\\\*\\\*guards\\\*\\\* \\\[x/);
  });

  it('outlines, goes to a name and back, renames and formats', async () => {
    const editor = await open();
    const symbols = await ask<vscode.DocumentSymbol>('DocumentSymbol', editor);
    assert.deepEqual(
      symbols.flatMap((symbol) => [symbol, ...symbol.children]).map(({ name, detail }) => `${name} ${detail}`),
      ['MUTEX = 2', 'show macro', 'counter at 0, 6 words', 'again +0', 'poem at 7, 0 words'],
    );
    const lines = async (provider: string) =>
      (await ask<vscode.Location>(provider, editor, 7, 14)).map(({ range }) => range.start.line);
    assert.deepEqual([await lines('Definition'), await lines('Reference')], [[5], [5, 7]]);
    const at = new vscode.Position(7, 14);
    await vscode.workspace.applyEdit(
      await executeCommand('vscode.executeDocumentRenameProvider', editor.document.uri, at, 'top'),
    );
    const renamed = SOURCE.with(5, 'top:    P    MUTEX').with(7, '        JPA  top');
    await becomes(editor, renamed);
    await editor.edit((change) => change.replace(new vscode.Range(7, 0, 7, 13), 'jpa '));
    await executeCommand('editor.action.formatDocument');
    await becomes(editor, renamed);
  });

  it('completes statements with their arguments, and operands by their kind', async () => {
    const editor = await open([
      ...SOURCE.slice(0, 7),
      '',
      'JPA ',
      'INC ',
      'INT ',
      'OPEN 0, 0, ',
      '// P',
      ...SOURCE.slice(7),
    ]);
    const statements = await offers(editor, 7);
    const inserted = (label: string) => (statements.get(label)?.insertText as vscode.SnippetString).value;
    assert.deepEqual(['OPEN', 'show', 'text'].map(inserted), [
      'OPEN ${1:mode}, ${2:disk}, ${3:file}',
      'show ${1:r}',
      'text "${1:characters}"',
    ]);
    const first = async (line: number) => [...(await offers(editor, line)).keys()][0];
    assert.deepEqual(await Promise.all([8, 9, 10, 11, 12].map(first)), ['again', 'R0', 'EXIT', 'poem', undefined]);
    const help = await executeCommand<vscode.SignatureHelp>(
      'vscode.executeSignatureHelpProvider',
      editor.document.uri,
      new vscode.Position(11, 11),
    );
    assert.equal(help.signatures[0].parameters[help.activeParameter].documentation, 'R2: the disk address');
  });

  it('has snippets that assemble, with labels that are free', async () => {
    const editor = await open(['const MUTEX = 0', 'data file', 'program p', 'again:', '', 'EXIT']);
    for (const label of ['loop', 'read-file', 'write-file', 'critical-section', 'macro', 'const']) {
      const { version, lineCount } = editor.document;
      const snippet = (await offers(editor, lineCount - 2)).get(label)?.insertText as vscode.SnippetString;
      await editor.insertSnippet(new vscode.SnippetString(`${snippet.value}\n`), new vscode.Position(lineCount - 2, 0));
      await eventually('the snippet', () => editor.document.version > version);
      assert.deepEqual(parseInput('a.sopa', editor.document.getText()).image.notes, [], label);
    }
  });

  it('shows the image beside it, as it is typed', async () => {
    const editor = await open();
    const lenses = await ask<vscode.CodeLens>('CodeLens', editor);
    assert.deepEqual(
      lenses.map(({ range, command }) => `${range.start.line} ${command?.command}`),
      ['0 sopa.verify', '0 sopa.showImage', '4 sopa.runProgram', '4 sopa.debugProgram'],
    );
    await executeCommand('sopa.showImage');
    const shows = (text: RegExp) =>
      eventually(`${text} beside the source`, () =>
        vscode.window.visibleTextEditors.some(
          ({ document }) => document.languageId === 'sopa-disk' && text.test(document.getText()),
        ),
      );
    await shows(/^L C 0 2 +\/\/ again: P MUTEX$/m);
    await editor.edit((change) => change.replace(new vscode.Range(0, 14, 0, 15), '7'));
    await shows(/^L C 0 7 /m);
    await editor.edit((change) => change.replace(new vscode.Range(0, 14, 0, 15), '?'));
    await shows(/NOT UP TO DATE[^]*^L C 0 7 /m);
  });

  it("makes a new one, assembles it and disassembles that, over nothing of the user's", async () => {
    const mine = newFile('program.sopa', 'mine');
    const beside = (name: string) => vscode.Uri.joinPath(mine, '..', name);
    const opened = (name: string) =>
      eventually(name, () => {
        const document = vscode.window.activeTextEditor?.document;
        return basename(document?.fileName ?? '') === name && parseInput(name, document?.getText() ?? '').image;
      });
    await executeCommand('sopa.newSource', beside('.'));
    const { words, notes } = await opened('program-2.sopa');
    assert.deepEqual(notes, []);
    await executeCommand('sopa.assemble', undefined, beside('made.disk'));
    assert.deepEqual((await opened('made.disk')).words, words);
    await executeCommand('sopa.disassemble', beside('made.disk'), mine);
    await executeCommand('sopa.disassemble', beside('made.disk'), beside('back.sopa'));
    assert.deepEqual([(await opened('back.sopa')).words, readFileSync(mine.fsPath, 'utf8')], [words, 'mine']);
  });
});
