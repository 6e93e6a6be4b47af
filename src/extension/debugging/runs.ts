// The machines that are running in this window, and a typed way to speak to their adapters.
import * as vscode from 'vscode';
import type { CustomEvents, CustomRequests } from '../../debug/protocol';
import type { RunInfo, RunStatus } from '../../trace/run';

export const DEBUG_TYPE = 'sopa';

/** A debug session whose launch has succeeded. */
export interface Run {
  readonly session: vscode.DebugSession;
  readonly info: RunInfo;
  /** The image of each of the two disks. */
  readonly images: readonly vscode.Uri[];
  /** Undefined until the adapter first reports. */
  status?: RunStatus;
}

const runs = new Map<string, Run>();
const changed = new vscode.EventEmitter<Run>();

/** Fires when a run starts, reports its status or ends. One that has ended is no longer among `liveRuns()`. */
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

/** Compares as the file system does: on Windows one file is spelt in several ways. */
export function isSameFile(first: vscode.Uri, second: vscode.Uri): boolean {
  const spelling = (uri: vscode.Uri): string =>
    process.platform === 'win32' ? uri.toString().toLowerCase() : uri.toString();
  return spelling(first) === spelling(second);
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

/** Comes before any other listener is added, so that they all find a run up to date. */
export function trackRuns(): vscode.Disposable {
  return vscode.Disposable.from(
    onCustomEvent('sopa/started', ({ info, disks }, session) => {
      const run = { session, info, images: disks.map((path) => vscode.Uri.file(path)) };
      runs.set(session.id, run);
      changed.fire(run);
    }),
    onCustomEvent('sopa/progress', ({ status }, session) => {
      const run = runOf(session);
      if (!run) return;
      run.status = status;
      changed.fire(run);
    }),
    vscode.debug.onDidTerminateDebugSession((session) => {
      const run = runOf(session);
      if (run && runs.delete(session.id)) changed.fire(run);
    }),
  );
}
