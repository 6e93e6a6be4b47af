// The one door for users' files. Whatever kind one is, it comes out as words, names and places in its text.
import { assemble } from '../assembly/assemble';
import { analyseSource } from '../assembly/findings';
import type { Symbols } from '../assembly/symbols';
import { analyse, type Analysis } from '../image/analyse';
import { decodeText } from '../image/decode';
import { findFiles, type DiskFile } from '../image/files';
import { readStart } from '../image/host-files';
import { hasErrors, MOST_IMAGE_BYTES, type Image } from '../image/image';
import { formatNote } from '../image/notes';
import { parseImage, refused } from '../image/parse';
import { DISKS } from '../isa/word';
import { parseTable } from '../jobs/input';
import { fileError, plain, UserError } from '../messages/errors';
import { say } from '../messages/say';
import type { JobTable } from '../trace/run';

export interface Input {
  readonly path: string;
  readonly text: string;
  /** The words, where each is written in `text`, and what is wrong with it. */
  readonly image: Image;
  /** Its programs and data, by address. */
  readonly files: readonly DiskFile[];
  /** Where the text has them: names, and the statements that its words came from. */
  readonly symbols?: Symbols;
  /** Set if its programs are jobs: resident from the start, and on no disk. */
  readonly table?: JobTable;
}

/** A file that is given twice is reported once. */
export function distinct(inputs: readonly Input[]): Input[] {
  return inputs.filter((input, index) => inputs.findIndex(({ path }) => path === input.path) === index);
}

/** Every note of these inputs, a line each. */
export function formatNotes(inputs: readonly Input[]): string[] {
  return distinct(inputs).flatMap(({ path, image }) => image.notes.map((note) => formatNote(path, note)));
}

/** An input has errors, and so cannot boot. */
export class InputError extends UserError {
  constructor(readonly inputs: readonly Input[]) {
    super(formatNotes(inputs).join('\n'));
  }
}

/** `*.disk` or `disk*.txt`. */
export function isImageName(path: string): boolean {
  return /\.disk$|(^|[\\/])disk[^\\/]*\.txt$/i.test(path);
}

/** `*.sopa`. */
export function isSourceName(path: string): boolean {
  return /\.sopa$/i.test(path);
}

/** Reads any text. Whatever is wrong with it is in the image's notes. */
export function parseInput(path: string, text: string): Input {
  if (isSourceName(path)) {
    const { image, files, symbols } = assemble(text);
    return { path, text, image, files, symbols };
  }
  const image = parseImage(text);
  return { path, text, ...(parseTable(path, text, image) ?? { image, files: findFiles(image) }) };
}

/** The reader's notes, with what following the programs finds. */
export function analyseInput({ path, image, files, symbols, table }: Input): Analysis {
  if (table) return { image, files, programs: [], notes: image.notes, foreign: false };
  return symbols ? analyseSource(image, files, symbols) : analyse(image, path);
}

export function readInput(path: string): Input {
  let bytes: Buffer;
  try {
    bytes = readStart(path, MOST_IMAGE_BYTES + 1);
  } catch (error) {
    throw fileError('read', path, error);
  }
  if (bytes.length > MOST_IMAGE_BYTES) return { path, text: '', image: refused('image.tooBig'), files: [] };
  return parseInput(path, decodeText(bytes));
}

/** Reads the one or two inputs of a machine. Throws an `InputError` if any has errors. */
export function readInputs(paths: readonly string[]): Input[] {
  if (paths.length < 1 || paths.length > DISKS) throw new UserError(say('image.oneOrTwo', { count: paths.length }));
  const inputs = paths.map((path) => readInput(path));
  const wrong = inputs.filter(({ image }) => hasErrors(image));
  // A scenario lies beside its image under nearly the same name, and would get an error for every line.
  const json = wrong.find(({ path }) => /\.json$/i.test(path));
  if (json) throw new UserError(say('image.json', { path: plain(json.path) }));
  if (wrong.length > 0) throw new InputError(inputs);
  return inputs;
}
