import { say } from '../../src/messages/say';
import { asCsv, asMarkdown, figuresOf, type Rows } from '../../src/timeline/jobs/figures';
import { ProcessLog } from '../../src/trace/processes';
import { button, chip, element, fill, muted } from '../dom';
import type { Model, Part } from './model';

/** The answer to a job table: each job's times, as far as the run has been recorded, and their averages. */
export function figures(model: Model): Part {
  const { index } = model;
  const table = element('table');
  const copied = element('span', { class: 'muted', role: 'status' });
  let [log, cuts] = [new ProcessLog(index.cpus.length), model.cuts];
  let rows: Rows = [];
  const copier = (label: string, write: (rows: Rows) => string): HTMLElement => {
    const copy = (): void => {
      model.send({ type: 'copy', text: write(rows) });
      copied.textContent = say('gantt.copied');
      setTimeout(() => (copied.textContent = ''), 2_000);
    };
    return button({ class: 'link' }, copy, label);
  };
  const root = element(
    'section',
    { class: 'figures' },
    element('div', { class: 'scroller' }, table),
    element(
      'p',
      {},
      copier(say('gantt.copyMarkdown'), asMarkdown),
      ' ',
      copier(say('gantt.copyCsv'), asCsv),
      ' ',
      copied,
    ),
    element('p', {}, muted(say('gantt.definitions'))),
  );

  function render(): void {
    const { info, trace, ticks } = index;
    if (cuts !== model.cuts) [log, cuts] = [new ProcessLog(index.cpus.length), model.cuts];
    rows = figuresOf({ info, trace, ticks, log: log.update(trace, trace.indexOfTick(ticks)) });
    const line = (name: Node | string, cells: readonly string[]): HTMLElement =>
      element('tr', {}, element('th', { scope: 'row' }, name), ...cells.map((cell) => element('td', {}, cell)));
    const [average, ...averages] = rows.at(-1)!;
    fill(
      table,
      element('thead', {}, element('tr', {}, ...rows[0].map((heading) => element('th', { scope: 'col' }, heading)))),
      element('tbody', {}, ...rows.slice(1, -1).map(([name, ...cells], at) => line(chip(at + 1, name), cells))),
      element('tfoot', {}, line(average, averages)),
    );
  }
  return { root, render };
}
