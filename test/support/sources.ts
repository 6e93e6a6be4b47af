// For the tests of the assembler. A source is written on one line, with ` / ` between its lines.
import assert from 'node:assert/strict';
import { spell } from '../../src/isa/disassemble';
import { analyseInput, parseInput } from '../../src/workload/inputs';

export const source = (text: string) => parseInput('test.sopa', text.replaceAll(' / ', '\n'));

export const notesOf = (text: string) => analyseInput(source(text)).notes;

/** The words of a source that has no errors, as an image spells them, with `|` for an end mark. */
export function spelt(text: string): string {
  const { words, notes } = source(text).image;
  assert.deepEqual(
    notes.filter(({ severity }) => severity === 'error'),
    [],
  );
  return words.map((word) => (word === -1 ? '|' : word >= 0 && word < 2 ** 24 ? word : spell(word))).join(', ');
}

export const wholeDisk = (words: readonly number[]) => Array.from({ length: 1024 }, (_, at) => words[at] ?? 0);
