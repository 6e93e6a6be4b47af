// Tells images from other texts by what they hold, since a name such as `disk-usage.txt` proves nothing.
import { decode } from '../isa/instructions';
import { END_MARK } from '../isa/word';
import type { Image } from './image';
import { parseImage } from './parse';

/** An end mark or a system call. Looking for one spares nearly every other text a reading. */
const SIGN = /255\s+255\s+255\s+255|\bI\s?N\s?T\s+\d/;
const TITLE = /^[^]{0,40}[^.:\s]\s*$/;
/** How many characters of prose an image may have for each good word: its author may have forgotten a few `//`. */
const PROSE_PER_WORD = 2;

function linesWith({ notes }: Image, holds: (code: string, isError: boolean) => boolean): Set<number> {
  return new Set(notes.flatMap(({ code, severity, line }) => (holds(code, severity === 'error') ? line : [])));
}

/** Words of four bytes, and lines that are plainly tries at one. */
function goodWords(image: Image): number {
  const doubtful = linesWith(image, (code) => code === 'image.loneNumber');
  const misspelt = linesWith(image, (code) => code === 'image.misspelt');
  return image.places.filter(({ broken, line }) => (broken ? misspelt.has(line) : !doubtful.has(line))).length;
}

/** A few wrong lines are mistakes. Many, or some with no try at a word among them, are some other kind of file. */
export function isForeign(image: Image): boolean {
  const [wrong, good] = [linesWith(image, (_, isError) => isError), goodWords(image)];
  // A file that was refused whole has a better message already.
  if (image.lines.length === 0) return false;
  if (good > 0) return wrong.size >= 10 && wrong.size > good * 4;
  return wrong.size >= 3 || (wrong.size > 0 && !image.lines.some(({ text }) => /^\s*[A-Z](\s|$)/.test(text)));
}

/** Whether a text of any name is an image, if one with mistakes, and not a report that quotes a program. */
export function isPlainlyImage(text: string): boolean {
  if (!SIGN.test(text)) return false;
  const image = parseImage(text);
  const [wrong, good] = [[...linesWith(image, (_, isError) => isError)], goodWords(image)];
  const remarks = linesWith(image, (code) => code === 'image.textAfterWord');
  const prose = wrong.filter((line) => !remarks.has(line) && /\p{L}{4}/u.test(image.lines[line - 1].text));
  const isTitle = (line: number): boolean => line < image.places[0]?.line && TITLE.test(image.lines[line - 1].text);
  const characters = prose
    .slice(Number(isTitle(prose[0])))
    .reduce((sum, line) => sum + image.lines[line - 1].text.length, 0);
  const isDisk =
    (good > 1 && image.words.includes(END_MARK)) ||
    image.words.filter((word) => decode(word)).length + remarks.size > 1;
  const words = good + remarks.size;
  return isDisk && wrong.length - remarks.size <= words && characters <= words * PROSE_PER_WORD;
}
