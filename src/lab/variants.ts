// Which runs a comparison makes.
import { quote, UserError } from '../messages/errors';
import { say } from '../messages/say';
import {
  ALL_POLICIES,
  hasSlice,
  isPolicyFile,
  JOB_SETTINGS,
  needsQuantum,
  POLICIES,
  readNumber,
  readPolicy,
  SETTINGS,
  type NumberRule,
  type Settings,
} from '../settings/settings';
import type { JobTable } from '../trace/run';

const MOST_VARIANTS = 30;
/** For a table's policies that need one, where none is given. */
export const USUAL_QUANTUM = 2;
/** For the workload that is varied: it needs no quantum, on a table either. */
export const NEUTRAL_POLICY = 'fcfs';

/** The settings in which one run differs from the others. */
export type Variant = Pick<Settings, 'policy'> & Partial<Pick<Settings, 'slice' | 'quantum'>>;

/** Those that are compared unless some are named. */
export function usualPolicies(table?: JobTable): readonly string[] {
  return table ? ALL_POLICIES.filter((name) => table.hasPriorities || !name.startsWith('priority')) : POLICIES;
}

/**
 * Every policy with every slice or quantum. Each is a value, a list, or a text such as `1, 5, 20`. With no built-in
 * policy named it takes the usual ones for one length, and `rr` for several. `spell` names a key in an error.
 */
export function readVariants(
  given: { readonly policy?: unknown; readonly slice?: unknown; readonly quantum?: unknown },
  spell: (key: string) => string = quote,
  table?: JobTable,
): Variant[] {
  const numbers = <Default>(key: 'slice' | 'quantum', rule: NumberRule<Default>): (number | Default)[] => [
    ...new Set(itemsOf(given[key]).map((item) => readNumber(rule, spell(key), item))),
  ];
  const [slices, quanta] = [numbers('slice', SETTINGS.slice), numbers('quantum', JOB_SETTINGS.quantum)];
  const named = itemsOf(given.policy ?? []).map((item) => readPolicy(spell('policy'), item));
  const wantsUsual = (given.policy ?? null) === null || (named.length > 0 && named.every(isPolicyFile));
  const usual = slices.length * quanta.length > 1 ? [SETTINGS.policy.default] : usualPolicies(table);

  const variants = [...new Set([...(wantsUsual ? usual : []), ...named])].flatMap((policy) => {
    const lengths = table ? quantaFor(policy, quanta) : quanta;
    return slices.flatMap((slice) => lengths.map((quantum) => ({ policy, slice, quantum: quantum ?? undefined })));
  });
  const count = variants.length;
  if (count < 1 || count > MOST_VARIANTS) throw new UserError(say('compare.tooMany', { count, most: MOST_VARIANTS }));
  return variants;
}

function quantaFor(policy: string, quanta: readonly (number | null)[]): readonly (number | null)[] {
  if (needsQuantum(policy)) return quanta.map((quantum) => quantum ?? USUAL_QUANTUM);
  return hasSlice(policy) || isPolicyFile(policy) ? quanta : [null];
}

/** A file's path may have spaces. */
function itemsOf(value: unknown): unknown[] {
  return [value].flat().flatMap((item) => {
    if (typeof item !== 'string') return [item];
    const parts = item.split(',').map((part) => part.trim());
    return parts.flatMap((part): string[] => (isPolicyFile(part) ? [part] : part.split(/\s+/)));
  });
}
