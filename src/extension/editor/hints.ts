// Draws addresses before each line and meanings after each word. They are decorations of a fixed width, and not inlay
// hints, whose widths differ from line to line and would leave the bytes and the comments ragged.
import * as vscode from 'vscode';
import { hintsOf, type Hint } from '../../image/hints';
import { analysisOf, isDisk, isImage } from './documents';

/** A longer word or meaning pushes its own line out, and leaves the others be. */
const WIDEST_COLUMN = 28;
/** Lines drawn beyond those in sight, so that scrolling finds them ready. */
const MARGIN_LINES = 150;

function isOn(setting: 'addresses' | 'meanings', document?: vscode.TextDocument): boolean {
  return vscode.workspace.getConfiguration('sopa.editor', document).get(setting, true);
}

/** An extension is not told an editor's width. Beside the timeline, a laptop's has room for some 50 characters. */
function isNarrow(): boolean {
  return vscode.window.tabGroups.all.length > 1;
}

/** CSS would collapse plain spaces. */
function unbreakable(text: string): string {
  return text.replaceAll(' ', '\u00a0');
}

function widthOf(text: string, tabSize: number): number {
  return text
    .split('\t')
    .reduce((width, part, index) => (index ? width + tabSize - (width % tabSize) : 0) + part.length, 0);
}

function widest(widths: number[]): number {
  return widths.reduce((most, width) => (width <= WIDEST_COLUMN ? Math.max(most, width) : most), 0);
}

/** In a narrow editor, only the address that jumps and the PC use. */
function addressColumn(hints: Hint[], lines: number[]): vscode.DecorationOptions[] {
  const narrow = isNarrow();
  // At least two, so that the text does not jump while a first program is typed.
  const digitsOf = (address: 'diskAddress' | 'fileAddress'): number =>
    String(hints.reduce((most, hint) => Math.max(most, hint[address] ?? 0), 10)).length;
  const [onDiskWidth, inFileWidth] = [digitsOf('diskAddress') + 1, digitsOf('fileAddress') + 1];
  return lines.map((line) => {
    const { diskAddress, fileAddress } = hints[line];
    const inFile = (fileAddress === undefined ? '' : `+${fileAddress}`).padStart(inFileWidth);
    const text = narrow ? inFile : `${String(diskAddress ?? '').padStart(onDiskWidth)} ${inFile} `;
    return { range: new vscode.Range(line, 0, line, 0), renderOptions: { before: { contentText: unbreakable(text) } } };
  });
}

function meaningColumn(
  { document, options }: vscode.TextEditor,
  hints: Hint[],
  lines: number[],
): vscode.DecorationOptions[] {
  const narrow = isNarrow();
  const starts = hints.map(({ offset }, line) =>
    widthOf(document.lineAt(line).text.slice(0, offset), Number(options.tabSize) || 4),
  );
  const column = widest(hints.map(({ meaning }, line) => (meaning ? starts[line] : 0)));
  const width = widest(hints.map(({ meaning }) => meaning.length));
  return lines.flatMap((line) => {
    const { meaning, offset, diskAddress } = hints[line];
    const commented = offset < document.lineAt(line).text.length;
    // Where there is no room for both, a comment counts for more than the meaning, which the hover still tells.
    if (narrow && commented) return [];
    // A comment that is indented to the others' column, alone on its line, moves along with them.
    if (!meaning && !(commented && (diskAddress !== undefined || starts[line] >= column / 2))) return [];
    const after = {
      contentText: unbreakable(meaning || ' '),
      margin: `0 0 0 ${Math.max(column - starts[line], 0) + (narrow && column > starts[line] ? 0 : 1)}ch`,
      width: `${Math.max(commented ? width : 0, meaning.length) + 2}ch`,
    };
    return { range: new vscode.Range(line, offset, line, offset), renderOptions: { after } };
  });
}

function linesNearSight({ visibleRanges }: vscode.TextEditor, count: number): number[] {
  const lines = new Set<number>();
  for (const { start, end } of visibleRanges) {
    const last = Math.min(end.line + MARGIN_LINES, count - 1);
    for (let line = Math.max(start.line - MARGIN_LINES, 0); line <= last; line++) lines.add(line);
  }
  return [...lines];
}

async function toggleMeanings(): Promise<void> {
  const settings = vscode.workspace.getConfiguration('sopa.editor');
  // Where the workspace has a value, a change to the user's would have no effect.
  const globally = settings.inspect('meanings')?.workspaceValue === undefined;
  await settings.update('meanings', !isOn('meanings'), globally);
}

export function registerHints(): vscode.Disposable {
  const color = new vscode.ThemeColor('editorInlayHint.foreground');
  const backgroundColor = new vscode.ThemeColor('editorInlayHint.background');
  const addresses = vscode.window.createTextEditorDecorationType({
    before: { color, backgroundColor, margin: '0 1ch 0 0', height: '100%', fontStyle: 'normal', fontWeight: 'normal' },
  });
  const meanings = vscode.window.createTextEditorDecorationType({
    after: { color, fontStyle: 'italic', fontWeight: 'normal' },
  });

  function draw(editor: vscode.TextEditor): void {
    const { document } = editor;
    const analysis = isDisk(document) ? analysisOf(document) : undefined;
    const hints = analysis && !analysis.foreign ? hintsOf(analysis) : [];
    const lines = linesNearSight(editor, hints.length);
    editor.setDecorations(addresses, isOn('addresses', document) ? addressColumn(hints, lines) : []);
    editor.setDecorations(
      meanings,
      isImage(document) && isOn('meanings', document) ? meaningColumn(editor, hints, lines) : [],
    );
  }

  const editorsOf = (document: vscode.TextDocument): vscode.TextEditor[] =>
    vscode.window.visibleTextEditors.filter((editor) => editor.document === document);
  const drawAll = (): void => vscode.window.visibleTextEditors.forEach(draw);
  const drawDisk = (editor: vscode.TextEditor): void => (isDisk(editor.document) ? draw(editor) : undefined);
  drawAll();
  return vscode.Disposable.from(
    addresses,
    meanings,
    vscode.window.onDidChangeVisibleTextEditors(drawAll),
    vscode.window.tabGroups.onDidChangeTabGroups(
      ({ opened, closed }) => opened.length + closed.length > 0 && drawAll(),
    ),
    vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => drawDisk(textEditor)),
    vscode.window.onDidChangeTextEditorOptions(({ textEditor }) => drawDisk(textEditor)),
    vscode.workspace.onDidChangeTextDocument(({ document }) => editorsOf(document).forEach(drawDisk)),
    // A document is opened again when its language changes.
    vscode.workspace.onDidOpenTextDocument((document) => editorsOf(document).forEach(draw)),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration('sopa.editor') && drawAll()),
    vscode.commands.registerCommand('sopa.toggleMeanings', toggleMeanings),
  );
}
