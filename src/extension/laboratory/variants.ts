// Asks what to compare: policies, or slices.
import * as vscode from 'vscode';
import { readVariants, type Variant } from '../../lab/compare';
import { messageOf } from '../../messages/errors';
import { say } from '../../messages/say';
import { POLICIES, readSettings } from '../../settings/settings';
import type { Subject } from './choosing';

/** `wanted` answers beforehand, as in `{ policy: ['rr', 'fcfs'], slice: [1, 5] }`. Undefined if the user gives up. */
export async function chooseVariants(subject: Subject, wanted: unknown): Promise<Variant[] | undefined> {
  const { policy, slice } = readSettings(subject as object);
  if (typeof wanted === 'object' && wanted !== null && ('policy' in wanted || 'slice' in wanted)) {
    return readVariants({ slice, ...wanted });
  }
  const title = say('laboratory.compare');
  const [all, some, slices] = [
    { label: say('laboratory.allPolicies'), description: POLICIES.join(', ') },
    { label: say('laboratory.somePolicies') },
    { label: say('laboratory.slices'), description: say('laboratory.underPolicy', { policy }) },
  ];
  const choice = await vscode.window.showQuickPick([all, some, slices], { title, placeHolder: say('laboratory.what') });
  if (choice === all) return readVariants({ slice });
  if (choice === some) {
    const items = POLICIES.map((label) => ({ label, picked: label === policy }));
    const picked = await vscode.window.showQuickPick(items, { title, canPickMany: true });
    return picked?.length ? readVariants({ policy: picked.map(({ label }) => label), slice }) : undefined;
  }
  if (!choice) return undefined;
  const validateInput = (typed: string): string | undefined => {
    try {
      return void readVariants({ policy, slice: typed });
    } catch (error) {
      return messageOf(error);
    }
  };
  const prompt = say('laboratory.slicesPrompt');
  const typed = await vscode.window.showInputBox({ title, prompt, value: '1, 2, 5, 10, 20', validateInput });
  return typed === undefined ? undefined : readVariants({ policy, slice: typed });
}
