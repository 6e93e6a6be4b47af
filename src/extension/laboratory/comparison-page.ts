import { columnsOf, remarksOn, type Column, type ComparedRun } from '../../lab/compare';
import { processTitle } from '../../trace/run';
import { say } from '../../messages/say';
import { stackedSvg } from '../../timeline/export/svg';
import { EDITOR } from '../../timeline/colours';
import { figure } from '../../timeline/words';
import { bar, header, html, link, remarks, swatch, timelines, type Html } from './markup';

const MOST_PROCESSES = 24;
const BEST = '★';

export function comparisonPage(title: string, runs: readonly ComparedRun[]): string {
  const varying = (['policy', 'slice'] as const).filter((key) => runs.some((run) => run[key] !== runs[0][key]));
  const { workload } = runs[0].run.simulation;
  return html`<main class="comparison">
    ${header(title, title, workload, ['policy', ...varying])} ${remarks(remarksOn(runs))} ${metricsTable(title, runs)}
    <p class="key">${say('compare.key', { sign: BEST })}</p>
    ${timelines(stackedSvg(runs, { theme: EDITOR, width: 1040 }))}
    <h2>${say('laboratory.waitingByProcess')}</h2>
    ${waitingTable(runs)}
  </main>`.text;
}

function metricsTable(title: string, runs: readonly ComparedRun[]): Html {
  const columns = columnsOf(runs);
  const row = ({ label }: ComparedRun, index: number): Html =>
    html`<tr>
      <th scope="row">${label}</th>
      <td><a href="${link(title, 'debug', index)}">${say('laboratory.debug')}</a></td>
      ${columns.map((column) => cell(column, index))}
    </tr>`;
  return html`<div class="scroll">
    <table class="metrics">
      <thead>
        <tr>
          <th>${say('compare.policyHeading')}</th>
          <td></td>
          ${columns.map((column) => html`<th>${column.title}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${runs.map(row)}
      </tbody>
    </table>
  </div>`;
}

function cell({ cells }: Column, index: number): Html {
  const { value, text, best } = cells[index];
  const largest = Math.max(...cells.map((other) => other.value ?? 0));
  return html`<td class="${best && 'best'}">${text}${best && ` ${BEST}`}${bar((value ?? 0) / (largest || 1))}</td>`;
}

/** An average hides who pays for it. */
function waitingTable(runs: readonly ComparedRun[]): Html {
  const processes = runs[0].metrics.processes.slice(0, MOST_PROCESSES);
  const waiting = ({ metrics }: ComparedRun, pid: number): number | null => metrics.processes[pid - 1]?.waiting ?? null;
  const longest = Math.max(1, ...runs.flatMap((run) => processes.map(({ pid }) => waiting(run, pid) ?? 0)));
  const time = (ticks: number | null): Html =>
    html`<td>${ticks === null ? '-' : figure(ticks)}${bar((ticks ?? 0) / longest)}</td>`;
  const rows = processes.map(
    (process) =>
      html`<tr>
        <th scope="row">${swatch(process.pid)}${processTitle(runs[0].run.info, process)}</th>
        ${runs.map((run) => time(waiting(run, process.pid)))}
      </tr>`,
  );
  const unlisted = runs[0].metrics.processes.length - processes.length;
  return html`<div class="scroll">
      <table class="metrics">
        <thead>
          <tr>
            <td></td>
            ${runs.map(({ label }) => html`<th>${label}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${rows}
        </tbody>
      </table>
    </div>
    ${unlisted > 0 && html`<p class="key">${say('laboratory.moreProcesses', { count: unlisted })}</p>`}`;
}
