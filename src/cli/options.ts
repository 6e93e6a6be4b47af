// The arguments that every command that runs a machine takes.
import type { Command } from 'commander';
import { relative } from 'node:path';
import { checkOutput, statusOf } from '../image/host-files';
import { DISKS } from '../isa/word';
import { plain, UserError } from '../messages/errors';
import { say, sayWith } from '../messages/say';
import {
  flagOf,
  JOB_SETTINGS,
  readNumber,
  readSettings,
  SETTINGS,
  TICKS,
  type Rule,
  type Settings,
} from '../settings/settings';
import { formatNotes, readInputs, type Input } from '../workload/inputs';
import { workloadOn } from '../workload/read';
import type { Workload } from '../workload/workload';
import { expandPatterns } from './paths';

export interface MachineFlags extends Partial<Record<keyof Settings | 'ticks' | 'schedule', string>> {
  readonly exec?: string[];
  readonly setup?: string[];
  readonly all?: boolean;
}

/** For a flag that may be repeated. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** Adds a flag whose help is made from its rule. */
export function addRule(command: Command, key: string, rule: Rule): Command {
  const range = 'choices' in rule ? rule.choices.join(', ') : `${rule.least}–${rule.most}`;
  const detail = rule.default === null ? range : say('cli.rangeAndDefault', { range, default: rule.default });
  return command.option(
    `${flagOf(key)} <${'choices' in rule ? 'name' : 'n'}>`,
    `${sayWith(rule.about, {})} (${detail})`,
  );
}

/** Adds the files, and the flags that start their programs. */
export function addStartOptions(command: Command, files = say('cli.files')): Command {
  return command
    .argument('<file...>', files)
    .option('--exec <line>', say('cli.exec'), collect)
    .option('--setup <line>', say('setting.setup'), collect)
    .option('--all', say('setting.all'));
}

/** Adds those, `--ticks` and a flag for each setting but those in `except`. */
export function addMachineOptions(command: Command, except: readonly (keyof Settings)[] = []): Command {
  addRule(addStartOptions(command), 'ticks', TICKS);
  for (const [key, rule] of Object.entries<Rule>({ ...SETTINGS, ...JOB_SETTINGS })) {
    if (!except.some((other) => other === key)) addRule(command, key, rule);
  }
  return command;
}

export function readTicks(flags: MachineFlags): number {
  return readNumber(TICKS, '--ticks', flags.ticks);
}

/** Validates the flags and reads the files, whose warnings go to standard error. */
export function readFiles(given: readonly string[], flags: MachineFlags): Input[] {
  const paths = expandPatterns(given);
  // `--exec 0 10` without quotes leaves the line `0`, and `10` among the files.
  const rest = paths.find((path) => /^\d+$/.test(path));
  for (const key of ['exec', 'setup', 'schedule'] as const) {
    const half = [flags[key] ?? []].flat().find((line) => /^\d+$/.test(line));
    if (half && rest) throw new UserError(say('cli.unquotedLine', { flag: flagOf(key), line: `${half} ${rest}` }));
  }
  if (paths.length > DISKS) throw new UserError(say('cli.tooManyImages', { count: paths.length }));
  readSettings(flags, flagOf);
  const inputs = readInputs(paths);
  for (const note of formatNotes(inputs)) process.stderr.write(`${note}\n`);
  return inputs;
}

export function readMachine(paths: readonly string[], flags: MachineFlags): Workload {
  return workloadOn(readFiles(paths, flags), flags, { spell: flagOf });
}

/** Refuses, before the run, output files that would replace a user's file or each other. */
export function checkOutputs(outputs: readonly (string | undefined)[], inputs: readonly Input[]): void {
  const paths = outputs.filter((path) => path !== undefined);
  const twice = paths.find((path, at) => paths.slice(0, at).some((other) => relative(path, other) === ''));
  if (twice !== undefined && statusOf(twice)?.isFile() !== false)
    throw new UserError(say('output.twice', { path: plain(twice) }));
  for (const path of paths) checkOutput(path, { inputs: inputs.map((input) => input.path) });
}
