// Verify Every Schedule.
import * as vscode from 'vscode';
import { verdictOn } from '../../lab/verify/verdict';
import { MAX_STATES, verify } from '../../lab/verify/verify';
import { UserError } from '../../messages/errors';
import { say } from '../../messages/say';
import { readNumber } from '../../settings/settings';
import { imagesByDisk } from '../../workload/workload';
import { chooseSubject } from '../laboratory/choosing';
import { debugWorkload } from '../laboratory/launching';
import { experimentOn, inputsOf, isStale, reportingImages, type Subject } from '../laboratory/subject';
import { command, warn } from '../notify';
import { supervised } from '../progress';
import { showResults } from '../results';
import { PAGE_DETAIL, verificationPage } from './page';

const MAX_STATES_SETTING = 'sopa.verify.maxStates';

export function registerVerify(context: vscode.ExtensionContext): void {
  const chooseAndVerify = async (given: unknown): Promise<void> => {
    const subject = await chooseSubject(given, say('verify.choosing'));
    if (!subject) return;
    // Before its settings are read, or a table would be refused for want of a quantum.
    if ((await inputsOf(subject))[0].table) throw new UserError(say('verify.table'));
    await verifySubject(subject, false);
  };
  context.subscriptions.push(command('sopa.verify', reportingImages(chooseAndVerify)));
}

/** A search that is cancelled still gets its page, with what it had found. */
async function verifySubject(subject: Subject, order: boolean): Promise<void> {
  const title = say('verify.title', { name: subject.name });
  const maxStates = readNumber(
    MAX_STATES,
    MAX_STATES_SETTING,
    vscode.workspace.getConfiguration().get(MAX_STATES_SETTING),
  );
  const { workload } = await experimentOn(subject);
  const spell = (key: string): string => (key === 'order' ? say('verify.compareOrder') : MAX_STATES_SETTING);
  const verdict = await supervised(title, async ({ signal, onProgress }) => {
    const options = { order, maxStates, signal, onProgress: (states: number) => onProgress?.(states, maxStates) };
    return verdictOn(await verify(workload, options), workload, { ...PAGE_DETAIL, order, spell });
  });
  if (!verdict) return;
  const again = reportingImages(() => verifySubject(subject, order));

  async function debug(index: number): Promise<unknown> {
    if (await isStale(subject, workload))
      return (await warn(say('laboratory.stale'), say('laboratory.again'))) && again();
    const { label, ending } = verdict!.accounts[index];
    const launch = { stopOnEntry: true, speed: subject.speed };
    return debugWorkload(`${subject.name} (${label})`, { ...workload, schedule: ending.schedule }, launch);
  }

  const [line0, line1] = imagesByDisk(workload).map(
    ({ path }) =>
      (line: number) =>
        showLine(path, line),
  );
  showResults({
    title,
    page: 'verify',
    data: verificationPage(verdict, workload, order),
    actions: {
      again,
      order: reportingImages(() => verifySubject(subject, !order)),
      debug: reportingImages(debug),
      line0,
      line1,
    },
  });
}

/** Beside the page, so that the schedule stays in sight. */
async function showLine(path: string, line: number): Promise<unknown> {
  const uri = vscode.Uri.file(path);
  const visible = vscode.window.visibleTextEditors.find(({ document }) => document.uri.fsPath === uri.fsPath);
  const selection = new vscode.Range(line - 1, 0, line - 1, Number.MAX_SAFE_INTEGER);
  return vscode.window.showTextDocument(uri, {
    selection,
    viewColumn: visible?.viewColumn ?? vscode.ViewColumn.Beside,
  });
}
