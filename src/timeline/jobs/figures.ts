// The answer to a job table as rows of text, for the page, the terminal, a figure and the clipboard.
import { plain } from '../../messages/errors';
import { language, say } from '../../messages/say';
import { metricsOf, TIMES } from '../../trace/metrics';
import { ProcessLog } from '../../trace/processes';
import type { RecordedRun } from '../../trace/run';

export type Rows = readonly (readonly string[])[];

/** Without thousands' separators, which a spreadsheet could take for a decimal mark. */
function written(value: number | null, minimumFractionDigits = 0): string {
  const digits = { minimumFractionDigits, maximumFractionDigits: 2, useGrouping: false };
  return value === null ? '-' : value.toLocaleString(language(), digits);
}

/**
 * The headings, a row for each job, and the averages. A job has its times once it has completed, and the averages are
 * there once all have. `log` is for a caller whose own is whole when the trace is not.
 */
export function figuresOf({ info, trace, ticks, log }: RecordedRun & { readonly log?: ProcessLog }): string[][] {
  const { jobs, hasPriorities, ticksPerUnit } = info.table!;
  const known = log ?? new ProcessLog(info.settings.cpus).update(trace, trace.indexOfTick(ticks));
  const { processes, average } = metricsOf(known, ticks, ticksPerUnit);
  const columns = ['job', 'arrival', 'burst', ...(hasPriorities ? (['priority'] as const) : []), 'completion'] as const;
  const rows = jobs.map(({ name, arrival, bursts, priority }, at) => {
    const ended = processes.at(at)?.ended ?? null;
    return [
      plain(name),
      written(arrival),
      bursts.map((burst) => written(burst)).join(' '),
      ...(hasPriorities ? [written(priority)] : []),
      written(ended === null ? null : (ended + 1) / ticksPerUnit),
      ...TIMES.map((time) => written(ended === null ? null : processes[at][time])),
    ];
  });
  const isWhole = processes.length > 0 && processes.every(({ ended }) => ended !== null);
  return [
    [...columns.map((column) => say(`gantt.column.${column}`)), ...TIMES.map((time) => say(`timeline.column.${time}`))],
    ...rows,
    [
      say('timeline.average'),
      ...columns.slice(1).map(() => ''),
      ...TIMES.map((time) => written(isWhole ? average[time] : null, 2)),
    ],
  ];
}

export function asMarkdown(rows: Rows): string {
  const [headings, ...rest] = rows.map((row) => row.map((cell) => cell.replace(/[\\|`*_<>[\]~&$]/g, '\\$&')));
  const widths = headings.map((_, at) => Math.max(3, ...[headings, ...rest].map((row) => row[at].length)));
  const rule = widths.map((width, at) => '-'.repeat(width - 1) + (at === 0 ? '-' : ':'));
  const line = (row: string[]): string =>
    `| ${row.map((cell, at) => (at === 0 ? cell.padEnd(widths[at]) : cell.padStart(widths[at]))).join(' | ')} |\n`;
  return [headings, rule, ...rest].map(line).join('');
}

/** Where the comma is the decimal mark, spreadsheets expect semicolons. */
export function asCsv(rows: Rows): string {
  const separator = language() === 'en' ? ',' : ';';
  const field = (cell: string, at: number): string => {
    // A spreadsheet would run such a name as a formula.
    const text = at === 0 && /^[=+\-@]/.test(cell) ? `'${cell}` : cell;
    return text.includes(separator) || text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return rows.map((row) => `${row.map(field).join(separator)}\n`).join('');
}
