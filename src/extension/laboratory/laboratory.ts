import type * as vscode from 'vscode';
import { registerExperiments } from './experiments';
import { registerResults } from './results';
import { registerTesting } from './testing';

export function registerLaboratory(context: vscode.ExtensionContext): void {
  context.subscriptions.push(registerExperiments(), registerResults(), registerTesting());
}
