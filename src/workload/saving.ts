// Saves a machine's disks as images, never over a user's image unless asked, and never over a source.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { listingOf } from '../assembly/listing';
import { DISKS } from '../isa/word';
import { fileError, plain, UserError } from '../messages/errors';
import { say } from '../messages/say';
import { isSameFile, statusOf, writeAtomically } from '../image/host-files';
import { isImageName, isSourceName, readInput, type Input } from './inputs';
import { parseImage } from '../image/parse';
import { checkStampedOutput, isStamp, stamped } from '../image/stamp';
import { imageLines } from '../image/write';

const KEPT_ENDING = '.bak';

export function savedPaths(folder: string): string[] {
  return Array.from({ length: DISKS }, (_, disk) => join(folder, `disk${disk}.disk`));
}

/** Throws if the name of an output would have it read as the other kind of file. */
export function checkConvertedName(kind: 'image' | 'source', path: string): void {
  if (kind === 'image' && isSourceName(path)) throw new UserError(say('assemble.sourceName', { path: plain(path) }));
  if (kind === 'source' && isImageName(path)) throw new UserError(say('disassemble.imageName', { path: plain(path) }));
}

function checkInputsKept(folder: string, inputs: readonly Input[]): void {
  const input = inputs.find(({ path }) => savedPaths(folder).some((saved) => isSameFile(saved, path)));
  if (input) throw new UserError(say('image.overSource', { folder: plain(folder), name: plain(basename(input.path)) }));
}

/** Throws what `saveDisks` would, as far as that can be known before a run. */
export function checkSaveFolder(folder: string, inputs: readonly Input[]): void {
  checkInputsKept(folder, inputs);
  if (statusOf(folder)?.isDirectory() === false) throw fileError('write', folder, { code: 'ENOTDIR' });
  if (!holdsUnstampedSave(folder)) for (const path of savedPaths(folder)) checkStampedOutput(path, []);
}

/**
 * SOPA 1.0 saved both disks with no stamp, and a launch that saves there must go on working. Nothing proves that such a
 * pair is not the user's own, so it is kept under another name.
 */
function holdsUnstampedSave(folder: string): boolean {
  return savedPaths(folder).every((path) => {
    if (!statusOf(path)?.isFile() || statusOf(path + KEPT_ENDING)) return false;
    const { image, text } = readInput(path);
    const lines = imageLines(image.words, image);
    return !lines.some(isStamp) && lines.map((line) => `${line}\n`).join('') === text.replaceAll('\r\n', '\n');
  });
}

/** Writes `disk0.disk` and `disk1.disk`, and gives their paths. With one input, both disks began as it. */
export function saveDisks(
  folder: string,
  disks: readonly ArrayLike<number>[],
  inputs: readonly Input[],
  overwrite = false,
): string[] {
  // Only a link can make a source one of the two, and then the user has agreed to something else.
  if (overwrite)
    checkInputsKept(
      folder,
      inputs.filter(({ symbols }) => symbols),
    );
  else checkSaveFolder(folder, inputs);
  const paths = savedPaths(folder);
  if (!overwrite && holdsUnstampedSave(folder))
    for (const path of paths) writeAtomically(path + KEPT_ENDING, readFileSync(path));
  paths.forEach((path, disk) => {
    const { image, files, symbols, text } = inputs[disk] ?? inputs[0];
    const began = symbols ? parseImage(listingOf(image, files).join('\n')) : image;
    writeAtomically(path, stamped(imageLines(disks[disk], began), text.includes('\r\n') ? '\r\n' : '\n'));
  });
  return paths;
}
