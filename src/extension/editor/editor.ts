import * as vscode from 'vscode';
import { formatSource } from '../../assembly/format';
import { formatImage } from '../../image/format';
import { registerAdopting } from './adopting';
import { provideCompletionItems } from './completion';
import { registerConverting } from './converting';
import { registerDiagnostics } from './diagnostics';
import { analysisOf, assemblyOf, isSource, LANGUAGE, LANGUAGES, textEdit } from './documents';
import { registerHints } from './hints';
import { provideHover } from './hover';
import { registerLenses } from './lenses';
import { registerNavigation } from './navigation';
import { registerSource } from './source/source';
import { registerStarting } from './starting';
import { registerWordCommands } from './words';

/** VS Code formats a whole document through this too. */
function provideDocumentRangeFormattingEdits(
  document: vscode.TextDocument,
  { start, end }: vscode.Range,
): vscode.TextEdit[] {
  const { image, foreign } = analysisOf(document);
  const edits = isSource(document) ? formatSource(assemblyOf(document)) : foreign ? [] : formatImage(image);
  return edits.filter(({ line }) => line > start.line && line <= end.line + 1).map(textEdit);
}

export function registerEditor(context: vscode.ExtensionContext): void {
  context.subscriptions.push(
    registerAdopting(),
    registerDiagnostics(),
    registerHints(),
    registerNavigation(),
    registerLenses(),
    registerWordCommands(),
    registerStarting(context),
    registerSource(),
    registerConverting(),
    vscode.languages.registerHoverProvider(LANGUAGE, { provideHover }),
    vscode.languages.registerCompletionItemProvider(LANGUAGE, { provideCompletionItems }, ' '),
    vscode.languages.registerDocumentRangeFormattingEditProvider(LANGUAGES, { provideDocumentRangeFormattingEdits }),
  );
}
