// Paths as a user types them. Windows' shells leave patterns to the program.
import { globSync, escapePath } from 'tinyglobby';
import { normalize, sep } from 'node:path';
import { statusOf } from '../image/host-files';
import { byName, filesUnder, isFolder } from '../lab/scenario/find';
import { plain, UserError } from '../messages/errors';
import { say } from '../messages/say';

/** Puts in the place of each pattern, with `*` or `?`, the files and folders that it matches. */
export function expandPatterns(paths: readonly string[]): string[] {
  return paths.flatMap((path) => (/[*?]/.test(path) && !statusOf(path) ? matchesOf(path) : path));
}

function matchesOf(pattern: string): string[] {
  const parts = pattern.replaceAll(sep, '/').split('/');
  const first = parts.findIndex((part) => /[*?]/.test(part));
  const start = parts
    .slice(0, first)
    .map((part) => `${part}/`)
    .join('');
  // Brackets are common in names, as in "disk (1).txt", and mean nothing to Windows' shells.
  const rest = parts
    .slice(first)
    .join('/')
    .replace(/[^*?/]+/g, escapePath);
  const options = { onlyFiles: false, expandDirectories: false, caseSensitiveMatch: process.platform === 'linux' };
  const found = globSync(rest, { cwd: start || '.', ...options });
  if (found.length === 0) throw new UserError(say('cli.noMatch', { pattern: plain(pattern) }));
  return found.map((path) => normalize(start + path.replace(/\/$/, ''))).sort(byName);
}

/**
 * Expands patterns, and puts the wanted files of each folder in its place. A file that is named is taken whatever its
 * name. `noneIn` is the error for a folder that has none.
 */
export async function expandPaths(
  paths: readonly string[],
  wanted: (path: string) => boolean,
  noneIn: (folder: string) => string,
): Promise<string[]> {
  const files: string[][] = [];
  for (const path of expandPatterns(paths)) {
    const found = isFolder(path) && (await filesUnder(path, (error) => console.error(error.message))).filter(wanted);
    // A pattern may well match folders that have nothing to do with it.
    if (found && found.length === 0 && paths.includes(path)) throw new UserError(noneIn(plain(path)));
    files.push(found || [path]);
  }
  if (files.flat().length === 0) throw new UserError(noneIn(plain(paths.join(' '))));
  return [...new Set(files.flat())];
}
