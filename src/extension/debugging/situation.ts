// What a machine is doing, in the terms that tell its user what to do next.
import type { Situation } from '../../../webview/machine/messages';
import type { Run } from './runs';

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

/** Its programs have ended. A table's have as good as ended, for its whole answer comes at once. */
export function isOver(run: Run): boolean {
  return run.info.table !== undefined || situationOf(run) === 'finished';
}

/** It is over, or would stop at no breakpoint. A run that is to be debugged takes its place. */
export function isSpent(run: Run): boolean {
  return isOver(run) || !isDebugged(run);
}
