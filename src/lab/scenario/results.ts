// Verdicts as a person reads them, and as JUnit XML.
import { plain } from '../../messages/errors';
import { say } from '../../messages/say';
import { escapeMarkup } from '../../timeline/export/markup';
import type { Failure, Verdict } from './grade';

/** An item of the test report, format 1. Its fields are a contract. */
export interface TestResult extends Verdict {
  /** The file's path. */
  readonly scenario: string;
  /** The case's name. Null for a scenario that cannot be read. */
  readonly name: string | null;
  /** The images that took the place of the scenario's. */
  readonly submission: readonly string[];
  readonly seconds: number;
}

export function failureTitle({ field }: Failure, seed: number | null): string {
  return seed === null ? field : say('test.withSeed', { field, seed });
}

/** Why it did not pass. */
export function explainResult({ scenario, seed, failures, notes }: Verdict & { scenario: string }): string[] {
  const [want, got] = [say('test.want'), say('test.got')];
  const width = Math.max(want.length, got.length);
  const lines = failures.flatMap((failure) => [
    `${plain(scenario)}:${failure.line}:${failure.column}: ${failureTitle(failure, seed)}`,
    `  ${want.padEnd(width)} ${failure.want}`,
    `  ${got.padEnd(width)} ${failure.got}`,
  ]);
  return [...lines, ...notes];
}

export function countOf(results: readonly TestResult[], status: Verdict['status']): number {
  return results.filter((result) => result.status === status).length;
}

/** In the order in which they first appear. */
export function groupsOf(
  results: readonly TestResult[],
  keyOf: (result: TestResult) => string,
): [string, TestResult[]][] {
  const groups = new Map<string, TestResult[]>();
  for (const result of results) groups.set(keyOf(result), [...(groups.get(keyOf(result)) ?? []), result]);
  return [...groups];
}

/** A suite for each submission or, where there is none, for each scenario. What lay `aside` is told as output. */
export function junitXml(
  results: readonly TestResult[],
  aside: readonly { path: string; reason: string }[] = [],
): string {
  const suites = groupsOf(withUniqueNames(results), ({ submission, scenario }) => submission.join(', ') || scenario);
  const others = aside.map(({ path, reason }) => escapeMarkup(`${path}: ${reason}`)).join('\n');
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="sopa" ${totals(results)}>`,
    ...suites.flatMap(([name, suite]) => [
      `  <testsuite name="${escapeMarkup(name)}" ${totals(suite)}>`,
      ...suite.flatMap(testCase),
      '  </testsuite>',
    ]),
    ...(others ? [`  <testsuite name="aside" ${totals([])}><system-out>${others}</system-out></testsuite>`] : []),
    '</testsuites>\n',
  ].join('\n');
}

/** Many readers ignore suites, and keep one test of each class and name. */
function withUniqueNames(results: readonly TestResult[]): TestResult[] {
  const taken = new Set<string>();
  return results.map((result) => {
    const own = result.name ?? result.scenario;
    const keyOf = (name: string): string => `${classOf(result)}\n${escapeMarkup(name)}`;
    let name = own;
    for (let number = 2; taken.has(keyOf(name)); number++) name = `${own} (${number})`;
    taken.add(keyOf(name));
    return { ...result, name };
  });
}

function classOf({ submission, scenario }: TestResult): string {
  return escapeMarkup([...submission, scenario].join(', '));
}

function totals(results: readonly TestResult[]): string {
  const time = results.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(3);
  return `tests="${results.length}" failures="${countOf(results, 'failed')}" errors="${countOf(results, 'error')}" time="${time}"`;
}

function testCase(result: TestResult): string[] {
  const { scenario, name, status, failures, notes, seed, seconds } = result;
  const open = `    <testcase classname="${classOf(result)}" name="${escapeMarkup(name ?? scenario)}" time="${seconds.toFixed(3)}"`;
  if (status === 'passed') return [`${open}/>`];
  const tag = status === 'failed' ? 'failure' : 'error';
  const message = escapeMarkup(status === 'failed' ? failureTitle(failures[0], seed) : notes[0]);
  const details = explainResult(result).map(escapeMarkup).join('\n');
  return [`${open}>`, `      <${tag} message="${message}">${details}</${tag}>`, '    </testcase>'];
}
