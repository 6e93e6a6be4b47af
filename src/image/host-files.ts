// The host's own files, whatever they hold.
import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileError, plain, UserError } from '../messages/errors';
import { say } from '../messages/say';
import { decodeText } from './decode';

const SNIFFED_BYTES = 64 * 1024;
/** How SOPA's pictures, JUnit files and traces begin. */
const OUTPUT_START = /^(<svg |<\?xml[^>]*>\s*<testsuites |\{[^[]*"traceEvents":|.PNG\r\n)/;
const OUTPUT_NAME = /(\.svg|\.png|\.xml|(?<!\.sopa)\.json)$/i;
/** An image's end mark, or a scenario's expectations. */
const USERS_TEXT = /^\s*255\s+255\s+255\s+255|"(expect|sometimes)"\s*:/m;

/** A name from an old archive may be in Latin-1, which no string spells for Node. This finds its bytes. */
export function onHost(path: string): string | Buffer {
  if (!/[\x80-\xff\ufffd]/.test(path) || process.platform === 'win32' || fs.existsSync(path)) return path;
  const folder = Buffer.from(onHost(dirname(path)));
  try {
    const names = fs.readdirSync(folder, { encoding: 'buffer' });
    const spelt = (encoding: BufferEncoding): Buffer[] =>
      names.filter((name) => name.toString(encoding) === basename(path));
    const found = [...new Set([...spelt('utf8'), ...spelt('latin1')])];
    return found.length === 1 ? Buffer.concat([folder, Buffer.from('/'), found[0]]) : path;
  } catch {
    return path;
  }
}

/** Reads no more than `most` bytes, so that a huge or endless file costs nothing. */
export function readStart(path: string, most: number): Buffer {
  const descriptor = fs.openSync(onHost(path), 'r');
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
    return fs.statSync(onHost(path), { bigint: true });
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
    // Windows refuses to make the root of a drive, even with `recursive`.
    if (!statusOf(dirname(target))?.isDirectory()) fs.mkdirSync(dirname(target), { recursive: true });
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

/** Whether it holds a picture, a trace or a JUnit file, as SOPA writes them. */
export function isOutputFile(path: string): boolean {
  try {
    return OUTPUT_START.test(decodeText(readStart(path, SNIFFED_BYTES)));
  } catch {
    return false;
  }
}

export interface OutputGuard {
  /** The files that this command reads. */
  readonly inputs?: readonly string[];
  /** Tells an earlier output by the start of its text. By default that is a picture, a trace or a JUnit file. */
  readonly isEarlier?: (text: string) => boolean;
}

/** Throws a `UserError` unless `path` is free, or holds an earlier output. Call it before the work begins. */
export function checkOutput(path: string, { inputs = [], isEarlier }: OutputGuard = {}): void {
  const existing = statusOf(path);
  if (existing?.isDirectory()) throw fileError('write', path, { code: 'EISDIR' });
  if (!existing?.isFile()) return;
  if (inputs.some((input) => isSameFile(input, path)))
    throw new UserError(say('output.isInput', { path: plain(path) }));
  let text: string;
  try {
    text = decodeText(readStart(path, SNIFFED_BYTES));
  } catch (error) {
    throw fileError('write', path, error);
  }
  // By the name of the file itself, which a link would hide.
  const hasOutputName = OUTPUT_NAME.test(fs.realpathSync.native(onHost(path)));
  const earlier = isEarlier?.(text) ?? (OUTPUT_START.test(text) || (hasOutputName && !USERS_TEXT.test(text)));
  if (text !== '' && !earlier) throw new UserError(say('output.isUsers', { path: plain(path) }));
}
