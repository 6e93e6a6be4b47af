// At a stop, marks in the editor where each process will go on, in its colour on the timeline.
import * as vscode from 'vscode';
import type { ProcessPlace } from '../../debug/protocol';
import { colourOf, inkOf } from '../../trace/timeline/colours';
import { analysisOf, rangeOf } from '../editor/documents';
import { activeRun, isSameFile, onDidChangeRuns } from './runs';

/** Where the processes of the run with the focus are in this image. */
export function placesIn({ uri }: vscode.TextDocument): ProcessPlace[] {
  return (activeRun()?.places ?? []).filter(({ path }) => isSameFile(vscode.Uri.file(path), uri));
}

/** Short, because it pushes the rest of the line aside. */
function labelOf({ pid, cpu, state }: ProcessPlace, isAlone: boolean): string {
  if (cpu !== null) return `P${pid} CPU ${cpu}`;
  return isAlone ? `P${pid} ${state}` : `P${pid}`;
}

/** Each stands between the word and its comment, where a narrow editor still shows it. */
function tagsIn(document: vscode.TextDocument): vscode.DecorationOptions[] {
  return placesIn(document).flatMap((place, _, all) => {
    const { pid, line, state } = place;
    const { lines, places } = analysisOf(document).image;
    const { address, wordCount } = lines[line - 1] ?? { wordCount: 0 };
    if (wordCount === 0) return [];
    const end = rangeOf(places[address + wordCount - 1]).end;
    const contentText = labelOf(place, !all.some((other) => other !== place && other.line === line));
    const after = { contentText, color: inkOf(pid), backgroundColor: colourOf(pid) };
    const hoverMessage = new vscode.MarkdownString().appendText(`P${pid}: ${state}`);
    return [{ range: new vscode.Range(end, end), hoverMessage, renderOptions: { after } }];
  });
}

export function markPlaces(): vscode.Disposable {
  const style = vscode.window.createTextEditorDecorationType({
    // Decorations have no padding or corners of their own, but take more CSS after this property.
    after: { margin: '0 0 0 1ch', textDecoration: 'none; padding: 0 4px; border-radius: 3px; font-size: 85%' },
  });
  let drawn: readonly ProcessPlace[] | undefined;
  const draw = (): void => {
    drawn = activeRun()?.places;
    for (const editor of vscode.window.visibleTextEditors) editor.setDecorations(style, tagsIn(editor.document));
  };
  return vscode.Disposable.from(
    style,
    onDidChangeRuns(() => activeRun()?.places !== drawn && draw()),
    vscode.debug.onDidChangeActiveDebugSession(draw),
    vscode.window.onDidChangeVisibleTextEditors(draw),
  );
}
