import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as vscode from 'vscode';
import type { CustomEvents } from '../../src/debug/protocol';
import { expressionAt } from '../../src/extension/debugging/hover';
import { layOut } from '../../src/image/layout';
import { parseImage } from '../../src/image/parse';
import type { RunStatus } from '../../src/trace/run';
import { eventually, writeFiles } from '../support/files';
import { newFile, openNewFile, workspaceFolder } from '../support/host';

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

/** What one run has reported. */
class Seen {
  status?: RunStatus;
  prints: string[] = [];
  places: CustomEvents['sopa/places']['places'] = [];
  constructor(readonly session: vscode.DebugSession) {}

  async printed(...words: string[]): Promise<void> {
    await eventually(`the prints ${words}`, () => assert.deepEqual(this.prints, words) ?? true);
  }

  async stoppedAt(tick: number): Promise<void> {
    await eventually(`a stop at tick ${tick}`, () => this.status?.activity === 'paused' && this.status.tick === tick);
  }
}

describe('debugging', () => {
  let runs: Seen[];
  let undo: (() => void)[];

  beforeEach(() => {
    runs = [];
    const listener = vscode.debug.onDidReceiveDebugSessionCustomEvent(({ session, event, body }) => {
      if (event === 'sopa/started') runs.push(new Seen(session));
      const run = runs.findLast((seen) => seen.session.id === session.id);
      if (run && event === 'sopa/places') run.places = body.places;
      if (!run || event !== 'sopa/progress') return;
      const { status, console: lines } = body as CustomEvents['sopa/progress'];
      run.status = status;
      if (lines) run.prints = lines.filter(({ source }) => source === 'program').map(({ text }) => text.slice(-4));
    });
    undo = [() => listener.dispose()];
  });
  afterEach(() => undo.reverse().forEach((step) => step()));

  const started = (index = 0): Promise<Seen> =>
    eventually(`run ${index} to report`, () => runs[index]?.status && runs[index]);

  /** Stands in for the user at one kind of prompt, and gives the arguments of each that was shown. */
  function answering(
    prompt: keyof typeof vscode.window,
    answer: (...args: never[]) => unknown = () => {},
  ): unknown[][] {
    const [original, shown] = [vscode.window[prompt], [] as unknown[][]];
    const standIn = async (...args: never[]) => (shown.push(args), answer(...args));
    Object.assign(vscode.window, { [prompt]: standIn });
    undo.push(() => Object.assign(vscode.window, { [prompt]: original }));
    return shown;
  }

  const picking = (label: RegExp) =>
    answering('showQuickPick', (items: vscode.QuickPickItem[]) => items.find((item) => label.test(item.label)));

  function launch(keys: object): Thenable<boolean> {
    const configuration = { type: 'sopa', request: 'launch', name: `Run ${runs.length}`, speed: 'max', ...keys };
    return vscode.debug.startDebugging(workspaceFolder(), configuration);
  }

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
      ['All 2 programs', 'Says ping', 'Says pong', 'Some of them…', 'None yet'],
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
    assert.deepEqual((await started()).session.configuration.exec, ['1 5']);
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
    assert.equal(await launch({}), false);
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
    assert.equal(saved, IMAGE.replace('p i n g', '0 0 0 7'));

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
