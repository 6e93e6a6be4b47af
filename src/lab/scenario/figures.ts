// Holds a timed run's figures against an expectation: those of processes, and of a table's jobs.
import type { Run } from '../../engine/run';
import { plain, quote } from '../../messages/errors';
import { say } from '../../messages/say';
import { jobsOf, type JobResult } from '../../trace/jobs';
import { TIMES, type Times } from '../../trace/metrics';
import type { Expectation, JobExpectation, Time } from './expectation';
import type { Mismatch } from './judge';
import type { Path } from './source';

const JOB_FIGURES = ['pid', 'arrival', 'burst', 'completion', ...TIMES] as const;

export function* checkFigures(run: Run, expected: Expectation): Generator<Mismatch, void, void> {
  const { processes = {}, average, switches, jobs, answers } = expected;
  // An average is held against what `sopa run` shows.
  const decimals = run.info.table ? 2 : 1;
  function* checkTimes(path: Path, wanted: { [Name in keyof Times]?: Time }, times: Times): Generator<Mismatch> {
    for (const name of TIMES) yield* checkFigure([...path, name], wanted[name], times[name], decimals);
  }
  for (const [name, wanted] of Object.entries(processes)) {
    const times = TIMES.some((time) => time in wanted) && run.metrics.processes.at(Number(name.slice(1)) - 1);
    if (times) yield* checkTimes(['processes', name], wanted, times);
  }
  if (average) yield* checkTimes(['average'], average, run.metrics.average);
  if (switches !== undefined) yield* checkFigure(['switches'], switches, run.metrics.switches);

  if (!jobs && !answers) return;
  if (!run.info.table)
    return yield { path: [jobs ? 'jobs' : 'answers'], want: say('judge.aTable'), got: plain(run.info.title) };
  const results = jobsOf(run).map((job, at) => {
    const { bursts, columns } = run.info.table!.jobs[at];
    return { ...job, columns, burst: bursts.reduce((sum, burst, index) => sum + (index % 2 ? 0 : burst), 0) };
  });
  if (jobs) yield* checkJobs(jobs, results);
  if (answers) yield* checkAnswers(answers, results);
}

interface Job extends JobResult {
  /** All its time on a CPU. */
  readonly burst: number;
  readonly columns: Readonly<Record<string, unknown>>;
}

function* checkJobs(expected: NonNullable<Expectation['jobs']>, jobs: readonly Job[]): Generator<Mismatch> {
  const entries: [string | number, JobExpectation][] = Array.isArray(expected)
    ? [...expected.entries()]
    : Object.entries(expected);
  for (const [key, wanted] of entries) {
    const path = ['jobs', key];
    const name = wanted.name ?? key;
    const job =
      typeof name === 'number' ? jobs.at(name) : jobs.find((each) => each.name.normalize() === name.normalize());
    if (!job) {
      const want = say('judge.aJob', { name: typeof name === 'number' ? name + 1 : quote(name) });
      yield { path, want, got: plain(jobs.map((each) => each.name).join(', ')) };
      continue;
    }
    for (const figure of JOB_FIGURES) yield* checkFigure([...path, figure], wanted[figure], job[figure]);
    const [want, got] = [wanted.runs ?? job.runs, job.runs].map((runs) => runs.map((run) => run.join('–')).join(', '));
    if (want !== got) yield { path: [...path, 'runs'], want, got };
  }
}

/** A student's own figures, in further columns of the table. */
function* checkAnswers(expected: NonNullable<Expectation['answers']>, jobs: readonly Job[]): Generator<Mismatch> {
  for (const figure of ['completion', ...TIMES] as const) {
    const heading = expected[figure]?.toLowerCase();
    if (heading === undefined) continue;
    const wrong = jobs.flatMap(({ name, columns, [figure]: right }) => {
      const cell = Object.entries(columns).find(([key]) => key.toLowerCase() === heading)?.[1] ?? '';
      const answer = String(cell).trim();
      const number = answer === '' ? NaN : Number(answer.replace(',', '.'));
      if (number === Number(right?.toFixed(2))) return [];
      // A student who runs the test before trying is not given the answer.
      const want = Number.isNaN(number) ? say('scenario.be.number') : right;
      return [[want, answer || say('lab.nothing')].map((value) => plain(`${name}: ${value}`))];
    });
    const [want, got] = [0, 1].map((side) => wrong.map((pair) => pair[side]).join('; '));
    if (wrong.length > 0) yield { path: ['answers', figure], want, got };
  }
}

function* checkFigure(path: Path, wanted: Time | undefined, figure: number | null, decimals = 2): Generator<Mismatch> {
  if (wanted === undefined) return;
  const { least = 0, most = Infinity } = typeof wanted === 'number' ? { least: wanted, most: wanted } : wanted;
  const got = figure === null ? null : Number(figure.toFixed(decimals));
  if (got !== null && got >= least && got <= most) return;
  yield { path, want: showRange(least, most), got: String(got ?? say('lab.notEnded')) };
}

function showRange(least: number, most: number): string {
  if (least === most) return String(least);
  return most === Infinity ? say('judge.atLeast', { least }) : say('judge.between', { least, most });
}
