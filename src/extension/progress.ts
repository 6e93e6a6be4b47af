// Long work, under a progress bar with a Cancel button.
import * as vscode from 'vscode';
import type { Supervision } from '../lab/runner';
import { figure } from '../timeline/words';
import { withoutLinks } from './notify';

/** Undefined if it was cancelled. */
export async function supervised<T>(
  title: string,
  work: (supervision: Supervision) => Promise<T>,
): Promise<T | undefined> {
  const options = { location: vscode.ProgressLocation.Notification, title: withoutLinks(title), cancellable: true };
  return vscode.window.withProgress(options, async (progress, token) => {
    let reported = 0;
    const onProgress = (done: number, total: number): void => {
      const increment = Math.floor((100 * done) / total) - reported;
      if (increment > 0) progress.report({ increment, message: `${figure(done)}/${figure(total)}` });
      reported += increment;
    };
    try {
      return await work({ signal: signalOf(token), onProgress });
    } catch (error) {
      if (token.isCancellationRequested) return undefined;
      throw error;
    }
  });
}

export function signalOf(token: vscode.CancellationToken): AbortSignal {
  const controller = new AbortController();
  token.onCancellationRequested(() => controller.abort());
  return controller.signal;
}
