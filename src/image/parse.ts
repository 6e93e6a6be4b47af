import { DISK_WORDS, wordOf } from '../isa/word';
import { MOST_IMAGE_BYTES, type Image, type Note } from './image';
import { readLine } from './line';
import { error, START } from './notes';
import { byteOf, isOutOfRange, tokensOf, wordOfNumber } from './tokens';

type Refusal = 'image.notText' | 'image.tooBig' | 'image.richText';

/** An image that could not be read at all. */
export function refused(code: Refusal): Image {
  return { words: [], places: [], lines: [], notes: [error(START, code)] };
}

/** A stray control character is an error on its line; many mean that the file is not text. */
function isText(text: string): boolean {
  const controls = text.length - text.replace(/[^\P{Cc}\s]/gu, '').length;
  return controls <= 2 + text.length / 50;
}

/** DOS ended a text file with Ctrl-Z. */
function withoutControlZ(text: string): string {
  let end = text.length;
  while (end > 0 && (text[end - 1] === '\x1a' || text[end - 1].trim() === '')) end--;
  return text.slice(0, end) + text.slice(end).replaceAll('\x1a', '');
}

/** The lines of a text, or why it is not worth reading line by line. */
export function linesOf(source: string): string[] | Refusal {
  if (source.length > MOST_IMAGE_BYTES) return 'image.tooBig';
  if (/^\s*\{\\rtf/.test(source)) return 'image.richText';
  const whole = withoutControlZ(source);
  return isText(whole) ? whole.split(/\r\n|\r|\n/) : 'image.notText';
}

/** Reads the text of an image. Whatever is wrong with it is in the notes, in the order of the text. */
export function parseImage(source: string): Image {
  const texts = linesOf(source);
  if (typeof texts === 'string') return refused(texts);
  const image: Image = { words: [], places: [], lines: [], notes: [] };
  let overflow: Note | undefined;
  texts.forEach((text, index) => {
    const line = index + 1;
    const { words, places, notes, commentColumn: column } = readLine(text, line);
    const address = image.words.length;
    const wordCount = Math.min(words.length, DISK_WORDS - address);
    image.words.push(...words.slice(0, wordCount));
    image.places.push(...places.slice(0, wordCount));
    const comment = column ? { line, column, endColumn: text.length + 1, text: text.slice(column - 1) } : undefined;
    image.lines.push({ text, address, wordCount, comment });
    for (const note of notes) image.notes.push(note);
    if (wordCount < words.length && !overflow) {
      overflow = error(places[wordCount], 'image.tooManyWords');
      image.notes.push(overflow);
    }
  });
  return image;
}

/** Reads the operand of the console's `input`: a decimal 32-bit number, signed or unsigned, or four bytes. */
export function parseWord(text: string): number | undefined {
  const tokens = tokensOf(text, 1).map((token) => token.text);
  if (tokens.length === 1) return wordOfNumber(tokens[0]);
  // The console has no warnings, so it refuses a number that an image would cut to 8 bits.
  const bytes = tokens.flatMap((token) => (isOutOfRange(token) ? [] : (byteOf(token) ?? [])));
  return tokens.length === 4 && bytes.length === 4 ? wordOf(bytes) : undefined;
}
