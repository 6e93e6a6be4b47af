// The outline, folding, and going from an operand to its word and back.
import * as vscode from 'vscode';
import { sizeOf, titleOf } from '../../image/describe';
import { programAt, referenceOf, touches } from '../../image/layout';
import { say } from '../../messages/say';
import { analysisOf, LANGUAGE, rangeOf, wordAt } from './documents';

function provideDocumentSymbols(document: vscode.TextDocument): vscode.DocumentSymbol[] {
  const { files, image } = analysisOf(document);
  return files.map((file) => {
    const detail = say('editor.fileDetail', { address: file.address, size: sizeOf(file) });
    const kind = file.kind === 'program' ? vscode.SymbolKind.Function : vscode.SymbolKind.Array;
    const range = new vscode.Range(file.fromLine - 1, 0, file.toLine - 1, image.lines[file.toLine - 1].text.length);
    return new vscode.DocumentSymbol(titleOf(file), detail, kind, range, rangeOf(image.places[file.address]));
  });
}

/** Each file folds under its comment, and so does each stretch of padding under its first word. */
function provideFoldingRanges(document: vscode.TextDocument): vscode.FoldingRange[] {
  const { files, image, foreign } = analysisOf(document);
  const ranges = files.map((file) => new vscode.FoldingRange(file.fromLine - 1, file.toLine - 1));
  const starts = [0, ...files.map((file) => file.address + file.length + Number(file.hasMark))];
  starts.forEach((start, index) => {
    const last = (files[index]?.address ?? image.words.length) - 1;
    if (last > start) ranges.push(new vscode.FoldingRange(image.places[start].line - 1, image.places[last].line - 1));
  });
  return foreign ? [] : ranges.filter(({ start, end }) => end > start);
}

interface Subject {
  /** The word that is referred to, unless it lies outside the program. */
  readonly word?: vscode.Range;
  readonly operands: vscode.Range[];
}

/** On an operand, the word that it names; anywhere else, the word under the cursor. */
function subjectAt(document: vscode.TextDocument, position: vscode.Position): Subject | undefined {
  const analysis = analysisOf(document);
  const address = wordAt(analysis, position);
  const program = address === undefined ? undefined : programAt(analysis, address);
  if (address === undefined || !program) return undefined;
  const { file, references, words } = program;
  const reference = referenceOf(program, address - file.address);
  const at =
    reference && touches(reference.span, position.line + 1, position.character + 1)
      ? reference.to
      : address - file.address;
  return {
    word: at in words ? rangeOf(analysis.image.places[file.address + at]) : undefined,
    operands: references.filter(({ to }) => to === at).map(({ span }) => rangeOf(span)),
  };
}

/** From anywhere in an instruction, since it has only one place to go. */
function provideDefinition(document: vscode.TextDocument, position: vscode.Position): vscode.LocationLink[] {
  const analysis = analysisOf(document);
  const address = wordAt(analysis, position);
  const program = address === undefined ? undefined : programAt(analysis, address);
  if (address === undefined || !program) return [];
  const reference = referenceOf(program, address - program.file.address);
  const place = analysis.image.places[address];
  if (!reference || !(reference.to in program.words) || !touches(place, position.line + 1, position.character + 1))
    return [];
  const targetRange = rangeOf(analysis.image.places[program.file.address + reference.to]);
  return [{ originSelectionRange: rangeOf(place), targetUri: document.uri, targetRange }];
}

function provideReferences(
  document: vscode.TextDocument,
  position: vscode.Position,
  { includeDeclaration }: vscode.ReferenceContext,
): vscode.Location[] {
  const { word, operands = [] } = subjectAt(document, position) ?? {};
  return [...(word && includeDeclaration ? [word] : []), ...operands].map(
    (range) => new vscode.Location(document.uri, range),
  );
}

function provideDocumentHighlights(
  document: vscode.TextDocument,
  position: vscode.Position,
): vscode.DocumentHighlight[] {
  const { word, operands = [] } = subjectAt(document, position) ?? {};
  const ranges = word && operands.length > 0 ? [word, ...operands] : operands;
  return ranges.map((range) => new vscode.DocumentHighlight(range, vscode.DocumentHighlightKind.Read));
}

export function registerNavigation(): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.languages.registerDocumentSymbolProvider(LANGUAGE, { provideDocumentSymbols }),
    vscode.languages.registerFoldingRangeProvider(LANGUAGE, { provideFoldingRanges }),
    vscode.languages.registerDefinitionProvider(LANGUAGE, { provideDefinition }),
    vscode.languages.registerReferenceProvider(LANGUAGE, { provideReferences }),
    vscode.languages.registerDocumentHighlightProvider(LANGUAGE, { provideDocumentHighlights }),
  );
}
