import * as vscode from 'vscode';
import type { Note } from '../../image/image';
import { say } from '../../messages/say';
import { analysisOf, isDisk, isExhibit, LANGUAGES, rangeOf, textEdit } from './documents';

/** VS Code shows no more than this for one file. */
const MOST_SHOWN = 1000;
const TREAT_AS_TEXT = 'sopa.treatAsText';

export function diagnosticOf(note: Note): vscode.Diagnostic {
  const { Error, Warning, Information } = vscode.DiagnosticSeverity;
  const severity = note.code === 'image.foreign' ? Information : note.severity === 'error' ? Error : Warning;
  return Object.assign(new vscode.Diagnostic(rangeOf(note), note.text, severity), { source: 'sopa' });
}

function actionsFor(document: vscode.TextDocument, note: Note): vscode.CodeAction[] {
  const action = (title: string, more: Partial<vscode.CodeAction>): vscode.CodeAction =>
    Object.assign(
      new vscode.CodeAction(title, vscode.CodeActionKind.QuickFix),
      { diagnostics: [diagnosticOf(note)] },
      more,
    );
  if (note.code === 'image.foreign') {
    const title = say('editor.treatAsText');
    return [action(title, { command: { title, command: TREAT_AS_TEXT, arguments: [document] } })];
  }
  return note.fixes.map(({ title, edits }, index) => {
    const edit = new vscode.WorkspaceEdit();
    edit.set(document.uri, edits.map(textEdit));
    return action(title, { edit, isPreferred: index === 0 });
  });
}

/** By line and not by column, so that the light bulb shows wherever the cursor is on a word. */
function provideCodeActions(document: vscode.TextDocument, { start, end }: vscode.Range): vscode.CodeAction[] {
  return analysisOf(document)
    .notes.filter(({ line }) => line > start.line && line <= end.line + 1)
    .slice(0, MOST_SHOWN)
    .flatMap((note) => actionsFor(document, note));
}

export function registerDiagnostics(): vscode.Disposable {
  const collection = vscode.languages.createDiagnosticCollection('sopa');
  const update = (document: vscode.TextDocument): void => {
    if (!isDisk(document) || isExhibit(document)) return;
    collection.set(document.uri, analysisOf(document).notes.slice(0, MOST_SHOWN).map(diagnosticOf));
  };
  vscode.workspace.textDocuments.forEach(update);
  return vscode.Disposable.from(
    collection,
    vscode.workspace.onDidOpenTextDocument(update),
    vscode.workspace.onDidChangeTextDocument(({ document }) => update(document)),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => collection.delete(uri)),
    vscode.languages.registerCodeActionsProvider(
      LANGUAGES,
      { provideCodeActions },
      { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix] },
    ),
    vscode.commands.registerCommand(TREAT_AS_TEXT, (document: vscode.TextDocument) =>
      vscode.languages.setTextDocumentLanguage(document, 'plaintext'),
    ),
  );
}
