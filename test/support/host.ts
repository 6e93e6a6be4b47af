// For the suites that run inside the extension host. Their workspace is a copy of sample-workspace/.
import assert from 'node:assert/strict';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import * as vscode from 'vscode';
import { eventually, writeFiles } from './files';

export function extension(): vscode.Extension<unknown> {
  const found = vscode.extensions.getExtension('sopa.sopa');
  assert.ok(found, 'the extension is not loaded');
  return found;
}

export function workspaceFolder(): vscode.WorkspaceFolder {
  const [folder] = vscode.workspace.workspaceFolders ?? [];
  assert.ok(folder, 'no folder is open');
  return folder;
}

/** Writes a file in a new folder of the workspace, where no other test will meet it. */
export function newFile(name: string, content: string | Uint8Array): vscode.Uri {
  const folder = mkdtempSync(join(workspaceFolder().uri.fsPath, 'test-'));
  writeFiles(folder, { [name]: content });
  return vscode.Uri.file(join(folder, name));
}

export async function openNewFile(name: string, content: string | Uint8Array): Promise<vscode.TextEditor> {
  return vscode.window.showTextDocument(newFile(name, content), { preview: false, viewColumn: vscode.ViewColumn.One });
}

const sessions = new Set<vscode.DebugSession>();
vscode.debug.onDidStartDebugSession((session) => sessions.add(session));
vscode.debug.onDidTerminateDebugSession((session) => sessions.delete(session));

/** Runs after every test: no run, breakpoint, editor, prompt or notification is left for the next. */
export async function resetWindow(): Promise<void> {
  const { executeCommand } = vscode.commands;
  await executeCommand('workbench.action.closeQuickOpen');
  await eventually('every run to end', async () => {
    if (sessions.size > 0) await vscode.debug.stopDebugging();
    return sessions.size === 0;
  });
  await executeCommand('workbench.debug.viewlet.action.removeAllBreakpoints');
  await eventually('every editor to close', async () => {
    const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
    // Closing an editor with unsaved text would ask about it.
    for (const { input, isDirty } of tabs) {
      if (!isDirty || !(input instanceof vscode.TabInputText)) continue;
      await vscode.window.showTextDocument(input.uri);
      await executeCommand('workbench.action.revertAndCloseActiveEditor');
    }
    if (tabs.every((tab) => !tab.isDirty)) await executeCommand('workbench.action.closeAllGroups');
    return tabs.length === 0;
  });
  await executeCommand('notifications.clearAll');
}
