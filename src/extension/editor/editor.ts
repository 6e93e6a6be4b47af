import * as vscode from 'vscode';
import { formatImage } from '../../image/format';
import { provideCompletionItems } from './completion';
import { registerDiagnostics } from './diagnostics';
import { analysisOf, LANGUAGE, textEdit } from './documents';
import { registerHints } from './hints';
import { provideHover } from './hover';
import { registerLenses } from './lenses';
import { registerNavigation } from './navigation';
import { registerStarting } from './starting';
import { registerWordCommands } from './words';

/** VS Code formats a whole document through this too. */
function provideDocumentRangeFormattingEdits(
  document: vscode.TextDocument,
  { start, end }: vscode.Range,
): vscode.TextEdit[] {
  const { image, foreign } = analysisOf(document);
  const edits = foreign ? [] : formatImage(image);
  return edits.filter(({ line }) => line > start.line && line <= end.line + 1).map(textEdit);
}

export function registerEditor(context: vscode.ExtensionContext): void {
  context.subscriptions.push(
    registerDiagnostics(),
    registerHints(),
    registerNavigation(),
    registerLenses(),
    registerWordCommands(),
    registerStarting(context),
    vscode.languages.registerHoverProvider(LANGUAGE, { provideHover }),
    vscode.languages.registerCompletionItemProvider(LANGUAGE, { provideCompletionItems }, ' '),
    vscode.languages.registerDocumentRangeFormattingEditProvider(LANGUAGE, { provideDocumentRangeFormattingEdits }),
  );
}
