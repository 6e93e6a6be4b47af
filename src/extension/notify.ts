// Notifications. VS Code makes a link of `[text](address)` in one, and ours quote what users wrote.
import * as vscode from 'vscode';
import { messageOf } from '../messages/errors';

type Notify = (message: string, ...buttons: string[]) => Promise<string | undefined>;

/** A word joiner shows as nothing, and keeps the two halves of a link apart. */
export function withoutLinks(message: string): string {
  return message.replaceAll('](', ']\u2060(');
}

/** Each resolves with the button that was pressed, which may be never. */
export const inform: Notify = async (message, ...buttons) =>
  vscode.window.showInformationMessage(withoutLinks(message), ...buttons);
export const warn: Notify = async (message, ...buttons) =>
  vscode.window.showWarningMessage(withoutLinks(message), ...buttons);
export const complain: Notify = async (message, ...buttons) =>
  vscode.window.showErrorMessage(withoutLinks(message), ...buttons);

/** Registers a command whose failure is shown as its message alone. */
export function command(name: string, handler: (...args: unknown[]) => unknown): vscode.Disposable {
  return vscode.commands.registerCommand(name, async (...args: unknown[]) => {
    try {
      await handler(...args);
    } catch (error) {
      void complain(messageOf(error));
    }
  });
}
