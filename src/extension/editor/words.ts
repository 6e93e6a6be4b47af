// The commands that insert and delete a word.
import * as vscode from 'vscode';
import { describeShift } from '../../image/describe';
import { deleteWord, insertWord, type Shift } from '../../image/shift';
import { say } from '../../messages/say';
import { inform, warn } from '../notify';
import { analysisOf, isImage, rangeOf, wordAt } from './documents';

/** One call to `edit` is one undo step. It fails if the text has changed since the edits were worked out. */
async function apply(editor: vscode.TextEditor, shift: Shift): Promise<boolean> {
  const done = await editor.edit((builder) => shift.edits.forEach((edit) => builder.replace(rangeOf(edit), edit.text)));
  if (!done) return false;
  const message = describeShift(shift);
  // Without a button, a notification shows only its first few words.
  const close = say('editor.understood');
  if (shift.orphans.length + shift.openers.length > 0) void warn(message, close);
  else if (shift.moved.length > 0 || shift.computesAddresses) void inform(message, close);
  else vscode.window.setStatusBarMessage(message, 5000);
  return true;
}

async function insert(editor: vscode.TextEditor): Promise<void> {
  const analysis = analysisOf(editor.document);
  const { active } = editor.selection;
  const address = wordAt(analysis, active) ?? analysis.image.lines[active.line]?.address;
  if (address === undefined || analysis.foreign) return void inform(say('editor.noWord'));
  const shift = insertWord(analysis, address);
  if (!shift) return void warn(say('editor.diskFull'));
  if (!(await apply(editor, shift))) return;
  const range = rangeOf(analysisOf(editor.document).image.places[shift.address]);
  editor.selection = new vscode.Selection(range.start, range.end);
  editor.revealRange(range);
}

async function remove(editor: vscode.TextEditor): Promise<void> {
  const analysis = analysisOf(editor.document);
  const address = wordAt(analysis, editor.selection.active);
  if (address === undefined) void inform(say('editor.noWord'));
  else await apply(editor, deleteWord(analysis, address));
}

function onImage(command: string, action: (editor: vscode.TextEditor) => Promise<void>): vscode.Disposable {
  return vscode.commands.registerCommand(command, async () => {
    const editor = vscode.window.activeTextEditor;
    if (editor && isImage(editor.document)) await action(editor);
  });
}

export function registerWordCommands(): vscode.Disposable {
  return vscode.Disposable.from(onImage('sopa.insertWord', insert), onImage('sopa.deleteWord', remove));
}
