// Run and Debug over each program, or what can be done on the machine that has it; and Verify over the whole file.
import * as vscode from 'vscode';
import type { DiskFile } from '../../image/files';
import { readInput } from '../../workload/inputs';
import { say } from '../../messages/say';
import { startAt } from '../debugging/programs';
import { liveRuns, machineWith, onDidChangeRuns, type Run } from '../debugging/runs';
import { analysisOf, isExhibit, isSource, LANGUAGES } from './documents';

const RESTART = 'sopa.restartWithProgram';

/** The words that each disk of a machine started with: its images may have been edited and saved since. */
const launched = new WeakMap<Run, (readonly number[] | undefined)[]>();

function wordsOf(image: vscode.Uri): readonly number[] | undefined {
  try {
    return readInput(image.fsPath).image.words;
  } catch {
    // It has gone since the launch, so there is nothing to compare with.
    return undefined;
  }
}

function programCommands(document: vscode.TextDocument, { address, length }: DiskFile): vscode.Command[] {
  const lens = (command: string, title: string, tooltip: string): vscode.Command => ({
    command,
    title,
    tooltip,
    arguments: [document.uri, address],
  });
  const machine = machineWith(document.uri);
  const debug = lens(
    'sopa.debugProgram',
    say('lens.debug'),
    say(machine ? 'lens.debugAfresh' : 'lens.debugAbout', { address }),
  );
  if (!machine)
    return [lens('sopa.runProgram', `$(play) ${say('lens.run')}`, say('lens.runAbout', { address })), debug];
  const before = launched.get(machine.run)?.[machine.disk];
  const now = analysisOf(document).image.words.slice(address, address + length + 1);
  if (before && now.some((word, at) => word !== before[address + at])) {
    return [lens(RESTART, `$(debug-restart) ${say('lens.restart')}`, say('lens.restartAbout')), debug];
  }
  // A source's program is started by its name, which stands right below.
  const title = `$(add) ${say('lens.enter')}${isSource(document) ? '' : ` (${machine.disk} ${address})`}`;
  return [lens('sopa.runProgram', title, say('lens.enterAbout')), debug];
}

function fileCommands(document: vscode.TextDocument): vscode.Command[] {
  const verify = {
    command: 'sopa.verify',
    title: `$(verified) ${say('lens.verify')}`,
    tooltip: say('lens.verifyAbout'),
  };
  const image = { command: 'sopa.showImage', title: say('lens.image'), tooltip: say('source.showImage') };
  return (isSource(document) ? [verify, image] : [verify]).map((command) => ({
    ...command,
    arguments: [document.uri],
  }));
}

function provideCodeLenses(document: vscode.TextDocument): vscode.CodeLens[] {
  const { programs } = analysisOf(document);
  if (isExhibit(document) || programs.length === 0) return [];
  const above = (line: number, commands: vscode.Command[]): vscode.CodeLens[] =>
    commands.map((command) => new vscode.CodeLens(new vscode.Range(line - 1, 0, line - 1, 0), command));
  return [
    ...programs.flatMap(({ file }) => above(file.fromLine, programCommands(document, file))),
    ...above(1, fileCommands(document)),
  ];
}

/** Keeps the machine's settings, but not its console lines or schedule, which an edit may have made wrong. */
async function restartWith(image: vscode.Uri, address: number): Promise<void> {
  const machine = machineWith(image);
  if (!machine) return vscode.commands.executeCommand('sopa.debugProgram', image, address);
  const document = await vscode.workspace.openTextDocument(image);
  if (document.isDirty && !(await document.save())) return;
  const { session } = machine.run;
  const { configuration, workspaceFolder } = session;
  await vscode.debug.stopDebugging(session);
  const start =
    machine.disk === 0 ? startAt(readInput(image.fsPath), address) : { exec: [`${machine.disk} ${address}`] };
  await vscode.debug.startDebugging(
    workspaceFolder,
    { ...configuration, all: undefined, schedule: undefined, ...start },
    { noDebug: configuration.noDebug === true },
  );
}

export function registerLenses(): vscode.Disposable {
  const changed = new vscode.EventEmitter<void>();
  return vscode.Disposable.from(
    changed,
    onDidChangeRuns((run) => {
      // Most events only report progress, which changes no lens.
      if (launched.has(run) && liveRuns().includes(run)) return;
      if (!launched.has(run)) launched.set(run, run.images.map(wordsOf));
      changed.fire();
    }),
    vscode.languages.registerCodeLensProvider(LANGUAGES, { provideCodeLenses, onDidChangeCodeLenses: changed.event }),
    vscode.commands.registerCommand(RESTART, restartWith),
  );
}
