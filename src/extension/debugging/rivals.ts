// VS Code keeps its console and toolbar on a stopped run when another starts, which looks as if nothing had happened.
import * as vscode from 'vscode';
import { plain } from '../../messages/errors';
import { say } from '../../messages/say';
import { inform } from '../notify';
import { onCustomEvent, runOf } from './runs';

async function offerToStop(started: vscode.DebugSession): Promise<void> {
  const shown = runOf(vscode.debug.activeDebugSession)?.session;
  if (!shown || shown.id === started.id) return;
  const name = plain(shown.name);
  if (await inform(say('debugging.rival', { name }), say('debugging.stopRival')))
    await vscode.debug.stopDebugging(shown);
}

export function pointOutRivals(): vscode.Disposable {
  return onCustomEvent('sopa/started', (_, session) => void offerToStop(session));
}
