// Runs one case of a scenario, to a verdict.
import { UserError } from '../../messages/errors';
import { isPolicyFile } from '../../settings/settings';
import { readWorkload } from '../../workload/read';
import type { Workload } from '../../workload/workload';
import type { Case } from './read';
import { searchedTrial } from './searched';
import { showPath, type Position } from './source';
import { timedTrial } from './timed';
import { firstOf } from './trial';

export interface Failure extends Position {
  /** The field that did not hold: `expect.prints`. */
  readonly field: string;
  readonly want: string;
  readonly got: string;
}

export interface Verdict {
  /** `error` is an image that cannot boot, or console lines that start nothing. */
  readonly status: 'passed' | 'failed' | 'error';
  /** That of the run which failed, if it had one. */
  readonly seed: number | null;
  /** One that fails, if every schedule was to be tried. */
  readonly schedule: readonly number[] | null;
  readonly failures: readonly Failure[];
  /** What may explain it: the kernel's messages, a deadlock, an image's errors. */
  readonly notes: readonly string[];
}

export interface GradeOptions {
  /** One file for the case's `submissionDisk`, one for each disk, or a policy. */
  readonly submission?: readonly string[];
  /** Whether a policy file may run. */
  readonly allowCode?: boolean;
  readonly signal?: AbortSignal;
}

export async function grade(subject: Case, options: GradeOptions = {}): Promise<Verdict> {
  try {
    const trial = subject.verify ? searchedTrial : timedTrial;
    const {
      mismatches,
      seed = null,
      schedule = null,
      notes,
    } = await trial(subject, workloadOf(subject, options), options.signal);
    const failures = mismatches.map(({ path, want, got }) => ({
      field: showPath(path),
      want,
      got,
      ...subject.locate(path),
    }));
    return { status: failures.length > 0 ? 'failed' : 'passed', seed, schedule, failures, notes };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return errorVerdict(firstOf(error.message.split('\n')));
  }
}

export function errorVerdict(notes: readonly string[]): Verdict {
  return { status: 'error', seed: null, schedule: null, failures: [], notes };
}

function workloadOf(
  { disks, submissionDisk, given }: Case,
  { submission = [], allowCode = false }: GradeOptions,
): Workload {
  const policy = submission.find(isPolicyFile) ?? given.policy;
  const own = submission.filter((path) => !isPolicyFile(path));
  const paths = own.length === 1 ? disks.toSpliced(submissionDisk, 1, own[0]) : own.length === 0 ? disks : own;
  return readWorkload(paths, { ...given, policy }, { allowCode });
}
