import * as vscode from 'vscode';
import { SOURCE_LANGUAGE } from '../documents';
import { provideCompletionItems } from './completion';
import { provideHover } from './hover';
import { registerSourceNavigation } from './navigation';
import { registerPreview } from './preview';
import { provideSignatureHelp } from './signature';

export function registerSource(): vscode.Disposable {
  return vscode.Disposable.from(
    registerSourceNavigation(),
    registerPreview(),
    vscode.languages.registerHoverProvider(SOURCE_LANGUAGE, { provideHover }),
    vscode.languages.registerCompletionItemProvider(SOURCE_LANGUAGE, { provideCompletionItems }),
    vscode.languages.registerSignatureHelpProvider(SOURCE_LANGUAGE, { provideSignatureHelp }, ' ', ','),
  );
}
