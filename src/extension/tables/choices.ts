// Asks how to schedule a table. The last answers come first, so that F5 and Enter repeat a run.
import * as vscode from 'vscode';
import { messageOf, plain } from '../../messages/errors';
import { basename } from '../../messages/paths';
import { say } from '../../messages/say';
import {
  ALL_POLICIES,
  hasSlice,
  isPolicyFile,
  JOB_SETTINGS,
  needsQuantum,
  readNumber,
  SETTINGS,
  type JobSettings,
} from '../../settings/settings';
import type { Input } from '../../workload/inputs';
import { withoutIcons } from '../debugging/programs';
import { withoutLinks } from '../notify';
import { policiesFor } from './policies';

export interface Choices extends JobSettings {
  readonly policy?: string;
  readonly cpus?: number;
}

interface Offer extends vscode.QuickPickItem {
  readonly policy?: string;
  /** Changes an option, after which the list is offered again. */
  readonly change?: () => Choices | Promise<Choices>;
  readonly command?: readonly [string, ...unknown[]];
}

const CONVENTIONS = ['urgent', 'requeue', 'io'] as const;

let last: Choices = {};

/** The next list starts with this policy. */
export function prefer(policy: string): void {
  last = { ...last, policy };
}

/** The options as the list last had them. */
export function lastOptions(): Choices {
  const { cpus, urgent, requeue, io } = last;
  return { cpus, urgent, requeue, io };
}

function heading(label: string): Offer {
  return { label, kind: vscode.QuickPickItemKind.Separator };
}

/** Undefined if the user gives up, and null for an empty answer where that is allowed. */
async function askNumber(
  key: 'quantum' | 'cpus',
  value: number | undefined,
  isOptional = false,
): Promise<number | null | undefined> {
  const read = (typed: string): number | null =>
    isOptional && typed.trim() === ''
      ? null
      : readNumber({ ...SETTINGS, ...JOB_SETTINGS }[key], say(`tables.${key}`), typed.trim());
  const validateInput = (typed: string): string | undefined => {
    try {
      return void read(typed);
    } catch (error) {
      return withoutLinks(messageOf(error));
    }
  };
  const prompt = say(isOptional ? 'tables.quantum.optional' : `tables.${key}.prompt`);
  const options = { title: say(`tables.${key}`), prompt, value: String(value ?? ''), validateInput };
  const typed = await vscode.window.showInputBox({ ...options, ignoreFocusOut: true });
  return typed === undefined ? undefined : read(typed);
}

function optionsOf(choices: Choices): Offer[] {
  const { cpus = 1 } = choices;
  const conventions = CONVENTIONS.map((key): Offer => {
    const [usual, other] = JOB_SETTINGS[key].choices;
    const value = choices[key] ?? usual;
    return {
      label: `$(gear) ${key}: ${value}`,
      description: say(`tables.convention.${value}`),
      change: () => ({ [key]: value === usual ? other : usual }),
    };
  });
  const change = async (): Promise<Choices> => ({ cpus: (await askNumber('cpus', cpus)) ?? cpus });
  return [{ label: `$(gear) cpus: ${cpus}`, description: say('tables.cpus'), change }, ...conventions];
}

function offersFor(table: vscode.Uri, own: readonly string[], choices: Choices): Offer[] {
  const builtIn = ALL_POLICIES.map((policy): Offer => ({
    label: policy,
    description: say(`tables.policy.${policy}`),
    policy,
  }));
  const files = own.map((policy): Offer => {
    const folder = vscode.workspace.asRelativePath(vscode.Uri.joinPath(vscode.Uri.file(policy), '..'));
    const description = vscode.workspace.asRelativePath(policy) === basename(policy) ? '' : withoutIcons(plain(folder));
    return { label: withoutIcons(plain(basename(policy))), description, policy };
  });
  const isLast = ({ policy }: Offer): boolean => policy === choices.policy;
  const others = (offers: Offer[]): Offer[] => offers.filter((offer) => !isLast(offer));
  const before = [...builtIn, ...files].filter(isLast);
  return [
    ...(before.length > 0 ? [heading(say('tables.heading.last')), ...before] : []),
    heading(say('tables.heading.builtIn')),
    ...others(builtIn),
    { label: `$(graph) ${say('tables.compare')}`, command: ['sopa.compare', table] },
    heading(say('tables.heading.own')),
    ...others(files),
    { label: `$(add) ${say('tables.command.newPolicy')}`, command: ['sopa.newPolicy'] },
    heading(say('tables.heading.options')),
    ...optionsOf(choices),
  ];
}

/** An option that is not the usual one changes the answer, so it is never out of sight. */
function titleOf({ path }: Input, choices: Choices): string {
  const unusual = CONVENTIONS.filter(
    (key) => (choices[key] ?? JOB_SETTINGS[key].default) !== JOB_SETTINGS[key].default,
  );
  const keys = [...((choices.cpus ?? 1) === 1 ? [] : ['cpus' as const]), ...unusual];
  return [plain(basename(path)), ...keys.map((key) => `${key}: ${choices[key]}`)].join(' · ');
}

async function withPolicy(input: Input, start: Choices): Promise<Choices | undefined> {
  const table = vscode.Uri.file(input.path);
  const own = await policiesFor(table);
  for (let choices = start; ;) {
    const options = { title: titleOf(input, choices), placeHolder: say('tables.question'), matchOnDescription: true };
    const offer = await vscode.window.showQuickPick(offersFor(table, own, choices), {
      ...options,
      ignoreFocusOut: true,
    });
    if (offer?.command) void vscode.commands.executeCommand(...offer.command);
    if (!offer?.change) return offer?.policy ? { ...choices, policy: offer.policy } : undefined;
    const change = await offer.change();
    [choices, last] = [choices, last].map((each) => ({ ...each, ...change }));
  }
}

/** A user's policy gets the quantum only if it reads it. */
async function takesQuantum(policy: string): Promise<boolean> {
  if (!isPolicyFile(policy)) return hasSlice(policy);
  const document = await vscode.workspace.openTextDocument(vscode.Uri.file(policy));
  if (document.isDirty) await document.save();
  return /\bquantum\b/.test(document.getText().replace(/\/\*[^]*?\*\/|\/\/.*/g, ''));
}

async function withQuantum(choices: Choices, isOptional: boolean): Promise<Choices | undefined> {
  // Where a quantum may be left out, another policy's is no suggestion.
  const suggested = isOptional ? (choices.policy === last.policy ? last.quantum : undefined) : (last.quantum ?? 2);
  const quantum = await askNumber('quantum', suggested, isOptional);
  return quantum === undefined ? undefined : { ...choices, quantum: quantum ?? undefined };
}

/** The launch keys that `given` leaves open, or undefined if the user gives up. */
export async function chooseScheduling(input: Input, given: Choices): Promise<Choices | undefined> {
  const hasQuantum = given.quantum !== undefined;
  if (given.policy !== undefined) return needsQuantum(given.policy) && !hasQuantum ? withQuantum({}, false) : {};
  const { cpus = last.cpus, urgent = last.urgent, requeue = last.requeue, io = last.io } = given;
  const choices = await withPolicy(input, { policy: last.policy, cpus, urgent, requeue, io });
  if (!choices?.policy) return undefined;
  const asks = (await takesQuantum(choices.policy)) && !hasQuantum;
  const chosen = asks ? await withQuantum(choices, !needsQuantum(choices.policy)) : choices;
  last = { ...last, ...chosen };
  return chosen;
}
