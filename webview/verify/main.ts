import { say } from '../../src/messages/say';
import { element, muted } from '../dom';
import { actionButton, header, remarks, showPage, swatch, type Heading } from '../results';
import { ring, type Link } from './ring';
import { scheduleTable, type Schedule } from './table';

interface Fact {
  readonly subject: string;
  readonly text: string;
  readonly pid?: number;
}

interface Outcome {
  readonly label: string;
  readonly tone: string;
  readonly steps: number;
  readonly story: Schedule;
  /** What became of each process and of the disks, and the part of that which sets this outcome apart. */
  readonly facts: readonly Fact[];
  readonly differences: readonly Fact[];
  readonly semaphores: readonly Fact[];
  readonly waits: { readonly cycles: readonly (readonly Link[])[]; readonly others: readonly Link[] };
}

export interface VerificationPage {
  readonly heading: Heading;
  readonly tone: string;
  readonly coverage: string;
  readonly remarks: readonly string[];
  readonly outcomes: readonly Outcome[];
  /** The index of the outcome that is shown whole at first, or −1. */
  readonly opened: number;
  readonly rest?: string;
  readonly assumptions: readonly string[];
  /** Whether the order of prints was compared; absent if that could change nothing. */
  readonly order?: boolean;
}

const MOST_DIFFERENCES = 3;

showPage<VerificationPage>('verification', (data) => {
  const { heading, tone, coverage, outcomes, opened, rest, assumptions, order } = data;
  const toggle =
    order === undefined ? [] : [actionButton(say(order ? 'verify.ignoreOrder' : 'verify.compareOrder'), 'order')];
  const top = header(heading, ...toggle, actionButton(say('laboratory.again'), 'again'));
  top.classList.add(tone);
  top.querySelector('.workload')!.after(element('p', { class: 'key' }, coverage));
  return [
    top,
    ...remarks(data.remarks),
    ...outcomes.map((outcome, index) => card(outcome, index, index === opened)),
    rest ? element('p', { class: 'key' }, rest) : '',
    element('h2', {}, say('verify.assumed')),
    element('ul', { class: 'assumptions' }, ...assumptions.map((sentence) => element('li', {}, sentence))),
  ];
});

function card(outcome: Outcome, index: number, open: boolean): HTMLElement {
  const { label, tone, steps, story, differences } = outcome;
  const gist = differences.slice(0, MOST_DIFFERENCES).map(({ subject, text }) => `${subject}: ${text}`);
  const debug = actionButton(say('verify.debug'), 'debug', index, open ? 'primary' : 'secondary');
  const summary = element(
    'summary',
    {},
    element('strong', {}, say('explore.outcome', { number: index + 1 })),
    element('span', { class: 'stop' }, label),
    muted(say('verify.steps', { steps })),
    element('span', { class: 'gist' }, gist.join(' · ') + (differences.length > gist.length ? ' …' : '')),
    debug,
  );
  const body = element('div', { class: 'course' }, scheduleTable(story), state(outcome));
  return element('details', { class: `ending ${tone}`, ...(open && { open: '' }) }, summary, body);
}

function state({ waits, facts, semaphores }: Outcome): HTMLElement {
  const links = [...waits.cycles.flat(), ...waits.others];
  const values = semaphores.map(({ subject, text }) => element('code', {}, `${subject} = ${text}`));
  const items = facts.flatMap(({ subject, text, pid }) => [
    element('dt', {}, ...(pid === undefined ? [element('code', {}, subject)] : [swatch(pid), subject])),
    element('dd', {}, text),
  ]);
  return element(
    'section',
    { class: 'state' },
    element('h3', {}, say('verify.leadsTo')),
    ...waits.cycles.map(ring),
    links.length > 0 ? element('ul', {}, ...links.map(({ text }) => element('li', {}, text))) : '',
    element('dl', {}, ...items),
    element('p', { class: 'values' }, ...values),
  );
}
