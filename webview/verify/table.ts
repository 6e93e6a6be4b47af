import { say } from '../../src/messages/say';
import { colourOf } from '../../src/timeline/colours';
import { chip, element } from '../dom';
import { actionButton } from '../results';

interface Row {
  readonly step: number;
  readonly pid: number;
  readonly source?: { readonly disk: number; readonly line: number };
  readonly text: string;
  readonly stops?: string;
  readonly waiting: readonly number[];
}

export interface Schedule {
  readonly columns: readonly { readonly pid: number; readonly name: string }[];
  readonly rows: readonly Row[];
  readonly cut?: { readonly row: number; readonly text: string };
  readonly notes: readonly string[];
}

const MOST_ROOMY_COLUMNS = 3;

/** Time runs down, and each process has a column. */
export function scheduleTable({ columns, rows, cut, notes }: Schedule): HTMLElement {
  const headings = columns.map(({ pid, name }) => element('th', { scope: 'col', title: name }, chip(pid), ' ', name));
  const lines = rows.map((row) => {
    const cells = columns.map(({ pid }) =>
      pid === row.pid ? deed(row) : element('td', row.waiting.includes(pid) ? { class: 'held' } : {}),
    );
    return element('tr', {}, element('th', { scope: 'row' }, String(row.step)), ...cells);
  });
  if (cut)
    lines.splice(
      cut.row,
      0,
      element('tr', {}, element('td', { class: 'cut', colspan: String(columns.length + 1) }, cut.text)),
    );
  const table = element(
    'table',
    { 'aria-label': say('verify.schedule'), class: columns.length > MOST_ROOMY_COLUMNS ? 'crowded' : '' },
    element('thead', {}, element('tr', {}, element('td'), ...headings)),
    element('tbody', {}, ...lines),
  );
  return element(
    'div',
    { class: 'schedule', tabindex: '0' },
    table,
    ...notes.map((note) => element('p', { class: 'key' }, note)),
  );
}

function deed({ pid, source, text, stops }: Row): HTMLElement {
  const link = source
    ? [actionButton(say('verify.line', { line: source.line }), `line${source.disk}`, source.line, 'link'), ' ']
    : [];
  const box = element('div', { class: `deed ${stops ?? ''}` }, ...link, text);
  box.style.setProperty('--own', colourOf(pid));
  return element('td', {}, box);
}
