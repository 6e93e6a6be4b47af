import { setImmediate as nextTurn } from 'node:timers/promises';
import { messagesOf } from '../engine/report';
import { Run } from '../engine/run';
import { Verb } from '../hardware/command';
import { plain, quote, UserError } from '../messages/errors';
import { say } from '../messages/say';
import type { Trace } from '../trace/trace';
import { distinct } from '../workload/inputs';
import { commandOf, readCommand, readTimedLine } from '../workload/lines';
import { varied as variedWorkload, type ReadOptions } from '../workload/read';
import type { Workload } from '../workload/workload';

/** About a millisecond of work. */
const BATCH_TICKS = 10_000;
const TURN_MILLISECONDS = 15;

/** A workload and the most ticks to give it. */
export interface Experiment {
  readonly workload: Workload;
  readonly ticks: number;
}

export interface Supervision {
  /** Once it is aborted, the work rejects with its reason. */
  readonly signal?: AbortSignal;
  /** Called after each run. */
  readonly onProgress?: (done: number, total: number) => void;
}

/** Runs machines on the calling thread, which it gives back often enough for its host to stay responsive. */
export class Runner {
  private turnBegan = performance.now();

  constructor(private readonly signal?: AbortSignal) {}

  async run({ workload, ticks }: Experiment, trace?: Trace): Promise<Run> {
    const run = new Run(workload, { ticks, trace });
    while (!run.finished) {
      if (performance.now() - this.turnBegan > TURN_MILLISECONDS) {
        await nextTurn();
        this.turnBegan = performance.now();
      }
      this.signal?.throwIfAborted();
      run.simulation.advanceInline(Math.min(run.tickLimit, run.ticks + BATCH_TICKS));
    }
    return run;
  }
}

/** The same experiment with some of its settings changed. */
export function varied(
  { workload, ticks }: Experiment,
  changes: Partial<Workload['settings']>,
  options?: ReadOptions,
): Experiment {
  return { workload: variedWorkload(workload, changes, options), ticks };
}

/** Refuses a workload that starts no program: all its runs would be alike, and that would look like a result. */
export function checkStarted(run: Run): Run {
  if (run.log.count > 0) return run;
  const [refusal] = messagesOf(run);
  throw new UserError(refusal?.text ?? say('lab.noProgram'));
}

/**
 * Refuses a line that names a program which is not there: a test that it does no harm would pass. On an image whose
 * programs are started by address alone, such a line may be meant for the kernel to refuse.
 */
export function checkNames({ images, exec, setup = [] }: Workload): void {
  const named = [...setup, ...exec.map((line) => readTimedLine(line).text)].filter(
    (line) => readCommand(line).verb === Verb.Unknown,
  );
  const absent = named.filter((line) => commandOf(line, images).verb === Verb.Unknown);
  if (absent.length === 0 || (absent.length === named.length && !images.some(({ symbols }) => symbols))) return;
  const files = plain(
    distinct(images)
      .map(({ path }) => path)
      .join(', '),
  );
  throw new UserError(say('lab.noSuchProgram', { line: quote(absent[0]), files }));
}
