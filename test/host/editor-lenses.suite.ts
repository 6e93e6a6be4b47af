import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually } from '../support/files';
import { openNewFile } from '../support/host';

const MARK = '255 255 255 255';
const IMAGE = ['// Text', 't e x t', MARK, '// Greet', 'L M 0 3', 'I N T 46', 'I N T 32', 'o l d 33', MARK].join('\n');

/** Waits until these are the program's lenses, under the file's Verify, and gives their commands. */
function lenses({ uri }: vscode.TextDocument, ...titles: string[]): Promise<vscode.Command[]> {
  return eventually(`the lenses ${titles.join(', ')}`, async () => {
    const found = await vscode.commands.executeCommand<vscode.CodeLens[]>('vscode.executeCodeLensProvider', uri);
    const shown = found.map(({ range, command }) => [range.start.line, command?.title.replace(/^\$\(.*?\) /, '')]);
    assert.deepEqual(shown, titles.length > 0 ? [[0, 'Verify'], ...titles.map((title) => [3, title])] : []);
    return found.slice(1).flatMap(({ command }) => command ?? []);
  });
}

async function click({ command, arguments: given = [] }: vscode.Command): Promise<void> {
  await vscode.commands.executeCommand(command, ...given);
}

describe("the editor's lenses", () => {
  let output: string;
  let tracker: vscode.Disposable;
  beforeEach(() => {
    output = '';
    const onDidSendMessage = ({ event, body }: { event?: string; body: { output: string } }): void => {
      if (event === 'output') output += body.output;
    };
    tracker = vscode.debug.registerDebugAdapterTrackerFactory('sopa', {
      createDebugAdapterTracker: () => ({ onDidSendMessage }),
    });
  });
  afterEach(() => void tracker.dispose());

  const printed = (text: string, times: number): Promise<boolean> =>
    eventually(`${text} to be printed ${times} times`, () => output.split(text).length === times + 1, 60_000);

  it("are absent, as are warnings, from the debugger's own sources", async () => {
    const provider = vscode.workspace.registerTextDocumentContentProvider('debug', {
      provideTextDocumentContent: () => 'J P A 0',
    });
    try {
      const document = await vscode.workspace.openTextDocument(vscode.Uri.parse('debug:dummy.disk'));
      assert.equal(document.languageId, 'sopa-disk');
      await lenses(document);
      assert.deepEqual(vscode.languages.getDiagnostics(document.uri), []);
    } finally {
      provider.dispose();
    }
  });

  it('run a program, start it again on that machine, and restart after an edit', async () => {
    const { document } = await openNewFile('a.disk', IMAGE);
    await click((await lenses(document, 'Run', 'Debug'))[0]);
    await printed('old!', 1);
    await click((await lenses(document, 'Start on the running machine (0 2)', 'Debug'))[0]);
    await printed('old!', 2);

    const edit = new vscode.WorkspaceEdit();
    edit.replace(document.uri, new vscode.Range(7, 0, 7, 5), 'n e w');
    await vscode.workspace.applyEdit(edit);
    await click((await lenses(document, 'Changed since the launch: restart with it', 'Debug'))[0]);
    await printed('new!', 1);
    await lenses(document, 'Start on the running machine (0 2)', 'Debug');

    await vscode.debug.stopDebugging();
    await lenses(document, 'Run', 'Debug');
  });
});
