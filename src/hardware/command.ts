import { parseWord } from '../image/parse';

export enum Verb {
  /** Not a console line at all. */
  Unknown,
  /** `DISK ADDRESS [PRIORITY]`. */
  Run,
  /** `input WORD`. */
  Input,
  /** `kill PID`. */
  Kill,
  /** `input` or `kill` with an operand that cannot be read. */
  BadInput,
  BadKill,
}

export const COMMAND_FIELDS = ['verb', 'first', 'second', 'third'] as const;
/** A line as the console hands it to the kernel, which checks the numbers. */
export type Command = Readonly<Record<(typeof COMMAND_FIELDS)[number], number>>;

/** Lower is more urgent. */
export const DEFAULT_PRIORITY = 5;
export const LEAST_URGENT = 9;

/** The terminal and the Debug Console answer such a line themselves. */
export function asksForHelp(line: string): boolean {
  return /^(help|ajuda|\?)$/i.test(line.trim());
}

/** Reads any text. Numbers too large for a word become −1, which is no disk, address, priority or PID. */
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
