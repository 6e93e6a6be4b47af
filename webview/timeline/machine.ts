import { SYSTEM_PARTITIONS } from '../../src/isa/word';
import { plain } from '../../src/messages/errors';
import { say } from '../../src/messages/say';
import { NONE } from '../../src/timeline/lists';
import { machineAt, type MachineNow } from '../../src/timeline/now';
import type { RunIndex } from '../../src/timeline/run-index';
import { figure, laneName, operationName, ticksText } from '../../src/timeline/words';
import { chip, element, fill, muted, type Content } from '../dom';
import type { Model, Part } from './model';

/** The longest queue that is shown whole. A thousand processes can wait for memory. */
const MOST_CHIPS = 16;

/** What each part of the machine is doing at the cursor. */
export function machine(model: Model): Part {
  const heading = element('h2');
  const body = element('tbody');
  const root = element('section', { class: 'machine' }, heading, element('table', {}, body));
  function render(): void {
    const tick = Math.min(model.cursor, model.index.ticks);
    fill(heading, say('timeline.machineAt', { tick: figure(tick) }));
    fill(body, ...rowsOf(model.index, machineAt(model.index, tick), tick));
  }
  return { root, render };
}

function rowsOf(index: RunIndex, now: MachineNow, tick: number): HTMLElement[] {
  const { trace } = index;
  const cpus = now.cpus.map(({ span, held }, number) => {
    const name = laneName(index.info, { type: 'cpu', number });
    if (span.record === NONE) return row(name, muted(say('timeline.idle')));
    const pid = trace.pid(span.record);
    const note = held ? say('timeline.held') : say('timeline.since', { tick: figure(span.from) });
    return row(name, chip(pid), plain(index.programOf(pid) ?? ''), muted(`· ${note}`));
  });
  const disks = now.disks.map(({ span, queue }, number) => {
    const name = laneName(index.info, { type: 'disk', number });
    const waiting = queueOf(queue);
    if (span.record === NONE) return row(name, muted(say('timeline.idle')), ...waiting);
    const left = muted(`· ${say('timeline.left', { time: ticksText(span.to - tick) })}`);
    return row(name, chip(trace.pid(span.record)), operationName(trace.detail(span.record)), left, ...waiting);
  });
  const semaphores = now.semaphores.flatMap(({ value, waiting }, number) =>
    value === null ? [] : row(laneName(index.info, { type: 'semaphore', number }), figure(value), ...queueOf(waiting)),
  );
  // These queues get a row only while they are in use: most runs have none of them.
  const queues: [string, readonly number[]][] = [
    [say('timeline.inputQueue'), now.waitingInput],
    [say('timeline.memoryQueue'), now.waitingMemory],
  ];
  const partitions = now.partitions.map((pid, number) => {
    const holder =
      pid === null ? muted(say(number < SYSTEM_PARTITIONS ? 'timeline.system' : 'timeline.free')) : chip(pid);
    return element(
      'span',
      { class: number < SYSTEM_PARTITIONS ? 'partition system' : 'partition' },
      element('small', {}, String(number)),
      ' ',
      holder,
    );
  });
  return [
    ...cpus,
    row(say('timeline.readyQueue'), ...chips(now.ready)),
    ...disks,
    row(say('timeline.partitions'), element('div', { class: 'partitions' }, ...partitions)),
    ...semaphores,
    ...queues.filter(([, pids]) => pids.length > 0).map(([name, pids]) => row(name, ...chips(pids))),
  ];
}

function queueOf(pids: readonly number[]): HTMLElement[] {
  if (pids.length === 0) return [];
  return [element('span', { class: 'queue' }, muted(say('timeline.queue')), ...spaced(chips(pids)))];
}

function chips(pids: readonly number[]): Content[] {
  const rest = pids.length - MOST_CHIPS;
  return [...pids.slice(0, MOST_CHIPS).map((pid) => chip(pid)), ...(rest > 0 ? [muted(`+${figure(rest)}`)] : [])];
}

function spaced(content: readonly Content[]): Content[] {
  return content.flatMap((item) => [' ', item]);
}

function row(name: string, ...content: Content[]): HTMLElement {
  const cell = element('td', {}, ...spaced(content.length > 0 ? content : [muted('—')]));
  return element('tr', {}, element('th', { scope: 'row' }, name), cell);
}
