// Which of the programs on the disks to start.
import * as vscode from 'vscode';
import { sizeOf, titleOf } from '../../image/describe';
import type { DiskFile } from '../../image/files';
import { DISKS } from '../../isa/word';
import { plain } from '../../messages/errors';
import { basename } from '../../messages/paths';
import { say } from '../../messages/say';
import type { Input } from '../../workload/inputs';

interface Offer extends vscode.QuickPickItem {
  /** The console lines that start it. */
  readonly lines: readonly string[];
}

/** VS Code draws `$(name)` in a label as an icon. */
export function withoutIcons(text: string): string {
  return text.replaceAll('$(', '\\$(');
}

function isSetup({ kind, name }: DiskFile): boolean {
  return kind === 'program' && name?.toLowerCase() === 'setup';
}

/** The console line of the program that gives the semaphores their first values, and so must run before any other. */
export function setupOf([first]: readonly Input[]): string | undefined {
  const file = first.files.find(isSetup);
  return file && `0 ${file.address}`;
}

function programsOf(images: readonly Input[]): Offer[] {
  return images.flatMap(({ files }, disk) =>
    files
      .filter((file) => file.kind === 'program' && !isSetup(file))
      .map((file) => {
        const line = `${disk} ${file.address}`;
        return { label: withoutIcons(titleOf(file)), description: `${line} · ${sizeOf(file)}`, lines: [line] };
      }),
  );
}

/** One image is on both disks, and programs that start together take them in turn, so that two are loaded at once. */
function linesOf(chosen: readonly Offer[], images: readonly Input[]): string[] {
  const lines = chosen.flatMap((offer) => offer.lines);
  return images.length > 1 ? lines : lines.map((line, index) => line.replace('0', String(index % DISKS)));
}

/** The console lines for what the user chose, or undefined if they gave up. */
export async function offerPrograms(images: readonly Input[]): Promise<string[] | undefined> {
  const programs = programsOf(images);
  if (programs.length === 0) return [];
  const all: Offer = {
    label: `$(run-all) ${say('debugging.offer.all', { count: programs.length })}`,
    lines: linesOf(programs, images),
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
    placeHolder: say(setupOf(images) ? 'debugging.offer.afterSetup' : 'debugging.offer.question'),
    matchOnDescription: true,
    // Starting a run opens views, and one that took the focus would close the list.
    ignoreFocusOut: true,
  };
  const choice = await vscode.window.showQuickPick(offers, options);
  if (choice !== several) return choice && [...choice.lines];
  const chosen = await vscode.window.showQuickPick(programs, { ...options, canPickMany: true });
  return chosen && linesOf(chosen, images);
}
