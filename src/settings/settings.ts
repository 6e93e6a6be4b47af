import { quote, UserError } from '../messages/errors';
import { say, type Code } from '../messages/say';

/** Those that are compared on images. */
export const POLICIES = ['rr', 'fcfs', 'priority', 'srtf', 'mlfq'] as const;
/** In the order in which books teach them. */
export const ALL_POLICIES = [
  'fcfs',
  'sjf',
  'srtf',
  'hrrn',
  'rr',
  'priority-cooperative',
  'priority-preemptive',
  'priority',
  'feedback',
  'feedback-doubling',
  'mlfq',
] as const;
export type PolicyName = (typeof ALL_POLICIES)[number];
export const ENGINES = ['lockstep', 'free', 'inline'] as const;
export type EngineName = (typeof ENGINES)[number];

/** The conventions in which books differ. Each is absent unless it is given, or the workload is a job table. */
export interface JobSettings {
  /** In a table's units or, on images, in ticks. */
  readonly quantum?: number;
  readonly urgent?: 'low' | 'high';
  readonly requeue?: 'last' | 'first';
  readonly io?: 'disk' | 'parallel';
}

/** Everything about a machine that a user can choose. */
export interface Settings extends JobSettings {
  readonly cpus: number;
  readonly partitions: number;
  readonly timerPeriod: number;
  readonly slice: number;
  readonly diskLatency: number;
  /** A `PolicyName`, or the path of a user's module. */
  readonly policy: string;
  readonly seed: number | null;
}

export interface NumberRule<Default = number | null> {
  readonly about: Code;
  readonly default: Default;
  readonly least: number;
  readonly most: number;
  /** Whether it may have two decimals. */
  readonly hundredths?: boolean;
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
  policy: { about: 'setting.policy', default: 'rr', choices: ALL_POLICIES },
  seed: { about: 'setting.seed', default: null, least: 0, most: 2 ** 32 - 1 },
} as const satisfies Record<Exclude<keyof Settings, keyof JobSettings>, Rule>;

export const JOB_SETTINGS = {
  quantum: { about: 'setting.quantum', default: null, least: 0.01, most: 10_000_000, hundredths: true },
  urgent: { about: 'setting.urgent', default: 'low', choices: ['low', 'high'] },
  requeue: { about: 'setting.requeue', default: 'last', choices: ['last', 'first'] },
  io: { about: 'setting.io', default: 'disk', choices: ['disk', 'parallel'] },
} as const satisfies Record<keyof JobSettings, Rule>;

export function isPolicyFile(policy: unknown): policy is `${string}js` {
  return typeof policy === 'string' && /\.[cm]?js$/i.test(policy);
}

/** Whether the length of a slice is the user's to choose. */
export function hasSlice(policy: string): boolean {
  return needsQuantum(policy) || policy === 'priority-preemptive';
}

/** On a job table, which has no default for it. */
export function needsQuantum(policy: string): boolean {
  return ['rr', 'priority', 'mlfq', 'feedback', 'feedback-doubling'].includes(policy);
}

/** Ticks are 32-bit numbers; this leaves room for a disk operation that begins in the last one. */
export const MOST_TICKS = 2_000_000_000;
export const TICKS: NumberRule<number> = { about: 'setting.ticks', default: 100_000, least: 1, most: MOST_TICKS };
export const ENGINE: ChoiceRule<EngineName> = { about: 'setting.engine', default: 'lockstep', choices: ENGINES };

/** Takes a number, or its digits as a command line gives them. `name` is how the user spelt the setting. */
export function readNumber<Default>(rule: NumberRule<Default>, name: string, value: unknown): number | Default {
  if (value === undefined || value === null) return rule.default;
  const { least, most, hundredths } = rule;
  const digits = typeof value === 'string' || typeof value === 'number' ? String(value) : '';
  const number = (hundredths ? /^(\d+|\d*[.,]\d{1,2})$/ : /^\d+$/).test(digits)
    ? Number(digits.replace(',', '.'))
    : NaN;
  if (number >= least && number <= most) return number;
  throw new UserError(
    say(hundredths ? 'setting.badDecimal' : 'setting.badNumber', { name, least, most, value: quote(value) }),
  );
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
  const entries = Object.entries<Rule>({ ...SETTINGS, ...JOB_SETTINGS }).flatMap(([key, rule]) => {
    const value = given[key as keyof Settings] ?? undefined;
    if (value === undefined && key in JOB_SETTINGS) return [];
    if (key === 'policy') return [[key, readPolicy(spell(key), value)]];
    return [[key, 'choices' in rule ? readChoice(rule, spell(key), value) : readNumber(rule, spell(key), value)]];
  });
  return Object.fromEntries(entries) as Settings;
}

/** A built-in policy's name, or the path of a module. */
export function readPolicy(name: string, value: unknown): string {
  const policy = value ?? SETTINGS.policy.default;
  if (isPolicyFile(policy) || ALL_POLICIES.some((known) => known === policy)) return policy as string;
  throw new UserError(say('setting.badPolicy', { name, choices: ALL_POLICIES.join(', '), value: quote(value) }));
}

/** `timerPeriod` as `--timer-period`. */
export function flagOf(key: string): string {
  return `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}
