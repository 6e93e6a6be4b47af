// An adapter that dies cannot say so, and VS Code would end the run with no word of why.
import type { DebugProtocol } from '@vscode/debugprotocol';
import * as vscode from 'vscode';
import { plain } from '../../messages/errors';
import { say } from '../../messages/say';
import { complain } from '../notify';
import { DEBUG_TYPE } from './contract';
import { runOf } from './runs';
import { inPlaceOf } from './succession';

function createDebugAdapterTracker(session: vscode.DebugSession): vscode.DebugAdapterTracker {
  const { name, workspaceFolder, configuration } = session;
  let isExpected = false;
  const report = async (): Promise<void> => {
    if (isExpected) return;
    isExpected = true;
    if (!(await complain(say('debugging.crashed', { name: plain(name) }), say('debugging.startAgain')))) return;
    // VS Code may still be showing the dead session.
    const again = { ...configuration, ...inPlaceOf(runOf(session)) };
    await vscode.debug.startDebugging(workspaceFolder, again, { noDebug: configuration.noDebug === true });
  };
  return {
    onWillReceiveMessage: ({ command }: DebugProtocol.Request) => (isExpected ||= command === 'disconnect'),
    onDidSendMessage: ({ event }: DebugProtocol.Event) => (isExpected ||= event === 'terminated'),
    onError: () => void report(),
    onExit: () => void report(),
  };
}

export function reportCrashes(): vscode.Disposable {
  return vscode.debug.registerDebugAdapterTrackerFactory(DEBUG_TYPE, { createDebugAdapterTracker });
}
