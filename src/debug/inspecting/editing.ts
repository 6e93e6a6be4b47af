import { parseWord } from '../../image/parse';
import { UserError } from '../../messages/errors';
import { say } from '../../messages/say';
import type { Debuggee } from '../debuggee';
import { wordWith, type Cell, type Viewpoint } from '../expressions/cells';
import { compile } from '../expressions/compile';
import { DOT } from './words';

export function checkWritable({ system, name }: Cell): void {
  if (system) throw new UserError(say('edit.system', { name }));
}

/** Sets a word through the journal, so that a replay makes the same change. */
export function setCell({ simulation }: Debuggee, cell: Cell, value: number): void {
  checkWritable(cell);
  simulation.edit(cell.words, cell.index, wordWith(cell, value));
}

/**
 * Reads an expression, or four bytes as in an image. The Variables view offers a value's whole text for editing:
 * `shown` is that text, and the part of it that the user changed is the one that counts.
 */
export function readValue({ sources }: Debuggee, text: string, view: Viewpoint, shown: string): number {
  const [parts, before] = [text.split(DOT.trim()), shown.split(DOT.trim())].map((all) =>
    all.map((part) => part.trim()),
  );
  const changed = parts.find((part, index) => part !== before[index]) ?? parts[0];
  try {
    return compile(changed, sources).value(view);
  } catch (error) {
    const word = parseWord(changed);
    if (word === undefined) throw error;
    return word;
  }
}
