import type * as vscode from 'vscode';
import { trackRuns } from './runs';

export function registerDebugging(context: vscode.ExtensionContext): void {
  context.subscriptions.push(trackRuns());
}
