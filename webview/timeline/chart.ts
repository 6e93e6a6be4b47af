import { say } from '../../src/messages/say';
import { explain } from '../../src/timeline/explain';
import { layOut, plotOf } from '../../src/timeline/layout';
import { RULER_HEIGHT } from '../../src/timeline/ruler';
import { Scene, type Target } from '../../src/timeline/scene';
import { placeOf } from '../../src/timeline/selection';
import { goToText } from '../../src/timeline/words';
import { element, fill, muted, type Content } from '../dom';
import { addGestures } from './gestures';
import { addKeys } from './keys';
import type { Model, Part } from './model';
import { look, show } from './paint';

/** Past this width the picture is magnified, so that it can be read from the back of a room. */
const ROOMY_WIDTH = 1100;
/** What a job table's chart leaves in sight below it. */
const DECISION_HEIGHT = 260;

/** The width of a scene that fills `container`, and its magnification. */
export function sizeIn(container: HTMLElement): { width: number; scale: number } {
  const pixels = Math.max(240, container.clientWidth);
  const scale = Math.min(1.5, Math.max(1, Math.floor((4 * pixels) / ROOMY_WIDTH) / 4));
  return { width: pixels / scale, scale };
}

/** The timeline itself, with its tooltip. */
export class Chart implements Part {
  readonly root: HTMLElement;
  scene = new Scene(0);
  private scale = 1;
  private cuts = 0;
  private readonly canvas = element('canvas');
  /** Lies over the plot, and not over the lanes' names, where the wheel still scrolls the page. */
  private readonly surface = element('div', { class: 'surface' });
  private readonly tooltip = element('div', { class: 'tooltip', role: 'tooltip', hidden: '' });
  private pointer?: MouseEvent;

  constructor(private readonly model: Model) {
    const role = {
      role: 'application',
      tabindex: '0',
      'aria-label': say('timeline.chart'),
      'aria-description': say('timeline.keys'),
    };
    this.root = element('div', { class: 'chart', ...role }, this.canvas, this.surface, this.tooltip);
    addGestures(this.surface, model, () => (this.scene.width - this.margins()) * this.scale);
    addKeys(this.root, model, () => this.scene);
    this.surface.addEventListener('pointermove', (event) => this.hover(event.buttons === 0 ? event : undefined));
    this.surface.addEventListener('pointerleave', () => this.hover(undefined));
    this.surface.addEventListener('click', (event) => {
      this.root.focus({ preventScroll: true });
      const { tick, target } = this.under(event);
      if (tick === undefined) model.select(target);
      else model.goTo({ tick });
    });
    this.surface.addEventListener('dblclick', (event) => {
      const { target } = this.under(event);
      if (target) model.goTo(placeOf(model.index, target));
    });
  }

  render(): void {
    const { index, viewport, hidden, selected, cursor, status } = this.model;
    const { width, scale } = sizeIn(this.root);
    const { left, right } = plotOf(index.info, width);
    const running = status?.activity === 'running';
    const settled = status?.activity === 'resting' || status?.activity === 'ended';
    // Loading takes far longer than a schedule's steps.
    const start = index.steps.length > 0 ? index.trace.tick(index.steps.get(0)) : 0;
    viewport.update(
      { cursor: Math.min(cursor, index.ticks), ticks: index.ticks, start, running, settled },
      right - left,
    );
    const { theme, measure } = look();
    [this.scale, this.cuts] = [scale, this.model.cuts];
    this.scene = layOut(index, {
      width,
      room: (innerHeight - this.root.offsetTop - (index.info.table ? DECISION_HEIGHT : 0)) / scale,
      view: viewport.view,
      theme,
      measure,
      hidden,
      cursor,
      selected,
    });
    show(this.canvas, this.scene, scale);
    this.surface.style.left = `${left * scale}px`;
    // For scripts that wait for the picture.
    Object.assign(this.root.dataset, { ...viewport.view, cursor, ticks: index.ticks });
    this.hover(this.pointer);
  }

  private margins(): number {
    const { left, right } = plotOf(this.model.index.info, this.scene.width);
    return left + this.scene.width - right;
  }

  /** A tick on the ruler, or else a thing in the picture. */
  private under({ clientX, clientY }: MouseEvent): { tick?: number; target?: Target } {
    // The scene may still show records that have been cut away.
    if (this.cuts !== this.model.cuts) this.render();
    const box = this.canvas.getBoundingClientRect();
    const [x, y] = [(clientX - box.left) / this.scale, (clientY - box.top) / this.scale];
    if (y >= RULER_HEIGHT) return { target: this.scene.regionAt(x, y)?.target };
    const { left, right } = plotOf(this.model.index.info, this.scene.width);
    const { from, to } = this.model.viewport.view;
    return { tick: Math.max(0, Math.round(from + ((x - left) / (right - left)) * (to - from))) };
  }

  private hover(pointer: MouseEvent | undefined): void {
    this.pointer = pointer;
    const content = pointer ? this.describe(pointer) : [];
    this.tooltip.hidden = content.length === 0;
    this.surface.classList.toggle('pointing', content.length > 0);
    if (!pointer || this.tooltip.hidden) return;
    fill(this.tooltip, ...content);
    const { offsetWidth, offsetHeight } = this.tooltip;
    const below = pointer.clientY + 20;
    this.tooltip.style.left = `${Math.max(4, Math.min(pointer.clientX + 12, document.body.clientWidth - offsetWidth - 4))}px`;
    this.tooltip.style.top = `${below + offsetHeight < innerHeight ? below : pointer.clientY - offsetHeight - 12}px`;
  }

  private describe(pointer: MouseEvent): Content[] {
    const { tick, target } = this.under(pointer);
    if (tick !== undefined) return [goToText(this.model.index.info, tick)];
    if (!target) return [];
    const { title, text } = explain(this.model.index, target);
    return [element('strong', {}, title), element('p', {}, text), muted(say('timeline.hoverHint'))];
  }
}
