// Console lines, from a user's text to the numbers that the kernel gets.
import { keyOf } from '../assembly/symbols';
import { DEFAULT_PRIORITY, Verb, type Command } from '../hardware/command';
import { parseWord } from '../image/parse';
import { quote, UserError } from '../messages/errors';
import { say } from '../messages/say';
import { MOST_TICKS } from '../settings/settings';
import type { Input } from './inputs';

export const MOST_LINES = 100_000;

export interface TimedLine {
  /** When it is due. */
  readonly tick: number;
  readonly text: string;
}

/** `@50 0 10` is the line `0 10`, due in tick 50. Without `@` a line is due at once. */
export function readTimedLine(line: string): TimedLine {
  const text = line.trim();
  if (!text.startsWith('@')) return { tick: 0, text };
  const match = /^@(\d+)\s+(.+)$/s.exec(text);
  if (match && Number(match[1]) <= MOST_TICKS) return { tick: Number(match[1]), text: match[2] };
  throw new UserError(say('line.badTick', { line: quote(line), most: MOST_TICKS }));
}

export function checkLineCount(count: number): void {
  if (count > MOST_LINES) throw new UserError(say('line.tooManyGiven', { most: MOST_LINES }));
}

/** The terminal and the Debug Console answer such a line themselves. */
export function asksForHelp(line: string): boolean {
  return /^(help|ajuda|\?)$/i.test(line.trim());
}

/** Reads any text. `counter`, `1 counter` and `1 counter 3` name a program of the input on that disk. */
export function commandOf(line: string, inputs: readonly Input[]): Command {
  const command = readCommand(line);
  if (command.verb === Verb.Run || command.verb === Verb.Input || command.verb === Verb.Kill) return command;
  const text = line.trim().replace(/\s+/g, ' ');
  // A name may itself begin or end with a number, so the longest reading comes first.
  for (const form of [/^(?<name>.+)$/, /^(?<disk>\d+) (?<name>.+)$/, /^(?<disk>\d+) (?<name>.+) (?<priority>-?\d+)$/]) {
    const { disk = '0', name, priority = '' } = form.exec(text)?.groups ?? {};
    const named = name
      ? (inputs[Number(disk)] ?? inputs[0]).files.filter((file) => file.name && keyOf(file.name) === keyOf(name))
      : [];
    const file = named.find(({ kind }) => kind === 'program') ?? named.at(0);
    if (file) return readCommand(`${disk} ${file.address} ${priority}`);
  }
  return command;
}

/** Reads a line of numbers, or any other text. Numbers too large for a word become −1, which is no disk, address, priority or PID. */
export function readCommand(line: string): Command {
  const [head, ...rest] = line.trim().split(/\s+/);
  const command = (verb: Verb, ...numbers: number[]): Command => {
    const [first = 0, second = 0, third = DEFAULT_PRIORITY] = numbers.map((n) => (n === (n | 0) ? n : -1));
    return { verb, first, second, third };
  };
  const isNumber = (token: string): boolean => /^[-+]?\d+$/.test(token);

  if (head.toLowerCase() === 'input') {
    const word = parseWord(rest.join(' '));
    return word === undefined ? command(Verb.BadInput) : command(Verb.Input, word);
  }
  if (head.toLowerCase() === 'kill') {
    return rest.length === 1 && isNumber(rest[0]) ? command(Verb.Kill, Number(rest[0])) : command(Verb.BadKill);
  }
  const tokens = [head, ...rest];
  const runs = (tokens.length === 2 || tokens.length === 3) && tokens.every(isNumber);
  return runs ? command(Verb.Run, ...tokens.map(Number)) : command(Verb.Unknown);
}
