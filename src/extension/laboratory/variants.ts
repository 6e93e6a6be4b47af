// Asks what to compare: policies, or the lengths of a slice.
import * as vscode from 'vscode';
import { readVariants, usualPolicies, type Variant } from '../../lab/variants';
import { messageOf, plain, quote } from '../../messages/errors';
import { basename } from '../../messages/paths';
import { say } from '../../messages/say';
import { ALL_POLICIES, hasSlice, isPolicyFile, readSettings, SETTINGS } from '../../settings/settings';
import { withoutIcons } from '../debugging/programs';
import { withoutLinks } from '../notify';
import { policiesFor } from '../tables/policies';
import { inputsOf, type Subject } from './subject';

type Wanted = Parameters<typeof readVariants>[0];
type Read = (wanted: Wanted) => Variant[];

interface Offer extends vscode.QuickPickItem {
  readonly choose: () => Variant[] | Promise<Variant[] | undefined>;
}

/** `wanted` answers beforehand, as in `{ policy: ['rr', 'fcfs'], slice: [1, 5] }`. Undefined if the user gives up. */
export async function chooseVariants(subject: Subject, wanted: unknown): Promise<Variant[] | undefined> {
  const { policy, slice, quantum } = readSettings(subject as object);
  const [{ path, table }] = await inputsOf(subject);
  const read: Read = (changes) => readVariants({ slice, quantum, ...changes }, quote, table);
  if (typeof wanted === 'object' && wanted !== null && ['policy', 'slice', 'quantum'].some((key) => key in wanted))
    return read(wanted);

  const usual = usualPolicies(table);
  const own = vscode.workspace.isTrusted ? await policiesFor(vscode.Uri.file(path)) : [];
  const key = table || quantum !== undefined ? 'quantum' : 'slice';
  // Under a policy that has no slice, every length would give the same run.
  const sliced = hasSlice(policy) ? policy : SETTINGS.policy.default;
  const withOwn: Offer = {
    label: say('pages.withOwn'),
    description: own.map(nameOf).join(', '),
    choose: () => read({ policy: own }),
  };
  const offers: Offer[] = [
    { label: say('laboratory.allPolicies'), description: usual.join(', '), choose: () => read({}) },
    ...(own.length > 0 ? [withOwn] : []),
    {
      label: say('laboratory.somePolicies'),
      choose: () => pickPolicies([...new Set([...usual, ...own, ...ALL_POLICIES])], policy, read),
    },
    {
      label: say(key === 'slice' ? 'laboratory.slices' : 'pages.quanta'),
      description: say('laboratory.underPolicy', { policy: sliced }),
      choose: () => askLengths(key, table !== undefined, (typed) => read({ policy: sliced, [key]: typed })),
    },
  ];
  const options = { title: say('laboratory.compare'), placeHolder: say('laboratory.what'), ignoreFocusOut: true };
  return (await vscode.window.showQuickPick(offers, options))?.choose();
}

function nameOf(policy: string): string {
  return withoutIcons(plain(basename(policy)));
}

async function pickPolicies(policies: readonly string[], current: string, read: Read): Promise<Variant[] | undefined> {
  const items = policies.map((policy) => ({ label: nameOf(policy), picked: policy === current, policy }));
  const picked = await vscode.window.showQuickPick(items, { title: say('laboratory.compare'), canPickMany: true });
  if (!picked?.length) return undefined;
  const chosen = picked.map(({ policy }) => policy);
  // Files alone would get the usual policies beside them.
  return read({ policy: chosen }).filter(({ policy }) => chosen.includes(policy) || isPolicyFile(policy));
}

async function askLengths(
  key: 'slice' | 'quantum',
  isTable: boolean,
  read: (typed: string) => Variant[],
): Promise<Variant[] | undefined> {
  const validateInput = (typed: string): string | undefined => {
    try {
      return void read(typed);
    } catch (error) {
      return withoutLinks(messageOf(error));
    }
  };
  const prompt = say(
    key === 'slice' ? 'laboratory.slicesPrompt' : isTable ? 'pages.quantaInUnits' : 'pages.quantaInTicks',
  );
  const value = isTable ? '1, 2, 3, 4, 6, 8' : '1, 2, 5, 10, 20';
  const typed = await vscode.window.showInputBox({ title: say('laboratory.compare'), prompt, value, validateInput });
  return typed === undefined ? undefined : read(typed);
}
