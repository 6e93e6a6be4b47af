// Reads images from the host's file system.
import { DISKS } from '../isa/word';
import { fileError, plain, UserError } from '../messages/errors';
import { say } from '../messages/say';
import { decodeText } from './decode';
import { readStart } from './host-files';
import { hasErrors, MOST_IMAGE_BYTES, type Image } from './image';
import { formatNote } from './notes';
import { parseImage, refused } from './parse';

export interface ImageFile {
  readonly path: string;
  readonly text: string;
  readonly image: Image;
}

/** A file that is given twice is reported once. */
export function distinct(files: readonly ImageFile[]): ImageFile[] {
  return files.filter((file, index) => files.findIndex(({ path }) => path === file.path) === index);
}

/** Every note of these files, a line each. */
export function formatNotes(files: readonly ImageFile[]): string[] {
  return distinct(files).flatMap(({ path, image }) => image.notes.map((note) => formatNote(path, note)));
}

/** An image has errors, and so cannot boot. */
export class ImageError extends UserError {
  constructor(readonly files: readonly ImageFile[]) {
    super(formatNotes(files).join('\n'));
  }
}

/** `*.disk` or `disk*.txt`. */
export function isImageName(path: string): boolean {
  return /\.disk$|(^|[\\/])disk[^\\/]*\.txt$/i.test(path);
}

export function readImageFile(path: string): ImageFile {
  let bytes: Buffer;
  try {
    bytes = readStart(path, MOST_IMAGE_BYTES + 1);
  } catch (error) {
    throw fileError('read', path, error);
  }
  if (bytes.length > MOST_IMAGE_BYTES) return { path, text: '', image: refused('image.tooBig') };
  const text = decodeText(bytes);
  return { path, text, image: parseImage(text) };
}

/** Reads the one or two images of a machine, a file for each path. Throws an `ImageError` if any has errors. */
export function readDisks(paths: readonly string[]): ImageFile[] {
  if (paths.length < 1 || paths.length > DISKS) throw new UserError(say('image.oneOrTwo', { count: paths.length }));
  const files = paths.map((path) => readImageFile(path));
  const wrong = files.filter((file) => hasErrors(file.image));
  // A scenario lies beside its image under nearly the same name, and would get an error for every line.
  const json = wrong.find(({ path }) => /\.json$/i.test(path));
  if (json) throw new UserError(say('image.json', { path: plain(json.path) }));
  if (wrong.length > 0) throw new ImageError(files);
  return files;
}
