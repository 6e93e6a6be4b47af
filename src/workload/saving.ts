// Saves a machine's disks as images, never over their sources unless asked.
import { basename, join } from 'node:path';
import { DISKS } from '../isa/word';
import { fileError, plain, UserError } from '../messages/errors';
import { say } from '../messages/say';
import { isSameFile, statusOf, writeAtomically } from '../image/host-files';
import type { Input } from './inputs';
import { writeImage } from '../image/write';

export function savedPaths(folder: string): string[] {
  return Array.from({ length: DISKS }, (_, disk) => join(folder, `disk${disk}.disk`));
}

/** The source that saving in this folder would replace, if any. */
function overwrittenSource(folder: string, sources: readonly Input[]): Input | undefined {
  return sources.find((source) => savedPaths(folder).some((path) => isSameFile(path, source.path)));
}

/** Throws what `saveDisks` would, as far as that can be known before a run. */
export function checkSaveFolder(folder: string, sources: readonly Input[]): void {
  const source = overwrittenSource(folder, sources);
  if (source)
    throw new UserError(say('image.overSource', { folder: plain(folder), name: plain(basename(source.path)) }));
  if (statusOf(folder)?.isDirectory() === false) throw fileError('write', folder, { code: 'ENOTDIR' });
}

/** Writes `disk0.disk` and `disk1.disk`, and gives their paths. With one source, both disks began as it. */
export function saveDisks(
  folder: string,
  disks: readonly ArrayLike<number>[],
  sources: readonly Input[],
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
