// Says what is wrong with a line that cannot be read, and guesses what was meant.
import { recognise } from '../isa/instructions';
import { bytesOf, wordOf } from '../isa/word';
import { quote } from '../messages/errors';
import { say } from '../messages/say';
import type { Fix, Note, Token } from './image';
import { changeTo, error, replace, spanOf, withFixes } from './notes';
import { byteOf, isByte, isNumber } from './tokens';

export function mistakesIn(tokens: Token[]): { notes: Note[]; meantAsWord: boolean } {
  const span = spanOf(tokens);
  const respelt = respell(tokens);
  if (respelt) {
    const note = withFixes(error(span, 'image.misspelt', { word: respelt }), changeTo(span, respelt));
    return { notes: [note], meantAsWord: true };
  }
  const [first] = tokens;
  const startsAsWord = tokens.length >= 4 && tokens.slice(0, 4).every(isByte);
  if (startsAsWord && tokens.length > 4 && /^\p{L}{2}|^[-(*]{2}|^\(./u.test(tokens[4].text)) {
    const rest = tokens.slice(4);
    return { notes: [withFixes(error(spanOf(rest), 'image.textAfterWord'), commentFrom(rest[0]))], meantAsWord: true };
  }
  if (!startsAsWord && isProse(tokens)) {
    return { notes: [withFixes(error(span, 'image.title'), commentFrom(first))], meantAsWord: false };
  }
  if (tokens.length === 1 && isNumber(first.text)) {
    return { notes: [error(first, 'image.numberTooBig', { token: quote(first.text) })], meantAsWord: true };
  }
  const wrong = tokens.filter((token) => !isByte(token));
  const notes = wrong.length > 0 ? wrong.map((token) => notByte(token, tokens.length === 1)) : [wrongCount(tokens)];
  return { notes, meantAsWord: true };
}

/** A title or a rule: longer than any mnemonic, and not led by a byte. */
function isProse(tokens: Token[]): boolean {
  const long = tokens.filter((token) => /\p{L}{4}|^[^\p{L}\d]{3}/u.test(token.text) && !/^0x/i.test(token.text));
  return long.length > 0 && (!tokens.slice(0, 2).every(isByte) || long.length > 1);
}

function commentFrom(token: Token): Fix {
  return { title: say('fix.comment'), edits: [replace({ ...token, endColumn: token.column }, '// ')] };
}

/** The instruction in a line that is written as other assemblers write it: `JPA3`, `L M R0, 2`. */
function respell(tokens: Token[]): string | undefined {
  if (tokens.length > 6 || tokens.every(isByte)) return undefined;
  const text = tokens.map((token) => token.text).join(' ');
  if (!/^[A-Z][A-Z\d ,r]*$/.test(text) || /\d[A-Z]/.test(text)) return undefined;
  const bytes = text.replace(/\b[Rr](?=\d)/g, '').match(/\d+|[A-Zr]/g) ?? [];
  return bytes.length === 4 && recognise(wordOf(bytes.map((byte) => byteOf(byte) ?? 0))) ? bytes.join(' ') : undefined;
}

function notByte(token: Token, alone: boolean): Note {
  const { text } = token;
  const values = { token: quote(text) };
  if (/^0x[\da-f]{1,8}$/i.test(text)) {
    const value = Number(text);
    const decimal = alone ? bytesOf(value).join(' ') : String(value);
    return withFixes(
      error(token, 'image.notDecimal', values),
      alone || value < 256 ? changeTo(token, decimal) : undefined,
    );
  }
  if (/^[-+]?\d/.test(text)) return error(token, 'image.notDecimal', values);
  if ([...text.slice(0, 3)].length > 1) return error(token, 'image.notByte', values);
  const code = `U+${(text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
  return error(token, 'image.badCharacter', { ...values, code });
}

function wrongCount(tokens: Token[]): Note {
  const span = spanOf(tokens);
  const note = error(span, 'image.wrongCount', { count: tokens.length });
  // Only for numbers is it clear which bytes are missing: the leading zeros.
  if (tokens.length > 3 || !tokens.every((token) => isNumber(token.text))) return note;
  const bytes = ['0', '0', ...tokens.map((token) => token.text)].slice(-4);
  return withFixes(note, changeTo(span, bytes.join(' ')));
}
