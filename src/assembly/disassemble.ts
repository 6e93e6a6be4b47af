// From an image to a source with labels, which assembles to the same words. The image's comments come along.
import type { DiskFile } from '../image/files';
import { spelledOperand } from '../image/flow';
import { commentText, type Image } from '../image/image';
import { readProgram, type Program } from '../image/program';
import { isStamp } from '../image/stamp';
import { END_MARK, PARTITION_WORDS } from '../isa/word';
import { plain } from '../messages/errors';
import { laidOut, STATEMENT_COLUMN, withComments } from './format';
import { REGISTER_KEYS } from './lines';
import { instructionText, textOf, valueText } from './spelling';
import { keyOf } from './symbols';

type Row = readonly [code: string, comment?: string];
type Extent = Pick<DiskFile, 'kind' | 'address' | 'length' | 'hasMark' | 'name'>;

const MOST_NAME_WORDS = 3;
const MOST_TEXT_WORDS = 12;

/** The files, and an empty one for each end mark that belongs to none. */
function extentsOf({ words }: Image, files: readonly DiskFile[]): Extent[] {
  const marks = new Set(files.map(({ address, length }) => address + length));
  const bare = words.flatMap((word, address): Extent[] =>
    word === END_MARK && !marks.has(address) ? [{ kind: 'data', address, length: 0, hasMark: true }] : [],
  );
  return [...files, ...bare].sort((a, b) => a.address - b.address);
}

function nameFor({ kind, address, name = '' }: Extent, taken: Set<string>): string {
  const words =
    name
      .normalize()
      .split(/[.,:;(]/)[0]
      .match(/[\p{L}\d_]+/gu) ?? [];
  let chosen = words.slice(0, MOST_NAME_WORDS).join('_');
  if (!/^\p{L}/u.test(chosen)) chosen = `${kind}_${chosen || address}`;
  while (taken.has(keyOf(chosen))) chosen += `_${address}`;
  taken.add(keyOf(chosen));
  return chosen;
}

/** By address in the program. A word in the middle of an instruction can have none. */
function labelsOf(program: Program | undefined): Map<number, string> {
  const named = (program?.references ?? []).filter(
    ({ to }) => to in (program?.roles ?? []) && program?.roles[to] !== 'operand',
  );
  return new Map(named.map(({ to }) => [to, `${program?.roles[to] === 'instruction' ? 'L' : 'D'}${to}`]));
}

/** The comments of an image, by the address of the word that they stand above or beside. */
class Comments {
  private readonly above = new Map<number, string[]>();
  private readonly beside = new Map<number, string>();

  constructor({ lines }: Image) {
    for (const { address, wordCount, comment } of lines) {
      const text = comment && !isStamp(comment.text) && plain(commentText(comment).replaceAll('\t', ' '));
      if (!text) continue;
      if (wordCount > 0) this.beside.set(address, text);
      else if (!this.above.get(address)?.push(text)) this.above.set(address, [text]);
    }
  }

  has(address: number): boolean {
    return this.above.has(address) || this.beside.has(address);
  }

  /** Each is given once. */
  take(from: number, to: number, places: readonly ('above' | 'beside')[] = ['above', 'beside']): string[] {
    const texts: string[][] = [];
    for (let address = from; address < to; address++) {
      for (const place of places) {
        texts.push([this[place].get(address) ?? []].flat());
        this[place].delete(address);
      }
    }
    return texts.flat();
  }
}

function alone(comments: readonly string[], indent = 0): Row[] {
  return comments.map((text) => [' '.repeat(indent), `// ${text}`]);
}

/** The statement at an address of a file, and how many words it takes. `isFree` tells the words that a run may go on to. */
function statementAt(
  words: readonly number[],
  program: Program | undefined,
  labels: ReadonlyMap<number, string>,
  at: number,
  isFree: (at: number) => boolean,
): [statement: string, size: number] {
  const valueAt = (value: number): string | undefined =>
    program?.references.some(({ from, to }) => from === at && to === value) ? labels.get(value) : undefined;
  const instruction = program?.roles[at] === 'instruction' ? program.flow.decoded[at] : undefined;
  if (instruction && at + instruction.size <= words.length) {
    const operand = spelledOperand(instruction, words[at + 1]) ?? 0;
    const isSpelled = instruction.size === 2 || instruction.operandKinds.at(-1) !== 'register';
    const last =
      (isSpelled ? valueAt(operand) : undefined) ?? (instruction.size === 2 ? valueText(operand) : undefined);
    return [instructionText(instruction, last), instruction.size];
  }
  const run = (holds: (word: number) => boolean, most = Infinity): number => {
    let size = 0;
    while (size < most && at + size < words.length && holds(words[at + size]) && (size === 0 || isFree(at + size)))
      size++;
    return size;
  };
  const [zeros, texts] = [run((word) => word === 0), run((word) => textOf(word) !== undefined, MOST_TEXT_WORDS)];
  if (zeros > 1) return [`space ${zeros}`, zeros];
  if (texts > 0)
    return [
      `text "${words
        .slice(at, at + texts)
        .map(textOf)
        .join('')}"`,
      texts,
    ];
  return [`word ${valueAt(words[at]) ?? valueText(words[at])}`, 1];
}

function bodyOf(image: Image, { address, length }: Extent, program: Program | undefined, comments: Comments): Row[] {
  const words = image.words.slice(address, address + length);
  const labels = labelsOf(program);
  const isFree = (at: number): boolean =>
    !labels.has(at) && !comments.has(address + at) && program?.roles[at] !== 'instruction';
  const rows: Row[][] = [];
  for (let at = 0; at < length;) {
    const [statement, size] = statementAt(words, program, labels, at, isFree);
    const [name] = statement.split(' ');
    const above = comments.take(address + at, address + at + size, ['above']);
    const beside = comments.take(address + at, address + at + size).join('; ');
    const code = laidOut(labels.get(at), name, statement.slice(name.length + 1));
    rows.push(alone(above, STATEMENT_COLUMN), [[code, beside && `// ${beside}`]]);
    at += size;
  }
  return rows.flat();
}

export function disassemble(image: Image, files: readonly DiskFile[]): string[] {
  const comments = new Comments(image);
  const taken = new Set(REGISTER_KEYS.keys());
  const paragraphs: Row[][] = [];
  let next = 0;
  for (const extent of extentsOf(image, files)) {
    const { address, length, hasMark } = extent;
    const file = files.find((each) => each === extent && each.kind === 'program');
    const name = nameFor(extent, taken);
    // A program that is too long to load is no `program` to the assembler.
    const heading = `${file && length <= PARTITION_WORDS ? 'program' : 'data'} ${name}${address > next ? ` at ${address}` : ''}`;
    const before = [...comments.take(next, address), ...comments.take(address, address + 1, ['above'])];
    const body = bodyOf(image, extent, file && readProgram(image, file), comments);
    next = address + length + Number(hasMark);
    const after = alone(comments.take(address + length, next), STATEMENT_COLUMN);
    paragraphs.push([...alone(before.filter((text) => text !== name)), [heading], ...body, ...after]);
    if (!hasMark) paragraphs.push([['unmarked']]);
  }
  paragraphs.push(alone(comments.take(next, image.words.length + 1)));
  return withComments(paragraphs.filter((rows) => rows.length > 0).flatMap((rows): Row[] => [[''], ...rows])).slice(1);
}
