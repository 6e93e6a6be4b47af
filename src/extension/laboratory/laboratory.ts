import type * as vscode from 'vscode';
import { registerResults } from '../results';
import { registerExperiments } from './experiments';
import { registerTesting } from './testing';

export function registerLaboratory(context: vscode.ExtensionContext): void {
  context.subscriptions.push(registerExperiments(), registerResults(context.extensionUri), registerTesting());
}
