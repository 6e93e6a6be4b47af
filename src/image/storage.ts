// Images on the host's file system.
import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { DISKS } from '../isa/word';
import { fileError, plain, UserError } from '../messages/errors';
import { say } from '../messages/say';
import { decodeText } from './decode';
import { hasErrors, MOST_IMAGE_BYTES, type Image } from './image';
import { formatNote, parseImage, refused } from './parse';
import { writeImage } from './write';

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

/** Reads no more than `most` bytes, so that a huge or endless file costs nothing. */
function readStart(path: string, most: number): Buffer {
  const descriptor = fs.openSync(path, 'r');
  try {
    const buffer = Buffer.allocUnsafe(most);
    let length = 0;
    for (let read = -1; read !== 0 && length < most; length += read) {
      read = fs.readSync(descriptor, buffer, length, most - length, null);
    }
    return buffer.subarray(0, length);
  } finally {
    fs.closeSync(descriptor);
  }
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
  if (files.some((file) => hasErrors(file.image))) throw new ImageError(files);
  return files;
}

function statusOf(path: string): fs.BigIntStats | undefined {
  try {
    return fs.statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

/** A long text comes in pieces. */
export type Content = string | Uint8Array | Iterable<string>;

function writeWhole(path: string, content: Content, mode?: number): void {
  const descriptor = fs.openSync(path, 'w', mode);
  try {
    const pieces = typeof content === 'string' || content instanceof Uint8Array ? [content] : content;
    for (const piece of pieces) fs.writeFileSync(descriptor, piece);
    if (fs.fstatSync(descriptor).isFile()) fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Leaves either the old file or the whole new one, whatever happens. It makes the folder if need be. */
export function writeAtomically(path: string, content: Content): void {
  let temporary: string | undefined;
  try {
    const existing = statusOf(path);
    // A device or a pipe, such as /dev/stdout, must be written to and not replaced.
    if (existing && !existing.isFile()) return writeWhole(path, content);
    if (existing) fs.accessSync(path, fs.constants.W_OK);
    const target = existing ? fs.realpathSync(path) : path;
    fs.mkdirSync(dirname(target), { recursive: true });
    temporary = join(dirname(target), `.${randomUUID()}.tmp`);
    writeWhole(temporary, content, existing && Number(existing.mode));
    fs.renameSync(temporary, target);
  } catch (error) {
    if (temporary && statusOf(temporary)) fs.rmSync(temporary, { force: true });
    throw fileError('write', path, error);
  }
}

export function savedPaths(folder: string): string[] {
  return Array.from({ length: DISKS }, (_, disk) => join(folder, `disk${disk}.disk`));
}

/** By identity and not by name, which links and letter case would get round. */
export function isSameFile(first: string, second: string): boolean {
  const [a, b] = [statusOf(first), statusOf(second)];
  if (!a || !b) return false;
  // Some Windows file systems number no files.
  if (a.ino === 0n) return fs.realpathSync.native(first) === fs.realpathSync.native(second);
  return a.dev === b.dev && a.ino === b.ino;
}

/** The source that saving in this folder would replace, if any. */
function overwrittenSource(folder: string, sources: readonly ImageFile[]): ImageFile | undefined {
  return sources.find((source) => savedPaths(folder).some((path) => isSameFile(path, source.path)));
}

/** Throws what `saveDisks` would, as far as that can be known before a run. */
export function checkSaveFolder(folder: string, sources: readonly ImageFile[]): void {
  const source = overwrittenSource(folder, sources);
  if (source)
    throw new UserError(say('image.overSource', { folder: plain(folder), name: plain(basename(source.path)) }));
  if (statusOf(folder)?.isDirectory() === false) throw fileError('write', folder, { code: 'ENOTDIR' });
}

/** Writes `disk0.disk` and `disk1.disk`, and gives their paths. With one source, both disks began as it. */
export function saveDisks(
  folder: string,
  disks: readonly ArrayLike<number>[],
  sources: readonly ImageFile[],
  overwrite = false,
): string[] {
  if (!overwrite) checkSaveFolder(folder, sources);
  const paths = savedPaths(folder);
  paths.forEach((path, disk) => {
    const { image, text } = sources[disk] ?? sources[0];
    writeAtomically(path, writeImage(disks[disk], image, text.includes('\r\n') ? '\r\n' : '\n'));
  });
  return paths;
}
