// One run after another. VS Code keeps its console and toolbar on the older of two, as if nothing had happened.
import { setTimeout } from 'node:timers/promises';
import * as vscode from 'vscode';
import { plain } from '../../messages/errors';
import { say } from '../../messages/say';
import { command, inform } from '../notify';
import { RUN_TABLE } from '../tables/contract';
import { isTable } from '../tables/documents';
import { START_AFRESH } from './contract';
import { showImage } from './images';
import {
  activeRun,
  isSameFile,
  lastRun,
  liveRuns,
  neededRun,
  onCustomEvent,
  onDidChangeRuns,
  runOf,
  type Run,
} from './runs';
import { isDebugged, isOver, isSpent } from './situation';

/** A machine that does not end in this time is left on, beside the new one. */
const PATIENCE_MS = 10_000;

/** Keys for a launch that is to take the place of this run, whatever it is doing. */
export function inPlaceOf(run: Run | undefined): object {
  return { __replaces: run?.session.id };
}

/** Keys for a launch that is about to turn off every machine, so that VS Code does not warn of a second. */
export function withoutRivals(): object {
  return liveRuns().every(isSpent) ? { suppressMultipleSessionWarning: true } : {};
}

/** VS Code answers as soon as it has asked the adapter to end. */
async function turnOff({ session }: Run): Promise<void> {
  if (!runOf(session)) return;
  const ended = new Promise<void>((resolve) => {
    const listener = onDidChangeRuns(() => {
      if (runOf(session)) return;
      listener.dispose();
      resolve();
    });
  });
  await vscode.debug.stopDebugging(session);
  await Promise.race([ended, setTimeout(PATIENCE_MS)]);
}

/** Turns off the machines that a launch supersedes. It comes after every question, so giving up loses nothing. */
export async function makeRoomFor({ noDebug, __replaces }: vscode.DebugConfiguration): Promise<void> {
  const isSuperseded = (run: Run): boolean => run.session.id === __replaces || (noDebug ? isOver(run) : isSpent(run));
  await Promise.all(liveRuns().filter(isSuperseded).map(turnOff));
}

/** The same programs and settings, stopped before the first instruction. */
async function debugAgain(run: Run): Promise<void> {
  const { workspaceFolder, configuration } = run.session;
  const again = { ...configuration, ...inPlaceOf(run), noDebug: false, stopOnEntry: true };
  await vscode.debug.startDebugging(workspaceFolder, again, { noDebug: false });
}

async function startAfresh(): Promise<void> {
  const [run, image] = [activeRun(), lastRun()?.images[0]];
  // A spent one stays until the user has answered the launch's questions.
  if (run && !isSpent(run)) await turnOff(run);
  // VS Code chooses the debugger by the language of the active editor.
  if (image && !vscode.window.activeTextEditor) await showImage(image);
  const document = vscode.window.activeTextEditor?.document;
  await vscode.commands.executeCommand(document && isTable(document) ? RUN_TABLE : 'workbench.action.debug.start');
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
