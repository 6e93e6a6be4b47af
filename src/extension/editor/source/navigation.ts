// The outline, folding, and going from a name to its definition and its uses, or renaming them all.
import * as vscode from 'vscode';
import { mentionAt, occurrencesOf, renaming, sectionAt, valueOf, type Mention } from '../../../assembly/lookup';
import type { Definition } from '../../../assembly/names';
import { sizeOf } from '../../../image/describe';
import { UserError } from '../../../messages/errors';
import { say } from '../../../messages/say';
import { assemblyOf, rangeOf, SOURCE_LANGUAGE, textEdit } from '../documents';

const Kind = vscode.SymbolKind;

function symbolOf(
  { name, token }: Definition,
  detail: string,
  kind: vscode.SymbolKind,
  range?: vscode.Range,
): vscode.DocumentSymbol[] {
  const selection = token ? rangeOf(token) : range;
  return selection ? [new vscode.DocumentSymbol(name, detail, kind, range ?? selection, selection)] : [];
}

function provideDocumentSymbols(document: vscode.TextDocument): vscode.DocumentSymbol[] {
  const assembly = assemblyOf(document);
  const { globals, macros } = assembly.outline;
  const linesFrom = (first: number, last: number): vscode.Range =>
    new vscode.Range(first - 1, 0, last - 1, document.lineAt(last - 1).text.length);
  const files = assembly.files.flatMap((file) => {
    const section = sectionAt(assembly, file.fromLine);
    if (!section) return [];
    const detail = say('editor.fileDetail', { address: file.address, size: sizeOf(file) });
    const kind = file.kind === 'program' ? Kind.Function : Kind.Array;
    const children = [...section.scope.own.values()].flatMap(({ definition, value }) =>
      symbolOf(definition, `+${value}`, Kind.Field),
    );
    return symbolOf(section.name.definition, detail, kind, linesFrom(file.fromLine, file.toLine)).map((symbol) =>
      Object.assign(symbol, { children }),
    );
  });
  const constants = [...globals.own.values()]
    .filter(({ definition }) => definition.kind === 'constant')
    .flatMap((binding) => symbolOf(binding.definition, `= ${valueOf(binding) ?? '?'}`, Kind.Constant));
  const defined = [...macros.values()].flatMap(({ definition, header, toLine }) =>
    symbolOf(definition, say('name.macro'), Kind.Method, linesFrom(header.head.line, toLine)),
  );
  return [...constants, ...defined, ...files].sort((a, b) => a.range.start.compareTo(b.range.start));
}

function provideFoldingRanges(document: vscode.TextDocument): vscode.FoldingRange[] {
  return provideDocumentSymbols(document).flatMap(({ range }) =>
    range.isSingleLine ? [] : new vscode.FoldingRange(range.start.line, range.end.line),
  );
}

function mentionIn(document: vscode.TextDocument, { line, character }: vscode.Position): Mention | undefined {
  return mentionAt(assemblyOf(document), line + 1, character + 1);
}

function provideDefinition(document: vscode.TextDocument, position: vscode.Position): vscode.Location[] {
  const mention = mentionIn(document, position);
  return (mention?.bindings ?? []).flatMap(({ definition: { token, uses } }) =>
    token && [token, ...uses].some((each) => each === mention?.token)
      ? new vscode.Location(document.uri, rangeOf(token))
      : [],
  );
}

function provideReferences(
  document: vscode.TextDocument,
  position: vscode.Position,
  { includeDeclaration }: vscode.ReferenceContext,
): vscode.Location[] {
  const mention = mentionIn(document, position);
  return (mention ? occurrencesOf(mention) : [])
    .filter((token) => includeDeclaration || !mention?.bindings.some(({ definition }) => definition.token === token))
    .map((token) => new vscode.Location(document.uri, rangeOf(token)));
}

/** Anywhere else VS Code lights up the same word, which suits a register. */
function provideDocumentHighlights(
  document: vscode.TextDocument,
  position: vscode.Position,
): vscode.DocumentHighlight[] | undefined {
  const mention = mentionIn(document, position);
  return mention && occurrencesOf(mention).map((token) => new vscode.DocumentHighlight(rangeOf(token)));
}

function renamed(document: vscode.TextDocument, position: vscode.Position): Mention {
  const mention = mentionIn(document, position);
  if (!mention?.bindings.every(({ definition }) => definition.token)) throw new UserError(say('rename.nothing'));
  return mention;
}

function provideRenameEdits(
  document: vscode.TextDocument,
  position: vscode.Position,
  name: string,
): vscode.WorkspaceEdit {
  const edit = new vscode.WorkspaceEdit();
  edit.set(document.uri, renaming(assemblyOf(document), renamed(document, position), name.trim()).map(textEdit));
  return edit;
}

export function registerSourceNavigation(): vscode.Disposable {
  const { languages } = vscode;
  return vscode.Disposable.from(
    languages.registerDocumentSymbolProvider(SOURCE_LANGUAGE, { provideDocumentSymbols }),
    languages.registerFoldingRangeProvider(SOURCE_LANGUAGE, { provideFoldingRanges }),
    languages.registerDefinitionProvider(SOURCE_LANGUAGE, { provideDefinition }),
    languages.registerReferenceProvider(SOURCE_LANGUAGE, { provideReferences }),
    languages.registerDocumentHighlightProvider(SOURCE_LANGUAGE, { provideDocumentHighlights }),
    languages.registerRenameProvider(SOURCE_LANGUAGE, {
      prepareRename: (document, position) => rangeOf(renamed(document, position).token),
      provideRenameEdits,
    }),
  );
}
