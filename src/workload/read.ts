// From what a command line, a launch or a scenario says to a workload, or to one clear error.
import { isAbsolute, join } from 'node:path';
import { plain, quote, UserError } from '../messages/errors';
import { say } from '../messages/say';
import { isPolicyFile, needsQuantum, readSettings, SETTINGS, type Settings } from '../settings/settings';
import { readInputs, type Input } from './inputs';
import { Questions } from './policy/questions';
import { readPolicyModule } from './policy/read';
import { readStart, type GivenStart } from './start';
import type { Workload } from './workload';

export type Given = GivenStart & Partial<Record<keyof Settings, unknown>>;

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
