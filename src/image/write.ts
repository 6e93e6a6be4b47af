// Writes images that the course's Java loader reads to the same words: it knows only numbers, ASCII letters,
// spaces and tabs, four tokens to a word, and comments from a slash.
import { spell } from '../isa/disassemble';
import { commentText, type Image, type Line, type Place, type Token } from './image';
import { byteOf, isNumber } from './tokens';

function isPortable(text: string): boolean {
  // The loader reads a number as a double and converts it to an int, which is exact up to nine digits.
  return /^([A-Za-z]|-?\d{1,9})$/.test(text);
}

/** A word as its author spelt it, as far as the loader allows. */
export function portableWord(word: number, { bytes }: Place): string {
  const lone = bytes[0].column === bytes[1].column && isNumber(bytes[0].text);
  return lone ? spell(word) : bytes.map(({ text }) => (isPortable(text) ? text : byteOf(text))).join(' ');
}

export function portableComment(comment: Token): string {
  return comment.text.startsWith('//') ? comment.text.trimEnd() : `// ${commentText(comment)}`.trimEnd();
}

function savedLine({ text, address, wordCount, comment }: Line, source: Image, disk: ArrayLike<number>): string {
  const code = comment ? text.slice(0, comment.column - 1) : text;
  const places = source.places.slice(address, address + wordCount);
  const words = places.map((place, index) => {
    const word = disk[address + index];
    return word === source.words[address + index] ? portableWord(word, place) : spell(word);
  });
  const unchanged = words.join(' ') === code.replace(/[ \t]+/g, ' ').replace(/^ | $/g, '');
  if (unchanged && (!comment || comment.text.startsWith('//'))) return text;
  const written = unchanged ? code : words.join(' ');
  if (!comment) return written;
  return `${unchanged || !written ? written : `${written} `.padEnd(code.length)}${portableComment(comment)}`;
}

/** The lines of a disk that began as `source`, with the source's comments, and its lines wherever they still hold. */
export function imageLines(disk: ArrayLike<number>, source: Image): string[] {
  const lines = source.lines.map((line) => savedLine(line, source, disk));
  if (lines.at(-1) === '') lines.pop();
  const added = Array.from(disk).slice(source.words.length);
  const used = added.slice(0, added.findLastIndex((word) => word !== 0) + 1);
  return [...lines, ...used.map(spell)];
}
