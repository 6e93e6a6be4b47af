// Runs one case of a scenario, to a verdict.
import { messagesOf } from '../../engine/report';
import type { Run } from '../../engine/run';
import { explainDeadlock, semaphoreWaits } from '../../engine/standstill';
import { readInputs } from '../../workload/inputs';
import { UserError } from '../../messages/errors';
import { say } from '../../messages/say';
import { checkStarted, Runner, varied } from '../runner';
import { seedsOf } from '../seeds';
import { judge, type Mismatch } from './judge';
import type { Case } from './read';
import { showPath, type Path, type Position } from './source';

const MOST_NOTES = 10;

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
  readonly failures: readonly Failure[];
  /** What may explain it: the kernel's messages, a deadlock, an image's errors. */
  readonly notes: readonly string[];
}

export interface GradeOptions {
  /** One image for the case's `submissionDisk`, or one for each disk. */
  readonly submission?: readonly string[];
  readonly signal?: AbortSignal;
}

/** It stops at the first run that fails, so an endless program costs its tick limit once. */
export async function grade(subject: Case, { submission = [], signal }: GradeOptions = {}): Promise<Verdict> {
  try {
    return await verdictOn(subject, disksFor(subject, submission), new Runner(signal));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return errorVerdict(firstOf(error.message.split('\n')));
  }
}

export function errorVerdict(notes: readonly string[]): Verdict {
  return { status: 'error', seed: null, failures: [], notes };
}

function disksFor({ disks, submissionDisk }: Case, submission: readonly string[]): readonly string[] {
  if (submission.length === 1) return disks.toSpliced(submissionDisk, 1, submission[0]);
  return submission.length === 0 ? disks : submission;
}

async function verdictOn(subject: Case, disks: readonly string[], runner: Runner): Promise<Verdict> {
  const { settings, exec, ticks, seeds, expect, sometimes } = subject;
  const experiment = { workload: { images: readInputs(disks), settings, exec }, ticks };
  const failure = (field: Path, { path, want, got }: Mismatch): Failure => {
    const whole = [...field, ...path];
    return { field: showPath(whole), want, got, ...subject.locate(whole) };
  };

  let unseen = [...sometimes.entries()];
  for (const seed of seeds === undefined ? [settings.seed] : seedsOf(settings, seeds)) {
    const run = checkStarted(await runner.run(varied(experiment, { seed })));
    const failures = judge(run, expect).map((mismatch) => failure(['expect'], mismatch));
    if (failures.length > 0) return { status: 'failed', seed, failures, notes: notesOn(run) };
    unseen = unseen.filter(([, wanted]) => judge(run, wanted).length > 0);
  }
  const failures = unseen.map(([index, wanted]) => {
    const want = say('judge.sometimes', { expectation: JSON.stringify(wanted) });
    return failure(['sometimes', index], { path: [], want, got: say('judge.never', { count: seeds ?? 1 }) });
  });
  return { status: failures.length > 0 ? 'failed' : 'passed', seed: null, failures, notes: [] };
}

function notesOn(run: Run): string[] {
  const { stop, ticks, trace, simulation } = run;
  return [
    ...(stop === 'tick-limit' ? [say('judge.endless', { ticks })] : []),
    ...(stop === 'input' ? [say('judge.input')] : []),
    ...(stop === 'deadlock' ? explainDeadlock(semaphoreWaits(simulation.machine.kernel)) : []),
    ...(trace.fullAt === null ? [] : [say('trace.full', { tick: trace.fullAt })]),
    ...firstOf(messagesOf(run), ({ text }) => text),
  ];
}

function firstOf<Item>(items: Iterable<Item>, show: (item: Item) => string = String): string[] {
  const lines: string[] = [];
  for (const item of items) {
    if (lines.length === MOST_NOTES) return [...lines, '…'];
    lines.push(show(item));
  }
  return lines;
}
