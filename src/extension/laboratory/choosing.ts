// Asks what to experiment on: a launch configuration, or programs of the open image.
import { resolve } from 'node:path';
import * as vscode from 'vscode';
import { readLaunch } from '../../debug/launch';
import type { Experiment } from '../../lab/runner';
import { plain } from '../../messages/errors';
import { basename } from '../../messages/paths';
import { say } from '../../messages/say';
import { readNumber, TICKS } from '../../settings/settings';
import { configurationFor, startingFolder } from '../debugging/configurations';
import { ASK, DEBUG_TYPE } from '../debugging/contract';
import { fileOf, openImage } from '../debugging/images';
import { offerPrograms, withoutIcons } from '../debugging/programs';
import { isSameFile } from '../debugging/runs';

/** A launch configuration that leaves nothing to ask or to substitute. */
export interface Subject {
  readonly name: string;
  readonly cwd: unknown;
  readonly disks: readonly string[];
  readonly exec: readonly string[];
  readonly [key: string]: unknown;
}

interface Choice extends vscode.QuickPickItem {
  readonly subject?: Subject;
  readonly typed?: boolean;
}

export function setting(key: 'seeds' | 'ticks'): [name: string, value: unknown] {
  return [`sopa.laboratory.${key}`, vscode.workspace.getConfiguration('sopa.laboratory').get(key)];
}

/** `given` is a launch configuration or an image, if the command had one. Undefined if the user gives up. */
export async function chooseSubject(given: unknown, title: string): Promise<Subject | undefined> {
  const document = given instanceof vscode.Uri ? await vscode.workspace.openTextDocument(given) : openImage();
  const image = document?.uri.scheme === 'file' ? document.uri : undefined;
  if (typeof given === 'object' && given !== null && 'disks' in given) {
    return withLines(subjectOf(given, undefined, image));
  }
  const choices = choicesFor(image);
  if (choices.length === 0) return void fileOf(document);
  const options = { title, placeHolder: say('laboratory.whichRun'), matchOnDescription: true };
  const choice = await vscode.window.showQuickPick(choices, options);
  if (!choice?.subject) return undefined;
  return choice.typed ? withTypedLines(choice.subject, title) : withLines(choice.subject);
}

/** Reads the images anew, after saving those that are being edited. */
export async function experimentOn(subject: Subject): Promise<Experiment> {
  await saveImages(subject);
  return { workload: readLaunch(subject).workload, ticks: readNumber(TICKS, ...setting('ticks')) };
}

async function saveImages(subject: Subject): Promise<void> {
  const edited = vscode.workspace.textDocuments.filter(({ isDirty, uri }) => isDirty && uses(subject, uri));
  await Promise.all(edited.map((document) => document.save()));
}

function uses({ disks, cwd }: Subject, image: vscode.Uri): boolean {
  return disks.some((disk) => isSameFile(vscode.Uri.file(resolve(String(cwd), String(disk))), image));
}

/** Those for the open image come first, led by those that need no more questions. */
function choicesFor(image: vscode.Uri | undefined): Choice[] {
  const configured = (vscode.workspace.workspaceFolders ?? []).flatMap((folder) => {
    const listed = vscode.workspace.getConfiguration('launch', folder).get('configurations');
    const ours = [listed].flat().filter((item): item is object => (item as { type?: unknown })?.type === DEBUG_TYPE);
    return ours.map((configuration) => subjectOf(configuration, folder, image)).filter(({ disks }) => disks.length > 0);
  });
  const choiceOf = (subject: Subject): Choice => ({
    label: `$(debug-alt) ${withoutIcons(subject.name)}`,
    description: withoutIcons(plain(subject.disks.map((disk) => basename(String(disk))).join(', '))),
    subject,
  });
  if (!image) return configured.map(choiceOf);

  const folder = vscode.workspace.getWorkspaceFolder(image);
  const subject = subjectOf(configurationFor(image, folder), folder, image);
  const description = withoutIcons(subject.name);
  const own = configured.filter((candidate) => uses(candidate, image));
  return [
    ...own.filter(({ exec }) => exec.length > 0).map(choiceOf),
    ...own.filter(({ exec }) => exec.length === 0).map(choiceOf),
    { label: `$(checklist) ${say('laboratory.pickPrograms')}`, description, subject },
    { label: `$(terminal) ${say('laboratory.typeLines')}`, description, subject, typed: true },
    { label: say('laboratory.otherImages'), kind: vscode.QuickPickItemKind.Separator },
    ...configured.filter((candidate) => !own.includes(candidate)).map(choiceOf),
  ];
}

/** VS Code substitutes variables only when it starts a debugger, so those that name images are substituted here. */
function subjectOf(given: object, folder: vscode.WorkspaceFolder | undefined, image: vscode.Uri | undefined): Subject {
  const variables: Partial<Record<string, string>> = {
    workspaceFolder: (folder ?? vscode.workspace.workspaceFolders?.[0])?.uri.fsPath,
    file: image?.fsPath,
    fileDirname: image && vscode.Uri.joinPath(image, '..').fsPath,
  };
  const substitute = (_: string, value: unknown): unknown =>
    typeof value === 'string' ? value.replace(/\$\{(\w+)\}/g, (all, name: string) => variables[name] ?? all) : value;
  const configuration = JSON.parse(JSON.stringify(given), substitute) as vscode.DebugConfiguration;
  const disks = [(configuration.disks as string[] | undefined) ?? image?.fsPath ?? []].flat();
  return {
    ...configuration,
    name: plain(String(configuration.name ?? basename(String(disks[0])))),
    cwd: startingFolder(folder, { ...configuration, disks }),
    disks,
    exec: [(configuration.exec as string[] | undefined) ?? []].flat().filter((line) => line !== ASK),
  };
}

async function withLines(subject: Subject): Promise<Subject | undefined> {
  if (subject.exec.length > 0) return subject;
  const exec = await offerPrograms((await experimentOn(subject)).workload.images);
  return exec && { ...subject, exec };
}

async function withTypedLines(subject: Subject, title: string): Promise<Subject | undefined> {
  const typed = await vscode.window.showInputBox({ title, prompt: say('laboratory.linesPrompt'), value: '0 0, 0 0' });
  if (typed === undefined) return undefined;
  return { ...subject, exec: typed.split(',').flatMap((line) => line.trim() || []) };
}
