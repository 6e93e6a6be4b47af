// At a stop, marks in the editor where each process is, in its colour on the timeline.
import * as vscode from 'vscode';
import type { ProcessPlace } from '../../debug/protocol';
import { colourOf, inkOf } from '../../timeline/colours';
import { analysisOf, isDisk, rangeOf } from '../editor/documents';
import { activeRun, isSameFile, onDidChangeRuns } from './runs';

/** Where the processes of the run with the focus are in this image. */
export function placesIn({ uri }: vscode.TextDocument): ProcessPlace[] {
  return (activeRun()?.places ?? []).filter(({ path }) => isSameFile(vscode.Uri.file(path), uri));
}

/** Solid on a CPU, and hollow while it waits. */
function lookOf({ pid, cpu }: ProcessPlace): vscode.ThemableDecorationAttachmentRenderOptions {
  const border = `1.5px solid ${colourOf(pid)}`;
  if (cpu === null) return { border, color: new vscode.ThemeColor('editor.foreground') };
  return { border, color: inkOf(pid), backgroundColor: colourOf(pid) };
}

/** Each stands just after its word, where a narrow editor still shows it. */
function tagsIn(document: vscode.TextDocument): vscode.DecorationOptions[] {
  // In a table each job has a row, and never leaves it.
  if (!isDisk(document)) return [];
  return placesIn(document).flatMap((place, _, all) => {
    const { pid, line, state } = place;
    const { lines, places } = analysisOf(document).image;
    const { address, wordCount, comment } = lines[line - 1] ?? { wordCount: 0 };
    if (wordCount === 0) return [];
    const word = places[address + wordCount - 1];
    const contentText = `P${pid}`;
    const width = contentText.length + 1;
    // Alone in the gap before a comment it takes no room, so that the columns stay straight.
    const isAlone = all.every((other) => other === place || other.line !== line);
    const fits = isAlone && (!comment || comment.column - word.endColumn > width);
    // It then hangs from the word's last character but one: at the word's end it could be drawn after the meaning.
    const range = rangeOf({ ...word, endColumn: word.endColumn - Number(fits) });
    const margin = fits ? `0 ${-width - 2}ch 0 2ch` : '0 0 0 1ch';
    const after = { ...lookOf(place), contentText, width: `${width}ch`, margin };
    const hoverMessage = new vscode.MarkdownString().appendText(`P${pid}: ${state}`);
    return [{ range, hoverMessage, renderOptions: { after } }];
  });
}

export function markPlaces(): vscode.Disposable {
  // A decoration has few properties of its own, but takes more CSS after this one.
  const shape = 'box-sizing: border-box; border-radius: 3px; font-size: 85%; line-height: 1.1; text-align: center';
  const style = vscode.window.createTextEditorDecorationType({ after: { textDecoration: `none; ${shape}` } });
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
