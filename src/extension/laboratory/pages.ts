// What the laboratory's pages are told. They get no trace, so that a page keeps no run alive.
import type { Comparison } from '../../../webview/comparison/main';
import type { Exploration } from '../../../webview/exploration/main';
import type { Heading } from '../../../webview/results';
import { columnsOf, keyOf, remarksOn, type ComparedRun } from '../../lab/compare';
import type { Findings } from '../../lab/findings';
import { basename } from '../../messages/paths';
import { say } from '../../messages/say';
import { JOB_SETTINGS, SETTINGS, type Settings } from '../../settings/settings';
import { EDITOR } from '../../timeline/colours';
import { stackedSvg } from '../../timeline/export/svg';
import { shortName } from '../../timeline/words';
import { processTitle } from '../../trace/run';
import type { Workload } from '../../workload/workload';

/** Narrower than the page, which magnifies the picture enough for a projector. */
export const FOR_PAGE = { theme: EDITOR, width: 700 };

const BEST = '★';
const MOST_LINES = 12;
const MOST_PROCESSES = 24;

/** What was run: its files, its console lines, and the settings that were changed and did not vary. */
export function headingOf(headline: string, workload: Workload, varying: readonly (keyof Settings)[]): Heading {
  const { images, exec, setup = [], settings } = workload;
  const rules = { ...SETTINGS, ...JOB_SETTINGS, ...(images[0].table && { cpus: { default: 1 } }) };
  const keys = (Object.keys(rules) as (keyof Settings)[]).filter(
    (key) => !varying.includes(key) && settings[key] !== undefined && settings[key] !== rules[key].default,
  );
  return {
    headline,
    files: images.map(({ path }) => basename(path)),
    lines: exec.length > MOST_LINES ? [...exec.slice(0, MOST_LINES), '…'] : exec,
    settings: [
      ...setup.map((line) => `setup: ${line}`),
      ...keys.map((key) => `${key}: ${basename(String(settings[key]))}`),
    ],
  };
}

export function comparisonPage(title: string, runs: readonly ComparedRun[]): Comparison {
  const [{ run, metrics }] = runs;
  const { workload } = run.simulation;
  const varying = (['slice', 'quantum'] as const).filter(
    (key) => new Set(runs.flatMap((each) => each[key] ?? [])).size > 1,
  );
  const quantum = runs.find((each) => each.quantum !== undefined)?.quantum;
  return {
    heading: headingOf(title, { ...workload, settings: { ...workload.settings, quantum } }, ['policy', ...varying]),
    key: keyOf(runs, BEST),
    best: BEST,
    remarks: remarksOn(runs),
    labels: runs.map(({ label }) => label),
    columns: columnsOf(runs),
    svg: stackedSvg(runs, FOR_PAGE),
    processes: metrics.processes.slice(0, MOST_PROCESSES).map((process) => ({
      pid: process.pid,
      name: run.info.table ? shortName(run.info, process.pid) : processTitle(run.info, process),
      waiting: runs.map((each) => each.metrics.processes[process.pid - 1]?.waiting ?? null),
    })),
    unlisted: Math.max(0, metrics.processes.length - MOST_PROCESSES),
  };
}

/** `svg` has the timelines of the first outcomes. */
export function explorationPage(workload: Workload, findings: Findings, svg: string): Exploration {
  const { headline, outcomes, common, remarks } = findings;
  return {
    heading: headingOf(headline, workload, ['seed']),
    // The page has a button where the terminal names a command.
    remarks: remarks.filter((remark) => remark !== say('explore.sampled')),
    outcomes: outcomes.map(({ group, ...finding }) => ({ ...finding, seed: group.seed, done: group.stop === 'done' })),
    common,
    svg,
  };
}
