import { Command } from 'commander';
import { version } from '../../package.json';
import { statusOf } from '../image/host-files';
import { isScenarioName } from '../lab/scenario/find';
import { plain, quote } from '../messages/errors';
import { say, sayWith, type Code } from '../messages/say';

const TITLES: Partial<Record<string, Code>> = {
  'Usage:': 'cli.title.usage',
  'Arguments:': 'cli.title.arguments',
  'Options:': 'cli.title.options',
  'Commands:': 'cli.title.commands',
};

/** Commander's complaints, which are in English only, by how they begin. */
const COMPLAINTS = [
  ['error: unknown command', 'cli.unknownCommand'],
  ['error: unknown option', 'cli.unknownOption'],
  ['error: missing required argument', 'cli.missingArgument'],
  ['error: option', 'cli.missingValue'],
  ['error: too many arguments', 'cli.tooManyArguments'],
] as const;

function translate(complaint: string): string {
  const known = COMPLAINTS.find(([start]) => complaint.startsWith(start));
  if (!known) return plain(complaint.trim());
  const name = /'(.*)'/.exec(complaint)?.[1] ?? '';
  if (known[1] === 'cli.unknownCommand' && (/\.\w+$/.test(name) || statusOf(name)?.isFile())) {
    const file = /\s/.test(name) ? `"${plain(name)}"` : plain(name);
    return say('cli.tryCommand', { name: file, command: `sopa ${isScenarioName(name) ? 'test' : 'run'} ${file}` });
  }
  const meant = /\(Did you mean (?:one of )?(.+)\?\)/.exec(complaint)?.[1];
  const hint = meant ? say('cli.didYouMean', { name: meant }) : say('cli.seeHelp');
  return `${say(known[1], { name: quote(name) })} ${hint}`;
}

/** The `sopa` command with no subcommands yet, speaking the user's language. It throws where Commander would exit. */
export function createProgram(): Command {
  return new Command('sopa')
    .description(say('cli.about'))
    .version(version, '-V, --version', say('cli.version'))
    .helpOption('-h, --help', say('cli.help'))
    .helpCommand('help [command]', say('cli.help'))
    .configureHelp({ styleTitle: (title) => (TITLES[title] ? sayWith(TITLES[title], {}) : title) })
    .configureOutput({ outputError: (complaint, write) => write(`sopa: ${translate(complaint)}\n`) })
    .exitOverride();
}
