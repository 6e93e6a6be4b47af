// A file that keeps a run from starting gets one message, for its first error: the Problems view has them all.
import * as vscode from 'vscode';
import type { Span } from '../../image/image';
import { plain, type UserError } from '../../messages/errors';
import { basename } from '../../messages/paths';
import { say } from '../../messages/say';
import { distinct, InputError } from '../../workload/inputs';
import { rangeOf } from '../editor/documents';
import { complain } from '../notify';
import { adoptTable } from '../tables/documents';
import { showImage } from './images';

const IN_POLICY = /^(?<path>.+\.[cm]?js):(?<line>\d+):(?<column>\d+): error: (?<text>.*)$/i;

async function offerLine(message: string, path: string, span: Span): Promise<void> {
  if (await complain(message, say('debugging.goToLine', { line: span.line })))
    await showImage(vscode.Uri.file(path), rangeOf(span));
}

async function reportErrors({ inputs }: InputError): Promise<void> {
  const [{ path, table, note }, ...others] = distinct(inputs).flatMap((input) =>
    input.image.notes.filter(({ severity }) => severity === 'error').map((note) => ({ ...input, note })),
  );
  if (table) await adoptTable(vscode.Uri.file(path));
  const values = { name: plain(basename(path)), line: note.line, text: note.text };
  const message = [say(table ? 'debugging.cannotRun' : 'debugging.cannotBoot', values)];
  if (others.length > 0) message.push(say('debugging.moreErrors', { count: others.length }));
  await offerLine(message.join(' '), path, note);
}

/** Returns false, and shows nothing, for an error that has no place in a file. */
export function reportAtItsLine(error: UserError): boolean {
  if (error instanceof InputError) {
    void reportErrors(error);
    return true;
  }
  const place = IN_POLICY.exec(error.message)?.groups;
  if (!place) return false;
  const [line, column] = [Number(place.line), Number(place.column)];
  const message = say('debugging.cannotRun', { name: basename(place.path), line, text: place.text });
  void offerLine(message, place.path, { line, column, endColumn: column });
  return true;
}
