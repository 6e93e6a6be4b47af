import { say } from '../../src/messages/say';
import { explain } from '../../src/timeline/explain';
import { isDeadlocked } from '../../src/timeline/now';
import type { Target } from '../../src/timeline/scene';
import { chainOf, placeOf } from '../../src/timeline/selection';
import { storyOf, type Step } from '../../src/timeline/story';
import { figure, goToText } from '../../src/timeline/words';
import { element, fill, muted, type Content } from '../dom';
import { describeInstant } from './decision';
import type { Model, Part } from './model';

/** What is selected, in words, with buttons that take the debugger there. */
export function details(model: Model): Part {
  const root = element('section', { class: 'details' });
  root.addEventListener('click', ({ target }) => {
    const { tick, cpu } = (target as Element).closest('button')?.dataset ?? {};
    if (tick) model.goTo({ tick: Number(tick), cpu: cpu ? Number(cpu) : undefined });
  });

  function link({ text, tick, cpu }: Step): HTMLElement {
    const title = goToText(model.index.info, tick);
    return element('button', { type: 'button', title, 'data-tick': String(tick), 'data-cpu': String(cpu ?? '') }, text);
  }

  function describe(target: Target): Content[] {
    const { title, text } = explain(model.index, target);
    const place = placeOf(model.index, target);
    const go = link({ ...place, text: goToText(model.index.info, place.tick) });
    const chain = chainOf(model.index, target);
    const steps = chain ? storyOf(model.index, chain).map((step) => element('li', {}, link(step))) : [];
    return [
      element('strong', {}, title),
      element('p', {}, `${text} `, go),
      ...(chain ? [element('ol', {}, ...steps)] : []),
    ];
  }

  function render(): void {
    // A bar that is still growing would be read out again at every tick.
    root.ariaLive = model.status?.activity === 'running' ? 'off' : 'polite';
    const { selected, index } = model;
    root.classList.toggle('chosen', selected !== undefined || index.info.table !== undefined);
    if (selected) fill(root, ...describe(selected));
    else fill(root, ...(index.info.table ? describeInstant(model) : [muted(say('timeline.hint'))]));
  }
  return { root, render };
}

/** One line on the state of the run, when that needs saying. */
export function notice(model: Model): Part {
  const root = element('p', { class: 'notice', role: 'status' });
  function render(): void {
    const { status, looking } = model;
    const activity = model.index.info.table ? undefined : status?.activity;
    const lines = [
      isDeadlocked(model.index, Math.min(model.cursor, model.index.ticks)) ? say('timeline.deadlock') : '',
      status?.fullAt ? say('timeline.full', { tick: figure(status.fullAt) }) : '',
      activity === 'resting' ? say('timeline.resting') : '',
      activity === 'ended' ? say('timeline.over') : '',
      model.live && looking !== undefined ? say('timeline.looking') : '',
    ];
    // The picture and the debugger disagree then, and the reason must not be out of sight.
    root.classList.toggle('pinned', model.live && looking !== undefined);
    fill(root, lines.join(' ').trim());
  }
  return { root, render };
}
