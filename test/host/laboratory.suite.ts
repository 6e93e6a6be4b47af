import assert from 'node:assert/strict';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as vscode from 'vscode';
import { recordsIn } from '../../src/debug/packing';
import type { CustomEvents } from '../../src/debug/protocol';
import { runInline } from '../../src/engine/run';
import { ScenarioTree } from '../../src/extension/laboratory/scenario-tree';
import { runTests } from '../../src/extension/laboratory/testing';
import { ACT_COMMAND } from '../../src/extension/results';
import { readInputs } from '../../src/workload/inputs';
import { explore } from '../../src/lab/explore';
import { varied } from '../../src/lab/runner';
import { readSettings } from '../../src/settings/settings';
import { eventually } from '../support/files';
import { extension, newFile, openNewFile, workspaceFolder } from '../support/host';

const { executeCommand } = vscode.commands;
const RACE = ['0 0', '@50 0 0'];
const sample = (name: string): string => join(workspaceFolder().uri.fsPath, 'lab', name);
const race = () => ({
  workload: { images: readInputs([sample('lost-update.disk')]), exec: RACE, settings: readSettings() },
  ticks: 10_000,
});
const losingSeed = async (): Promise<number> => (await explore(race(), 50)).outcomes[1].seed;

function tabsNamed(title: string): vscode.Tab[] {
  return vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs).filter(({ label }) => label === title);
}

/** What a click on a page's button does. */
function press(title: string, action: string, number?: number): Thenable<unknown> {
  return executeCommand(ACT_COMMAND, title, action, number);
}

/** The session that `start` begins, and the words of its trace so far. */
async function debugged(start: () => PromiseLike<unknown>, isFarEnough: (words: number[]) => boolean = () => true) {
  let session: vscode.DebugSession | undefined;
  const words: number[] = [];
  const listener = vscode.debug.onDidReceiveDebugSessionCustomEvent((event) => {
    if (event.event === 'sopa/started') session = event.session;
    if (event.event !== 'sopa/progress' || event.session.id !== session?.id) return;
    words.push(...recordsIn(event.body as CustomEvents['sopa/progress']));
  });
  try {
    await start();
    return await eventually('the debugger', () => session && isFarEnough(words) && { session, words }, 60_000);
  } finally {
    listener.dispose();
  }
}

describe('the laboratory', () => {
  const seeds = (count?: number) =>
    vscode.workspace.getConfiguration('sopa.laboratory').update('seeds', count, vscode.ConfigurationTarget.Global);
  before(async () => {
    await extension().activate();
    await seeds(50);
  });
  after(() => seeds(undefined));

  it('opens the seed that loses an update in the debugger, which makes the same run', async () => {
    const disks = ['${workspaceFolder}/lab/lost-update.disk'];
    await executeCommand('sopa.explore', { name: '100% race', disks, exec: RACE, speed: 'max', engine: 'free' });
    await eventually('the results', () => tabsNamed('Explore: 100% race').length === 1);

    const seed = await losingSeed();
    const { trace } = runInline(varied(race(), { seed }).workload);
    const expected = [...trace.words(0, trace.length)];
    const start = () => press('Explore: 100% race', 'debug', seed);
    const { session, words } = await debugged(start, ({ length }) => length >= expected.length);
    assert.deepEqual(words, expected);
    const { result } = await session.customRequest('evaluate', { expression: 'disk1[17]', context: 'watch' });
    assert.match(result, /^110\b/);
  });

  it('debugs a row of a comparison with its policy and slice, and the other settings as they were', async () => {
    const configuration = { name: 'convoy', disks: ['lab/convoy.disk'], exec: ['0 0', '0 9'], cpus: 1 };
    await executeCommand('sopa.compare', configuration, { policy: ['rr', 'mlfq'], slice: [2, 8] });
    await press('Compare: convoy', 'again');
    await eventually('one page of results', () => tabsNamed('Compare: convoy').length === 1);
    const { session } = await debugged(() => press('Compare: convoy', 'debug', 2));
    const { name, policy, slice, cpus } = session.configuration;
    assert.deepEqual([name, policy, slice, cpus], ['convoy (mlfq, slice 2)', 'mlfq', 2, 1]);
  });

  it("compares a job table under a user's policy and several quanta, and debugs a row", async () => {
    const table = newFile('mine.csv', 'burst\n3\n1.5\n');
    const policy = newFile('mine.js', 'export default { slice: (job) => job.quantum };').fsPath;
    await executeCommand('sopa.compare', table, { policy: ['fcfs', policy], quantum: [0.5, 2] });
    const { configuration } = (await debugged(() => press('Compare: mine.csv', 'debug', 1))).session;
    assert.deepEqual([configuration.policy, configuration.quantum, configuration.cpus], [policy, 0.5, 1]);
  });

  it("explores a source's programs after its setup, and debugs a seed with it", async () => {
    const source = newFile('mine.sopa', 'program setup\nSEMINIT 0, 1\nEXIT\nprogram taker\nP 0\nEXIT\n');
    await executeCommand('sopa.explore', { disks: [source.fsPath], all: true });
    const { setup, exec, seed } = (await debugged(() => press('Explore: mine.sopa', 'debug', 3))).session.configuration;
    assert.deepEqual([setup, exec, seed], [['setup'], ['taker'], 3]);
  });

  it('saves an image that is being edited before it runs it', async () => {
    const editor = await openNewFile('edited.disk', 'I N T 32\n255 255 255 255\n');
    await editor.edit((edit) => edit.insert(new vscode.Position(0, 0), 'I N C 0\n'));
    await executeCommand('sopa.explore', { disks: [editor.document.uri.fsPath], exec: ['0 0'] });
    await eventually('the results', () => tabsNamed('Explore: edited.disk').length === 1);
    assert.match(readFileSync(editor.document.uri.fsPath, 'utf8'), /^I N C 0/);
  });

  it('checks a scenario against its schema as it is edited', async () => {
    const lines = [
      '{ // a comment',
      '"format": 1,',
      '"slice": 0,',
      '"expect": { "prints": [1, "OK!!"], "ends": 1 },',
      '}',
    ];
    const { document } = await openNewFile('new.sopa.json', lines.join('\n'));
    const faultyLines = () => vscode.languages.getDiagnostics(document.uri).map(({ range }) => range.start.line + 1);
    await eventually('two faults', () => (assert.deepEqual(faultyLines().sort(), [3, 4]), true), 90_000);
    rmSync(document.uri.fsPath);
  });
});

describe('the Testing view', () => {
  let controller: vscode.TestController;
  let tree: ScenarioTree;
  let made = 0;
  beforeEach(async () => {
    await extension().activate();
    controller = vscode.tests.createTestController(`test.scenarios.${made++}`, 'Scenarios under test');
    tree = new ScenarioTree(controller);
  });
  afterEach(() => controller.dispose());

  const labelsOf = (items: vscode.TestItemCollection): string[] => [...items].map(([, { label }]) => label);
  const scenario = (fields: object): string =>
    JSON.stringify({ format: 1, disks: [sample('lost-update.disk')], exec: RACE, ...fields }, null, 1);

  function itemFor(text: string): vscode.TestItem {
    const uri = newFile('mine.sopa.json', text);
    tree.update(uri);
    return controller.items.get(uri.toString())!;
  }

  /** VS Code has no way to read results back, so they are noted on their way to it. */
  async function run(request: Partial<vscode.TestRunRequest>, source = new vscode.CancellationTokenSource()) {
    const results: string[] = [];
    const messages: vscode.TestMessage[] = [];
    const note = (state: string) => (item: vscode.TestItem, given?: unknown) => {
      results.push(`${item.label}: ${state}`);
      if (Array.isArray(given)) messages.push(...given);
    };
    const ignore = (): void => undefined;
    const states = Object.fromEntries(['passed', 'failed', 'errored'].map((state) => [state, note(state)]));
    const noted = {
      ...states,
      enqueued: ignore,
      started: ignore,
      appendOutput: ignore,
      end: () => results.push('end'),
    };
    const noting = { items: controller.items, createTestRun: () => noted } as unknown as vscode.TestController;
    await runTests(noting, tree, request as vscode.TestRunRequest, source.token);
    return { results, messages };
  }

  it("lists the workspace's scenarios with their cases, and forgets one that is gone", async () => {
    const mine = itemFor(scenario({ name: 'soon gone', expect: {} }));
    rmSync(mine.uri!.fsPath);
    await tree.discover();
    assert.ok(!labelsOf(controller.items).includes('soon gone'));
    const file = controller.items.get(vscode.Uri.file(sample('fibonacci.sopa.json')).toString())!;
    assert.deepEqual(labelsOf(file.children), ['fib(0)', 'fib(7)', 'fib(15) leaves the stack empty']);
    const exclude = [file.children.get('2')!];
    assert.deepEqual((await run({ include: [file], exclude })).results, ['fib(0): passed', 'fib(7): passed', 'end']);
  });

  it('shows want against got on the line that failed, and a fault of the file on its own', async () => {
    const text = scenario({ seeds: 50, expect: { prints: [110, 120] } });
    const [failing, broken] = [itemFor(text), itemFor(text)];
    writeFileSync(broken.uri!.fsPath, '{\n"format": 1,\n"cpus": 0 }');
    const { results, messages } = await run({ include: [failing, broken] });
    assert.deepEqual(results, ['mine.sopa.json: errored', 'mine: failed', 'end']);
    const [fault, { message, expectedOutput, actualOutput, location }] = messages;
    assert.equal(fault.location?.range.start.line, 2);
    assert.deepEqual(
      [message, expectedOutput, actualOutput],
      [`expect.prints, with seed ${await losingSeed()}`, '110, 120', '110, 110'],
    );
    assert.match(text.split('\n')[location!.range.start.line], /"prints"/);
  });

  it('debugs the seed that failed', async () => {
    const item = itemFor(scenario({ seeds: 50, cases: [{ expect: {} }, { expect: { prints: [110, 120] } }] }));
    const profile = { kind: vscode.TestRunProfileKind.Debug } as vscode.TestRunProfile;
    const { configuration } = (await debugged(() => run({ include: [item], profile }))).session;
    assert.deepEqual([configuration.name, configuration.seed], ['case 2', await losingSeed()]);
  });

  it('debugs the schedule that failed', async () => {
    const program = (name: string, first: number) => `program ${name}\nP ${first}\nP ${1 - first}\nV 0\nV 1\nEXIT\n`;
    const source = newFile('cross.sopa', `program setup\nV 0\nV 1\nEXIT\n${program('a', 0)}${program('b', 1)}`);
    const item = itemFor(JSON.stringify({ format: 1, disks: [source.fsPath], all: true, verify: true, expect: {} }));
    const profile = { kind: vscode.TestRunProfileKind.Debug } as vscode.TestRunProfile;
    const { configuration } = (await debugged(() => run({ include: [item], profile }))).session;
    assert.deepEqual(configuration.schedule.toSorted(), [2, 2, 3, 3]);
  });

  it('stops when it is cancelled', async () => {
    const source = new vscode.CancellationTokenSource();
    const running = run({ include: [itemFor(scenario({ seeds: 1_000_000, expect: {} }))] }, source);
    setImmediate(() => source.cancel());
    assert.deepEqual((await running).results, ['end']);
  });
});
