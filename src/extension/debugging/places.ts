// At a stop, marks in the editor where each process will go on, in its colour on the timeline.
import * as vscode from 'vscode';
import type { ProcessPlace } from '../../debug/protocol';
import { colourOf, inkOf } from '../../trace/timeline/colours';
import { analysisOf } from '../editor/documents';
import { activeRun, isSameFile, onDidChangeRuns } from './runs';

/** Where the processes of the run with the focus are in this image. */
export function placesIn({ uri }: vscode.TextDocument): ProcessPlace[] {
  return (activeRun()?.places ?? []).filter(({ path }) => isSameFile(vscode.Uri.file(path), uri));
}

/** A tag between the word and its comment, where a narrow editor still shows it. */
function tagOf(document: vscode.TextDocument, { pid, line, state }: ProcessPlace): vscode.DecorationOptions[] {
  const { lines, places } = analysisOf(document).image;
  const { address, wordCount } = lines[line - 1] ?? { wordCount: 0 };
  if (wordCount === 0) return [];
  const end = new vscode.Position(line - 1, places[address + wordCount - 1].endColumn - 1);
  const contentText = ` P${pid} ${state} `.replaceAll(' ', '\u00a0');
  const after = { contentText, color: inkOf(pid), backgroundColor: colourOf(pid) };
  return [{ range: new vscode.Range(end, end), renderOptions: { after } }];
}

export function markPlaces(): vscode.Disposable {
  const style = vscode.window.createTextEditorDecorationType({
    after: { margin: '0 0 0 1ch', textDecoration: 'none; border-radius: 3px; font-size: 90%' },
  });
  let drawn: readonly ProcessPlace[] | undefined;
  const draw = (): void => {
    drawn = activeRun()?.places;
    for (const editor of vscode.window.visibleTextEditors) {
      const tags = placesIn(editor.document).flatMap((place) => tagOf(editor.document, place));
      editor.setDecorations(style, tags);
    }
  };
  return vscode.Disposable.from(
    style,
    onDidChangeRuns(() => activeRun()?.places !== drawn && draw()),
    vscode.debug.onDidChangeActiveDebugSession(draw),
    vscode.window.onDidChangeVisibleTextEditors(draw),
  );
}
