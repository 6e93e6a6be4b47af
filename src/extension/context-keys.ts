import * as vscode from 'vscode';

const values = new Map<string, unknown>();

/** Sets a key for the manifest's conditions. Only a change is sent, so it may be called on every event. */
export function setKey(key: string, value: unknown): void {
  if (values.get(key) !== value) void vscode.commands.executeCommand('setContext', key, value);
  values.set(key, value);
}
