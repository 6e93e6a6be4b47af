import { say } from '../../src/messages/say';
import { layOutOverview, plotOf } from '../../src/timeline/layout';
import { sizeIn } from './chart';
import { element } from '../dom';
import type { Model, Part } from './model';
import { look, show } from './paint';

/** The whole run in a strip, with a window over the part in view that can be dragged. */
export function overview(model: Model): Part {
  const canvas = element('canvas');
  const lens = element('div', { class: 'lens' });
  const needle = element('div', { class: 'needle' });
  const caption = element('span', { class: 'muted' }, say('timeline.overview'));
  const root = element('div', { class: 'overview', 'aria-hidden': 'true' }, canvas, caption, lens, needle);
  let [left, pixelsPerTick] = [0, 1];
  let drawn: unknown[] = [];
  /** How far from the window's middle it was grabbed. */
  let grip = 0;

  const tickAt = ({ clientX }: MouseEvent): number =>
    (clientX - root.getBoundingClientRect().left - left) / pixelsPerTick;
  const drag = (event: PointerEvent): void => {
    if (root.hasPointerCapture(event.pointerId)) model.move((viewport) => viewport.centreOn(tickAt(event) - grip));
  };
  root.addEventListener('pointermove', drag);
  root.addEventListener('pointerdown', (event) => {
    const { from, to } = model.viewport.view;
    grip = model.viewport.shows(tickAt(event)) ? tickAt(event) - (from + to) / 2 : 0;
    root.setPointerCapture(event.pointerId);
    drag(event);
  });

  function render(): void {
    root.classList.toggle('whole', model.viewport.showsAll);
    const { width, scale } = sizeIn(root);
    const { index, viewport, cursor, cuts } = model;
    const { from, to } = viewport.view;
    const ticks = Math.max(index.ticks, to - from);
    const inputs = [width, scale, ticks, index.ticks, cuts, look()];
    if (inputs.some((input, at) => input !== drawn[at]))
      show(canvas, layOutOverview(index, width, ticks, look().theme), scale);
    drawn = inputs;
    const plot = plotOf(index.info, width);
    [left, pixelsPerTick] = [plot.left * scale, ((plot.right - plot.left) * scale) / ticks];
    lens.style.left = `${left + from * pixelsPerTick}px`;
    lens.style.width = `${(Math.min(to, ticks) - from) * pixelsPerTick}px`;
    needle.style.left = `${left + Math.min(cursor, ticks) * pixelsPerTick}px`;
    caption.style.width = `${left - 12}px`;
  }
  return { root, render };
}
