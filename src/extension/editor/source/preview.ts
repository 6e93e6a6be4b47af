// The assembled image, beside its source. It follows the typing, and marks the words of the line with the cursor.
import * as vscode from 'vscode';
import { listingOf } from '../../../assembly/listing';
import { hasErrors } from '../../../image/image';
import { say } from '../../../messages/say';
import { analysisOf, assemblyOf, isSource, PREVIEW_SCHEME, rangeOf } from '../documents';

/** Half-typed lines would make the image flicker, so it stays as it last was while the source has errors. */
const lastGood = new WeakMap<vscode.TextDocument, string[]>();

function previewOf({ uri }: vscode.TextDocument): vscode.Uri {
  return vscode.Uri.from({
    scheme: PREVIEW_SCHEME,
    path: `${uri.path.replace(/\.sopa$/i, '')}.disk`,
    query: uri.toString(),
  });
}

async function provideTextDocumentContent({ query }: vscode.Uri): Promise<string> {
  const source = await vscode.workspace.openTextDocument(vscode.Uri.parse(query));
  const { image, files } = assemblyOf(source);
  if (!hasErrors(image)) lastGood.set(source, listingOf(image, files));
  const heading = say(hasErrors(image) ? 'source.previewStale' : 'source.previewHeading');
  return [`// ${heading}`, '', ...(lastGood.get(source) ?? []), ''].join('\n');
}

export async function showPreview(source: vscode.TextDocument): Promise<void> {
  const viewColumn = vscode.ViewColumn.Beside;
  await vscode.window.showTextDocument(previewOf(source), { viewColumn, preserveFocus: true, preview: false });
}

export function registerPreview(): vscode.Disposable {
  const changed = new vscode.EventEmitter<vscode.Uri>();
  const backgroundColor = new vscode.ThemeColor('editor.selectionHighlightBackground');
  const mark = vscode.window.createTextEditorDecorationType({ backgroundColor, isWholeLine: true });

  function follow(editor = vscode.window.activeTextEditor): void {
    if (!editor || !isSource(editor.document)) return;
    const uri = previewOf(editor.document).toString();
    const preview = vscode.window.visibleTextEditors.find(({ document }) => document.uri.toString() === uri);
    if (!preview) return;
    const { image } = assemblyOf(editor.document);
    const { address = 0, wordCount = 0 } = hasErrors(image) ? {} : (image.lines[editor.selection.active.line] ?? {});
    const ranges = analysisOf(preview.document)
      .image.places.slice(address, address + wordCount)
      .map(rangeOf);
    preview.setDecorations(mark, ranges);
    if (ranges.length > 0) preview.revealRange(ranges[0], vscode.TextEditorRevealType.InCenterIfOutsideViewport);
  }

  return vscode.Disposable.from(
    changed,
    mark,
    vscode.workspace.registerTextDocumentContentProvider(PREVIEW_SCHEME, {
      provideTextDocumentContent,
      onDidChange: changed.event,
    }),
    vscode.workspace.onDidChangeTextDocument(({ document }) => {
      if (isSource(document)) changed.fire(previewOf(document));
      else if (document.uri.scheme === PREVIEW_SCHEME) follow();
    }),
    vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => follow(textEditor)),
    vscode.window.onDidChangeVisibleTextEditors(() => follow()),
  );
}
