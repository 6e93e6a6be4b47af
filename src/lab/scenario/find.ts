// Scenarios and submissions, among files and folders.
import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { fileError } from '../../messages/errors';

export const SCENARIO_ENDING = '.sopa.json';

export function isScenarioName(path: string): boolean {
  return path.toLowerCase().endsWith(SCENARIO_ENDING);
}

/** Students name their images as they please, so this is wider than what the editor takes for one. */
export function isSubmissionName(path: string): boolean {
  return /\.(disk|txt)$/i.test(path);
}

/** What tools and archivers leave among a person's files. */
export function isClutter(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules' || name === '__MACOSX';
}

export async function isFolder(path: string): Promise<boolean> {
  return (await stat(path).catch(() => undefined))?.isDirectory() ?? false;
}

/** Every file in a folder and below, in order of name. It enters no linked folder, so it cannot go round in circles. */
export async function filesUnder(folder: string, onError: (error: Error) => void): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch((error: unknown) => {
    onError(fileError('read', folder, error));
    return [];
  });
  const files: string[][] = [];
  for (const entry of entries.sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }))) {
    const path = join(folder, entry.name);
    if (isClutter(entry.name)) continue;
    if (entry.isDirectory()) files.push(await filesUnder(path, onError));
    else if (entry.isFile() || (entry.isSymbolicLink() && (await isPlainFile(path)))) files.push([path]);
  }
  return files.flat();
}

async function isPlainFile(path: string): Promise<boolean> {
  return (await stat(path).catch(() => undefined))?.isFile() ?? false;
}
