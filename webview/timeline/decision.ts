import { say } from '../../src/messages/say';
import { decisionsAt, isComplete, nextDecision, type Decision } from '../../src/timeline/jobs/decisions';
import { queueTitle } from '../../src/timeline/jobs/measures';
import { machineAt } from '../../src/timeline/now';
import { shortName, timeText } from '../../src/timeline/words';
import type { RunInfo } from '../../src/trace/run';
import { chip, element, muted, type Content } from '../dom';
import type { Model } from './model';

/** What the scheduler decides for a job table at the cursor, and why. */
export function describeInstant({ index, cursor }: Model): Content[] {
  const { info } = index;
  const tick = Math.min(cursor, index.ticks);
  const heading = (...rest: Content[]): HTMLElement =>
    element('p', {}, element('strong', {}, say('gantt.at', { time: timeText(info, tick) })), ' · ', ...rest);
  const decisions = decisionsAt(index, tick);
  if (decisions.length > 0) return [heading(decisions[0].events), ...decisions.flatMap((each) => describe(info, each))];
  if (isComplete(index, tick)) {
    const restart = element(
      'button',
      { type: 'button', 'data-tick': String(nextDecision(index, -1, 1)) },
      say('gantt.explain'),
    );
    return [heading(say('gantt.finished'), ' ', restart)];
  }
  const queue = machineAt(index, tick).ready.map((pid) => ({ pid }));
  return [heading(say('gantt.noDecision')), queueLine(info, queueTitle(info, false), queue)];
}

function describe(info: RunInfo, { queue, queueTitle, reason, rules }: Decision): HTMLElement[] {
  return [
    queueLine(info, queueTitle, queue),
    element('p', { class: 'reason' }, reason),
    ...rules.map((rule) => element('p', { class: 'rule' }, rule)),
  ];
}

function queueLine(info: RunInfo, title: string, queue: Decision['queue']): HTMLElement {
  const jobs = queue.flatMap(({ pid, value }) => [
    element('span', { class: 'queue' }, chip(pid, shortName(info, pid)), ` ${value ?? ''}`),
    ' ',
  ]);
  return element('p', {}, muted(`${title}: `), ...(jobs.length > 0 ? jobs : [muted('—')]));
}
