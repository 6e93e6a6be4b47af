// Asks what to experiment on: a launch configuration, or programs of the open image.
import * as vscode from 'vscode';
import { isTableName } from '../../jobs/input';
import { plain } from '../../messages/errors';
import { basename } from '../../messages/paths';
import { say } from '../../messages/say';
import { configurationFor } from '../debugging/configurations';
import { DEBUG_TYPE } from '../debugging/contract';
import { fileOf, openImage } from '../debugging/images';
import { chooseStart, withoutIcons } from '../debugging/programs';
import { lastOptions } from '../tables/choices';
import { isTable } from '../tables/documents';
import { inputsOf, subjectOf, uses, type Subject } from './subject';

interface Choice extends vscode.QuickPickItem {
  readonly subject?: Subject;
  readonly isConfigured?: boolean;
}

/** `given` is a launch configuration or an image, if the command had one. Undefined if the user gives up. */
export async function chooseSubject(given: unknown, title: string): Promise<Subject | undefined> {
  const document = given instanceof vscode.Uri ? await vscode.workspace.openTextDocument(given) : openImage();
  const image = document?.uri.scheme === 'file' ? document.uri : undefined;
  if (typeof given === 'object' && given !== null && 'disks' in given) {
    return withLines(subjectOf(given, undefined, image));
  }
  const choices = choicesFor(image);
  if (image && (isTableName(image.path) || isTable(document!))) {
    const own = choices.filter(
      ({ subject, isConfigured }) => isConfigured && uses(subject!, image) && !startsSome(subject!),
    );
    const options = { title, placeHolder: say('laboratory.whichRun') };
    if (own.length > 1) return (await vscode.window.showQuickPick(own, options))?.subject;
    return own.at(0)?.subject ?? { ...lastOptions(), ...subjectFor(image) };
  }
  if (choices.length === 0) return void fileOf(document);
  const options = { title, placeHolder: say('laboratory.whichRun'), matchOnDescription: true };
  const choice = await vscode.window.showQuickPick(choices, options);
  return choice?.subject && withLines(choice.subject);
}

/** Those for the open image come first, led by those that need no more questions. */
function choicesFor(image: vscode.Uri | undefined): Choice[] {
  const configured = (vscode.workspace.workspaceFolders ?? []).flatMap((folder) => {
    const listed = vscode.workspace.getConfiguration('launch', folder).get('configurations');
    const ours = [listed].flat().filter((item): item is object => (item as { type?: unknown })?.type === DEBUG_TYPE);
    // One for whichever file is open, with no programs of its own, says nothing that the file does not.
    const saysMore = (configuration: object): boolean => {
      const alone = subjectOf(configuration, folder, undefined);
      return startsSome(alone) || alone.disks.some((disk) => !String(disk).includes('${file}'));
    };
    const subjects = ours.filter(saysMore).map((configuration) => subjectOf(configuration, folder, image));
    return subjects.filter(({ disks }) => disks.length > 0);
  });
  const choiceOf = (subject: Subject): Choice => ({
    label: `$(debug-alt) ${withoutIcons(subject.name)}`,
    description: withoutIcons(plain(subject.disks.map((disk) => basename(String(disk))).join(', '))),
    subject,
    isConfigured: true,
  });
  if (!image) return configured.map(choiceOf);

  const subject = subjectFor(image);
  const description = withoutIcons(subject.name);
  const own = configured.filter((candidate) => uses(candidate, image));
  return [
    ...own.filter(startsSome).map(choiceOf),
    ...own.filter((candidate) => !startsSome(candidate)).map(choiceOf),
    { label: `$(run-all) ${say('pages.allPrograms')}`, description, subject: { ...subject, all: true } },
    { label: `$(checklist) ${say('laboratory.pickPrograms')}`, description, subject },
    { label: say('laboratory.otherImages'), kind: vscode.QuickPickItemKind.Separator },
    ...configured.filter((candidate) => !own.includes(candidate)).map(choiceOf),
  ];
}

function subjectFor(image: vscode.Uri): Subject {
  const folder = vscode.workspace.getWorkspaceFolder(image);
  return subjectOf(configurationFor(image, folder), folder, image);
}

function startsSome({ exec, all }: Subject): boolean {
  return exec.length > 0 || all === true;
}

async function withLines(subject: Subject): Promise<Subject | undefined> {
  if (startsSome(subject)) return subject;
  const inputs = await inputsOf(subject);
  if (inputs[0].table) return subject;
  const start = await chooseStart(inputs);
  return start && { ...start, ...subject, exec: start.exec };
}
