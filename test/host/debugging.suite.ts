import assert from 'node:assert/strict';
import { readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as vscode from 'vscode';
import { assemble } from '../../src/assembly/assemble';
import { expressionAt, expressionInSource } from '../../src/extension/debugging/hover';
import { isStamp } from '../../src/image/stamp';
import { layOut } from '../../src/image/layout';
import { parseImage } from '../../src/image/parse';
import { eventually, writeFiles } from '../support/files';
import { newFile, openNewFile, workspaceFolder } from '../support/host';
import { watchRuns, type Seen } from '../support/host-runs';

const { executeCommand } = vscode.commands;
const MARK = '255 255 255 255';
const printing = (word: string): string[] => [
  `// Says ${word}`,
  'L M 0 3',
  'I N T 46',
  'I N T 32',
  [...word].join(' '),
  MARK,
];
/** Programs at disk addresses 0 and 5, with their first words on lines 2 and 8. */
const IMAGE = [...printing('ping'), ...printing('pong'), ''].join('\n');
/** Each of its programs would wait for ever, were it not for the setup. */
const SOURCE = [
  'program setup',
  '  SEMINIT 0, 1',
  '  EXIT',
  ...[
    ['first', 'ping'],
    ['second', 'pong'],
  ].flatMap(([name, word]) => [`program ${name}`, '  P 0', `  PRINT "${word}"`, '  V 0', '  EXIT']),
].join('\n');

describe('debugging', () => {
  const { runs, started, answering, picking, launch } = watchRuns();

  async function launchStopped(image: vscode.Uri): Promise<Seen> {
    await launch({ disks: [image.fsPath], exec: ['0 0'], stopOnEntry: true });
    const run = await started();
    await run.stoppedAt(31);
    return run;
  }

  it('offers the programs of the open image, and loads them from both disks', async () => {
    await openNewFile('lição nº 1.disk', IMAGE);
    const offers = picking(/All 2 programs/);
    await launch({ exec: 'ask' });
    const run = await started();
    await run.printed('ping', 'pong');
    assert.deepEqual(run.session.configuration.exec, ['0 0', '1 5']);
    assert.deepEqual(
      (offers[0][0] as vscode.QuickPickItem[]).flatMap(({ label }) => label.replace(/^\$\(.*?\) /, '') || []),
      ['All 2 programs', 'Says ping', 'Says pong', 'Some of them…', 'Type the lines…', 'None yet'],
    );
  });

  it('starts only some of the programs, or nothing if the offer is declined', async () => {
    await openNewFile('a.disk', IMAGE);
    answering('showQuickPick');
    assert.equal(await launch({ exec: 'ask' }), false);
    answering('showQuickPick', (items: vscode.QuickPickItem[], options: vscode.QuickPickOptions) =>
      options.canPickMany ? items.slice(1) : items.find(({ label }) => label.includes('Some')),
    );
    await launch({ exec: 'ask' });
    assert.deepEqual((await started()).session.configuration.exec, ['0 5']);
  });

  it('finds a relative path from the workspace folder, and shows that image', async () => {
    await launch({ disks: ['first.disk'] });
    const run = await started();
    await eventually('the machine to rest', () => run.status?.activity === 'resting');
    assert.ok(vscode.window.visibleTextEditors.some(({ document }) => document.uri.path.endsWith('/first.disk')));
  });

  it('saves an edited image for its lens, and then enters the next lens on the same machine', async () => {
    const editor = await openNewFile('a.disk', IMAGE);
    await editor.edit((edit) => edit.replace(editor.document.lineAt(4).range, 'n e w !'));
    await executeCommand('sopa.runProgram', editor.document.uri, 0);
    const run = await started();
    await run.printed('new!');
    assert.equal(run.session.configuration.noDebug, true);
    await executeCommand('sopa.runProgram', editor.document.uri, 5);
    await run.printed('new!', 'pong');
    assert.equal(runs.length, 1);
  });

  it('takes an image with any name, and stops a debugged program before its first word', async () => {
    const { document } = await openNewFile('trabalho.txt', IMAGE);
    picking(/Says pong/);
    await executeCommand('sopa.debugProgram');
    const run = await started();
    await eventually('P1 on line 8', () => run.places[0]?.line === 8);
    const language = () => vscode.workspace.textDocuments.find(({ uri }) => uri.path === document.uri.path)?.languageId;
    await eventually('the language of images', () => language() === 'sopa-disk');
  });

  it('leaves other plain text alone, and an image that the user has made plain text', async () => {
    const notes = (await openNewFile('notes.txt', `Every file ends with\n${MARK}\n`)).document;
    const { document } = await openNewFile('one.txt', IMAGE);
    await eventually('the language of images', () => document.languageId === 'sopa-disk');
    await vscode.languages.setTextDocumentLanguage(document, 'plaintext');
    const later = (await openNewFile('two.txt', IMAGE)).document;
    await eventually('a later image to get its language', () => later.languageId === 'sopa-disk');
    assert.deepEqual([notes.languageId, document.languageId], ['plaintext', 'plaintext']);
  });

  it('says what to do with no image, an image with no file, or no machine', async () => {
    const [notes, errors] = [answering('showInformationMessage'), answering('showErrorMessage')];
    await executeCommand('sopa.debugProgram');
    assert.match(String(notes[0][0]), /^Open a disk image first/);
    await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ language: 'sopa-disk' }));
    const configuration = { type: 'sopa', request: 'launch', name: 'Untitled' };
    await vscode.debug.startDebugging(workspaceFolder(), configuration, { suppressSaveBeforeStart: true } as object);
    assert.match(String(notes[1][0]), /^A machine boots from a file/);
    await executeCommand('sopa.goToTick', 5);
    assert.match(String(errors[0][0]), /^No machine is running/);
    assert.deepEqual(runs, []);
  });

  it('refuses a bad image in one message, whose button goes to the line', async () => {
    const image = newFile('[a](command:b).disk', 'L C 0 1\n\nI N T\nL C\n');
    const errors = answering('showErrorMessage', (_: string, button: string) => button);
    assert.equal(await launch({ disks: [image.fsPath, image.fsPath] }), false);
    await eventually('the cursor on line 3', () => vscode.window.activeTextEditor?.selection.start.line === 2);
    assert.equal(errors.length, 1);
    assert.match(
      String(errors[0][0]),
      /^\[a\]\u2060\(command:b\)\.disk cannot boot\. Line 3: .* \(More errors: 1\.\)$/,
    );
  });

  it('goes to a tick, and changes the speed and the way of stepping', async () => {
    const run = await launchStopped(newFile('a.disk', IMAGE));
    answering('showInputBox', () => ' 33 ');
    await executeCommand('sopa.goToTick');
    await run.stoppedAt(33);
    await run.printed('ping');
    await executeCommand('sopa.goToTick', 0);
    await run.stoppedAt(0);
    picking(/^10 ticks/);
    await executeCommand('sopa.setSpeed');
    await executeCommand('sopa.stepByMachine');
    await eventually('both changes', () => run.status?.speed === 10 && run.status.stepping === 'machine');
    await executeCommand('sopa.stepByCpu');
    await eventually('stepping by CPU', () => run.status?.stepping === 'cpu');
  });

  it('keeps a process on its word while the image is edited', async () => {
    const editor = await openNewFile('a.disk', IMAGE);
    const run = await launchStopped(editor.document.uri);
    await editor.edit((edit) => edit.insert(new vscode.Position(0, 0), '// One\n// Two\n'));
    await executeCommand('sopa.goToTick', 32);
    await eventually('P1 on line 5', () => run.places[0]?.line === 5);
  });

  it('saves the disks, and replaces the source only when told to', async () => {
    const image = newFile('disk0.disk', IMAGE);
    const folder = dirname(image.fsPath);
    const run = await launchStopped(image);
    await run.session.customRequest('setExpression', { expression: 'disk0[3]', value: '7' });
    await executeCommand('sopa.saveDisks', vscode.Uri.file(join(folder, 'cópia nova')));
    const saved = readFileSync(join(folder, 'cópia nova', 'disk0.disk'), 'utf8');
    assert.equal(
      saved
        .split('\n')
        .filter((line) => !isStamp(line))
        .join('\n'),
      IMAGE.replace('p i n g', '0 0 0 7'),
    );

    const questions = answering('showWarningMessage');
    await executeCommand('sopa.saveDisks', vscode.Uri.file(folder));
    assert.match(JSON.stringify(questions), /Replace disk0\.disk\?.*This run booted from there/);
    assert.equal(readFileSync(image.fsPath, 'utf8'), IMAGE);
    answering('showWarningMessage', () => 'Replace');
    await executeCommand('sopa.saveDisks', vscode.Uri.file(folder));
    assert.equal(readFileSync(image.fsPath, 'utf8'), saved);
  });

  it('says why it cannot save, and the run goes on', async () => {
    const image = newFile('a.disk', IMAGE);
    writeFiles(dirname(image.fsPath), { taken: 'a file' });
    const [run, errors] = [await launchStopped(image), answering('showErrorMessage')];
    await executeCommand('sopa.saveDisks', vscode.Uri.joinPath(image, '..', 'taken', 'inside'));
    assert.match(String(errors[0][0]), /^Cannot write .*taken.*a file, not a folder/);
    await executeCommand('sopa.goToTick', 33);
    await run.printed('ping');
  });

  it('keeps two runs apart', async () => {
    const images = [newFile('a.disk', IMAGE), newFile('a.disk', printing('else').join('\n'))];
    for (const [index, image] of images.entries()) {
      await launch({ disks: [image.fsPath] });
      await started(index);
    }
    await executeCommand('sopa.runProgram', images[0], 5);
    await executeCommand('sopa.runProgram', images[1], 0);
    await runs[0].printed('pong');
    await runs[1].printed('else');

    const errors = answering('showErrorMessage');
    await vscode.debug.stopDebugging(runs[1].session);
    await eventually('the first to have the focus', () => vscode.debug.activeDebugSession?.id === runs[0].session.id);
    await executeCommand('sopa.enterLine', '1 0');
    await runs[0].printed('pong', 'ping');
    assert.deepEqual(errors, []);
  });

  it('pins the files of both disks, and runs the first again when none is in sight', async () => {
    const images = [newFile('a.disk', IMAGE), newFile('b.disk', IMAGE)];
    await vscode.window.showTextDocument(images[0], { preview: true });
    await launch({ disks: images.map(({ fsPath }) => fsPath), exec: ['0 0'] });
    await (await started()).finished();
    const { tabs, activeTab } = vscode.window.tabGroups.all[0];
    const pinned = tabs.filter(({ isPreview }) => !isPreview).map(({ label }) => label);
    assert.deepEqual([pinned.sort(), activeTab?.label], [['a.disk', 'b.disk'], 'a.disk']);

    await executeCommand('workbench.action.closeAllEditors');
    await launch({ exec: ['0 5'] });
    await (await started(1)).printed('pong');
    assert.deepEqual(
      runs.map(({ hasEnded }) => hasEnded),
      [true, false],
    );
  });

  it('keeps a finished machine if the next launch is given up', async () => {
    const { document } = await openNewFile('a.disk', IMAGE);
    await executeCommand('sopa.runProgram', document.uri, 0);
    await (await started()).finished();
    answering('showQuickPick');
    await executeCommand('sopa.debugProgram');
    await executeCommand('sopa.enterLine', '0 5');
    await runs[0].printed('ping', 'pong');
  });

  it('debugs in place of the machine that has the file, under any name of that file', async () => {
    const image = newFile('a.disk', IMAGE);
    const link = join(dirname(newFile('b.txt', '').fsPath), 'link');
    symlinkSync(dirname(image.fsPath), link, 'junction');
    const first = await launchStopped(image);
    await executeCommand('sopa.debugProgram', vscode.Uri.file(join(link, 'a.disk')), 5);
    const second = await started(1);
    await eventually('P1 on line 8', () => second.places[0]?.line === 8);
    assert.ok(first.hasEnded);
  });

  it("runs a source's setup first, whether its programs are offered, clicked or all started", async () => {
    const { document } = await openNewFile('a.sopa', SOURCE);
    const offers = picking(/All 2 programs/);
    await launch({ exec: 'ask' });
    await (await started()).printed('ping', 'pong');
    assert.doesNotMatch(JSON.stringify(offers[0][0]), /setup/);
    const { setup, exec } = runs[0].session.configuration;
    assert.deepEqual({ setup, exec }, { setup: ['0 setup'], exec: ['0 first', '1 second'] });

    await runs[0].finished();
    await launch({ exec: 'ask', all: true });
    await (await started(1)).printed('ping', 'pong');
    assert.equal(offers.length, 1);

    await executeCommand('sopa.debugProgram', document.uri, assemble(SOURCE).files[1].address);
    const run = await started(2);
    await eventually('P2 on line 5', () => run.places[0]?.pid === 2 && run.places[0].line === 5);
    await run.session.customRequest('continue', { threadId: 1 });
    await run.printed('ping');

    await executeCommand('sopa.saveDisks', vscode.Uri.joinPath(document.uri, '..'));
    const saved = parseImage(readFileSync(join(dirname(document.uri.fsPath), 'disk0.disk'), 'utf8'));
    const { words } = assemble(SOURCE).image;
    assert.deepEqual(saved.words.slice(0, words.length), words);
    assert.equal(readFileSync(document.uri.fsPath, 'utf8'), SOURCE);
  });

  it('starts the lines that are typed', async () => {
    await openNewFile('a.sopa', SOURCE);
    picking(/Type the lines/);
    answering('showInputBox', ({ value }: vscode.InputBoxOptions) => `${value}, ,@200 second`);
    await launch({ exec: 'ask' });
    await (await started()).printed('ping', 'ping', 'pong');
  });

  it("knows a source's registers, flags and names", () => {
    const assembly = assemble('again: LM r2, total // R3\n JPZ again\n PRINT "R1"\n PUS SP\ntotal: word 0');
    const at = ([line, column]: number[]) => expressionInSource(assembly, line, column)?.text ?? '';
    const places = [
      [1, 11],
      [1, 16],
      [2, 3],
      [4, 6],
      [1, 25],
      [3, 9],
      [1, 8],
    ];
    assert.deepEqual(places.map(at), ['R2', 'mem[total]', 'Z', 'R15', '', '', '']);
  });

  it('knows what each operand stands for', () => {
    const layout = layOut(
      parseImage(
        ['L M 12 7', 'A D 3 4', 'J P Z 5', 'L D M 1', '0 0 0 7', 'L C 2 9', 'I N T 32', '0 0 0 1', MARK].join('\n'),
      ),
    );
    const expected = {
      '1:5': 'R12',
      '1:8': 'mem[7]',
      '2:5': 'R3',
      '2:7': 'R4',
      '3:5': 'Z',
      '4:7': 'R1',
      '5:1': 'mem[7]',
      '8:3': 'mem[7]',
    };
    const at = (place: string) => expressionAt(layout, Number(place.split(':')[0]), Number(place.split(':')[1]))?.text;
    assert.deepEqual(Object.keys(expected).map(at), Object.values(expected));
    for (const place of ['1:1', '3:7', '6:7', '7:7', '9:1', '10:1']) assert.equal(at(place), undefined, place);
  });
});
