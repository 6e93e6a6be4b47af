// Scenarios and submissions, among files and folders.
import { isUtf8 } from 'node:buffer';
import { readdirSync } from 'node:fs';
import { lstat, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { onHost, statusOf } from '../../image/host-files';
import { fileError } from '../../messages/errors';

export const SCENARIO_ENDING = '.sopa.json';

export function isScenarioName(path: string): boolean {
  return path.toLowerCase().endsWith(SCENARIO_ENDING);
}

/** Students name their images as they please, so this is wider than what the editor takes for one. */
export function isSubmissionName(path: string): boolean {
  return /\.(disk|txt|sopa)$/i.test(path);
}

/** What tools and archivers leave among a person's files. */
export function isClutter(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules' || name === '__MACOSX';
}

export function isFolder(path: string): boolean {
  return statusOf(path)?.isDirectory() ?? false;
}

/** A name that is not UTF-8 is read as Latin-1, as `onHost` finds it again. */
function inOrder(names: readonly Buffer[]): string[] {
  const read = names.map((bytes) => bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1'));
  return read.sort((first, second) => first.localeCompare(second, 'en', { numeric: true }));
}

/** Throws a `UserError` if the folder cannot be read. */
export function namesIn(folder: string): string[] {
  try {
    return inOrder(readdirSync(onHost(folder), { encoding: 'buffer' }));
  } catch (error) {
    throw fileError('read', folder, error);
  }
}

/** Every file in a folder and below, in order of name. It enters no linked folder, so it cannot go round in circles. */
export async function filesUnder(folder: string, onError: (error: Error) => void): Promise<string[]> {
  const entries = await readdir(onHost(folder), { encoding: 'buffer' }).catch((error: unknown) => {
    onError(fileError('read', folder, error));
    return [];
  });
  const files: string[][] = [];
  for (const name of inOrder(entries)) {
    if (isClutter(name)) continue;
    const path = join(folder, name);
    const status = await lstat(onHost(path)).catch(() => undefined);
    if (status?.isDirectory()) files.push(await filesUnder(path, onError));
    else if (status?.isFile() || statusOf(path)?.isFile()) files.push([path]);
  }
  return files.flat();
}
