// Paths as a user types them. Windows' shells leave patterns to the program.
import { join, normalize, parse, sep } from 'node:path';
import { statusOf } from '../image/host-files';
import { filesUnder, isFolder, namesIn } from '../lab/scenario/find';
import { plain, UserError } from '../messages/errors';
import { say } from '../messages/say';

/** Puts in the place of each pattern, with `*` or `?`, the files and folders that it matches. */
export function expandPatterns(paths: readonly string[]): string[] {
  return paths.flatMap((path) => (/[*?]/.test(path) && !statusOf(path) ? matchesOf(path) : path));
}

/** Glob libraries drop broken links and misread Latin-1 names, and so would lose students. */
function matchesOf(pattern: string): string[] {
  const { root } = parse(pattern);
  const parts = normalize(pattern).slice(root.length).split(sep).filter(Boolean);
  const found = parts.reduce(
    (folders, part) => folders.flatMap((folder) => namesLike(part, folder).map((name) => join(folder, name))),
    [root || '.'],
  );
  if (found.length === 0) throw new UserError(say('cli.noMatch', { pattern: plain(pattern) }));
  return found;
}

function namesLike(part: string, folder: string): string[] {
  if (!/[*?]/.test(part)) return statusOf(join(folder, part)) ? [part] : [];
  if (!isFolder(folder)) return [];
  const source = part
    .replace(/[$()+.[\\\]^{|}]/g, '\\$&')
    .replace(/\*+/g, '.*')
    .replaceAll('?', '.');
  const like = RegExp(
    `^${part.startsWith('.') ? '' : '(?!\\.)'}${source}$`,
    process.platform === 'linux' ? 'su' : 'isu',
  );
  return namesIn(folder).filter((name) => like.test(name));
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
