// The Machine view: what to do next, the kernel's queues, and its table of processes.
import { say, setLanguage } from '../../src/messages/say';
import { button, chip, element, fill, muted, type Content } from '../dom';
import type { Action, FromMachinePage, Process, Queue, Situation, ToMachinePage } from './messages';

declare function acquireVsCodeApi(): { postMessage(message: FromMachinePage): void };

const ACTIONS: Partial<Record<Situation, readonly Action[]>> = {
  undebugged: ['debugAgain'],
  empty: ['enterLine'],
  finished: ['debugAgain', 'turnOff'],
};
const MOST_CHIPS = 12;

const host = acquireVsCodeApi();
const advice = element('header', { role: 'status' });
const queues = element('dl');
const table = element('table');

function adviceOf(state: string, next: string, actions: readonly Action[] = []): Content[] {
  const buttons = actions.map((action, index) =>
    button(
      { class: index === 0 ? 'primary' : 'secondary' },
      () => host.postMessage({ type: 'act', action }),
      say(`machine.action.${action}`),
    ),
  );
  return [element('p', {}, element('b', {}, state), ' ', next), element('nav', {}, ...buttons)];
}

function adviceFor({ situation, schedule }: ToMachinePage): Content[] {
  if (schedule && situation === 'paused')
    return adviceOf(say('machine.turn', schedule), '', ['nextTurn', 'previousTurn']);
  return adviceOf(say(`machine.${situation}`), say(`machine.${situation}.next`), ACTIONS[situation]);
}

function queueItem({ name, pids, value }: Queue): HTMLElement {
  const waiting: Content[] = pids.slice(0, MOST_CHIPS).map((pid) => chip(pid));
  if (pids.length > MOST_CHIPS) waiting.push(muted(`+${pids.length - MOST_CHIPS}`));
  const content = value === undefined ? waiting : [`= ${value}`, ...waiting];
  const shown = content.length > 0 ? content : [muted(say('machine.nobody'))];
  return element('div', {}, element('dt', {}, name), element('dd', {}, ...shown));
}

function processRow(process: Process, hasPriority: boolean): HTMLElement {
  const { pid, name = '', state, cpu, place, pc, cpuTicks, readyTicks, priority } = process;
  // The path is in the title, so that a button is made anew when its file changes.
  const line =
    place &&
    button({ class: 'link', title: place.path }, () => host.postMessage({ type: 'show', place }), String(place.line));
  const figures = [pc, ...(hasPriority ? [priority] : []), cpuTicks, readyTicks];
  return element(
    'tr',
    cpu === null ? {} : { class: 'running' },
    element('th', { scope: 'row', title: name }, chip(pid), ' ', name),
    element('td', { class: 'state' }, state),
    element('td', {}, line ?? ''),
    ...figures.map((figure) => element('td', {}, String(figure ?? ''))),
  );
}

function tableOf(processes: readonly Process[]): HTMLElement[] {
  if (processes.length === 0) return [];
  const hasPriority = processes.some(({ priority }) => priority !== undefined);
  const columns = ['process', 'state', 'line', 'pc', 'priority', 'ran', 'waited'] as const;
  const headings = columns
    .filter((column) => hasPriority || column !== 'priority')
    .map((column) =>
      element('th', { class: column, title: say(`machine.column.${column}.about`) }, say(`machine.column.${column}`)),
    );
  const rows = processes.map((process) => processRow(process, hasPriority));
  return [element('thead', {}, element('tr', {}, ...headings)), element('tbody', {}, ...rows)];
}

setLanguage(document.documentElement.lang);
document.body.replaceChildren(element('main', { class: 'machine-view' }, advice, queues, table));
window.addEventListener('message', ({ data }: MessageEvent<ToMachinePage>) => {
  advice.dataset.situation = data.situation;
  fill(advice, ...adviceFor(data));
  fill(queues, ...data.queues.map(queueItem));
  fill(table, ...tableOf(data.processes));
});
host.postMessage({ type: 'ready' });
