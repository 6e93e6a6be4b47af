// Inserting and deleting a word, with the program's jumps and addresses kept pointing at the same words.
import { Interrupt } from '../isa/interrupts';
import { bytesOf, DISK_WORDS } from '../isa/word';
import type { DiskFile } from './files';
import { callsOf } from './flow';
import type { Edit, Image } from './image';
import { programAt, type Layout } from './layout';
import { replace } from './notes';
import type { Program, Reference } from './program';
import { addressRegister } from './values';

export interface Shift {
  /** The first is the insertion or deletion itself. */
  readonly edits: readonly Edit[];
  /** The disk address at which words come or go, and how many: negative if they go. */
  readonly address: number;
  readonly by: number;
  /** How many operands were changed. */
  readonly adjusted: number;
  /** The later files, at their old addresses. */
  readonly moved: readonly DiskFile[];
  /** The programs that open one of those. They are not changed, since they may mean the other disk's image. */
  readonly openers: readonly DiskFile[];
  /** Loads and stores of a deleted word, which now name another. */
  readonly orphans: readonly Reference[];
  /** Whether the program keeps addresses in registers, where not all can be found. */
  readonly computesAddresses: boolean;
}

export function pointAt({ span, wide }: Reference, address: number): Edit {
  return replace(span, wide ? bytesOf(address).join(' ') : String(address));
}

/** The two words of an instruction come and go together. */
function instructionStart(program: Program | undefined, address: number): number {
  return program?.roles[address - program.file.address] === 'operand' ? address - 1 : address;
}

function shiftOf(layout: Layout, address: number, by: number, own: Edit[], operands: Edit[]): Omit<Shift, 'orphans'> {
  const program = programAt(layout, address);
  const computesAddresses = (program?.flow.decoded ?? []).some(
    (decoded, at) => decoded && program?.roles[at] === 'instruction' && addressRegister(decoded) !== undefined,
  );
  const moved = layout.files.filter((file) => file.address > address);
  const openers = layout.programs.filter((each) => opensAny(each, moved)).map(({ file }) => file);
  return { edits: [...own, ...operands], address, by, adjusted: operands.length, moved, openers, computesAddresses };
}

function opensAny({ flow }: Program, files: readonly DiskFile[]): boolean {
  const opened = callsOf(flow, Interrupt.Open).map((at) => flow.reached.get(at)?.[2]?.value);
  return files.some(({ address }) => opened.includes(address));
}

/** The end of what must move up with a program: its words, and the variables that lie right behind them. */
function occupied({ file, references }: Program): number {
  const variables = new Set(references.filter(({ kind }) => kind !== 'target').map(({ to }) => to));
  let end = file.length;
  while (variables.has(end)) end++;
  return end;
}

function insertion({ places, lines }: Image, address: number, text: string): Edit {
  if (address === places.length) {
    const line = places.at(-1)?.line ?? lines.length;
    const column = lines[line - 1].text.length + 1;
    return { line, column, endColumn: column, text: column === 1 ? text : `\n${text}` };
  }
  const { line, column } = places[address];
  const { address: first, text: lineText } = lines[line - 1];
  if (first !== address) return { line, column, endColumn: column, text: `${text} ` };
  return { line, column: 1, endColumn: 1, text: `${lineText.slice(0, column - 1)}${text}\n` };
}

function removal({ places, lines }: Image, address: number): Edit {
  const { line, column, endColumn } = places[address];
  const { wordCount, text } = lines[line - 1];
  if (wordCount > 1) {
    const next = places[address + 1]?.line === line ? places[address + 1].column : endColumn;
    return { line, column, endColumn: next, text: '' };
  }
  if (line === lines.length) return { line, column: 1, endColumn: text.length + 1, text: '' };
  return { line, column: 1, endLine: line + 1, endColumn: 1, text: '' };
}

/** A word that changes nothing until it is typed over: among instructions, a jump to the next one. */
function placeholder(program: Program | undefined, at: number): string {
  return program?.roles[at] === 'instruction' && at < 255 ? `J P A ${at + 1}` : '0 0 0 0';
}

/** Puts a word before the one at a disk address. Undefined if the disk is full. */
export function insertWord(layout: Layout, before: number, text?: string): Shift | undefined {
  const { image } = layout;
  // A program with no end mark goes on to the end of the image.
  const last = layout.programs.at(-1);
  const program =
    programAt(layout, before) ?? (last && before === last.file.address + last.file.length ? last : undefined);
  const address = instructionStart(program, before);
  const at = address - (program?.file.address ?? 0);
  const own = [insertion(image, address, text ?? placeholder(program, at))];
  if (image.words.length === DISK_WORDS) {
    const spare = DISK_WORDS - 1;
    if (image.words[spare] !== 0 || image.places[spare].broken || address >= spare) return undefined;
    own.push(removal(image, spare));
  }
  const end = program ? occupied(program) : 0;
  const operands = (program?.references ?? [])
    .filter(({ to, wide }) => to >= at && to < end && (wide || to < 255))
    .map((reference) => pointAt(reference, reference.to + 1));
  return { ...shiftOf(layout, address, 1, own, operands), orphans: [] };
}

/** Takes out the word at a disk address, or both words of its instruction. */
export function deleteWord(layout: Layout, where: number): Shift {
  const { image } = layout;
  const program = programAt(layout, where);
  const address = instructionStart(program, where);
  const at = address - (program?.file.address ?? 0);
  const count = program?.roles[at + 1] === 'operand' ? 2 : 1;
  const own = Array.from({ length: count }, (_, index) => removal(image, address + index));
  const isGone = (word: number): boolean => word >= at && word < at + count;
  const references = (program?.references ?? []).filter(({ from }) => !isGone(from));
  const operands = references
    .filter(({ to }) => to >= at + count && to < (program?.file.length ?? 0))
    .map((reference) => pointAt(reference, reference.to - count));
  const orphans = references.filter(({ kind, to }) => kind !== 'target' && isGone(to));
  return { ...shiftOf(layout, address, -count, own, operands), orphans };
}
