import { plain } from '../../src/messages/errors';
import { say } from '../../src/messages/say';
import { metricsOf, TIMES, type Metrics, type Times } from '../../src/trace/metrics';
import { ProcessLog } from '../../src/trace/processes';
import type { RunIndex } from '../../src/timeline/run-index';
import { figure, laneName, percent } from '../../src/timeline/words';
import { endText, stateText } from '../../src/trace/wording';
import { chip, element, fill, iconButton, muted } from '../dom';
import type { Model, Part } from './model';

const ROWS_A_PAGE = 50;
/** Going back means counting from the start, and a long run is counted a little at a time. */
const RECORDS_AT_ONCE = 100_000;

/** Each process's times up to the cursor, their averages, and how busy the machine has been. */
export function metrics(model: Model): Part {
  const { index } = model;
  const [heading, body, foot] = [element('h2'), element('tbody'), element('tfoot')];
  const [totals, range] = [element('div', { class: 'totals' }), element('span')];
  const turn = (pages: number) => (): void => {
    page += pages;
    render();
  };
  const earlier = iconButton('back', say('timeline.earlier'), turn(-1));
  const later = iconButton('step', say('timeline.later'), turn(1));
  const pager = element('nav', { hidden: '' }, earlier, range, later);
  const table = element('div', { class: 'scroller' }, element('table', {}, element('thead', {}, header()), body, foot));
  const root = element('section', { class: 'metrics' }, heading, table, pager, totals);
  let log = new ProcessLog(index.cpus.length);
  let [page, cuts] = [0, model.cuts];
  let more: number | undefined;

  function render(): void {
    const tick = Math.min(model.cursor, index.ticks);
    const records = index.trace.indexOfTick(tick);
    if (records < log.length || cuts !== model.cuts) [log, cuts] = [new ProcessLog(index.cpus.length), model.cuts];
    log.update(index.trace, Math.min(records, log.length + RECORDS_AT_ONCE));
    root.ariaBusy = String(log.length < records);
    clearTimeout(more);
    if (log.length < records) return void (more = window.setTimeout(render));

    const all = metricsOf(log, tick);
    const count = all.processes.length;
    page = Math.max(0, Math.min(page, Math.ceil(count / ROWS_A_PAGE) - 1));
    const [from, to] = [page * ROWS_A_PAGE, Math.min(count, (page + 1) * ROWS_A_PAGE)];
    fill(heading, say('timeline.timesAt', { tick: figure(tick) }));
    fill(body, ...all.processes.slice(from, to).map((process) => rowOf(index, process)));
    const average = element('th', { scope: 'row' }, say('timeline.average'));
    fill(foot, element('tr', {}, average, element('td'), element('td', { class: 'spare' }), ...cellsOf(all.average)));
    fill(range, say('timeline.rows', { from: figure(from + 1), to: figure(to), count: figure(count) }));
    [pager.hidden, earlier.disabled, later.disabled] = [count <= ROWS_A_PAGE, from === 0, to === count];
    fill(totals, ...totalsOf(index, all));
  }
  return { root, render };
}

function header(): HTMLElement {
  const column = (text: string, more = {}): HTMLElement => element('th', { scope: 'col', ...more }, text);
  return element(
    'tr',
    {},
    column(say('timeline.column.process')),
    column(say('timeline.column.state')),
    column(say('timeline.column.cpu'), { class: 'spare', title: say('timeline.about.cpu') }),
    ...TIMES.map((time) => column(say(`timeline.column.${time}`), { title: say(`timeline.about.${time}`) })),
  );
}

function rowOf(index: RunIndex, process: Metrics['processes'][number]): HTMLElement {
  const { pid, state, end, cpuTicks } = process;
  const program = element('span', { class: 'program' }, plain(index.programOf(pid) ?? ''));
  return element(
    'tr',
    {},
    element('th', { scope: 'row' }, chip(pid), ' ', program),
    element('td', {}, end === null ? stateText(state) : endText(end)),
    element('td', { class: 'spare' }, figure(cpuTicks)),
    ...cellsOf(process),
  );
}

function cellsOf(times: Times): HTMLElement[] {
  return TIMES.map((time) => element('td', {}, times[time] === null ? muted('—') : figure(times[time])));
}

function totalsOf(index: RunIndex, { cpuUse, diskUse, switches }: Metrics): HTMLElement[] {
  const total = (name: string, value: string): HTMLElement =>
    element('span', {}, muted(name), ' ', element('strong', {}, value));
  const shares = [...cpuUse, ...diskUse];
  const uses = index
    .machineLanes()
    .flatMap((lane, at) => [' ', total(laneName(index.info, lane), percent(shares[at]))]);
  return [
    element('p', {}, muted(`${say('timeline.use')}:`), ...uses),
    element('p', {}, total(`${say('timeline.switches')}:`, figure(switches))),
  ];
}
