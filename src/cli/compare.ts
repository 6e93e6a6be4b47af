import type { Command } from 'commander';
import { writeAtomically } from '../image/host-files';
import { columnsOf, compare, comparisonReport, keyOf, remarksOn, type ComparedRun } from '../lab/compare';
import { NEUTRAL_POLICY, readVariants, USUAL_QUANTUM } from '../lab/variants';
import { say } from '../messages/say';
import { ALL_POLICIES, flagOf, SETTINGS } from '../settings/settings';
import { stackedSvg } from '../timeline/export/svg';
import { textTimeline } from '../timeline/export/text';
import { experimentOn, showProgress } from './experiment';
import { addMachineOptions, checkOutputs, collect, readFiles, type MachineFlags } from './options';
import { screen, table, writeLines } from './output';

interface CompareFlags extends Omit<MachineFlags, 'policy' | 'slice' | 'quantum'> {
  readonly quantum?: string[];
  readonly policy?: string[];
  readonly slice?: string[];
  readonly json?: boolean;
  readonly svg?: string;
}

export function addCompare(program: Command): void {
  addMachineOptions(program.command('compare').description(say('compare.about')), ['policy', 'slice', 'quantum'])
    .option('--policy <names>', say('compare.policy', { choices: ALL_POLICIES.join(', ') }), collect)
    .option('--slice <numbers>', say('compare.slice', { default: SETTINGS.slice.default }), collect)
    .option('--quantum <numbers>', say('compare.quantum', { usual: USUAL_QUANTUM }), collect)
    .option('--json', say('lab.json'))
    .option('--svg <file>', say('compare.svg'))
    .action(compareCommand);
}

async function compareCommand(paths: string[], { policy, slice, quantum, ...flags }: CompareFlags): Promise<void> {
  const inputs = readFiles(paths, flags);
  const variants = readVariants({ policy, slice, quantum }, flagOf, inputs[0].table);
  checkOutputs([flags.svg], inputs);
  const experiment = await experimentOn(inputs, { ...flags, policy: NEUTRAL_POLICY });
  const runs = await compare(experiment, variants, { onProgress: showProgress, spell: flagOf });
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
  return [...table([heading, ...rows]), '', keyOf(runs, '*'), ...remarksOn(runs)];
}

function pictures(runs: readonly ComparedRun[]): string[] {
  const ticks = Math.max(...runs.map(({ run }) => run.trace.fullAt ?? run.ticks));
  return runs.flatMap(({ label, run }) => {
    const { fullAt } = run.trace;
    const cut = fullAt === null ? [] : [say('timeline.full', { tick: fullAt })];
    return ['', label, ...textTimeline(run, { ...screen(), ticks }), ...cut];
  });
}
