// Which of the programs on the disks to start.
import * as vscode from 'vscode';
import { sizeOf, titleOf } from '../../image/describe';
import type { DiskFile } from '../../image/files';
import { DISKS } from '../../isa/word';
import { plain } from '../../messages/errors';
import { basename } from '../../messages/paths';
import { say } from '../../messages/say';
import type { Input } from '../../workload/inputs';
import { isSetup } from '../../workload/start';

/** The launch keys that start programs. */
export interface Start {
  readonly exec: string[];
  readonly setup?: string[];
}

interface Offer extends vscode.QuickPickItem {
  /** The console lines that start it. */
  readonly lines: readonly string[];
}

/** VS Code draws `$(name)` in a label as an icon. */
export function withoutIcons(text: string): string {
  return text.replaceAll('$(', '\\$(');
}

/** A source's programs move with every edit, so they go by name. */
function lineOf({ symbols }: Input, disk: number, { address, name }: DiskFile): string {
  return `${disk} ${(symbols && name) ?? address}`;
}

function programsIn({ files }: Input): DiskFile[] {
  return files.filter(({ kind }) => kind === 'program');
}

/** A program named `setup` gives the semaphores their first values, so it runs before any others. */
function afterSetup(first: Input, exec: string[]): Start {
  const setup = programsIn(first).find(isSetup);
  return setup ? { exec, setup: [lineOf(first, 0, setup)] } : { exec };
}

/** For the lens over the program at this address. */
export function startAt(input: Input, address: number): Start {
  const file = input.files.find((candidate) => candidate.address === address);
  const exec = [file ? lineOf(input, 0, file) : `0 ${address}`];
  return file && isSetup(file) ? { exec } : afterSetup(input, exec);
}

function programsOf(images: readonly Input[]): Offer[] {
  return images.flatMap((input, disk) =>
    programsIn(input)
      .filter((file) => disk > 0 || !isSetup(file))
      .map((file) => {
        const description = `(${disk} ${file.address}) ${sizeOf(file)}`;
        return { label: withoutIcons(titleOf(file)), description, lines: [lineOf(input, disk, file)] };
      }),
  );
}

/** One image is on both disks, and programs that start together take them in turn, so that two are loaded at once. */
function linesOf(chosen: readonly Offer[], images: readonly Input[]): string[] {
  const lines = chosen.flatMap((offer) => offer.lines);
  return images.length > 1 ? lines : lines.map((line, index) => line.replace('0', String(index % DISKS)));
}

/** The console lines for what the user chose, or undefined if they gave up. */
async function offerPrograms(images: readonly Input[]): Promise<string[] | undefined> {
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
  const typed: Offer = {
    label: `$(edit) ${say('debugging.offer.typed')}`,
    description: say('debugging.offer.typedAbout'),
    lines: [],
  };
  const rule: Offer = { label: '', kind: vscode.QuickPickItemKind.Separator, lines: [] };
  const each = programs.map((program) => ({ ...program, label: `$(play) ${program.label}` }));
  const offers =
    programs.length === 1 ? [...each, rule, typed, none] : [all, rule, ...each, rule, several, typed, none];
  const options = {
    title: [...new Set(images.map(({ path }) => plain(basename(path))))].join(', '),
    placeHolder: say(programsIn(images[0]).some(isSetup) ? 'debugging.offer.afterSetup' : 'debugging.offer.question'),
    matchOnDescription: true,
    // Starting a run opens views, and one that took the focus would close the list.
    ignoreFocusOut: true,
  };
  const choice = await vscode.window.showQuickPick(offers, options);
  if (choice === typed) {
    const value = linesOf([programs[0], programs[0]], images).join(', ');
    const text = await vscode.window.showInputBox({ ...options, prompt: say('debugging.offer.typedPrompt'), value });
    return text?.split(',').flatMap((line) => line.trim() || []);
  }
  if (choice !== several) return choice && [...choice.lines];
  const chosen = await vscode.window.showQuickPick(programs, { ...options, canPickMany: true });
  return chosen && linesOf(chosen, images);
}

/** Asks for the programs. Undefined if the user gives up. */
export async function chooseStart(images: readonly Input[]): Promise<Start | undefined> {
  const exec = await offerPrograms(images);
  return exec && afterSetup(images[0], exec);
}
