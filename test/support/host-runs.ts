// For the host suites: what runs report, and stand-ins for the user at VS Code's prompts.
import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import type { CustomEvents, Overview } from '../../src/debug/protocol';
import type { RunInfo, RunStatus } from '../../src/trace/run';
import { eventually } from './files';
import { workspaceFolder } from './host';

/** What one run has reported. */
export class Seen {
  status?: RunStatus;
  overview?: Overview;
  prints: string[] = [];
  places: CustomEvents['sopa/places']['places'] = [];
  hasEnded = false;

  constructor(
    readonly session: vscode.DebugSession,
    readonly info: RunInfo,
  ) {}

  async printed(...words: string[]): Promise<void> {
    await eventually(`the prints ${words}`, () => assert.deepEqual(this.prints, words) ?? true);
  }

  async stoppedAt(tick: number): Promise<void> {
    await eventually(`a stop at tick ${tick}`, () => this.status?.activity === 'paused' && this.status.tick === tick);
  }

  async finished(): Promise<void> {
    await eventually('every program to end', () => this.overview?.standstill === 'finished');
  }
}

/** Call it in a `describe`. Each test starts with no runs, and with the real prompts. */
export function watchRuns() {
  const runs: Seen[] = [];
  const undo: (() => void)[] = [];
  const seen = ({ id }: vscode.DebugSession) => runs.findLast(({ session }) => session.id === id);

  beforeEach(() => {
    runs.length = 0;
    const listeners = vscode.Disposable.from(
      vscode.debug.onDidTerminateDebugSession((session) => Object.assign(seen(session) ?? {}, { hasEnded: true })),
      vscode.debug.onDidReceiveDebugSessionCustomEvent(({ session, event, body }) => {
        if (event === 'sopa/started') runs.push(new Seen(session, body.info));
        const run = seen(session);
        if (run && event === 'sopa/places') run.places = body.places;
        if (!run || event !== 'sopa/progress') return;
        const { status, overview, console: lines } = body as CustomEvents['sopa/progress'];
        Object.assign(run, { status, overview });
        if (lines) run.prints = lines.filter(({ source }) => source === 'program').map(({ text }) => text.slice(-4));
      }),
    );
    undo.push(() => listeners.dispose());
  });
  afterEach(() => {
    for (const step of undo.splice(0).reverse()) step();
  });

  /** Stands in for the user at one kind of prompt, and gives the arguments of each that was shown. */
  function answering(
    prompt: keyof typeof vscode.window,
    answer: (...args: never[]) => unknown = () => {},
  ): unknown[][] {
    const [original, shown] = [vscode.window[prompt], [] as unknown[][]];
    const standIn = async (...args: never[]) => (shown.push(args), answer(...args));
    Object.assign(vscode.window, { [prompt]: standIn });
    undo.push(() => Object.assign(vscode.window, { [prompt]: original }));
    return shown;
  }

  /** Picks by each label in turn, and then by the last. */
  function picking(...labels: RegExp[]): unknown[][] {
    return answering('showQuickPick', async (items: vscode.QuickPickItem[]) => {
      const label = labels.length > 1 ? labels.shift()! : labels[0];
      return (await items).find((item) => label.test(item.label));
    });
  }

  function launch(keys: object): Thenable<boolean> {
    const configuration = { type: 'sopa', request: 'launch', name: `Run ${runs.length}`, speed: 'max', ...keys };
    return vscode.debug.startDebugging(workspaceFolder(), configuration);
  }

  const started = (index = 0) => eventually(`run ${index} to report`, () => runs[index]?.status && runs[index]);
  return { runs, started, answering, picking, launch };
}
