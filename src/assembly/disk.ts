// Lays the placed files out as one disk, whose places are the source's lines.
import type { DiskFile } from '../image/files';
import type { Image, Line, Place, Token } from '../image/image';
import { error, START } from '../image/notes';
import { DISK_WORDS, END_MARK, PARTITION_WORDS } from '../isa/word';
import { plain, quote } from '../messages/errors';
import type { Step } from './expand';
import type { SourceLine } from './lines';
import type { Section } from './outline';
import type { PlacedFile } from './place';
import type { Problems } from './problems';

export interface MarkedFile extends PlacedFile {
  readonly hasMark: boolean;
}

function endOf({ address, length, hasMark }: MarkedFile): number {
  return address + length + Number(hasMark);
}

/** The `program` or `data` statement or, for a `main` that has none, what stands first in it. */
export function headingOf({ header, lines }: Section): Token {
  return header?.statement ?? lines[0]?.statement ?? lines[0]?.label ?? { ...START, text: '' };
}

/** Files that are too long, or lie on one another. Once the disk is full, later files get no error of their own. */
export function checkRoom(files: readonly MarkedFile[], problems: Problems): void {
  const owners: (MarkedFile | undefined)[] = [];
  for (const file of files) {
    const { section, address, length } = file;
    const [heading, name, end] = [headingOf(section), quote(section.name.definition.name), endOf(file)];
    if (section.kind === 'program' && length > PARTITION_WORDS) {
      problems.add(error(heading, 'assembly.longProgram', { name, length }));
    }
    if (end > DISK_WORDS && owners[DISK_WORDS] === undefined)
      problems.add(error(heading, 'assembly.diskFull', { name, end }));
    const other = owners.slice(address, Math.min(end, DISK_WORDS)).find((owner) => owner !== undefined);
    if (other) {
      const values = { name, address, other: quote(other.section.name.definition.name) };
      problems.add(error(heading, 'assembly.overlap', { ...values, from: other.address, to: endOf(other) - 1 }));
    }
    for (let at = Math.min(address, DISK_WORDS); at < Math.min(end, DISK_WORDS + 1); at++) owners[at] ??= file;
  }
}

function placeAt(token: Token, third = token, fourth = token): Place {
  const { line, column, endColumn } = token;
  return { line, column, endColumn, bytes: [token, token, third, fourth] };
}

/** The statement outside any macro that a step is, or came from. */
function topStatement({ line, scope }: Step): Token {
  let top = line;
  for (let { use } = scope; use; use = use.outer) top = use.line;
  return top.statement as Token;
}

/** An instruction's bytes are its operands, so that a warning about one stands on it. */
function placeOf(step: Step, index: number): Place {
  const { form, written, scope } = step;
  const count = !scope.use && index === 0 && form?.kind === 'instruction' ? form.instruction.operandKinds.length : 0;
  return placeAt(
    topStatement(step),
    count > 1 ? written?.[0] : undefined,
    count > 0 ? written?.[count - 1] : undefined,
  );
}

function lastLineOf(section: Section): Token {
  const last = section.lines.at(-1);
  return last?.statement ?? last?.label ?? headingOf(section);
}

export function imageOf(source: readonly SourceLine[], files: readonly MarkedFile[]): Omit<Image, 'notes'> {
  const words: number[] = [];
  const places: Place[] = [];
  const starts: (number | undefined)[] = [];
  const counts = new Array<number>(source.length).fill(0);
  const put = (address: number, word: number | undefined, place: Place): void => {
    if (address >= DISK_WORDS) return;
    words[address] = word ?? 0;
    places[address] = word === undefined ? { ...place, broken: true } : place;
  };
  for (const file of files.toSorted((a, b) => a.address - b.address)) {
    const { section, address, length } = file;
    const padding = placeAt(headingOf(section));
    for (let at = words.length; at < Math.min(address, DISK_WORDS); at++) put(at, 0, padding);
    for (const { step, at, size, words: made } of file.steps) {
      const count = Math.min(size, DISK_WORDS - address - at);
      if (count <= 0) continue;
      const index = topStatement(step).line - 1;
      starts[index] ??= address + at;
      counts[index] += count;
      for (let n = 0; n < count; n++) put(address + at + n, made.length > 0 ? made[n] : 0, placeOf(step, n));
    }
    [...file.kept].forEach(([value, { step }], index) => {
      put(address + length - file.kept.size + index, value, placeAt(topStatement(step)));
    });
    if (file.hasMark) put(address + length, END_MARK, placeAt(lastLineOf(section)));
  }
  const lines = new Array<Line>(source.length);
  for (let [index, address] = [source.length - 1, words.length]; index >= 0; index--) {
    address = starts[index] ?? address;
    lines[index] = { text: source[index].text, address, wordCount: counts[index], comment: source[index].comment };
  }
  return { words, places, lines };
}

export function filesOf(files: readonly MarkedFile[], { places }: Pick<Image, 'places'>): DiskFile[] {
  const onDisk = files.filter(({ address }) => address < places.length).sort((a, b) => a.address - b.address);
  return onDisk.map((file) => {
    const { section, address } = file;
    const length = Math.min(file.length, DISK_WORDS - address);
    const fromLine = headingOf(section).line;
    const lines = { line: length > 0 ? places[address].line : fromLine, fromLine, toLine: lastLineOf(section).line };
    const hasMark = file.hasMark && address + length < DISK_WORDS;
    return { kind: section.kind, address, length, hasMark, name: plain(section.name.definition.name), ...lines };
  });
}
