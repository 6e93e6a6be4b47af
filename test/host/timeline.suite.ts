import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import * as vscode from 'vscode';
import { eventually } from '../support/files';
import { newFile, openNewFile, workspaceFolder } from '../support/host';

const { executeCommand } = vscode.commands;
const PROGRAM = 'I N C 0\nI N T 32\n255 255 255 255\n';

function timelineTabs(): vscode.Tab[] {
  return vscode.window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .filter(({ input }) => input instanceof vscode.TabInputWebview && input.viewType.endsWith('sopa.timeline'));
}

async function launch(
  name: string,
  exec: string[],
  speed: number | 'max' = 'max',
): Promise<{ image: vscode.Uri; session: vscode.DebugSession }> {
  const { uri } = (await openNewFile(name, PROGRAM)).document;
  const configuration = { type: 'sopa', request: 'launch', name, disks: [uri.fsPath], exec, speed };
  let session: vscode.DebugSession | undefined;
  const listener = vscode.debug.onDidStartDebugSession((started) => (session = started));
  assert.ok(await vscode.debug.startDebugging(workspaceFolder(), configuration));
  await eventually(`the timeline of ${name}`, () => timelineTabs()[0]?.label === `Timeline: ${name}`);
  const started = await eventually('its session', () => session);
  listener.dispose();
  return { image: uri, session: started };
}

async function exported(command: string): Promise<Buffer> {
  const file = newFile('exported', '');
  await executeCommand(command, file);
  return readFileSync(file.fsPath);
}

/** Waits until so many processes have exited in the run that the timeline shows. */
async function exits(count: number): Promise<void> {
  await eventually(`${count} exits`, async () => {
    const { traceEvents } = JSON.parse(String(await exported('sopa.exportTrace'))) as {
      traceEvents: { name: string }[];
    };
    return traceEvents.filter(({ name }) => name === 'exit').length === count;
  });
}

describe('the timeline', () => {
  it("opens beside the editor, and exports a run that has ended, though never over a user's file", async () => {
    const { image } = await launch('one.disk', ['0 0']);
    assert.equal(timelineTabs()[0].group.viewColumn, vscode.ViewColumn.Two);
    await exits(1);
    await vscode.debug.stopDebugging();
    assert.match(String(await exported('sopa.exportSvg')), /^<svg .*<title>one\.disk<\/title>/s);
    assert.equal(String((await exported('sopa.exportPng')).subarray(1, 4)), 'PNG');
    await executeCommand('sopa.exportSvg', image);
    assert.equal(readFileSync(image.fsPath, 'utf8'), PROGRAM);
    for (const [name, text] of [
      ['other.txt', PROGRAM],
      ['mine.sopa', 'EXIT'],
      ['jobs.csv', 'burst\n3'],
      ['mine.sopa.json', '{}'],
    ]) {
      const file = newFile(name, text);
      for (const command of ['sopa.exportSvg', 'sopa.exportTrace']) await executeCommand(command, file);
      assert.equal(readFileSync(file.fsPath, 'utf8'), text);
    }
  });

  it('keeps two runs apart in one panel, and goes back to the one that is left', async () => {
    // A line that is still to come keeps it on: a launch turns off the machines that have finished.
    await launch('first.disk', ['0 0', '@1000000 0 0'], 1_000);
    await exits(1);
    const { session: second } = await launch('second.disk', ['0 0', '0 0', '0 0']);
    await exits(3);
    assert.equal(timelineTabs().length, 1);
    await vscode.debug.stopDebugging(second);
    await exits(1);
  });
});
