// Numbers, characters and texts as they are written.
import type { Note } from '../image/image';
import { changeTo, error, withFixes } from '../image/notes';
import { wordOf } from '../isa/word';
import { quote } from '../messages/errors';
import type { Lexeme } from './lines';

const SPACE = 32;

/** Signed or unsigned. */
export function fitsWord(value: number): boolean {
  return value >= -(2 ** 31) && value < 2 ** 32;
}

function bytesIn(quoted: Lexeme): number[] | Note {
  const { text } = quoted;
  if (text.length < 2 || text.at(-1) !== text[0]) return error(quoted, 'assembly.openQuote', { sign: text[0] });
  const characters = [...text.slice(1, -1).normalize()];
  const wide = characters.find((character) => character > '\xff');
  if (wide) return error(quoted, 'assembly.badCharacter', { token: quote(wide) });
  if (text[0] === '"' || characters.length === 1) return characters.map((character) => character.charCodeAt(0));
  return withFixes(error(quoted, 'assembly.oneCharacter'), changeTo(quoted, `"${text.slice(1, -1)}"`));
}

function padded(bytes: readonly number[], from: number): number {
  return wordOf([0, 1, 2, 3].map((index) => bytes[from + index] ?? SPACE));
}

/** Four characters to a word. */
export function wordsOfText(quoted: Lexeme): number[] | Note {
  const bytes = bytesIn(quoted);
  if (!Array.isArray(bytes)) return bytes;
  return Array.from({ length: Math.ceil(bytes.length / 4) }, (_, index) => padded(bytes, index * 4));
}

export function valueOfLiteral(literal: Lexeme): number | Note {
  const { kind, text } = literal;
  if (kind === 'number') {
    if (!/^(\d+|0x[\da-f]+)$/i.test(text)) return error(literal, 'assembly.notNumber', { token: quote(text) });
    return fitsWord(Number(text)) ? Number(text) : error(literal, 'assembly.overflow', { token: quote(text) });
  }
  const bytes = bytesIn(literal);
  if (!Array.isArray(bytes)) return bytes;
  if (bytes.length > 4) return error(literal, 'assembly.longText', { count: bytes.length });
  return text[0] === "'" ? bytes[0] : padded(bytes, 0);
}
