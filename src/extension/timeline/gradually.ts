// Long texts, taken a piece at a time so that the extension host can do other work between two.
import { randomUUID } from 'node:crypto';
import { realpath, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { fileError, UserError } from '../../messages/errors';

async function* paced(pieces: Iterable<string>, signal?: AbortSignal): AsyncGenerator<string> {
  for (const piece of pieces) {
    await nextTurn();
    signal?.throwIfAborted();
    yield piece;
  }
}

/** Leaves either the old file or the whole new one. */
export async function writeGradually(path: string, pieces: Iterable<string>, signal?: AbortSignal): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const temporary = join(dirname(target), `.${randomUUID()}.tmp`);
  try {
    await writeFile(temporary, paced(pieces, signal));
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true });
    throw signal?.aborted || error instanceof UserError ? error : fileError('write', path, error);
  }
}

/** For a file system that takes a file only whole. */
export async function gatherGradually(pieces: Iterable<string>, signal?: AbortSignal): Promise<Buffer> {
  const gathered: Buffer[] = [];
  for await (const piece of paced(pieces, signal)) gathered.push(Buffer.from(piece));
  return Buffer.concat(gathered);
}
