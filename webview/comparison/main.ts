import { say } from '../../src/messages/say';
import { decimal } from '../../src/timeline/words';
import { element, type Content } from '../dom';
import {
  actionButton,
  againAndSave,
  bar,
  header,
  remarks,
  showPage,
  swatch,
  timelines,
  type Heading,
} from '../results';

/** One measure, with a cell for each run. */
interface Column {
  readonly title: string;
  readonly cells: readonly { readonly value: number | null; readonly text: string; readonly best: boolean }[];
}

export interface Comparison {
  readonly heading: Heading;
  readonly remarks: readonly string[];
  /** Of the runs. */
  readonly labels: readonly string[];
  readonly columns: readonly Column[];
  /** The sign of a column's best, and the line that explains it. */
  readonly best: string;
  readonly key: string;
  readonly svg: string;
  readonly processes: readonly { pid: number; name: string; waiting: readonly (number | null)[] }[];
  readonly unlisted: number;
}

showPage<Comparison>('comparison', (data) => [
  header(data.heading, ...againAndSave()),
  ...remarks(data.remarks),
  measuresTable(data),
  element('p', { class: 'key' }, data.key),
  ...timelines(data.svg),
  element('h2', {}, say('laboratory.waitingByProcess')),
  waitingTable(data),
  data.unlisted > 0 ? element('p', { class: 'key' }, say('laboratory.moreProcesses', { count: data.unlisted })) : '',
]);

function measuresTable({ labels, columns, best }: Comparison): HTMLElement {
  const rows = labels.map((label, run) => [
    element('th', { scope: 'row' }, label),
    element('td', {}, actionButton(say('laboratory.debug'), 'debug', run, 'link')),
    ...columns.map((column) => cell(column, run, best)),
  ]);
  return table([say('compare.policyHeading'), '', ...columns.map(({ title }) => title)], rows);
}

function cell({ cells }: Column, run: number, sign: string): HTMLElement {
  const { value, text, best } = cells[run];
  const largest = Math.max(...cells.map((other) => other.value ?? 0));
  return element(
    'td',
    best ? { class: 'best' } : {},
    best ? `${text} ${sign}` : text,
    bar((value ?? 0) / (largest || 1)),
  );
}

/** An average hides who pays for it. */
function waitingTable({ labels, processes }: Comparison): HTMLElement {
  const longest = Math.max(1, ...processes.flatMap(({ waiting }) => waiting.map((time) => time ?? 0)));
  const rows = processes.map(({ pid, name, waiting }) => [
    element('th', { scope: 'row' }, swatch(pid), name),
    ...waiting.map((time) => element('td', {}, time === null ? '-' : decimal(time, 2), bar((time ?? 0) / longest))),
  ]);
  return table(['', ...labels], rows);
}

function table(headings: readonly string[], rows: readonly Content[][]): HTMLElement {
  const head = element('tr', {}, ...headings.map((heading) => element(heading ? 'th' : 'td', {}, heading)));
  const body = element('tbody', {}, ...rows.map((cells) => element('tr', {}, ...cells)));
  return element(
    'div',
    { class: 'scroller' },
    element('table', { class: 'measures' }, element('thead', {}, head), body),
  );
}
