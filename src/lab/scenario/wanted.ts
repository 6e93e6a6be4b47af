// Which of a student's files a scenario can grade.
import { basename } from 'node:path';
import { hasErrors } from '../../image/image';
import { isPlainlyImage } from '../../image/recognise';
import { END_MARK } from '../../isa/word';
import { isTableName } from '../../jobs/input';
import { UserError } from '../../messages/errors';
import { isPolicyFile } from '../../settings/settings';
import { readInput, type Input } from '../../workload/inputs';
import { isSubmissionName } from './find';
import type { Case } from './read';

export interface Wanted {
  byName(path: string): boolean;
  /** It is sound, and of the right kind, whatever its name. */
  byContent(path: string): boolean;
  /** The scenarios' own, in lower case. Beside one of these a student's other files came with the exercise. */
  readonly names: readonly string[];
}

/** Programs, tables or policies, as the cases have them. */
export function wantedBy(cases: readonly Case[]): Wanted {
  const own = cases.flatMap(({ disks, submissionDisk, given: { policy } }) => {
    const file = disks[submissionDisk] ?? disks[0];
    return isPolicyFile(policy) ? [policy, ...(isTableName(file) ? [] : [file])] : [file];
  });
  const [policies, tables] = [own.some(isPolicyFile), own.some(isTableName)];
  const programs = own.length === 0 || own.some((path) => !isPolicyFile(path) && !isTableName(path));
  return {
    byName: (path) =>
      (policies && isPolicyFile(path)) || (tables && /\.[ct]sv$/i.test(path)) || (programs && isSubmissionName(path)),
    byContent(path) {
      const input = inspect(path);
      if (!input || hasErrors(input.image)) return false;
      return input.table ? tables : programs && input.files.some(({ kind }) => kind === 'program');
    },
    // Images come with no exercise's other files, and each is graded.
    names: own.filter((path) => !/\.(disk|txt)$/i.test(path)).map((path) => basename(path).toLowerCase()),
  };
}

/** A text file that was never meant for an image, though it may quote one. */
export function isProse(path: string): boolean {
  const input = /\.txt$/i.test(path) ? inspect(path) : undefined;
  return input !== undefined && !input.table && input.image.words.at(-1) !== END_MARK && !isPlainlyImage(input.text);
}

function inspect(path: string): Input | undefined {
  try {
    return readInput(path);
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}
