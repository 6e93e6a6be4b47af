import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import * as vscode from 'vscode';
import { copySamples } from '../../src/extension/editor/starting';
import { ask, becomes, diagnostics, fixesAt, hoverAt, moveTo, offers } from '../support/editing';
import { eventually } from '../support/files';
import { extension, newFile, openNewFile } from '../support/host';

const { executeCommand } = vscode.commands;
const MARK = '255 255 255 255';
const IMAGE = [
  '// Text',
  't e x t',
  MARK,
  '0 0 0 0',
  '0 0 0 0',
  '// Counter',
  'L M 0 4 // start',
  'I N T 36',
  'J P Z 1',
  'J P A 1',
  '0 0 0 7 // **seven** [x](command:y)',
  MARK,
];

const open = (lines = IMAGE, name = 'a.disk'): Promise<vscode.TextEditor> => openNewFile(name, lines.join('\n'));

describe('the editor', () => {
  it('takes *.disk, disk.txt and disk2.txt for images', async () => {
    const languages = [];
    for (const name of ['a b.disk', 'disk.txt', 'Disk2.txt', 'notes.txt']) {
      languages.push((await vscode.workspace.openTextDocument(newFile(name, ''))).languageId);
    }
    assert.deepEqual(languages, ['sopa-disk', 'sopa-disk', 'sopa-disk', 'plaintext']);
  });

  it('reads accents in Windows-1252, UTF-8 and UTF-16 as the machine does', async () => {
    const text = '// Saudação\no l á 33\n';
    for (const bytes of [Buffer.from(text, 'latin1'), Buffer.from(text), Buffer.from(`\ufeff${text}`, 'utf16le')]) {
      assert.equal((await openNewFile('disk.txt', bytes)).document.getText(), text);
    }
  });

  it('finds mistakes as they are typed, and mends them', async () => {
    const editor = await open();
    await editor.edit((edit) => edit.replace(new vscode.Range(9, 6, 9, 7), '5'));
    const [warning] = await diagnostics(editor, 1);
    assert.deepEqual(
      [warning.severity, warning.range],
      [vscode.DiagnosticSeverity.Warning, new vscode.Range(9, 6, 9, 7)],
    );
    const [fix] = await fixesAt(editor, warning);
    assert.equal(fix.title, 'Change to 1');
    assert.ok(fix.edit && (await vscode.workspace.applyEdit(fix.edit)));
    await becomes(editor, IMAGE);
    await diagnostics(editor, 0);
    await editor.edit((edit) => edit.delete(new vscode.Range(9, 5, 9, 7)));
    assert.equal((await diagnostics(editor, 1))[0].severity, vscode.DiagnosticSeverity.Error);
  });

  it('leaves alone a text that is no image, whatever its name, and knows an image under any name', async () => {
    const texts = {
      'disk-usage.txt': ['Volume C: has 12.5 GB free'],
      'Diskussion.txt': ['Das ist gut.'],
      'disk_requests.txt': ['98, 183, 37'],
      'disk.txt': ['98, 183, 37'],
      'report.txt': ['The program below counts.', ...IMAGE.slice(5), 'It never ends.'],
    };
    const documents: vscode.TextDocument[] = [];
    for (const [name, lines] of Object.entries({ ...texts, 'trabalho.txt': IMAGE })) {
      documents.push(await vscode.workspace.openTextDocument(newFile(name, lines.join('\n'))));
    }
    await eventually('each to have its language', () => {
      assert.deepEqual(
        documents.map(({ languageId, uri }) => [languageId, vscode.languages.getDiagnostics(uri).length]),
        [...Object.keys(texts).map(() => ['plaintext', 0]), ['sopa-disk', 0]],
      );
      return true;
    });
  });

  it('makes one remark on other text that is given its language, and offers to treat it as text', async () => {
    const editor = await open(Array(50).fill('Volume C: has 12.5 GB free'), 'usage.txt');
    await vscode.languages.setTextDocumentLanguage(editor.document, 'sopa-disk');
    const [remark] = await diagnostics(editor, 1);
    assert.equal(remark.severity, vscode.DiagnosticSeverity.Information);
    const [{ command }] = await fixesAt(editor, remark);
    assert.ok(command);
    await executeCommand(command.command, ...(command.arguments ?? []));
    await diagnostics(editor, 0);
    await eventually('plain text', () => editor.document.languageId === 'plaintext');
  });

  it('outlines and folds files and padding', async () => {
    const editor = await open();
    const symbols = await ask<vscode.DocumentSymbol>('DocumentSymbol', editor);
    assert.deepEqual(
      symbols.map(({ name, detail }) => `${name} ${detail}`),
      ['Text at 0, 1 word', 'Counter at 4, 5 words'],
    );
    const folds = await ask<vscode.FoldingRange>('FoldingRange', editor);
    assert.deepEqual(
      folds.map(({ start, end }) => [start, end]),
      [
        [0, 2],
        [3, 4],
        [5, 11],
      ],
    );
  });

  it('explains instructions, calls and data, with a comment as plain text', async () => {
    const editor = await open();
    const hover = (line: number) => hoverAt(editor, line, 2);
    const load = await hover(6);
    assert.match(
      load,
      /R0 ← mem\[4\][^]*Address 4 is on line 11[^]*Line 7 · disk address 4 · program address 0 · Counter/,
    );
    assert.ok(load.includes(String.raw`\*\*seven\*\* \[x\]\(command:y\)`), load);
    assert.match(
      await hover(7),
      /GET[^]*Takes R0: the descriptor[^]*Gives R0: the word; R1 = 0[^]*0 \(end of file\) or 1/,
    );
    assert.match(await hover(10), /Data: 7, or 0x00000007/);
  });

  it('goes from an operand to its word, and back', async () => {
    const editor = await open();
    const [link] = await ask<vscode.LocationLink>('Definition', editor, 6, 6);
    assert.deepEqual(link.targetRange, new vscode.Range(10, 0, 10, 7));
    const references = await ask<vscode.Location>('Reference', editor, 7, 0);
    assert.deepEqual(
      references.map(({ range }) => range.start.line),
      [7, 8, 9],
    );
  });

  it('completes instructions, calls and addresses, but no operand that is typed and no comment', async () => {
    const labels = async (typed: string): Promise<string[]> => [
      ...(await offers(await open(IMAGE.with(8, typed)), 8)).keys(),
    ];
    const words = await labels('');
    for (const label of ['L M r m', 'C A L L, w', 'I N T 43', MARK, 'loop']) assert.ok(words.includes(label), label);
    assert.deepEqual((await labels('I N T ')).join(' '), '32 33 34 35 36 37 38 39 42 43 44 46');
    assert.deepEqual(await labels('J P A '), ['0', '1', '3']);
    assert.deepEqual(await labels('W M 0 '), ['4']);
    assert.deepEqual([await labels('J P A 1'), await labels('// L')], [[], []]);
  });

  it('has snippets whose jumps suit the place where they go', async () => {
    const jumps = { loop: ['J P L 3'], 'read-file': ['J P Z 13', 'J P A 15', 'J P A 7'], 'write-file': [] };
    for (const [label, expected] of Object.entries(jumps)) {
      const editor = await open(['I N C 0', '', 'I N T 32', MARK]);
      const snippet = (await offers(editor, 1)).get(label)?.insertText as vscode.SnippetString;
      await editor.insertSnippet(snippet, new vscode.Position(1, 0));
      await eventually('the snippet', () => editor.document.lineCount > 4);
      assert.deepEqual(editor.document.getText().match(/^J P . \d+/gm) ?? [], expected);
      await diagnostics(editor, 0);
    }
  });

  it('inserts and deletes a word, each in one undo step, and keeps CRLF', async () => {
    const editor = await openNewFile('a.disk', IMAGE.join('\r\n'));
    const longer = IMAGE.toSpliced(6, 4, 'L M 0 5 // start', 'J P A 2', 'I N T 36', 'J P Z 2', 'J P A 2');
    moveTo(editor, 7);
    await executeCommand('sopa.insertWord');
    await becomes(editor, longer);
    assert.equal(editor.document.getText(), longer.join('\r\n'));
    await eventually('the new word to be selected', () => editor.document.getText(editor.selection) === 'J P A 2');
    await executeCommand('sopa.deleteWord');
    await becomes(editor, IMAGE);
    await executeCommand('undo');
    await becomes(editor, longer);
    await executeCommand('undo');
    await becomes(editor, IMAGE);
  });

  it('formats, and toggles a comment', async () => {
    const editor = await open(['  INT 32 ; end', '-1']);
    await executeCommand('editor.action.formatDocument');
    await becomes(editor, ['I N T 32         // end', MARK]);
    moveTo(editor, 1);
    await eventually('the language to have its comments', async () => {
      await executeCommand('editor.action.addCommentLine');
      return editor.document.lineAt(1).text.startsWith('// ');
    });
  });

  it('makes a new image, and a copy of the samples, over nothing that is there', async () => {
    const mine = newFile('program.disk', 'mine');
    const folder = vscode.Uri.file(dirname(mine.fsPath));
    await executeCommand('sopa.newImage', folder);
    const editor = await eventually('the new image', () => vscode.window.activeTextEditor);
    assert.equal(basename(editor.document.fileName), 'program-2.disk');
    assert.equal((await ask<vscode.DocumentSymbol>('DocumentSymbol', editor))[0].name, 'Say OK');
    assert.deepEqual(
      [vscode.languages.getDiagnostics(editor.document.uri), readFileSync(mine.fsPath, 'utf8')],
      [[], 'mine'],
    );
    for (const name of ['sopa-samples', 'sopa-samples-2']) {
      assert.equal(basename((await copySamples(extension().extensionUri, folder))?.fsPath ?? ''), name);
      for (const file of ['first.disk', '.vscode/launch.json']) assert.ok(existsSync(join(folder.fsPath, name, file)));
    }
  });
});
