// One run after another. VS Code keeps its console and toolbar on the older of two, as if nothing had happened.
import * as vscode from 'vscode';
import { plain } from '../../messages/errors';
import { say } from '../../messages/say';
import { command, inform } from '../notify';
import { START_AFRESH } from './contract';
import { showImage } from './images';
import { isSameFile, lastImage, liveRuns, neededRun, onCustomEvent, runOf, type Run } from './runs';
import { isDebugged, isSpent, situationOf } from './situation';

/** Keys for a launch that is to take the place of this run, whatever it is doing. */
export function inPlaceOf(run: Run | undefined): object {
  return { __replaces: run?.session.id };
}

/** Turns off the machines that a launch supersedes. It comes after every question, so giving up loses nothing. */
export async function makeRoomFor({ noDebug, __replaces }: vscode.DebugConfiguration): Promise<void> {
  const isSuperseded = (run: Run): boolean =>
    run.session.id === __replaces || (noDebug ? situationOf(run) === 'finished' : isSpent(run));
  for (const { session } of liveRuns().filter(isSuperseded)) await vscode.debug.stopDebugging(session);
}

/** The same programs and settings, stopped before the first instruction. */
async function debugAgain(run: Run): Promise<void> {
  const { workspaceFolder, configuration } = run.session;
  const again = { ...configuration, ...inPlaceOf(run), noDebug: false, stopOnEntry: true };
  await vscode.debug.startDebugging(workspaceFolder, again, { noDebug: false });
}

async function startAfresh(): Promise<void> {
  const image = lastImage();
  // VS Code chooses the debugger by the language of the active editor.
  if (image && !vscode.window.activeTextEditor) await showImage(image);
  // The machine that it would warn of is about to be turned off.
  const config = { suppressMultipleSessionWarning: true };
  await vscode.commands.executeCommand('workbench.action.debug.start', { config });
}

async function offerToStop(started: vscode.DebugSession): Promise<void> {
  const shown = runOf(vscode.debug.activeDebugSession)?.session;
  if (!shown || shown.id === started.id) return;
  if (await inform(say('debugging.rival', { name: plain(shown.name) }), say('debugging.stopRival')))
    await vscode.debug.stopDebugging(shown);
}

const warned = new WeakSet<Run>();

/** VS Code draws the breakpoint as if it worked, and does not tell the adapter of it. */
async function offerToDebug({ added }: vscode.BreakpointsChangeEvent): Promise<void> {
  const files = added.flatMap((each) => (each instanceof vscode.SourceBreakpoint ? each.location.uri : []));
  const run = liveRuns().findLast(({ images }) => files.some((file) => images.some((own) => isSameFile(own, file))));
  if (!run || isDebugged(run) || warned.has(run)) return;
  warned.add(run);
  if (await inform(say('debugging.ignoredBreakpoint'), say('machine.debug'))) await debugAgain(run);
}

export function registerSuccession(): vscode.Disposable {
  return vscode.Disposable.from(
    command('sopa.debugAgain', () => debugAgain(neededRun())),
    command(START_AFRESH, startAfresh),
    onCustomEvent('sopa/started', (_, session) => void offerToStop(session)),
    vscode.debug.onDidChangeBreakpoints((change) => void offerToDebug(change)),
  );
}
