// The work of `sopa test`.
import { checkOutput, writeAtomically } from '../image/host-files';
import { DISKS } from '../isa/word';
import { entriesOf, type Entry } from '../lab/scenario/class';
import { isScenarioName } from '../lab/scenario/find';
import { errorVerdict, grade } from '../lab/scenario/grade';
import { readScenario, type Scenario } from '../lab/scenario/read';
import { countOf, junitXml, type TestResult } from '../lab/scenario/results';
import { wantedBy } from '../lab/scenario/wanted';
import { plain, UserError } from '../messages/errors';
import { say } from '../messages/say';
import { caveatsOf, marksOf, resultLines } from './marks';
import { writeLines } from './output';
import { expandPaths, expandPatterns } from './paths';
import type { TestFlags } from './test';

const FAILED = 1;
const BAD_SCENARIO = 2;

/** With no files it stands for the scenarios' own. With a reason, every case is an error. */
interface Submission {
  readonly files: readonly string[];
  readonly reason?: string;
}

export async function testCommand(paths: string[], flags: TestFlags): Promise<void> {
  const noneIn = (path: string): string => say('test.noScenarios', { path });
  const files = await expandPaths(paths.length > 0 ? paths : ['.'], isScenarioName, noneIn);
  const { scenarios, broken } = readAll(files);
  const entries = classOf(flags, scenarios);
  const submissions: Submission[] = flags.submissions
    ? entries.flatMap(({ path, reason, aside }) => (aside ? [] : { files: [path], reason }))
    : [{ files: flags.image ?? [] }];
  const images = scenarios.flatMap(({ cases }) => cases.flatMap(({ disks }) => disks));
  const handedIn = submissions.flatMap((submission) => (submission.reason ? [] : submission.files));
  if (flags.junit !== undefined) checkOutput(flags.junit, { inputs: [...files, ...images, ...handedIn] });

  // A reader that closes the pipe ends the command, so nothing goes down one before the file is written.
  const held: string[] = [];
  const tell = async (lines: readonly string[]): Promise<void> => {
    if (flags.junit !== undefined && !process.stdout.isTTY) held.push(...lines);
    else if (!flags.json) await writeLines(lines);
  };
  // Until the last test has passed.
  process.exitCode = broken.length > 0 ? BAD_SCENARIO : FAILED;
  const results = [...broken];
  for (const submission of submissions) {
    const indent = submission.files.length > 0 ? '  ' : '';
    if (indent) await tell([plain(submission.files.join(', '))]);
    for await (const result of resultsOf(scenarios, submission, flags)) {
      await tell(resultLines(result, results.at(-1)).map((line) => indent + line));
      results.push(result);
    }
  }

  const passed = countOf(results, 'passed');
  if (passed === results.length) process.exitCode = 0;
  const aside = entries.flatMap(({ path, reason = '', aside }) => (aside ? { path, reason } : []));
  try {
    if (flags.junit !== undefined) writeAtomically(flags.junit, junitXml(results, aside));
  } finally {
    const totals = { passed, failed: results.length - passed };
    if (flags.json) await writeLines([JSON.stringify({ format: 1, ...totals, tests: results, aside })]);
    else
      await writeLines([...held, ...marksOf(results, entries), '', ...caveatsOf(results), say('test.totals', totals)]);
  }
}

async function* resultsOf(
  scenarios: readonly Scenario[],
  { files, reason }: Submission,
  { allowCode }: TestFlags,
): AsyncGenerator<TestResult> {
  for (const { path, cases } of scenarios) {
    for (const subject of cases) {
      const began = performance.now();
      const verdict = reason
        ? errorVerdict([say('test.notGraded', { reason })])
        : await grade(subject, { submission: files, allowCode });
      const seconds = Math.round(performance.now() - began) / 1000;
      yield { scenario: path, name: subject.name, submission: files, ...verdict, seconds };
    }
  }
}

/** A scenario with a fault is reported, and does not keep the others from running. */
function readAll(files: readonly string[]): { scenarios: Scenario[]; broken: TestResult[] } {
  const scenarios: Scenario[] = [];
  const broken: TestResult[] = [];
  for (const scenario of files) {
    try {
      scenarios.push(readScenario(scenario));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      process.stderr.write(`${error.message}\n`);
      broken.push({ scenario, name: null, submission: [], ...errorVerdict(error.message.split('\n')), seconds: 0 });
    }
  }
  return { scenarios, broken };
}

function classOf({ image = [], submissions }: TestFlags, scenarios: readonly Scenario[]): Entry[] {
  if (image.length > DISKS || (image.length > 0 && submissions)) throw new UserError(say('test.tooManyImages'));
  if (!submissions) return [];
  const misplaced = submissions.find(isScenarioName);
  if (misplaced) throw new UserError(say('test.scenarioAsSubmission', { path: plain(misplaced) }));
  const entries = entriesOf(expandPatterns(submissions), wantedBy(scenarios.flatMap(({ cases }) => cases)));
  if (entries.some(({ aside }) => !aside)) return entries;
  throw new UserError(say('test.noSubmissions', { path: plain(submissions.join(' ')) }));
}
