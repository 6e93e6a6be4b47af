// What `sopa test` tells a person.
import type { Entry } from '../lab/scenario/class';
import { countOf, explainResult, groupsOf, type TestResult } from '../lab/scenario/results';
import { plain } from '../messages/errors';
import { say } from '../messages/say';
import { table } from './output';

export function resultLines(result: TestResult, previous?: TestResult): string[] {
  const title = `${say(`test.status.${result.status}`).padEnd(6)} ${plain(result.scenario)}: ${result.name}`;
  // An image that cannot boot has the same errors in every case.
  const repeats = String([result.submission, result.notes]) === String([previous?.submission, previous?.notes]);
  if (result.status === 'passed' || (result.status === 'error' && repeats)) return [title];
  return [title, ...explainResult(result).map((line) => `       ${line}`)];
}

/** What the passes do not show, said once. */
export function caveatsOf(results: readonly TestResult[]): string[] {
  return [...new Set(results.flatMap(({ status, notes }) => (status === 'passed' ? notes : [])))];
}

/** A row for each entry of a class, and then what lay beside the submissions. */
export function marksOf(results: readonly TestResult[], entries: readonly Entry[]): string[] {
  const graded = new Map(groupsOf(results, ({ submission }) => submission[0]));
  const students = entries.filter(({ aside }) => !aside);
  const rows = students.map(({ path }) => {
    const own = graded.get(path) ?? [];
    return [plain(path), `${countOf(own, 'passed')}/${own.length}`];
  });
  const reasons = ['', ...students.map(({ reason }) => (reason ? `  ${say('test.notGraded', { reason })}` : ''))];
  const marks = table([say('test.marksHeading').split('|'), ...rows]).map((line, at) => line + reasons[at]);
  const aside = entries.flatMap(({ path, reason = '', aside }) => (aside ? [[`  ${plain(path)}`, reason]] : []));
  return [
    ...(rows.length > 1 ? ['', ...marks] : []),
    ...(aside.length > 0 ? ['', say('test.aside'), ...table(aside, 2)] : []),
  ];
}
