import type { Command } from 'commander';
import { writeAtomically } from '../image/host-files';
import { columnsOf, compare, comparisonReport, readVariants, remarksOn, type ComparedRun } from '../lab/compare';
import { say } from '../messages/say';
import { flagOf, POLICIES, SETTINGS } from '../settings/settings';
import { stackedSvg } from '../timeline/export/svg';
import { textTimeline } from '../timeline/export/text';
import { readExperiment, showProgress } from './experiment';
import { addMachineOptions, checkOutputs, type MachineFlags } from './options';
import { screen, table, writeLines } from './output';

interface CompareFlags extends Omit<MachineFlags, 'policy' | 'slice'> {
  readonly policy?: string[];
  readonly slice?: string[];
  readonly json?: boolean;
  readonly svg?: string;
}

export function addCompare(program: Command): void {
  const collect = (list: string, earlier: string[] = []): string[] => [...earlier, list];
  addMachineOptions(program.command('compare').description(say('compare.about')), ['policy', 'slice'])
    .option('--policy <names>', say('compare.policy', { choices: POLICIES.join(',') }), collect)
    .option('--slice <numbers>', say('compare.slice', { default: SETTINGS.slice.default }), collect)
    .option('--json', say('lab.json'))
    .option('--svg <file>', say('compare.svg'))
    .action(compareCommand);
}

async function compareCommand(paths: string[], { policy, slice, ...flags }: CompareFlags): Promise<void> {
  const variants = readVariants({ policy, slice }, flagOf);
  const experiment = await readExperiment(paths, flags);
  checkOutputs([flags.svg], experiment.workload);
  const runs = await compare(experiment, variants, { onProgress: showProgress });
  try {
    if (flags.svg !== undefined) writeAtomically(flags.svg, stackedSvg(runs, { processes: true }));
  } finally {
    await writeLines(flags.json ? [JSON.stringify(comparisonReport(runs))] : [...metricLines(runs), ...pictures(runs)]);
  }
}

function metricLines(runs: readonly ComparedRun[]): string[] {
  const columns = columnsOf(runs);
  const rows = runs.map(({ label }, at) => [
    label,
    ...columns.map(({ cells }) => `${cells[at].text}${cells[at].best ? '*' : ' '}`),
  ]);
  const heading = [say('compare.policyHeading'), ...columns.map(({ title }) => `${title} `)];
  return [...table([heading, ...rows]), '', say('compare.key', { sign: '*' }), ...remarksOn(runs)];
}

function pictures(runs: readonly ComparedRun[]): string[] {
  const ticks = Math.max(...runs.map(({ run }) => run.trace.fullAt ?? run.ticks));
  return runs.flatMap(({ label, run }) => {
    const { fullAt } = run.trace;
    const cut = fullAt === null ? [] : [say('timeline.full', { tick: fullAt })];
    return ['', label, ...textTimeline(run, { ...screen(), ticks }), ...cut];
  });
}
