// The host's own files, whatever they hold.
import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { fileError } from '../messages/errors';

/** Reads no more than `most` bytes, so that a huge or endless file costs nothing. */
export function readStart(path: string, most: number): Buffer {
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

export function statusOf(path: string): fs.BigIntStats | undefined {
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

/** By identity and not by name, which links and letter case would get round. */
export function isSameFile(first: string, second: string): boolean {
  const [a, b] = [statusOf(first), statusOf(second)];
  if (!a || !b) return false;
  // Some Windows file systems number no files.
  if (a.ino === 0n) return fs.realpathSync.native(first) === fs.realpathSync.native(second);
  return a.dev === b.dev && a.ino === b.ino;
}
