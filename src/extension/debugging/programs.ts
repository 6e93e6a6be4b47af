// Asks which of the programs on the disks to start.
import * as vscode from 'vscode';
import { sizeOf, titleOf } from '../../image/describe';
import type { Input } from '../../workload/inputs';
import { DISKS } from '../../isa/word';
import { plain } from '../../messages/errors';
import { basename } from '../../messages/paths';
import { say } from '../../messages/say';

interface Offer extends vscode.QuickPickItem {
  /** The console lines that start it. */
  readonly lines: readonly string[];
}

/** VS Code draws `$(name)` in a label as an icon. */
export function withoutIcons(text: string): string {
  return text.replaceAll('$(', '\\$(');
}

/** One image is on both disks, and its programs take them in turn, so that two are loaded at once. */
function programsOf(images: readonly Input[]): Offer[] {
  return images.flatMap(({ files }, own) =>
    files
      .filter(({ kind }) => kind === 'program')
      .map((file, index) => {
        const disk = images.length === 1 ? index % DISKS : own;
        const description = say('debugging.offer.where', { disk, address: file.address, size: sizeOf(file) });
        return { label: withoutIcons(titleOf(file)), description, lines: [`${disk} ${file.address}`] };
      }),
  );
}

/** The console lines for what the user chose, or undefined if they gave up. */
export async function offerPrograms(images: readonly Input[]): Promise<string[] | undefined> {
  const programs = programsOf(images);
  if (programs.length === 0) return [];
  const all: Offer = {
    label: `$(run-all) ${say('debugging.offer.all', { count: programs.length })}`,
    lines: programs.flatMap(({ lines }) => lines),
  };
  const several: Offer = { label: `$(checklist) ${say('debugging.offer.several')}`, lines: [] };
  const none: Offer = {
    label: `$(terminal) ${say('debugging.offer.none')}`,
    description: say('debugging.offer.noneAbout'),
    lines: [],
  };
  const rule: Offer = { label: '', kind: vscode.QuickPickItemKind.Separator, lines: [] };
  const each = programs.map((program) => ({ ...program, label: `$(play) ${program.label}` }));
  const offers = programs.length === 1 ? [...each, rule, none] : [all, rule, ...each, rule, several, none];
  const options = {
    title: [...new Set(images.map(({ path }) => plain(basename(path))))].join(', '),
    placeHolder: say('debugging.offer.question'),
    matchOnDescription: true,
    // Starting a run opens views, and one that took the focus would close the list.
    ignoreFocusOut: true,
  };
  const choice = await vscode.window.showQuickPick(offers, options);
  if (choice !== several) return choice && [...choice.lines];
  const chosen = await vscode.window.showQuickPick(programs, { ...options, canPickMany: true });
  return chosen?.flatMap(({ lines }) => lines);
}
