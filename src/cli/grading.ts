// The work of `sopa test`.
import { isSameFile, writeAtomically } from '../image/host-files';
import { DISKS } from '../isa/word';
import { filesUnder, isFolder, isScenarioName, isSubmissionName } from '../lab/scenario/find';
import { grade } from '../lab/scenario/grade';
import { readScenario, type Scenario } from '../lab/scenario/read';
import { countOf, explainResult, groupsOf, junitXml, type TestResult } from '../lab/scenario/results';
import { plain, UserError } from '../messages/errors';
import { say } from '../messages/say';
import { table, writeLines } from './output';
import type { TestFlags } from './test';

const FAILED = 1;
const BAD_SCENARIO = 2;

export async function testCommand(paths: string[], flags: TestFlags): Promise<void> {
  const files = await expand(paths.length > 0 ? paths : ['.'], isScenarioName, 'test.noScenarios');
  const skipped: string[] = [];
  const submissions = await submissionsOf(flags, skipped);
  const { scenarios, broken } = readAll(files);
  const images = scenarios.flatMap(({ cases }) => cases.flatMap(({ disks }) => disks));
  checkReport(flags.junit, [...files, ...images, ...submissions.flat()]);

  const results = [...broken];
  for (const submission of submissions) {
    if (!flags.json && submission.length > 0) await writeLines([plain(submission.join(', '))]);
    for await (const result of resultsOf(scenarios, submission)) {
      const lines = resultLines(result, results.at(-1));
      results.push(result);
      if (!flags.json) await writeLines(lines.map((line) => (submission.length > 0 ? `  ${line}` : line)));
    }
  }

  const passed = countOf(results, 'passed');
  if (passed < results.length) process.exitCode = broken.length > 0 ? BAD_SCENARIO : FAILED;
  try {
    if (flags.junit !== undefined) writeAtomically(flags.junit, junitXml(results));
  } finally {
    const totals = { passed, failed: results.length - passed };
    if (flags.json) await writeLines([JSON.stringify({ format: 1, ...totals, tests: results })]);
    else
      await writeLines([
        ...(submissions.length + skipped.length > 1 ? marks(results, skipped) : []),
        '',
        say('test.totals', totals),
      ]);
  }
}

async function* resultsOf(scenarios: readonly Scenario[], submission: readonly string[]): AsyncGenerator<TestResult> {
  for (const { path, cases } of scenarios) {
    for (const subject of cases) {
      const began = performance.now();
      const verdict = await grade(subject, { submission });
      const seconds = Math.round(performance.now() - began) / 1000;
      yield { scenario: path, name: subject.name, submission, ...verdict, seconds };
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
      const verdict = { status: 'error', seed: null, failures: [], notes: error.message.split('\n') } as const;
      broken.push({ scenario, name: null, submission: [], ...verdict, seconds: 0 });
    }
  }
  return { scenarios, broken };
}

/** The images of each submission. One with none stands for the scenarios' own. */
async function submissionsOf({ image = [], submissions }: TestFlags, skipped: string[]): Promise<string[][]> {
  if (image.length > DISKS || (image.length > 0 && submissions)) throw new UserError(say('test.tooManyImages'));
  if (!submissions) return [image];
  const misplaced = submissions.find(isScenarioName);
  if (misplaced) throw new UserError(say('test.scenarioAsSubmission', { path: plain(misplaced) }));
  // A student whose file goes unnoticed would get no mark.
  const onSkip = (path: string): void => {
    skipped.push(path);
    process.stderr.write(`${say('test.skipped', { path: plain(path) })}\n`);
  };
  return (await expand(submissions, isSubmissionName, 'test.noSubmissions', onSkip)).map((path) => [path]);
}

/** Puts the wanted files of each folder in its place. A file that is named is taken whatever its name. */
async function expand(
  paths: readonly string[],
  wanted: (path: string) => boolean,
  noneFound: 'test.noScenarios' | 'test.noSubmissions',
  onSkip?: (path: string) => void,
): Promise<string[]> {
  const files = new Set<string>();
  for (const path of paths) {
    const found = isFolder(path) ? await filesUnder(path, (error) => console.error(error.message)) : undefined;
    if (found && !found.some(wanted)) throw new UserError(say(noneFound, { path: plain(path) }));
    for (const file of found ?? [path]) {
      if (!found || wanted(file)) files.add(file);
      else onSkip?.(file);
    }
  }
  return [...files];
}

function checkReport(report: string | undefined, inputs: readonly string[]): void {
  if (report === undefined) return;
  if (isScenarioName(report) || inputs.some((input) => isSameFile(input, report)))
    throw new UserError(say('test.overwrites', { path: plain(report) }));
}

function resultLines(result: TestResult, previous?: TestResult): string[] {
  const title = `${say(`test.status.${result.status}`).padEnd(6)} ${plain(result.scenario)}: ${result.name}`;
  // An image that cannot boot has the same errors in every case.
  if (result.status === 'error' && String(result.notes) === String(previous?.notes)) return [title];
  return [title, ...explainResult(result).map((line) => `       ${line}`)];
}

function marks(results: readonly TestResult[], skipped: readonly string[]): string[] {
  const graded = results.filter(({ submission }) => submission.length > 0);
  const rows = groupsOf(graded, ({ submission }) => submission[0]).map(([path, own]) => [
    plain(path),
    `${countOf(own, 'passed')}/${own.length}`,
  ]);
  return [
    '',
    ...table([
      say('test.marksHeading').split('|'),
      ...rows,
      ...skipped.map((path) => [plain(path), say('test.notGraded')]),
    ]),
  ];
}
