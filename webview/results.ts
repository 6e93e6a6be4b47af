// The parts that pages of results are made of.
import { say, setLanguage } from '../src/messages/say';
import { colourOf } from '../src/timeline/colours';
import { button, element, type Content } from './dom';

/** What a page tells the extension. */
export type FromResults = { type: 'shown'; isCramped: boolean } | { type: 'press'; action: string; number: number };

/** What was run. */
export interface Heading {
  readonly headline: string;
  readonly files: readonly string[];
  readonly lines: readonly string[];
  readonly settings: readonly string[];
}

declare function acquireVsCodeApi(): { postMessage(message: FromResults): void };

/** In less, the tables and timelines must be scrolled sideways. */
const LEAST_WIDTH = 720;

const host = acquireVsCodeApi();

/** Draws the data that `showResults` was given. */
export function showPage<Data>(name: string, draw: (data: Data) => Content[]): void {
  setLanguage(document.documentElement.lang);
  const data = JSON.parse(document.getElementById('data')!.textContent) as Data;
  document.body.replaceChildren(element('main', { class: `results ${name}` }, ...draw(data)));
  // A new page has no size until its first frame.
  requestAnimationFrame(() => host.postMessage({ type: 'shown', isCramped: innerWidth < LEAST_WIDTH }));
}

/** A button for one of the `actions` that `showResults` was given. */
export function actionButton(
  label: string,
  action: string,
  number = 0,
  look: 'primary' | 'secondary' | 'link' = 'secondary',
): HTMLElement {
  return button({ class: look }, () => host.postMessage({ type: 'press', action, number }), label);
}

export function header({ headline, files, lines, settings }: Heading, ...buttons: HTMLElement[]): HTMLElement {
  const workload = element(
    'p',
    { class: 'workload' },
    element('span', {}, files.join(', ')),
    ...lines.map((line) => element('code', {}, line)),
    ...settings.map((setting) => element('span', {}, setting)),
  );
  const titles = element('div', {}, element('h1', {}, headline), workload);
  return element('header', {}, titles, element('nav', {}, ...buttons));
}

export function againAndSave(): HTMLElement[] {
  return [actionButton(say('laboratory.again'), 'again'), actionButton(say('laboratory.save'), 'save')];
}

export function remarks(sentences: readonly string[]): HTMLElement[] {
  return sentences.map((sentence) => element('p', { class: 'remark' }, sentence));
}

/** `share` is from 0 to 1. */
export function bar(share: number): HTMLElement {
  const filled = element('span');
  filled.style.width = `${100 * share}%`;
  return element('span', { class: 'bar' }, filled);
}

export function swatch(pid: number): HTMLElement {
  const made = element('span', { class: 'swatch' });
  made.style.backgroundColor = colourOf(pid);
  return made;
}

/** `svg` is the timeline's own export, which escapes what it draws. */
export function timelines(svg: string): HTMLElement[] {
  const picture = new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement;
  return [
    element('h2', {}, say('laboratory.timelines')),
    element('div', { class: 'timelines', tabindex: '0' }, picture),
  ];
}
