import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import * as vscode from 'vscode';
import { eventually, writeFiles } from '../support/files';
import { newFile, openNewFile } from '../support/host';
import { watchRuns } from '../support/host-runs';

const { executeCommand } = vscode.commands;
const TABLE = 'job,arrival,burst\nA,0,3\nB,1,2\n';

function errorsIn(uri: vscode.Uri): string[] {
  const errors = vscode.languages
    .getDiagnostics(uri)
    .filter(({ severity }) => severity === vscode.DiagnosticSeverity.Error);
  return errors.map(({ range: { start, end } }) => `${start.line + 1}:${start.character + 1}-${end.character + 1}`);
}

describe('job tables', () => {
  const { runs, started, answering, picking, launch } = watchRuns();

  it('asks for the policy, the options and a quantum, and offers the same answers next time', async () => {
    await openNewFile('exercício.csv', TABLE);
    const offers = picking(/requeue/, /^rr$/);
    const questions = answering('showInputBox', () => ' 1,5 ');
    await executeCommand('sopa.runTable');
    await (await started()).finished();
    const { policy, quantum, requeue, cpus } = runs[0].info.settings;
    assert.deepEqual([policy, quantum, requeue, cpus], ['rr', 1.5, 'first', 1]);
    assert.equal((offers[1][1] as vscode.QuickPickOptions).title, 'exercício.csv · requeue: first');
    assert.match(String((questions[0][0] as vscode.InputBoxOptions).validateInput!('0')), /^The quantum must be/);

    const again = picking(/requeue/, /^sjf$/);
    await launch({ exec: 'ask' });
    assert.equal((again[0][0] as vscode.QuickPickItem[])[1].label, 'rr');
    const { settings } = (await started(1)).info;
    assert.deepEqual([settings.policy, settings.quantum, settings.requeue], ['sjf', undefined, 'last']);
    assert.deepEqual([questions.length, runs[0].hasEnded], [1, true]);
  });

  it('asks a launch configuration only for what it lacks', async () => {
    const disks = [newFile('a.md', '| job | burst |\n|---|---|\n| A | 2 |\n').fsPath];
    const offers = picking(/./);
    answering('showInputBox');
    assert.equal(await launch({ disks, policy: 'rr' }), false);
    await launch({ disks, policy: 'fcfs' });
    await (await started()).finished();
    assert.deepEqual(offers, []);
  });

  it('gives a pasted table a file of its own', async () => {
    const content = TABLE.replaceAll(',', '\t');
    await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ content }));
    picking(/^fcfs$/);
    await executeCommand('sopa.runTable');
    await (await started()).finished();
    const { tabs } = vscode.window.tabGroups.all[0];
    assert.deepEqual(
      tabs.map(({ label }) => label),
      ['jobs.tsv'],
    );
    assert.equal(readFileSync((tabs[0].input as vscode.TabInputText).uri.fsPath, 'utf8'), content);
  });

  it('marks a wrong cell only once the table has been run, and until it is mended', async () => {
    const editor = await openNewFile('a.csv', TABLE.replace('B,1', 'B,one'));
    const { uri } = editor.document;
    await editor.edit((edit) => edit.insert(new vscode.Position(3, 0), 'C,2,2\n'));
    assert.deepEqual(errorsIn(uri), []);
    const errors = answering('showErrorMessage');
    await executeCommand('sopa.runTable');
    await eventually('the message', () => errors.length > 0);
    assert.match(String(errors[0][0]), /^a\.csv cannot run\. Line 3: "one" is no time/);
    assert.deepEqual([errorsIn(uri), editor.document.languageId, runs], [['3:3-6'], 'plaintext', []]);
    await editor.edit((edit) => edit.replace(new vscode.Range(2, 2, 2, 5), '1'));
    await eventually('the mark to go', () => errorsIn(uri).length === 0);
  });

  it('starts a policy that runs as it stands, and completes the fields of a process', async () => {
    const { uri } = (await openNewFile('a.csv', TABLE)).document;
    await executeCommand('sopa.newPolicy', vscode.Uri.joinPath(uri, '..'));
    const { document } = vscode.window.activeTextEditor!;
    const at = document.positionAt(document.getText().indexOf('process.arrival') + 'process.'.length);
    await eventually(
      'its completions',
      async () => {
        const { items } = await executeCommand<vscode.CompletionList>(
          'vscode.executeCompletionItemProvider',
          document.uri,
          at,
        );
        const fields = items.filter(({ kind }) => kind === vscode.CompletionItemKind.Field).map(({ label }) => label);
        return fields.includes('remaining') && fields.includes('columns');
      },
      90_000,
    );

    const offers = picking(/^my-policy\.js$/);
    const questions = answering('showInputBox');
    await executeCommand('sopa.runTable', uri);
    await (await started()).finished();
    assert.deepEqual([basename(runs[0].info.settings.policy), offers.length, questions], ['my-policy.js', 1, []]);
  });

  it('offers the policies beside a table but no other script, and goes to the line of a wrong one', async () => {
    const { uri } = (await openNewFile('a.csv', TABLE)).document;
    writeFiles(dirname(uri.fsPath), {
      'wrong.js': 'export default {\n  rank: (process) => process.arrival +,\n};\n',
      'other.js': 'export default (list) => list\n  .slice(1);\n',
    });
    const offers = picking(/^wrong\.js$/);
    answering('showErrorMessage', (_: string, button: string) => button);
    await executeCommand('sopa.runTable');
    assert.doesNotMatch(JSON.stringify(offers), /other\.js/);
    await eventually('the cursor on its line', () => {
      const { document, selection } = vscode.window.activeTextEditor!;
      return document.uri.fsPath === join(dirname(uri.fsPath), 'wrong.js') && selection.start.line === 1;
    });
    assert.deepEqual(runs, []);
  });
});
