import { say } from '../../src/messages/say';
import type { Filter } from '../../src/timeline/frame';
import { legend, SWATCH, type LegendItem } from '../../src/timeline/legend';
import { Scene } from '../../src/timeline/scene';
import { element, type Content } from '../dom';
import type { Model, Part } from './model';
import { look, show, type Look } from './paint';

/** The legend, whose marks and process lanes can be switched off. */
export function legendPart(model: Model): Part {
  const swatches = new Map<HTMLCanvasElement, LegendItem>();
  let drawnIn: Look | undefined;

  function entry(filter: Filter | undefined, ...content: Content[]): HTMLElement {
    if (!filter) return element('span', { class: 'entry' }, ...content);
    const box = element('input', { type: 'checkbox', checked: '' });
    box.addEventListener('change', () => {
      if (box.checked) model.hidden.delete(filter);
      else model.hidden.add(filter);
      model.changed();
    });
    return element('label', { class: 'entry' }, box, ...content);
  }

  const groups = legend().flatMap(({ title, filter, items }) => {
    const entries = items.map((item) => {
      const canvas = element('canvas', { 'aria-hidden': 'true' });
      swatches.set(canvas, item);
      return entry(item.filter, canvas, item.text);
    });
    return [element('dt', {}, entry(filter, title)), element('dd', {}, ...entries)];
  });
  const summary = element('summary', {}, say('timeline.legend'));
  const root = element('details', { class: 'legend' }, summary, element('dl', {}, ...groups));
  // In a narrow column it would push the tables out of sight.
  root.open = matchMedia('(width >= 560px)').matches;

  function render(): void {
    if (drawnIn === look()) return;
    drawnIn = look();
    for (const [canvas, item] of swatches) {
      const scene = new Scene(SWATCH.width + 2);
      scene.height = SWATCH.height + 2;
      item.draw(scene, { x: 1, y: 1, ...SWATCH }, drawnIn.theme);
      show(canvas, scene);
    }
  }
  return { root, render };
}
