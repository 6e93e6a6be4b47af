import * as vscode from 'vscode';
import { setLanguage } from '../messages/say';

export function activate(): void {
  setLanguage(vscode.env.language);
}
