// What an experiment is on.
import { resolve } from 'node:path';
import * as vscode from 'vscode';
import { readLaunch } from '../../debug/launch';
import type { Experiment } from '../../lab/runner';
import { NEUTRAL_POLICY } from '../../lab/variants';
import { plain, UserError } from '../../messages/errors';
import { basename } from '../../messages/paths';
import { say } from '../../messages/say';
import { isPolicyFile, readNumber, TICKS } from '../../settings/settings';
import type { Input } from '../../workload/inputs';
import type { Workload } from '../../workload/workload';
import { startingFolder } from '../debugging/configurations';
import { ASK } from '../debugging/contract';
import { reportAtItsLine } from '../debugging/errors';
import { isSameFile } from '../debugging/runs';

/** A launch configuration that leaves nothing to ask or to substitute. */
export interface Subject {
  readonly name: string;
  readonly cwd: unknown;
  readonly disks: readonly string[];
  readonly exec: readonly string[];
  readonly [key: string]: unknown;
}

export function setting(key: 'seeds' | 'ticks'): [name: string, value: unknown] {
  return [`sopa.laboratory.${key}`, vscode.workspace.getConfiguration('sopa.laboratory').get(key)];
}

/** VS Code substitutes variables only when it starts a debugger, so those that name images are substituted here. */
export function subjectOf(
  given: object,
  folder: vscode.WorkspaceFolder | undefined,
  image: vscode.Uri | undefined,
): Subject {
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

export function uses({ disks, cwd }: Subject, file: vscode.Uri): boolean {
  return disks.some((disk) => isSameFile(vscode.Uri.file(resolve(String(cwd), String(disk))), file));
}

/** A policy is code, which runs only in a trusted workspace. This also saves the files that are being edited. */
export async function prepare(subject: Subject, policies: readonly unknown[] = [subject.policy]): Promise<void> {
  const files = policies.filter(isPolicyFile);
  if (files.length > 0 && !vscode.workspace.isTrusted)
    throw new UserError(say('pages.untrusted', { path: plain(files[0]) }));
  const read = { ...subject, disks: [...subject.disks, ...files] };
  const edited = vscode.workspace.textDocuments.filter(({ isDirty, uri }) => isDirty && uses(read, uri));
  await Promise.all(edited.map((document) => document.save()));
}

/** Reads the files anew. */
export async function experimentOn(subject: Subject): Promise<Experiment> {
  await prepare(subject);
  return { workload: readLaunch(subject).workload, ticks: readNumber(TICKS, ...setting('ticks')) };
}

/** Only its files, whatever its lines and its policy still lack. */
export async function inputsOf({ name, cwd, disks }: Subject): Promise<readonly Input[]> {
  return (await experimentOn({ name, cwd, disks, exec: [], policy: NEUTRAL_POLICY })).workload.images;
}

/** Whether the files have changed since `workload` was read from them, so that it would not make the same run. */
export async function isStale(subject: Subject, workload: Workload): Promise<boolean> {
  const essence = ({ images, policyModule }: Workload): string =>
    JSON.stringify([images.map(({ image, table }) => table ?? image.words), policyModule]);
  return essence((await experimentOn({ ...subject, ...workload.settings })).workload) !== essence(workload);
}

/** An error in a file or a policy gets the message, and the button to its line, that it gets from F5. */
export function reportingImages<Values extends unknown[]>(
  work: (...values: Values) => Promise<unknown>,
): (...values: Values) => Promise<void> {
  return async (...values) => {
    try {
      await work(...values);
    } catch (error) {
      if (!(error instanceof UserError && reportAtItsLine(error))) throw error;
    }
  };
}
