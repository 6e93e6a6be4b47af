// The smallest pieces of an image: tokens, and the bytes and numbers that they stand for.
import type { Token } from './image';

const NUMBER = /^-?\d+$/;
const LETTERS = /^[A-Za-zÀ-ÖØ-öø-ÿ]{2,4}$/;

export function tokensOf(text: string, line: number): Token[] {
  const tokens: Token[] = [];
  // A zero-width space comes with text pasted from the web, and nobody can see it to take it out.
  const pattern = /[^\s\u200b]+/g;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    tokens.push({ text: match[0], line, column: match.index + 1, endColumn: pattern.lastIndex + 1 });
  }
  return tokens;
}

export function part({ text, line, column }: Token, from: number, to: number): Token {
  return { text: text.slice(from, to), line, column: column + from, endColumn: column + to };
}

export function isNumber(text: string): boolean {
  return NUMBER.test(text);
}

export function startsComment(text: string): boolean {
  return text[0] === '/' || text[0] === '#' || text[0] === ';';
}

/** The byte that a token stands for: a number's low 8 bits, or a printable character up to 255. */
export function byteOf(text: string): number | undefined {
  // Most tokens are one capital or one digit.
  if (text.length === 1 && text >= 'A' && text <= 'Z') return text.charCodeAt(0);
  if (text.length === 1 && text >= '0' && text <= '9') return Number(text);
  // 10⁸ is a multiple of 256, so the last eight digits decide, however long the number is.
  if (isNumber(text)) return (Math.abs(Number(text.slice(-8))) * (text[0] === '-' ? -1 : 1)) & 255;
  // macOS can save á as two characters.
  const character = text.length === 2 ? text.normalize() : text;
  const code = character.length === 1 ? character.charCodeAt(0) : 0;
  return (code > 32 && code < 127) || (code > 160 && code < 256) ? code : undefined;
}

export function isByte(token: Token): boolean {
  return byteOf(token.text) !== undefined;
}

export function isOutOfRange(text: string): boolean {
  return text.length > 1 && isNumber(text) && (Number(text) < 0 || Number(text) > 255);
}

/** A decimal number that fits in 32 bits, signed or unsigned, as a word. */
export function wordOfNumber(text: string): number | undefined {
  const value = isNumber(text) ? Number(text) : NaN;
  return value >= -(2 ** 31) && value < 2 ** 32 ? value | 0 : undefined;
}

/** Parts letters that were run together: `JPA` gives `J`, `P` and `A`. */
export function spread(token: Token): Token[] {
  return LETTERS.test(token.text) ? [...token.text].map((_, index) => part(token, index, index + 1)) : [token];
}
