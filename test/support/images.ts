// For the tests of reading, analysing and editing images.
import assert from 'node:assert/strict';
import { analyse, type Analysis } from '../../src/image/analyse';
import type { Edit } from '../../src/image/image';
import { parseImage } from '../../src/image/parse';

/** `L M 0 2` as a word, worked out apart from the reader. */
export function word(text: string): number {
  const bytes = text.split(' ').map((byte) => (/^\d/.test(byte) ? Number(byte) : byte.charCodeAt(0)));
  return Buffer.from(bytes).readInt32BE();
}

export function analysed(lines: readonly string[], path = 'test.disk'): Analysis {
  return analyse(parseImage(lines.join('\n')), path);
}

/** Applies edits as an editor does: all at once, refusing any that overlap or lie outside the text. */
export function edited(lines: readonly string[], edits: readonly Edit[]): string[] {
  const offset = (line: number, column: number): number => {
    assert.ok(column >= 1 && column <= lines[line - 1].length + 1, `${line}:${column} is outside the text`);
    return lines.slice(0, line - 1).join('\n').length + Number(line > 1) + column - 1;
  };
  const spans = edits
    .map(({ line, column, endLine = line, endColumn, text }) => ({
      from: offset(line, column),
      to: offset(endLine, endColumn),
      text,
    }))
    .sort((a, b) => a.from - b.from || a.to - b.to);
  const source = lines.join('\n');
  let [result, done] = ['', 0];
  for (const { from, to, text } of spans) {
    assert.ok(from >= done, 'two edits overlap');
    [result, done] = [result + source.slice(done, from) + text, to];
  }
  return (result + source.slice(done)).split('\n');
}

/**
 * A model of the course's Java loader: a stream of numbers and letters, four to a word, with comments from a slash.
 * It throws at anything that the loader would misread.
 */
export function loadAsTheCourse(text: string): number[] {
  const tokens = text.replace(/\/[^\r\n]*/g, '').match(/[^ \t\r\n]+/g) ?? [];
  const bytes = tokens.map((token) => {
    assert.match(token, /^([A-Za-z]|-?\d{1,9})$/, "the course's loader would misread it");
    return /\d/.test(token) ? Number(token) & 255 : token.charCodeAt(0);
  });
  assert.equal(bytes.length % 4, 0, 'the last word is not whole');
  return Array.from({ length: bytes.length / 4 }, (_, index) =>
    Buffer.from(bytes.slice(index * 4, index * 4 + 4)).readInt32BE(),
  );
}
