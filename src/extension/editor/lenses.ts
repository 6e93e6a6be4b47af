// Run and Debug over each program; during a run, what can be done on the machine that has this image.
import * as vscode from 'vscode';
import type { DiskFile } from '../../image/files';
import { readInput } from '../../workload/inputs';
import { say } from '../../messages/say';
import { liveRuns, machineWith, onDidChangeRuns, type Run } from '../debugging/runs';
import { analysisOf, isExhibit, LANGUAGE } from './documents';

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

function commandsFor(document: vscode.TextDocument, { address, length }: DiskFile): vscode.Command[] {
  const target = [document.uri, address];
  const machine = machineWith(document.uri);
  if (!machine) {
    return [
      { title: `$(play) ${say('lens.run')}`, tooltip: say('lens.runAbout', { address }), command: 'sopa.runProgram' },
      { title: say('lens.debug'), tooltip: say('lens.debugAbout', { address }), command: 'sopa.debugProgram' },
    ].map((command) => ({ ...command, arguments: target }));
  }
  const before = launched.get(machine.run)?.[machine.disk];
  const now = analysisOf(document).image.words.slice(address, address + length + 1);
  if (before && now.some((word, at) => word !== before[address + at])) {
    const title = `$(debug-restart) ${say('lens.restart')}`;
    return [{ title, tooltip: say('lens.restartAbout'), command: RESTART, arguments: target }];
  }
  const title = `$(add) ${say('lens.enter', { line: `${machine.disk} ${address}` })}`;
  return [{ title, tooltip: say('lens.enterAbout'), command: 'sopa.runProgram', arguments: target }];
}

function provideCodeLenses(document: vscode.TextDocument): vscode.CodeLens[] {
  if (isExhibit(document)) return [];
  return analysisOf(document).programs.flatMap(({ file }) => {
    const range = new vscode.Range(file.fromLine - 1, 0, file.fromLine - 1, 0);
    return commandsFor(document, file).map((command) => new vscode.CodeLens(range, command));
  });
}

/** Keeps the machine's settings, but not its console lines: an edit may have moved the programs that they name. */
async function restartWith(image: vscode.Uri, address: number): Promise<void> {
  const machine = machineWith(image);
  if (!machine) return vscode.commands.executeCommand('sopa.debugProgram', image, address);
  const document = await vscode.workspace.openTextDocument(image);
  if (document.isDirty && !(await document.save())) return;
  const { session } = machine.run;
  const { configuration, workspaceFolder } = session;
  await vscode.debug.stopDebugging(session);
  const exec = [`${machine.disk} ${address}`];
  await vscode.debug.startDebugging(
    workspaceFolder,
    { ...configuration, exec },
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
    vscode.languages.registerCodeLensProvider(LANGUAGE, { provideCodeLenses, onDidChangeCodeLenses: changed.event }),
    vscode.commands.registerCommand(RESTART, restartWith),
  );
}
