// How words are shown.
import { meaning, spell } from '../../isa/disassemble';
import { decode } from '../../isa/instructions';
import { bytesOf, END_MARK, hexOf, printed } from '../../isa/word';
import { say } from '../../messages/say';
import { readCell, type Cell } from '../expressions/cells';

/** Between the spellings of one value. */
export const DOT = ' · ';

function asText(word: number): string[] {
  const text = printed(word);
  return text.length === 4 ? [`"${text}"`] : [];
}

/** Decimal, hexadecimal, four bytes and, if they are all printable, text. */
export function showValue(word: number): string {
  return [word, hexOf(word), bytesOf(word).join(' '), ...asText(word)].join(DOT);
}

/** A word's bytes, and what it does or says. */
export function disassemble(words: ArrayLike<number>, index: number): string {
  const word = words[index];
  if (isOperand(words, index)) return [bytesOf(word).join(' '), say('word.operand')].join(DOT);
  const effect = word === END_MARK ? say('word.mark') : meaning(word, words[index + 1]);
  return [spell(word), ...(effect ? [effect] : asText(word))].join(DOT);
}

/** Always begins with the signed decimal. */
export function showCell(cell: Cell): string {
  const value = readCell(cell);
  if (cell.kind !== 'register' && !cell.isData) return [value, disassemble(cell.words, cell.index)].join(DOT);
  return cell.bit === undefined ? showValue(value) : String(value);
}

function isOperand(words: ArrayLike<number>, index: number): boolean {
  return index > 0 && decode(words[index - 1])?.size === 2 && !isOperand(words, index - 1);
}
