// A launch configuration: its keys, and their validation.
import { resolve } from 'node:path';
import { readWorkload } from '../workload/read';
import { START_KEYS } from '../workload/start';
import type { Workload } from '../workload/workload';
import { checkSaveFolder } from '../workload/saving';
import { DISKS } from '../isa/word';
import { quote, UserError } from '../messages/errors';
import { say } from '../messages/say';
import { ENGINE, JOB_SETTINGS, readChoice, SETTINGS, type ChoiceRule, type EngineName } from '../settings/settings';
import type { Speed, Stepping } from '../trace/run';

export const STEPPING: ChoiceRule<Stepping> = { about: 'launch.stepping', default: 'cpu', choices: ['cpu', 'machine'] };
/** Ticks a second. */
export const DEFAULT_SPEED = 100;

/** Every key of ours. A client adds others, such as `name`. */
const LAUNCH_KEYS = [
  'disks',
  'exec',
  'stopOnEntry',
  'speed',
  'stepping',
  'engine',
  'saveTo',
  'cwd',
  ...Object.keys({ ...START_KEYS, ...SETTINGS, ...JOB_SETTINGS }),
];

export interface Launch {
  readonly workload: Workload;
  readonly stopOnEntry: boolean;
  readonly noDebug: boolean;
  readonly speed: Speed;
  readonly stepping: Stepping;
  readonly engine: EngineName;
  /** An absolute path. */
  readonly saveTo?: string;
}

/** Reads the files too. Relative paths start at `cwd`. Throws one `UserError`, which names the key or the line. */
export function readLaunch(given: Readonly<Record<string, unknown>>): Launch {
  checkSpelling(given);
  const cwd = readText('cwd', given.cwd) ?? '.';
  const paths = readPaths(given.disks);
  if (paths.length < 1 || paths.length > DISKS) throw new UserError(say('launch.badDisks', { count: paths.length }));
  const saveFolder = readText('saveTo', given.saveTo);
  const choices = {
    stopOnEntry: readSwitch('stopOnEntry', given.stopOnEntry),
    noDebug: given.noDebug === true,
    speed: readSpeed(given.speed),
    stepping: readChoice(STEPPING, '"stepping"', given.stepping),
    engine: readChoice(ENGINE, '"engine"', given.engine),
    saveTo: saveFolder === undefined ? undefined : resolve(cwd, saveFolder),
  };
  const workload = readWorkload(
    paths.map((path) => resolve(cwd, path)),
    given,
    { cwd: resolve(cwd) },
  );
  if (!workload.images[0].table) {
    if (choices.saveTo !== undefined) checkSaveFolder(choices.saveTo, workload.images);
    return { ...choices, workload };
  }
  if (choices.saveTo !== undefined) throw new UserError(say('setting.notForTables', { name: quote('saveTo') }));
  // An exercise is answered at once, unless someone asks to watch it.
  return { ...choices, workload, ...(!given.speed && { speed: 'max' }), ...(!given.engine && { engine: 'inline' }) };
}

export function readSpeed(value: unknown): Speed {
  if (value === undefined || value === null) return DEFAULT_SPEED;
  if (value === 'max' || (typeof value === 'number' && value > 0 && Number.isFinite(value))) return value;
  throw new UserError(say('launch.badSpeed', { value: quote(value) }));
}

/** A key that is ours but for case, dashes or a final s would otherwise be ignored in silence. */
function checkSpelling(given: object): void {
  const essence = (key: string): string => key.toLowerCase().replace(/[-_]|s$/g, '');
  for (const key of Object.keys(given)) {
    const meant = LAUNCH_KEYS.find((known) => known !== key && essence(known) === essence(key));
    if (meant) throw new UserError(say('launch.misspelt', { key: quote(key), meant: quote(meant) }));
  }
}

function readSwitch(key: string, value: unknown): boolean {
  if (typeof value === 'boolean' || value === undefined || value === null) return value === true;
  throw new UserError(say('launch.badSwitch', { key: quote(key), value: quote(value) }));
}

function readText(key: string, value: unknown): string | undefined {
  if (value === undefined || value === null) return undefined;
  if (typeof value === 'string' && value !== '') return value;
  throw new UserError(say('launch.badFolder', { key: quote(key), value: quote(value) }));
}

/** One text stands for a list of one. */
function readPaths(value: unknown): string[] {
  const items: unknown[] = [value ?? []].flat();
  if (items.every((item) => typeof item === 'string')) return items;
  throw new UserError(say('launch.badList', { value: quote(value) }));
}
