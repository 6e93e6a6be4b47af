// The parts that both pages of results are made of. Every text that comes in here is escaped here.
import type { Workload } from '../../workload/workload';
import { basename } from '../../messages/paths';
import { say } from '../../messages/say';
import { SETTINGS, type Settings } from '../../settings/settings';
import { escapeMarkup } from '../../timeline/export/markup';
import { colourOf } from '../../timeline/colours';

export const ACT_COMMAND = 'sopa.laboratory.act';
export type Action = 'debug' | 'again' | 'save';

const MOST_LINES_SHOWN = 12;

/** Markup that is safe to put in a page as it is. */
export class Html {
  constructor(readonly text: string) {}
}

type Part = Html | string | number | false | readonly Part[];

/** A template in which whatever is not `Html` is text. */
export function html(literals: TemplateStringsArray, ...parts: Part[]): Html {
  return new Html(literals.reduce((text, literal, index) => text + render(parts[index - 1]) + literal));
}

function render(part: Part): string {
  if (part instanceof Html) return part.text;
  if (typeof part === 'object') return part.map(render).join('');
  return part === false ? '' : escapeMarkup(String(part));
}

/** The page's title travels in hexadecimal, because VS Code decodes a link's arguments twice. */
export function link(title: string, action: Action, number = 0): string {
  const values = [Buffer.from(title).toString('hex'), action, number];
  return `command:${ACT_COMMAND}?${encodeURIComponent(JSON.stringify(values))}`;
}

/** What was run: its images, its console lines, and the settings that were changed and did not vary. */
export function header(title: string, headline: string, workload: Workload, varying: (keyof Settings)[]): Html {
  const { images, exec, settings } = workload;
  const keys = (Object.keys(SETTINGS) as (keyof Settings)[]).filter(
    (key) => !varying.includes(key) && settings[key] !== SETTINGS[key].default,
  );
  const lines = exec.length > MOST_LINES_SHOWN ? [...exec.slice(0, MOST_LINES_SHOWN), '…'] : exec;
  return html`<header>
    <div>
      <h1>${headline}</h1>
      <p class="workload">
        <span>${images.map(({ path }) => basename(path)).join(', ')}</span>
        ${lines.map((line) => html`<code>${line}</code>`)}
        ${keys.map((key) => html`<span>${key}: ${settings[key]!}</span>`)}
      </p>
    </div>
    <nav>
      <a class="button" href="${link(title, 'again')}">${say('laboratory.again')}</a>
      <a class="button" href="${link(title, 'save')}">${say('laboratory.save')}</a>
    </nav>
  </header>`;
}

export function remarks(sentences: readonly string[]): Html[] {
  return sentences.map((sentence) => html`<p class="remark">${sentence}</p>`);
}

/** An SVG, because the page's policy forbids the `style` that would size an element. */
export function bar(share: number): Html {
  const width = `${(100 * share).toFixed(1)}%`;
  return html`<svg class="bar" aria-hidden="true"><rect width="${width}" height="100%" rx="2" /></svg>`;
}

export function swatch(pid: number): Html {
  return html`<svg class="swatch" aria-hidden="true">
    <rect width="10" height="10" rx="2" fill="${colourOf(pid)}" />
  </svg>`;
}

/** `svg` is the timeline's own export, which escapes what it draws. */
export function timelines(svg: string): Html {
  return html`<h2>${say('laboratory.timelines')}</h2>
    <div class="timelines" tabindex="0">${new Html(svg)}</div>`;
}
