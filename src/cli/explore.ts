import type { Command } from 'commander';
import { infoOf } from '../workload/workload';
import { explore } from '../lab/explore';
import { findingsOf, type Fact, type Findings } from '../lab/findings';
import { FIRST_SEED, SEEDS } from '../lab/seeds';
import { UserError } from '../messages/errors';
import { say } from '../messages/say';
import { readNumber } from '../settings/settings';
import { experimentOn, showProgress } from './experiment';
import { addMachineOptions, addRule, readFiles, type MachineFlags } from './options';
import { table, writeLines } from './output';

interface ExploreFlags extends MachineFlags {
  readonly seeds?: string;
  readonly json?: boolean;
}

export function addExplore(program: Command): void {
  const command = addMachineOptions(program.command('explore').description(say('explore.about')), [
    'seed',
    'requeue',
    'io',
  ]);
  addRule(command, 'seeds', SEEDS);
  addRule(command, 'seed', FIRST_SEED).option('--json', say('lab.json')).action(exploreCommand);
}

async function exploreCommand(paths: string[], flags: ExploreFlags): Promise<void> {
  const count = readNumber(SEEDS, '--seeds', flags.seeds);
  const inputs = readFiles(paths, flags);
  if (inputs[0].table) throw new UserError(say('explore.table'));
  const experiment = await experimentOn(inputs, flags);
  const exploration = await explore(experiment, count, { onProgress: showProgress });
  if (flags.json) await writeLines([JSON.stringify(exploration)]);
  else await writeLines(linesOf(findingsOf(exploration, infoOf(experiment.workload))));
}

function linesOf({ headline, outcomes, common, remarks }: Findings): string[] {
  const sections = outcomes.flatMap(({ group, title, share, stop, facts, waits }) =>
    section(say('explore.line', { title, stop, share, seed: group.seed }), facts, waits),
  );
  const shared = common.length > 0 ? section(say('explore.common'), common) : [];
  return [headline, ...sections, ...shared, '', ...remarks, say('explore.replay'), say('explore.sampled')];
}

function section(heading: string, facts: readonly Fact[], sentences: readonly string[] = []): string[] {
  const rows = facts.map(({ subject, text }) => [subject, text]);
  const lines = [...(rows.length > 0 ? table(rows, 2) : []), ...sentences];
  return ['', heading, ...lines.map((line) => `  ${line}`)];
}
