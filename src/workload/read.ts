// From what a command line, a launch or a scenario says to a workload, or to one clear error.
import { isAbsolute, join } from 'node:path';
import { Verb } from '../hardware/command';
import { plain, quote, UserError } from '../messages/errors';
import { say } from '../messages/say';
import { isPolicyFile, needsQuantum, readSettings, SETTINGS, type Settings } from '../settings/settings';
import { readInputs, type Input } from './inputs';
import { commandOf, readTimedLine } from './lines';
import { Questions } from './policy/questions';
import { readPolicyModule } from './policy/read';
import type { Workload } from './workload';

/** The keys that, beside `exec`, say how a run starts, and what each is for. */
export const START_KEYS = { setup: 'setting.setup', all: 'setting.all', schedule: 'setting.schedule' } as const;
export type Given = Partial<Record<keyof Settings | keyof typeof START_KEYS | 'exec', unknown>>;

export interface ReadOptions {
  /** Names a key in an error. */
  readonly spell?: (key: string) => string;
  /** Where relative paths start, a policy's too. */
  readonly cwd?: string;
  /** Whether a user's policy may run. Whoever names one on a command line or in a launch has said so. */
  readonly allowCode?: boolean;
}

export function readWorkload(paths: readonly string[], given: Given, options: ReadOptions = {}): Workload {
  // A wrong setting is told before any file is read.
  readSettings(given, options.spell);
  return workloadOn(readInputs(paths.map((path) => within(options.cwd, path))), given, options);
}

/** `readWorkload`, for inputs that have been read. */
export function workloadOn(images: readonly Input[], given: Given, options: ReadOptions = {}): Workload {
  const { spell = quote } = options;
  const table = images.find((input) => input.table);
  if (table && images.length > 1) throw new UserError(say('table.alone', { path: plain(table.path) }));
  const settings = readSettings(table ? { ...given, cpus: given.cpus ?? 1 } : given, spell);
  const start = readStart(images, given, spell);
  const unwanted = table && (['exec', 'setup', 'schedule'] as const).find((key) => start[key]?.length);
  if (unwanted) throw new UserError(say('setting.notForTables', { name: spell(unwanted) }));
  return varied({ images, settings, ...start }, { policy: settings.policy }, options);
}

/** The same workload with some of its settings changed. */
export function varied(workload: Workload, changes: Partial<Settings>, options: ReadOptions = {}): Workload {
  const { spell = quote, cwd, allowCode = true } = options;
  const settings = { ...workload.settings, ...changes };
  (workload.images[0].table ? checkForTable : checkForImages)(settings, spell);
  if (!isPolicyFile(settings.policy)) return { ...workload, settings, policyModule: undefined };
  if (workload.policyModule?.path === settings.policy) return { ...workload, settings };

  const policy = within(cwd, settings.policy);
  if (!allowCode) throw new UserError(say('policy.notAllowed', { path: plain(policy) }));
  const policyModule = readPolicyModule(policy);
  Questions.of(policyModule);
  return { ...workload, settings: { ...settings, policy }, policyModule };
}

function within(cwd: string | undefined, path: string): string {
  return cwd === undefined || isAbsolute(path) ? path : join(cwd, path);
}

/** A setting that could only be ignored is refused. One at its default may be there because a run is being repeated. */
function checkForTable(settings: Settings, spell: (key: string) => string): void {
  const { policy, quantum, slice } = settings;
  const names = { quantum: spell('quantum'), slice: spell('slice') };
  if (slice !== SETTINGS.slice.default) throw new UserError(say('setting.quantumForSlice', names));
  const idle = (['partitions', 'timerPeriod', 'diskLatency'] as const).find(
    (key) => settings[key] !== SETTINGS[key].default,
  );
  if (idle) throw new UserError(say('setting.notForTables', { name: spell(idle) }));
  if (quantum === undefined && needsQuantum(policy))
    throw new UserError(say('setting.needsQuantum', { ...names, policy, name: spell('policy') }));
}

function checkForImages(settings: Settings, spell: (key: string) => string): void {
  const { quantum, requeue, io } = settings;
  const idle = requeue === 'first' ? 'requeue' : io === 'parallel' && 'io';
  if (idle) throw new UserError(say('setting.tablesOnly', { name: spell(idle) }));
  if (quantum === undefined) return;
  if (!Number.isInteger(quantum))
    throw new UserError(say('setting.wholeQuantum', { name: spell('quantum'), value: quantum }));
  if (settings.slice !== SETTINGS.slice.default)
    throw new UserError(say('setting.quantumAndSlice', { quantum: spell('quantum'), name: spell('slice') }));
}

function readStart(
  images: readonly Input[],
  given: Given,
  spell: (key: string) => string,
): Pick<Workload, 'exec' | 'setup' | 'schedule'> {
  const [exec, setup] = [readLines(spell('exec'), given.exec), readLines(spell('setup'), given.setup)];
  exec.forEach(readTimedLine);
  const other = setup.find((line) => commandOf(line, images).verb !== Verb.Run);
  if (other !== undefined) throw new UserError(say('setup.notProgram', { name: spell('setup'), line: quote(other) }));

  const all = given.all ?? false;
  if (typeof all !== 'boolean')
    throw new UserError(say('setting.badSwitch', { name: spell('all'), value: quote(all) }));
  if (all && !images[0].table) {
    const programs = images[0].files.filter(({ kind }) => kind === 'program');
    if (programs.length === 0)
      throw new UserError(say('all.none', { name: spell('all'), path: plain(images[0].path) }));
    const inSetup = setup
      .map((line) => commandOf(line, images))
      .filter(({ first }) => first === 0 || images.length === 1);
    const rest = programs.filter(({ address }) => !inSetup.some(({ second }) => second === address));
    // A line reads better by name, if that name does stand for this program.
    const lineOf = ({ address, name = '' }: (typeof rest)[number]): string => {
      const { verb, first, second } = commandOf(name, images);
      return verb === Verb.Run && first === 0 && second === address && !name.startsWith('@') ? name : `0 ${address}`;
    };
    setup.unshift(...rest.filter(isSetup).map(lineOf));
    exec.unshift(...rest.filter((file) => !isSetup(file)).map(lineOf));
  }

  const schedule = readSchedule(spell('schedule'), given.schedule);
  if (schedule.length > 0 && exec.length === 0 && !images[0].table)
    throw new UserError(say('schedule.nobody', { name: spell('schedule'), exec: spell('exec'), all: spell('all') }));
  return { exec, ...(setup.length > 0 && { setup }), ...(schedule.length > 0 && { schedule }) };
}

/** Whether `all` takes a program for the setup. */
export function isSetup({ name }: { readonly name?: string }): boolean {
  return name?.toLowerCase() === 'setup';
}

/** One text stands for a list of one. */
function readLines(name: string, value: unknown): string[] {
  const items: unknown[] = [value ?? []].flat();
  if (items.every((item) => typeof item === 'string')) return items;
  throw new UserError(say('setting.badList', { name, value: quote(value) }));
}

/** A list, or a text such as `2 3 2` or `P2, P3`. */
function readSchedule(name: string, value: unknown): number[] {
  const items: unknown[] = typeof value === 'string' ? value.split(/[\s,[\]]+/).filter(Boolean) : [value ?? []].flat();
  return items.map((item, index) => {
    const digits =
      typeof item === 'number' || typeof item === 'string' ? /^p?([1-9]\d{0,8})$/i.exec(String(item)) : null;
    if (digits) return Number(digits[1]);
    throw new UserError(say('schedule.bad', { name, place: index + 1, value: quote(item) }));
  });
}
