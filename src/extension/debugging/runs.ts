// The machines that are running in this window, and a typed way to speak to their adapters.
import * as vscode from 'vscode';
import type { CustomEvents, CustomRequests, Overview, ProcessPlace } from '../../debug/protocol';
import { isSameFile as isSameOnHost } from '../../image/host-files';
import { UserError } from '../../messages/errors';
import { say } from '../../messages/say';
import type { RunInfo, RunStatus } from '../../trace/run';
import { DEBUG_TYPE } from './contract';

export { DEBUG_TYPE };

/** A debug session whose launch has succeeded. */
export interface Run {
  readonly session: vscode.DebugSession;
  readonly info: RunInfo;
  /** The image of each of the two disks. */
  readonly images: readonly vscode.Uri[];
  /** Undefined until the adapter first reports. */
  status?: RunStatus;
  overview?: Overview;
  /** Where each process is. Empty unless the machine is stopped. */
  places: readonly ProcessPlace[];
}

const runs = new Map<string, Run>();
let newest: Run | undefined;
const changed = new vscode.EventEmitter<Run>();

/** Fires when a run starts, reports its status or places, or ends. One that has ended is no longer among `liveRuns()`. */
export const onDidChangeRuns = changed.event;

/** Oldest first. */
export function liveRuns(): Run[] {
  return [...runs.values()];
}

export function runOf(session: vscode.DebugSession | undefined): Run | undefined {
  return session && runs.get(session.id);
}

/** The run that a command is meant for: the one with the debugger's focus, or else the newest. */
export function activeRun(): Run | undefined {
  return runOf(vscode.debug.activeDebugSession) ?? liveRuns().at(-1);
}

/** `activeRun()`, for a command that can do nothing without one. */
export function neededRun(): Run {
  const run = activeRun();
  if (!run) throw new UserError(say('debugging.noRun'));
  return run;
}

/** The newest run that has this image, and the disk that it is on. */
export function machineWith(image: vscode.Uri): { run: Run; disk: number } | undefined {
  const diskOf = (run: Run): number => run.images.findIndex((uri) => isSameFile(uri, image));
  const run = liveRuns().findLast((candidate) => diskOf(candidate) >= 0);
  return run && { run, disk: diskOf(run) };
}

/** The newest run, though it may have ended. */
export function lastRun(): Run | undefined {
  return newest;
}

/** Asks the file system, which may ignore letter case or the form of accents, and may have links. */
export function isSameFile(first: vscode.Uri, second: vscode.Uri): boolean {
  if (first.toString() === second.toString()) return true;
  return first.scheme === 'file' && second.scheme === 'file' && isSameOnHost(first.fsPath, second.fsPath);
}

type RequestArguments<Name extends keyof CustomRequests> = CustomRequests[Name]['args'] extends undefined
  ? [args?: undefined]
  : [args: CustomRequests[Name]['args']];

/** Rejects with the adapter's message, which is fit to show. */
export async function request<Name extends keyof CustomRequests>(
  session: vscode.DebugSession,
  name: Name,
  ...[args]: RequestArguments<Name>
): Promise<CustomRequests[Name]['body']> {
  return (await session.customRequest(name, args)) as CustomRequests[Name]['body'];
}

export function onCustomEvent<Name extends keyof CustomEvents>(
  name: Name,
  listener: (body: CustomEvents[Name], session: vscode.DebugSession) => void,
): vscode.Disposable {
  return vscode.debug.onDidReceiveDebugSessionCustomEvent(({ session, event, body }) => {
    if (session.type === DEBUG_TYPE && event === name) listener(body as CustomEvents[Name], session);
  });
}

function update(session: vscode.DebugSession, news: Partial<Run>): void {
  const run = runOf(session);
  if (run) changed.fire(Object.assign(run, news));
}

/** Comes before any other listener is added, so that they all find a run up to date. */
export function trackRuns(): vscode.Disposable {
  return vscode.Disposable.from(
    onCustomEvent('sopa/started', ({ info, disks }, session) => {
      const run = { session, info, images: disks.map((path) => vscode.Uri.file(path)), places: [] };
      runs.set(session.id, run);
      newest = run;
      changed.fire(run);
    }),
    onCustomEvent('sopa/progress', ({ status, overview, serial }, session) => {
      update(session, { status, overview });
      // It fails only when the run has just ended.
      request(session, 'sopa/received', { serial, packed: true }).catch(() => {});
    }),
    onCustomEvent('sopa/places', ({ places }, session) => update(session, { places })),
    vscode.debug.onDidTerminateDebugSession((session) => {
      const run = runOf(session);
      if (run && runs.delete(session.id)) changed.fire(run);
    }),
  );
}
