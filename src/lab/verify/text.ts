// Schedules and verdicts as lines for a terminal.
import { widthOf } from '../../messages/width';
import { say } from '../../messages/say';
import { flagOf } from '../../settings/settings';
import { processName } from '../../timeline/words';
import type { Workload } from '../../workload/workload';
import type { Fact } from '../findings';
import type { Account, StateFact } from './account';
import { Names } from './names';
import { startOf } from './start';
import { play, type Row, type Story } from './story';
import type { Verdict } from './verdict';
import type { Course } from './verification';
import type { Waits } from './waits';
import { World } from './world';

export const TERMINAL_DETAIL = { mostOutcomes: 10, mostRows: 60, spell: flagOf };
const MOST_TABLES = 3;
const LONGEST_SCHEDULE = 500;
const NARROWEST_COLUMN = 4;
const INDENT = '  ';

export function verdictLines(verdict: Verdict, columns: number): string[] {
  const { headline, coverage, remarks, accounts, common, rest, assumptions } = verdict;
  // Where something is wrong, the schedules that go right have little to teach.
  const hasTable = ({ tone }: Account, index: number): boolean =>
    index < MOST_TABLES && (verdict.tone === 'bad' ? tone === 'bad' : accounts.length > 1 || tone !== 'good');
  const sections = accounts.flatMap((account, index) => {
    const { label, ending } = account;
    const title = say('verify.outcomeLine', { number: index + 1, label, steps: ending.schedule.length });
    return ['', title, ...indented(accountLines(account, common, hasTable(account, index), columns - INDENT.length))];
  });
  return [
    headline,
    ...[coverage, ...remarks].flatMap((sentence) => wrap(sentence, columns)),
    ...sections,
    ...(rest ? ['', rest] : []),
    ...(common.length > 0
      ? ['', say(rest ? 'verify.commonShown' : 'verify.common'), ...indented(factLines(common))]
      : []),
    '',
    say('verify.assumed'),
    ...indented(assumptions.flatMap((sentence) => wrap(sentence, columns - INDENT.length))),
    ...(accounts.length > 0 ? ['', ...wrap(say('verify.replay'), columns)] : []),
  ];
}

/** The table of one schedule. */
export async function courseLines(
  workload: Workload,
  { schedule }: Pick<Course, 'schedule'>,
  columns = 80,
): Promise<string[]> {
  const start = await startOf(workload);
  return storyLines(
    play(new World(start), new Names(workload, start), schedule, TERMINAL_DETAIL.mostRows).story,
    columns,
  );
}

function accountLines(account: Account, common: readonly Fact[], hasTable: boolean, columns: number): string[] {
  const { story, facts, semaphores, waits, ending } = account;
  const { schedule } = ending;
  const isTold = (fact: StateFact): boolean =>
    (hasTable && fact.isWait) || common.some(({ subject }) => subject === fact.subject);
  const own = factLines(facts.filter((fact) => !isTold(fact)));
  const values = semaphores.map(({ subject, text }) => `${subject} = ${text}`).join(', ');
  const flag = schedule.length > LONGEST_SCHEDULE ? say('verify.longSchedule') : `--schedule "${schedule.join(' ')}"`;
  const end = schedule.length > 0 ? [flag] : [];
  if (!hasTable) return [...own, ...end];
  const state = [...waitLines(waits), ...own, ...(values ? wrap(values, columns) : [])];
  return [storyLines(story, columns), state, end].flatMap((part) => (part.length > 0 ? ['', ...part] : []));
}

/** A row has one cell, so where the screen is narrow a cell may run on into the columns to its right. */
function storyLines({ columns, rows, cut, notes }: Story, screenColumns: number): string[] {
  if (rows.length === 0) return [];
  const cellOf = ({ pid, source, text }: Row): string =>
    source ? say('verify.cell', { pid, line: source.line, text }) : `${processName(pid)}: ${text}`;
  const margin = String(rows.at(-1)!.step).length + 2;
  const widest = Math.max(...rows.map((row) => widthOf(cellOf(row))));
  const room = Math.floor((screenColumns - margin - widest) / Math.max(1, columns.length - 1));
  const width = Math.max(NARROWEST_COLUMN, Math.min(widest + 2, room));
  const titles = columns.map(({ pid, name }) => `${processName(pid)} ${name}`.trim());
  const isNamed = titles.every((title) => widthOf(title) < width);
  const heading = columns.map(({ pid }, at) => pad(isNamed ? titles[at] : processName(pid), width)).join('');
  const lines = rows.map((row) => {
    const reach = (row.pid - columns[0].pid) * width + widthOf(cellOf(row));
    const guides = (count: number): string => '│'.padEnd(width).repeat(Math.max(0, count));
    const covered = Math.ceil((reach + 1) / width);
    const cells =
      pad(guides(row.pid - columns[0].pid) + cellOf(row), covered * width) + guides(columns.length - covered);
    return `${String(row.step).padStart(margin - 2)}  ${cells}`.trimEnd();
  });
  if (cut) lines.splice(cut.row, 0, `${'⋮'.padStart(margin - 2)}  ${cut.text}`);
  const key = isNamed ? [] : wrap(titles.filter((_, at) => columns[at].name).join(', '), screenColumns);
  return [(' '.repeat(margin) + heading).trimEnd(), ...lines, ...key, ...notes];
}

/** The bracket at the left closes each cycle. */
function waitLines({ cycles, others }: Waits): string[] {
  const bracket = (index: number, { length }: readonly unknown[]): string =>
    length === 1 ? '──►' : index === 0 ? '┌─►' : index === length - 1 ? '└──' : '│  ';
  return [
    ...cycles.flatMap((cycle) => cycle.map(({ text }, index) => `${bracket(index, cycle)} ${text}`)),
    ...others.map(({ text }) => text),
  ];
}

function factLines(facts: readonly Fact[]): string[] {
  const width = Math.max(0, ...facts.map(({ subject }) => widthOf(subject)));
  return facts.map(({ subject, text }) => `${pad(subject, width)}  ${text}`);
}

function pad(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - widthOf(text)));
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => line && INDENT + line);
}

function wrap(text: string, columns: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ').filter(Boolean)) {
    if (lines.length > 0 && widthOf(`${lines.at(-1)} ${word}`) < columns) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}
