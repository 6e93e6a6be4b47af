// Where the run with the focus stands: in the status bar, and in the context keys that choose buttons and commands.
import * as vscode from 'vscode';
import { language, say } from '../../messages/say';
import type { RunStatus, Speed } from '../../trace/run';
import { setKey } from '../context-keys';
import { RUNNING_KEY, SCHEDULE_KEY, SPENT_KEY, STEPPING_KEY } from './contract';
import { activeRun, onDidChangeRuns, type Run } from './runs';
import { isDebugged, isLeftBehind, isSpent, situationOf } from './situation';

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

function tickText(run: Run, { tick, horizon }: RunStatus): string {
  const values = { tick: tick.toLocaleString(language()), horizon: horizon.toLocaleString(language()) };
  const situation = situationOf(run);
  if (horizon > tick) return say('debugging.status.past', values);
  if (situation === 'running' || situation === 'undebugged' || situation === 'paused')
    return say('debugging.status.tick', values);
  return say(`debugging.status.${situation}`, values);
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

  const update = (): void => {
    const run = activeRun();
    setKey(RUNNING_KEY, run !== undefined && !run.info.table);
    const debugged = run && isDebugged(run) ? run : undefined;
    setKey(SCHEDULE_KEY, debugged?.info.schedule !== undefined);
    // A table steps by decisions, and a schedule has one CPU.
    setKey(STEPPING_KEY, debugged?.info.table || debugged?.info.schedule ? undefined : debugged?.status?.stepping);
    setKey(SPENT_KEY, run !== undefined && (isSpent(run) || isLeftBehind(run)));
    // A table has no speed, and its times are in its chart.
    if (!run?.status || run.info.table) return [tick, speed].forEach((item) => item.hide());
    const isResting = run.status.activity === 'resting';
    tick.text = `$(${ICONS[run.status.activity]}) ${tickText(run, run.status)}`;
    tick.command = isResting ? 'sopa.enterLine' : 'sopa.goToTick';
    tick.tooltip = say(isResting ? 'debugging.command.enterLine' : 'debugging.command.goToTick');
    speed.text = `$(dashboard) ${speedText(run.status.speed)}`;
    [tick, speed].forEach((item) => item.show());
  };
  return vscode.Disposable.from(
    tick,
    speed,
    onDidChangeRuns(update),
    vscode.window.onDidChangeActiveTextEditor(update),
    vscode.debug.onDidChangeActiveDebugSession(update),
  );
}
