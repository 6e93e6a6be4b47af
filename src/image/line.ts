// Reads one line of an image, in any of the forms that people really save.
import { bytesOf, wordOf } from '../isa/word';
import { say } from '../messages/say';
import type { Note, Place, Token } from './image';
import { mistakesIn } from './mistakes';
import { changeTo, replace, spanOf, warning, withFixes } from './notes';
import { byteOf, isByte, isOutOfRange, part, spread, startsComment, tokensOf, wordOfNumber } from './tokens';

export interface Reading {
  readonly words: number[];
  readonly places: Place[];
  readonly notes: Note[];
  readonly commentColumn?: number;
}

export function readLine(text: string, line: number): Reading {
  const slashes = text.indexOf('//');
  const reading = readTokens(tokensOf(slashes < 0 ? text : text.slice(0, slashes), line));
  return slashes < 0 || reading.commentColumn ? reading : { ...reading, commentColumn: slashes + 1 };
}

function readTokens(tokens: Token[]): Reading {
  if (tokens.length === 0) return { words: [], places: [], notes: [] };
  if (startsComment(tokens[0].text)) return commentOrWord(tokens);
  const [code, commentColumn] = cutComment(tokens, 4);
  if (code.length % 4 === 0 && code.every(isByte)) return wholeWords(code, commentColumn);
  return loneNumber(tokens) ?? lettersTogether(tokens) ?? unreadable(code, commentColumn);
}

/** Finds a comment that follows a whole word of `size` tokens, with a space before it or without. */
function cutComment(tokens: Token[], size: number): [code: Token[], commentColumn?: number] {
  for (let end = size; end <= tokens.length; end += size) {
    const last = tokens[end - 1];
    const marker = last.text.slice(1).search(/[/#;]/) + 1;
    if (marker > 0) return [[...tokens.slice(0, end - 1), part(last, 0, marker)], last.column + marker];
    if (end < tokens.length && startsComment(tokens[end].text)) return [tokens.slice(0, end), tokens[end].column];
  }
  return [tokens];
}

function placeOf(bytes: Token[]): Place {
  return { line: bytes[0].line, column: bytes[0].column, endColumn: bytes[3].endColumn, bytes };
}

function wholeWords(tokens: Token[], commentColumn?: number): Reading {
  const reading: Reading = { words: [], places: [], notes: [], commentColumn };
  for (let start = 0; start < tokens.length; start += 4) {
    const bytes = tokens.slice(start, start + 4);
    const values = bytes.map((token) => byteOf(token.text) ?? 0);
    reading.words.push(wordOf(values));
    reading.places.push(placeOf(bytes));
    bytes.forEach((token, index) => {
      if (isOutOfRange(token.text)) reading.notes.push(outOfRange(token, values[index]));
    });
  }
  return reading;
}

function outOfRange(token: Token, value: number): Note {
  const number = token.text.length > 20 ? `${token.text.slice(0, 20)}…` : token.text;
  return withFixes(warning(token, 'image.outOfRange', { number, value }), changeTo(token, String(value)));
}

function commentOrWord(tokens: Token[]): Reading {
  const [first] = tokens;
  if (tokens.length !== 4 || !tokens.every(isByte)) {
    return { words: [], places: [], notes: [], commentColumn: first.column };
  }
  const reading = wholeWords(tokens);
  const note = withFixes(
    warning(spanOf(tokens), 'image.notComment', { marker: first.text, byte: first.text.charCodeAt(0) }),
    { title: say('fix.comment'), edits: [replace(first, '//')] },
    changeTo(spanOf(tokens), bytesOf(reading.words[0]).join(' ')),
  );
  return { ...reading, notes: [note, ...reading.notes] };
}

function loneNumber(tokens: Token[]): Reading | undefined {
  const [[number, ...others], commentColumn] = cutComment(tokens.slice(0, 2), 1);
  const word = others.length === 0 ? wordOfNumber(number.text) : undefined;
  if (word === undefined) return undefined;
  const bytes = bytesOf(word).join(' ');
  const note = withFixes(warning(number, 'image.loneNumber', { bytes }), changeTo(number, bytes));
  return { words: [word], places: [placeOf([number, number, number, number])], notes: [note], commentColumn };
}

function lettersTogether(tokens: Token[]): Reading | undefined {
  for (let size = 1; size < 4; size++) {
    const [code, commentColumn] = cutComment(tokens.slice(0, size + 1), size);
    const bytes = code.flatMap(spread);
    if (code.length !== size || bytes.length !== 4 || !bytes.every(isByte)) continue;
    const reading = wholeWords(bytes, commentColumn);
    const word = bytes.map((token) => token.text).join(' ');
    const note = withFixes(warning(spanOf(code), 'image.lettersTogether', { word }), changeTo(spanOf(code), word));
    return { ...reading, notes: [note, ...reading.notes] };
  }
  return undefined;
}

function unreadable(tokens: Token[], commentColumn?: number): Reading {
  const { notes, meantAsWord } = mistakesIn(tokens);
  if (!meantAsWord) return { words: [], places: [], notes, commentColumn };
  const whole = { ...spanOf(tokens), text: '' };
  return { words: [0], places: [{ ...placeOf([whole, whole, whole, whole]), broken: true }], notes, commentColumn };
}
