// What a class handed in. Every entry is a submission, or has a reason why it is none.
import { lstatSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative } from 'node:path';
import { isOutputFile, onHost, statusOf } from '../../image/host-files';
import { messageOf, plain } from '../../messages/errors';
import { say } from '../../messages/say';
import { isClutter, isFolder, isScenarioName, namesIn } from './find';
import { isProse, type Wanted } from './wanted';

const ARCHIVE = /\.(zip|rar|7z|tar|t?gz|bz2|xz)$/i;
const READ_ME = /^(read-?me|leia-?me|license|licen[cç]a)\b/i;
const MOST_NAMED = 3;

export interface Entry {
  readonly path: string;
  /** Why it cannot be graded. */
  readonly reason?: string;
  /** It lies beside a submission, and so is no student without a mark. */
  readonly aside?: boolean;
}

/** A folder stands for the entries in it. A file that is named is graded whatever its name, if it is no archive. */
export function entriesOf(paths: readonly string[], wanted: Wanted): Entry[] {
  const entries = paths.flatMap((path) => {
    if (!isFolder(path)) return ARCHIVE.test(path) || isPaperwork(path) ? fileEntry(path, wanted) : { path };
    // Several folders are most likely the students' own, as a pattern gives them.
    return paths.length > 1 ? studentEntries(path, wanted) : contentsOf(path, wanted, true);
  });
  return [...new Map(entries.map((entry) => [entry.path, entry])).values()];
}

function isGraded({ reason }: Entry): boolean {
  return reason === undefined;
}

function contentsOf(folder: string, wanted: Wanted, isClass = false): Entry[] {
  let names: string[];
  try {
    names = namesIn(folder);
  } catch (error) {
    return [{ path: folder, reason: messageOf(error) }];
  }
  return names.flatMap((name, at): Entry | Entry[] => {
    const path = join(folder, name);
    // macOS puts a `._name` beside each file.
    if (isClutter(name) && (name.startsWith('._') || !wanted.byName(path) || isFolder(path))) return [];
    if (name === names[at - 1]) return { path: `${path} (Latin-1)`, reason: say('class.twin') };
    if (!isFolder(path)) return fileEntry(path, wanted);
    // The teacher made the links in the class's folder. A student's could lead anywhere.
    if (lstatSync(onHost(path)).isSymbolicLink() && (!isClass || leadsBack(path, folder)))
      return { path, reason: say('class.link') };
    return studentEntries(path, wanted);
  });
}

function studentEntries(folder: string, wanted: Wanted): Entry[] {
  const found = contentsOf(folder, wanted);
  if (!found.some(isGraded)) return found[0]?.path === folder ? found : [nothingIn(folder, found)];
  const own = found.filter(({ path }) => relative(folder, dirname(path)) === '');
  const hasProgram = found.some((entry) => isGraded(entry) && !isProse(entry.path));
  const isNamesake = ({ path }: Entry): boolean => wanted.names.includes(basename(path).toLowerCase());
  const hasNamesake = own.some(isNamesake);
  const isAside = (entry: Entry): boolean => {
    if (isGraded(entry)) return hasNamesake ? !isNamesake(entry) : hasProgram && isProse(entry.path);
    // In a class that is sorted into groups, a folder or an archive is another student.
    return own.some(isGraded) || !(isFolder(entry.path) || ARCHIVE.test(entry.path));
  };
  return found.map((entry) =>
    own.includes(entry) && isAside(entry) ? { reason: say('class.notSubmission'), ...entry, aside: true } : entry,
  );
}

function nothingIn(path: string, found: readonly Entry[]): Entry {
  if (found.length === 0) return { path, reason: say('class.empty') };
  const names = found.slice(0, MOST_NAMED).map((entry) => plain(relative(path, entry.path)));
  return {
    path,
    reason: say('class.only', { names: [...names, ...(found.length > MOST_NAMED ? ['…'] : [])].join(', ') }),
  };
}

function fileEntry(path: string, wanted: Wanted): Entry {
  if (!statusOf(path)?.isFile()) return { path, reason: say('class.notFile') };
  if (ARCHIVE.test(path)) return { path, reason: say('class.archive') };
  if (isPaperwork(path) && !wanted.byContent(path))
    return { path, reason: say(READ_ME.test(basename(path)) ? 'class.readMe' : 'class.notSubmission'), aside: true };
  return wanted.byName(path) || wanted.byContent(path) ? { path } : { path, reason: say('class.notSubmission') };
}

/** A read-me, a scenario, or the marks of an earlier grading. */
function isPaperwork(path: string): boolean {
  return READ_ME.test(basename(path)) || isScenarioName(path) || (/\.xml$/i.test(path) && isOutputFile(path));
}

function leadsBack(link: string, folder: string): boolean {
  const way = relative(realpathSync.native(onHost(link)), realpathSync.native(onHost(folder)));
  return !way.startsWith('..') && !isAbsolute(way);
}
