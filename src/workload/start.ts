// What a run starts with: its console lines, its setup and its schedule.
import { Verb } from '../hardware/command';
import { plain, quote, UserError } from '../messages/errors';
import { say } from '../messages/say';
import type { Input } from './inputs';
import { commandOf, readTimedLine } from './lines';
import type { Workload } from './workload';

/** The keys that, beside `exec`, say how a run starts, and what each is for. */
export const START_KEYS = { setup: 'setting.setup', all: 'setting.all', schedule: 'setting.schedule' } as const;
export type GivenStart = Partial<Record<keyof typeof START_KEYS | 'exec', unknown>>;

export function readStart(
  images: readonly Input[],
  given: GivenStart,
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
