import { say } from '../../src/messages/say';
import { element } from '../dom';
import {
  actionButton,
  againAndSave,
  bar,
  header,
  remarks,
  showPage,
  swatch,
  timelines,
  type Heading,
} from '../results';

interface Fact {
  readonly subject: string;
  readonly text: string;
  readonly pid?: number;
}

interface Outcome {
  readonly title: string;
  readonly seed: number;
  readonly done: boolean;
  readonly stop: string;
  readonly fraction: number;
  readonly share: string;
  readonly facts: readonly Fact[];
  readonly waits: readonly string[];
}

export interface Exploration {
  readonly heading: Heading;
  readonly remarks: readonly string[];
  readonly outcomes: readonly Outcome[];
  readonly common: readonly Fact[];
  readonly svg: string;
}

showPage<Exploration>('exploration', (data) => [
  header(data.heading, ...againAndSave()),
  element('p', { class: 'remark' }, say('pages.samples'), ' ', actionButton(say('pages.verify'), 'verify', 0, 'link')),
  ...remarks(data.remarks),
  element('div', { class: 'outcomes' }, ...data.outcomes.map(card)),
  ...(data.common.length > 0 ? [element('h2', {}, say('explore.common')), factList(data.common)] : []),
  ...timelines(data.svg),
]);

function card({ title, seed, done, stop, fraction, share, facts, waits }: Outcome): HTMLElement {
  return element(
    'section',
    { class: done ? 'outcome done' : 'outcome' },
    element('h2', {}, title, ' ', element('span', { class: 'stop' }, stop)),
    element('p', { class: 'share' }, share, bar(fraction)),
    factList(facts),
    waits.length > 0 ? element('ul', {}, ...waits.map((wait) => element('li', {}, wait))) : '',
    actionButton(say('laboratory.debugSeed', { seed }), 'debug', seed, 'primary'),
  );
}

function factList(facts: readonly Fact[]): HTMLElement {
  const items = facts.flatMap(({ subject, text, pid }) => [
    element('dt', {}, ...(pid === undefined ? [element('code', {}, subject)] : [swatch(pid), subject])),
    element('dd', {}, text),
  ]);
  return element('dl', {}, ...items);
}
