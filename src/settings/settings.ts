import { quote, UserError } from '../messages/errors';
import { say, type Code } from '../messages/say';

export const POLICIES = ['rr', 'fcfs', 'priority', 'srtf', 'mlfq'] as const;
export type PolicyName = (typeof POLICIES)[number];
export const ENGINES = ['lockstep', 'free', 'inline'] as const;
export type EngineName = (typeof ENGINES)[number];

/** Everything about a machine that a user can choose. */
export interface Settings {
  readonly cpus: number;
  readonly partitions: number;
  readonly timerPeriod: number;
  readonly slice: number;
  readonly diskLatency: number;
  readonly policy: PolicyName;
  readonly seed: number | null;
}

export interface NumberRule<Default = number | null> {
  readonly about: Code;
  readonly default: Default;
  readonly least: number;
  readonly most: number;
}

export interface ChoiceRule<Choice extends string = string> {
  readonly about: Code;
  readonly default: Choice;
  readonly choices: readonly Choice[];
}

export type Rule = NumberRule | ChoiceRule;

/** The one table behind the command line's flags, the launch schema, the scenario schema and validation. */
export const SETTINGS = {
  cpus: { about: 'setting.cpus', default: 2, least: 1, most: 8 },
  partitions: { about: 'setting.partitions', default: 8, least: 3, most: 64 },
  timerPeriod: { about: 'setting.timerPeriod', default: 2, least: 1, most: 1_000 },
  slice: { about: 'setting.slice', default: 5, least: 1, most: 1_000 },
  diskLatency: { about: 'setting.diskLatency', default: 30, least: 1, most: 10_000 },
  policy: { about: 'setting.policy', default: 'rr', choices: POLICIES },
  seed: { about: 'setting.seed', default: null, least: 0, most: 2 ** 32 - 1 },
} as const satisfies Record<keyof Settings, Rule>;

/** Ticks are 32-bit numbers; this leaves room for a disk operation that begins in the last one. */
export const MOST_TICKS = 2_000_000_000;
export const TICKS: NumberRule<number> = { about: 'setting.ticks', default: 100_000, least: 1, most: MOST_TICKS };
export const ENGINE: ChoiceRule<EngineName> = { about: 'setting.engine', default: 'lockstep', choices: ENGINES };

/** Takes a number, or its digits as a command line gives them. `name` is how the user spelt the setting. */
export function readNumber<Default>(rule: NumberRule<Default>, name: string, value: unknown): number | Default {
  if (value === undefined || value === null) return rule.default;
  const number = typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value;
  const { least, most } = rule;
  if (typeof number === 'number' && Number.isInteger(number) && number >= least && number <= most) return number;
  throw new UserError(say('setting.badNumber', { name, least, most, value: quote(value) }));
}

export function readChoice<Choice extends string>(rule: ChoiceRule<Choice>, name: string, value: unknown): Choice {
  if (value === undefined || value === null) return rule.default;
  const choice = rule.choices.find((candidate) => candidate === value);
  if (choice !== undefined) return choice;
  throw new UserError(say('setting.badChoice', { name, choices: rule.choices.join(', '), value: quote(value) }));
}

/** Validates the settings among `given` and fills in the rest. `spell` names a key in an error. */
export function readSettings(
  given: Partial<Record<keyof Settings, unknown>> = {},
  spell: (key: string) => string = quote,
): Settings {
  const entries = Object.entries<Rule>(SETTINGS).map(([key, rule]) => {
    const value = given[key as keyof Settings];
    return [key, 'choices' in rule ? readChoice(rule, spell(key), value) : readNumber(rule, spell(key), value)];
  });
  return Object.fromEntries(entries) as Settings;
}

/** `timerPeriod` as `--timer-period`. */
export function flagOf(key: string): string {
  return `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}
