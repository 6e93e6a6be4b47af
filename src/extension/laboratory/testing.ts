// Runs and debugs scenarios from the Testing view.
import * as vscode from 'vscode';
import { grade, type Verdict } from '../../lab/scenario/grade';
import { explainResult, failureTitle } from '../../lab/scenario/results';

import { FIRST_SEED } from '../../lab/seeds';
import { UserError } from '../../messages/errors';
import { say } from '../../messages/say';
import { signalOf } from '../progress';
import { debugRun } from './launching';
import { onceThereAreScenarios } from './scenario-files';
import { faultsOf, rangeAt, ScenarioTree, type Test } from './scenario-tree';

/** A controller puts the Testing icon in the activity bar, so there is none until a scenario is found. */
export function registerTesting(): vscode.Disposable {
  return onceThereAreScenarios(offerTests);
}

function offerTests(): vscode.Disposable {
  const controller = vscode.tests.createTestController('sopa.scenarios', say('laboratory.scenarios'));
  const tree = new ScenarioTree(controller);
  controller.resolveHandler = controller.refreshHandler = () => tree.discover();
  const handler = (request: vscode.TestRunRequest, token: vscode.CancellationToken): Promise<void> =>
    runTests(controller, tree, request, token);
  controller.createRunProfile(say('laboratory.run'), vscode.TestRunProfileKind.Run, handler, true);
  controller.createRunProfile(say('laboratory.debug'), vscode.TestRunProfileKind.Debug, handler, true);
  return vscode.Disposable.from(controller, tree.watch());
}

export async function runTests(
  controller: vscode.TestController,
  tree: ScenarioTree,
  request: vscode.TestRunRequest,
  token: vscode.CancellationToken,
): Promise<void> {
  const run = controller.createTestRun(request);
  const signal = signalOf(token);
  try {
    const tests = testsOf(controller, tree, request, run);
    for (const { item } of tests) run.enqueued(item);
    const graded: [Test, Verdict][] = [];
    for (const test of tests) graded.push([test, await runTest(run, test, signal)]);
    // One debugger is all that a person can follow: the first failure's, if there is one.
    const chosen = graded.find(([, { status }]) => status !== 'passed') ?? graded.at(0);
    if (chosen && request.profile?.kind === vscode.TestRunProfileKind.Debug) await debugTest(...chosen);
  } catch (error) {
    if (!token.isCancellationRequested) throw error;
  } finally {
    run.end();
  }
}

/** As the files are now. One that cannot be read is reported here. */
function testsOf(
  controller: vscode.TestController,
  tree: ScenarioTree,
  { include, exclude = [] }: vscode.TestRunRequest,
  run: vscode.TestRun,
): Test[] {
  const wanted = include ?? [...controller.items].map(([, item]) => item);
  const isIn = (items: readonly vscode.TestItem[], item: vscode.TestItem): boolean =>
    items.includes(item) || (item.parent !== undefined && items.includes(item.parent));
  const files = [...new Set(wanted.map((item) => item.parent ?? item))].filter((file) => !exclude.includes(file));
  return files.flatMap((file) => {
    const tests = tree.update(file.uri!);
    if (!(tests instanceof UserError)) return tests.filter(({ item }) => isIn(wanted, item) && !isIn(exclude, item));

    run.errored(
      file,
      faultsOf(tests).map((fault) => placed(new vscode.TestMessage(fault.text), file, rangeAt(fault))),
    );
    return [];
  });
}

async function runTest(run: vscode.TestRun, { item, subject }: Test, signal: AbortSignal): Promise<Verdict> {
  run.started(item);
  const began = performance.now();
  const verdict = await grade(subject, { signal, allowCode: vscode.workspace.isTrusted });
  const milliseconds = performance.now() - began;
  const { status, seed, failures, notes } = verdict;
  const messages = failures.map((failure) => {
    const message = vscode.TestMessage.diff(failureTitle(failure, seed), failure.want, failure.got);
    return placed(message, item, rangeAt(failure));
  });
  const note = new vscode.TestMessage(notes.join('\n'));
  if (notes.length > 0)
    messages.push(status === 'error' ? placed(note, item, rangeAt(subject.locate(['disks']))) : note);

  const heading = `${say(`test.status.${status}`)} ${subject.name}`;
  const details = explainResult({ ...verdict, scenario: vscode.workspace.asRelativePath(item.uri!) });
  run.appendOutput([heading, ...details, ''].join('\r\n'), undefined, item);
  if (status === 'passed') run.passed(item, milliseconds);
  else if (status === 'failed') run.failed(item, messages, milliseconds);
  else run.errored(item, messages, milliseconds);
  return verdict;
}

/** With the seed or schedule that failed. A short run would be over before its user saw it, so it stops on entry. */
async function debugTest({ subject }: Test, { seed, schedule }: Verdict): Promise<void> {
  const { name, disks, given, seeds } = subject;
  const usual = given.seed ?? (seeds === undefined ? undefined : FIRST_SEED.default);
  const settings = { ...given, seed: seed ?? usual, schedule: schedule ?? given.schedule };
  await debugRun({ name, disks, settings, stopOnEntry: true });
}

function placed(message: vscode.TestMessage, { uri }: vscode.TestItem, range: vscode.Range): vscode.TestMessage {
  return Object.assign(message, { location: new vscode.Location(uri!, range) });
}
