// Where the run with the focus stands: in the status bar, and in the context keys that choose buttons and commands.
import * as vscode from 'vscode';
import { language, say } from '../../messages/say';
import type { RunStatus, Speed } from '../../trace/run';
import { RUNNING_KEY, STEPPING_KEY } from './contract';
import { activeRun, onDidChangeRuns } from './runs';

const ICONS: Record<RunStatus['activity'], string> = {
  running: 'pulse',
  resting: 'coffee',
  paused: 'history',
  ended: 'debug-stop',
};

export function speedText(speed: Speed): string {
  if (speed === 'max') return say('debugging.speed.max');
  return speed === 1 ? say('debugging.speed.one') : say('debugging.speed.many', { speed });
}

function tickText({ tick, horizon, activity }: RunStatus): string {
  const values = { tick: tick.toLocaleString(language()), horizon: horizon.toLocaleString(language()) };
  if (activity === 'resting') return say('debugging.status.resting', values);
  return say(horizon > tick ? 'debugging.status.past' : 'debugging.status.tick', values);
}

function createItem(id: string, name: string, priority: number): vscode.StatusBarItem {
  const item = vscode.window.createStatusBarItem(id, vscode.StatusBarAlignment.Left, priority);
  item.name = name;
  return item;
}

export function showStatus(): vscode.Disposable {
  const tick = createItem('tick', say('debugging.status.tickName'), 1);
  const speed = createItem('speed', say('debugging.status.speedName'), 2);
  speed.command = 'sopa.setSpeed';
  speed.tooltip = say('debugging.command.setSpeed');

  const keys = new Map<string, unknown>();
  const setKey = (key: string, value: unknown): void => {
    if (keys.get(key) !== value) void vscode.commands.executeCommand('setContext', key, value);
    keys.set(key, value);
  };

  const update = (): void => {
    const run = activeRun();
    setKey(RUNNING_KEY, run !== undefined);
    setKey(STEPPING_KEY, run?.session.configuration.noDebug ? undefined : run?.status?.stepping);
    if (!run?.status) return [tick, speed].forEach((item) => item.hide());
    const isResting = run.status.activity === 'resting';
    tick.text = `$(${ICONS[run.status.activity]}) ${tickText(run.status)}`;
    tick.command = isResting ? 'sopa.enterLine' : 'sopa.goToTick';
    tick.tooltip = say(isResting ? 'debugging.command.enterLine' : 'debugging.command.goToTick');
    speed.text = `$(dashboard) ${speedText(run.status.speed)}`;
    [tick, speed].forEach((item) => item.show());
  };
  return vscode.Disposable.from(
    tick,
    speed,
    onDidChangeRuns(update),
    vscode.debug.onDidChangeActiveDebugSession(update),
  );
}
