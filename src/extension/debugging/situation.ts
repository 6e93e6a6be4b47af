// What a machine is doing, in the terms that tell its user what to do next.
import * as vscode from 'vscode';
import type { Situation } from '../../../webview/machine/messages';
import { isDisk, isExhibit } from '../editor/documents';
import { isSameFile, type Run } from './runs';

export function isDebugged({ session }: Run): boolean {
  return session.configuration.noDebug !== true;
}

export function situationOf(run: Run): Situation {
  const { status, overview } = run;
  if (overview?.standstill === 'finished' && status?.tick === 0) return 'empty';
  if (overview?.standstill) return overview.standstill;
  if (!isDebugged(run)) return 'undebugged';
  return status?.activity === 'paused' ? 'paused' : 'running';
}

/** Its programs have ended or are stuck, or it only replays a table or a schedule. Any launch takes its place. */
export function isOver(run: Run): boolean {
  const { table, schedule } = run.info;
  return Boolean(table ?? schedule) || ['finished', 'deadlock'].includes(situationOf(run));
}

/** It is over, or would stop at no breakpoint. A run that is to be debugged takes its place. */
export function isSpent(run: Run): boolean {
  return isOver(run) || !isDebugged(run);
}

/** The user has gone on to another file. Many programs loop for ever, and nobody stops them first. */
export function isLeftBehind({ images }: Run): boolean {
  const document = vscode.window.activeTextEditor?.document;
  if (!document || !isDisk(document) || isExhibit(document)) return false;
  return !images.some((image) => isSameFile(image, document.uri));
}
