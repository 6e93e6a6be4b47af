// Job tables, written in the test that runs them.
import { runInline, type Run } from '../../src/engine/run';
import { hasErrors } from '../../src/image/image';
import { jobsOf } from '../../src/trace/jobs';
import { formatNotes, parseInput } from '../../src/workload/inputs';
import { workloadOn, type Given } from '../../src/workload/read';
import type { Workload } from '../../src/workload/workload';

/** `rows` are `name,arrival,burst,priority`, or begin with headings of their own. */
export function tableOf(rows: readonly string[], given: Given = {}): Workload {
  const headings = /burst/.test(rows[0])
    ? []
    : ['job,arrival,burst,priority'.split(',', rows[0].split(',').length).join()];
  const input = parseInput('jobs.csv', [...headings, ...rows].join('\n'));
  if (hasErrors(input.image)) throw new Error(formatNotes([input]).join('\n'));
  return workloadOn([input], given);
}

/** Who ran when, in order of time: `A 0-3 B 3-5`. */
export function chartOf(run: Run): string {
  const stays = jobsOf(run).flatMap(({ name, runs }) => runs.map(([from, to]) => ({ name, from, to })));
  return stays
    .sort((a, b) => a.from - b.from)
    .map(({ name, from, to }) => `${name} ${from}-${to}`)
    .join(' ');
}

export function solve(rows: readonly string[], given: Given): string {
  return chartOf(runInline(tableOf(rows, given)));
}
