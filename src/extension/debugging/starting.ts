// Run and Debug, from the lens over a program, the editor's title or the palette.
import * as vscode from 'vscode';
import { readInput } from '../../workload/inputs';
import { command } from '../notify';
import { configurationFor } from './configurations';
import { fileOf, openImage } from './images';
import { startAt } from './programs';
import { machineWith, request } from './runs';
import { inPlaceOf } from './succession';

/** The addresses that the user sees are those of the editor's text, and a machine reads the file. */
async function savedImage(given: unknown): Promise<vscode.Uri | undefined> {
  const document = given instanceof vscode.Uri ? await vscode.workspace.openTextDocument(given) : openImage();
  if (document?.isUntitled) return vscode.workspace.save(document.uri);
  const image = fileOf(document);
  return image && document?.isDirty ? vscode.workspace.save(image) : image;
}

/** With no address, the image's programs are offered. */
async function start(given: unknown, address: unknown, noDebug: boolean): Promise<void> {
  const image = await savedImage(given);
  if (!image) return;
  const folder = vscode.workspace.getWorkspaceFolder(image);
  const exec = typeof address === 'number' ? startAt(readInput(image.fsPath), address) : {};
  // A short program would be over before its user saw the debugger.
  const configuration = {
    ...configurationFor(image, folder),
    ...exec,
    stopOnEntry: !noDebug,
    ...inPlaceOf(machineWith(image)?.run),
  };
  await vscode.debug.startDebugging(folder, configuration, { noDebug });
}

async function runProgram(image: unknown, address: unknown): Promise<void> {
  const machine = image instanceof vscode.Uri ? machineWith(image) : undefined;
  if (!machine || typeof address !== 'number') return start(image, address, true);
  await request(machine.run.session, 'sopa/enterLine', { line: `${machine.disk} ${address}` });
}

export function registerStarting(): vscode.Disposable {
  return vscode.Disposable.from(
    command('sopa.runProgram', runProgram),
    command('sopa.debugProgram', (image, address) => start(image, address, false)),
  );
}
