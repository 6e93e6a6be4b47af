import type { Workload } from '../../workload/workload';
import type { Fact, Finding, Findings } from '../../lab/findings';
import { say } from '../../messages/say';
import { bar, header, html, link, remarks, swatch, timelines, type Html } from './markup';

export interface Explored {
  readonly workload: Workload;
  readonly findings: Findings;
  /** The timelines of the first outcomes. */
  readonly svg: string;
}

export function explorationPage(title: string, { workload, findings, svg }: Explored): string {
  const { headline, outcomes, common } = findings;
  return html`<main class="exploration">
    ${header(title, headline, workload, ['seed'])} ${remarks(findings.remarks)}
    <div class="outcomes">${outcomes.map((finding) => card(title, finding))}</div>
    ${
      common.length > 0 &&
      html`<h2>${say('explore.common')}</h2>
        ${factList(common)}`
    }
    ${timelines(svg)}
  </main>`.text;
}

function card(page: string, { group, title, fraction, share, stop, facts, waits }: Finding): Html {
  const { seed } = group;
  return html`<section class="outcome ${group.stop}">
    <h2>${title} <span class="stop">${stop}</span></h2>
    <p class="share">${share}${bar(fraction)}</p>
    ${factList(facts)}
    ${
      waits.length > 0 &&
      html`<ul>
        ${waits.map((wait) => html`<li>${wait}</li>`)}
      </ul>`
    }
    <a class="button primary" href="${link(page, 'debug', seed)}">${say('laboratory.debugSeed', { seed })}</a>
  </section>`;
}

function factList(facts: readonly Fact[]): Html {
  const items = facts.map(({ subject, text, pid }) => {
    const name = pid === undefined ? html`<code>${subject}</code>` : html`${swatch(pid)}${subject}`;
    return html`<dt>${name}</dt>
      <dd>${text}</dd>`;
  });
  return html`<dl>${items}</dl>`;
}
