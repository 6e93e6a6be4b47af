// A disk has no directory: a file is whatever runs from an address to an end mark. This guesses where they start.
import { inCapitals } from '../isa/disassemble';
import { decode, privilegedForm, recognise } from '../isa/instructions';
import { END_MARK, printed } from '../isa/word';
import { plain } from '../messages/errors';
import { commentText, type Image } from './image';

export interface DiskFile {
  readonly kind: 'program' | 'data';
  readonly address: number;
  /** In words, without the end mark. */
  readonly length: number;
  readonly hasMark: boolean;
  /** From the comment above it: one short line, with no control characters. */
  readonly name?: string;
  /** The line of its first word. */
  readonly line: number;
  /** Its first line, with the comment above, and its last, with the end mark. */
  readonly fromLine: number;
  readonly toLine: number;
}

const LONGEST_NAME = 60;

/** The lines of the comment that stands nearest above a word, with no other word between them. */
function commentAbove({ lines, places }: Image, address: number): number[] {
  const found: number[] = [];
  const own = places[address].line - 1;
  if (lines[own].address !== address) return found;
  for (let index = own - 1; index >= 0 && lines[index].wordCount === 0; index--) {
    if (lines[index].comment) found.push(index + 1);
    else if (found.length > 0) break;
  }
  return found.reverse();
}

/** The first sentence of the first line that is more than a rule. */
function nameIn(image: Image, lines: number[]): string | undefined {
  for (const line of lines) {
    const comment = image.lines[line - 1].comment;
    const text = comment ? commentText(comment).slice(0, 200) : '';
    if (!/[\p{L}\d]/u.test(text)) continue;
    const [sentence] = text.replace(/^[-=*~_#/─\s]+|[-=*~_#/─\s]+$/g, '').split(/(?<=\S{3})[.:]$|(?<=\p{L}{3})\.\s/u);
    const name = [...plain(sentence.replace(/\s+/g, ' '))];
    return name.length > LONGEST_NAME
      ? `${name
          .slice(0, LONGEST_NAME - 1)
          .join('')
          .trimEnd()}…`
      : name.join('');
  }
  return undefined;
}

function isPrintable(word: number): boolean {
  return printed(word).length === 4;
}

/** An instruction, or a fair try at one. Four letters that only start like one, such as `L I S T`, are text. */
function isCodeLike(word: number): boolean {
  if (decode(word) || privilegedForm(word)) return true;
  if (inCapitals(word) !== undefined) return true;
  const named = recognise(word);
  return named !== undefined && (!isPrintable(word) || named.flow === 'system');
}

function kindOf(words: number[]): DiskFile['kind'] {
  const written = words.filter((word) => word !== 0);
  const code = written.filter(isCodeLike).length;
  // Text can spell an instruction by chance, as `C A L L` does.
  if (written.every(isPrintable)) return code * 2 > written.length ? 'program' : 'data';
  const startsAsCode = decode(words[0]) || (code > 1 && isCodeLike(words[0]));
  return startsAsCode || code * 2 > written.length || (code > 1 && code * 2 === written.length) ? 'program' : 'data';
}

/** Zeros before a data file are padding, unless the file's comment stands above some of them. */
function dataStart(image: Image, padding: number, first: number): number {
  for (let address = first; address >= padding; address--) {
    if (commentAbove(image, address).length > 0) return address;
  }
  return first;
}

/** The programs and data files of an image, by address. */
export function findFiles(image: Image): DiskFile[] {
  const { words, places } = image;
  const isWritten = (word: number, address: number): boolean => word !== 0 || places[address].broken === true;
  const used = words.findLastIndex(isWritten) + 1;
  const files: DiskFile[] = [];
  for (let padding = 0; padding < used;) {
    let first = padding;
    while (!isWritten(words[first], first)) first++;
    const mark = words.indexOf(END_MARK, first);
    const end = mark < 0 ? used : mark;
    const kind = kindOf(words.slice(first, end));
    const address = kind === 'data' ? dataStart(image, padding, first) : first;
    const comment = commentAbove(image, address);
    const { line } = places[address];
    const lines = { line, fromLine: comment[0] ?? line, toLine: places[mark < 0 ? end - 1 : mark].line };
    // A bare mark with no comment is more likely filling than an empty file.
    if (end > address || comment.length > 0) {
      files.push({ kind, address, length: end - address, hasMark: mark >= 0, name: nameIn(image, comment), ...lines });
    }
    padding = end + 1;
  }
  return files;
}

/** The file that a disk address lies in, its end mark included. */
export function fileAt(files: readonly DiskFile[], address: number): DiskFile | undefined {
  return files.find((file) => address >= file.address && address < file.address + file.length + Number(file.hasMark));
}
