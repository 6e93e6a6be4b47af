// The outline, folding, and going from an operand to its word and back.
import * as vscode from 'vscode';
import { sizeOf, titleOf } from '../../image/describe';
import { programAt, referenceOf } from '../../image/layout';
import type { Program } from '../../image/program';
import { say } from '../../messages/say';
import { analysisOf, isAt, LANGUAGE, rangeOf, wordAt } from './documents';

function provideDocumentSymbols(document: vscode.TextDocument): vscode.DocumentSymbol[] {
  const { files, image } = analysisOf(document);
  return files.map((file) => {
    const detail = say('editor.fileDetail', { address: file.address, size: sizeOf(file) });
    const kind = file.kind === 'program' ? vscode.SymbolKind.Function : vscode.SymbolKind.Array;
    const range = new vscode.Range(file.fromLine - 1, 0, file.toLine - 1, image.lines[file.toLine - 1].text.length);
    // Sticky scroll pins the line of the selection, which should be the one with the name.
    return new vscode.DocumentSymbol(titleOf(file), detail, kind, range, document.lineAt(range.start).range);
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

/** A word of a program, by its address there. */
interface Spot {
  readonly program: Program;
  readonly at: number;
  /** Where a word of this program is written, unless the address lies outside it. */
  readonly rangeAt: (at: number) => vscode.Range | undefined;
}

function spotAt(document: vscode.TextDocument, position: vscode.Position): Spot | undefined {
  const analysis = analysisOf(document);
  const address = wordAt(analysis, position);
  const program = address === undefined ? undefined : programAt(analysis, address);
  if (address === undefined || !program) return undefined;
  const { file, words } = program;
  const rangeAt: Spot['rangeAt'] = (at) =>
    at in words ? rangeOf(analysis.image.places[file.address + at]) : undefined;
  return { program, at: address - file.address, rangeAt };
}

/** On an operand, the word that it names; anywhere else, the word under the cursor. With it, all that name it. */
function subjectAt(
  document: vscode.TextDocument,
  position: vscode.Position,
): { word?: vscode.Range; operands: vscode.Range[] } {
  const spot = spotAt(document, position);
  if (!spot) return { operands: [] };
  const reference = referenceOf(spot.program, spot.at);
  const at = reference && isAt(reference.span, position) ? reference.to : spot.at;
  const operands = spot.program.references.filter(({ to }) => to === at).map(({ span }) => rangeOf(span));
  return { word: spot.rangeAt(at), operands };
}

/** From anywhere in an instruction, since it has only one place to go. */
function provideDefinition(document: vscode.TextDocument, position: vscode.Position): vscode.LocationLink[] {
  const spot = spotAt(document, position);
  const reference = spot && referenceOf(spot.program, spot.at);
  if (!reference) return [];
  const [originSelectionRange, targetRange] = [spot.rangeAt(spot.at), spot.rangeAt(reference.to)];
  if (!targetRange || !originSelectionRange?.contains(position)) return [];
  return [{ originSelectionRange, targetUri: document.uri, targetRange }];
}

function provideReferences(
  document: vscode.TextDocument,
  position: vscode.Position,
  { includeDeclaration }: vscode.ReferenceContext,
): vscode.Location[] {
  const { word, operands } = subjectAt(document, position);
  return [...(word && includeDeclaration ? [word] : []), ...operands].map(
    (range) => new vscode.Location(document.uri, range),
  );
}

function provideDocumentHighlights(
  document: vscode.TextDocument,
  position: vscode.Position,
): vscode.DocumentHighlight[] {
  const { word, operands } = subjectAt(document, position);
  // Given nothing, VS Code would light up every other J or 0 in the file.
  if (operands.length === 0) return [new vscode.DocumentHighlight(new vscode.Range(position, position))];
  const ranges = word ? [word, ...operands] : operands;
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
