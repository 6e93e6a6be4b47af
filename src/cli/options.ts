// The arguments that every command that runs a machine takes.
import type { Command } from 'commander';
import { relative } from 'node:path';
import type { Workload } from '../workload/workload';
import { checkOutput, statusOf } from '../image/host-files';
import { formatNotes, readInputs } from '../workload/inputs';
import { DISKS } from '../isa/word';
import { plain, UserError } from '../messages/errors';
import { say, sayWith } from '../messages/say';
import { flagOf, readNumber, readSettings, SETTINGS, TICKS, type Rule, type Settings } from '../settings/settings';
import { expandPatterns } from './paths';

export type MachineFlags = Partial<Record<keyof Settings | 'ticks', string>> & { readonly exec?: string[] };

/** Adds a flag whose help is made from its rule. */
export function addRule(command: Command, key: string, rule: Rule): Command {
  const range = 'choices' in rule ? rule.choices.join(', ') : `${rule.least}–${rule.most}`;
  const detail = rule.default === null ? range : say('cli.rangeAndDefault', { range, default: rule.default });
  return command.option(
    `${flagOf(key)} <${'choices' in rule ? 'name' : 'n'}>`,
    `${sayWith(rule.about, {})} (${detail})`,
  );
}

/** Adds the images, `--exec`, `--ticks` and a flag for each setting but those in `except`. */
export function addMachineOptions(command: Command, except: readonly (keyof Settings)[] = []): Command {
  command
    .argument('<image...>', say('cli.images'))
    .option('--exec <line>', say('cli.exec'), (line, earlier: string[] | undefined) => [...(earlier ?? []), line]);
  addRule(command, 'ticks', TICKS);
  for (const key of Object.keys(SETTINGS) as (keyof typeof SETTINGS)[]) {
    if (!except.includes(key)) addRule(command, key, SETTINGS[key]);
  }
  return command;
}

export function readTicks(flags: MachineFlags): number {
  return readNumber(TICKS, '--ticks', flags.ticks);
}

/** Validates the flags and reads the images, whose warnings go to standard error. */
export function readWorkload(given: readonly string[], flags: MachineFlags): Workload {
  const paths = expandPatterns(given);
  // `--exec 0 10` without quotes leaves the line `0`, and `10` among the images.
  const [half, rest] = [flags.exec?.find((line) => /^\d+$/.test(line)), paths.find((path) => /^\d+$/.test(path))];
  if (half && rest) throw new UserError(say('cli.unquotedLine', { line: `${half} ${rest}` }));
  if (paths.length > DISKS) throw new UserError(say('cli.tooManyImages', { count: paths.length }));
  const settings = readSettings(flags, flagOf);
  const images = readInputs(paths);
  for (const note of formatNotes(images)) process.stderr.write(`${note}\n`);
  return { images, settings, exec: flags.exec ?? [] };
}

/** Refuses, before the run, output files that would replace a user's file or each other. */
export function checkOutputs(outputs: readonly (string | undefined)[], { images }: Workload): void {
  const paths = outputs.filter((path) => path !== undefined);
  const twice = paths.find((path, at) => paths.slice(0, at).some((other) => relative(path, other) === ''));
  if (twice !== undefined && statusOf(twice)?.isFile() !== false)
    throw new UserError(say('output.twice', { path: plain(twice) }));
  for (const path of paths) checkOutput(path, { inputs: images.map((image) => image.path) });
}
