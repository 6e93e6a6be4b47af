// Puts in sight what a run needs: the user's files, the console with the machine beside it, and the registers.
import * as vscode from 'vscode';
import { distinct, type Input } from '../../workload/inputs';
import { MACHINE_VIEW, TIMELINE_PANEL } from './contract';
import { showImage } from './images';
import { isSameFile, onDidChangeRuns, type Run } from './runs';

const { executeCommand } = vscode.commands;
const DOCKED = 'machineViewDocked';

let memory: vscode.Memento;

function debugSetting(name: string): unknown {
  return vscode.workspace.getConfiguration('debug').get(name);
}

/**
 * A manifest cannot put a view beside the Debug Console, and the panel shows one tab at a time. So it is moved there,
 * once: wherever the user drags it later, it stays.
 */
async function dockMachineView(): Promise<void> {
  if (memory.get(DOCKED)) return;
  await memory.update(DOCKED, true);
  await executeCommand('vscode.moveViews', { viewIds: [MACHINE_VIEW], destinationId: 'workbench.panel.repl' });
}

function isTimeline(tab: vscode.Tab | undefined): boolean {
  return tab?.input instanceof vscode.TabInputWebview && tab.input.viewType.endsWith(TIMELINE_PANEL);
}

/** A timeline that is out of sight opens beside the file. From a later column, that would leave each a third. */
async function showBesideTimeline(file: vscode.Uri): Promise<void> {
  const { tabGroups } = vscode.window;
  const willOpen = vscode.workspace.getConfiguration('sopa.timeline').get('openOnLaunch');
  if (!willOpen || tabGroups.all.some(({ activeTab }) => isTimeline(activeTab))) return showImage(file);
  await vscode.window.showTextDocument(file, { viewColumn: vscode.ViewColumn.One, preview: false });
  const others = tabGroups.all.flatMap(({ viewColumn, tabs }) => (viewColumn === vscode.ViewColumn.One ? [] : tabs));
  await tabGroups.close(
    others.filter(({ input }) => input instanceof vscode.TabInputText && isSameFile(input.uri, file)),
    true,
  );
}

/** Before a launch. Returns the key that makes VS Code show its console, as it does unasked only for the first. */
export async function setStage(inputs: readonly Input[]): Promise<object> {
  // A table prints nothing, and its chart needs the room.
  const hasConsole = !inputs[0].table && debugSetting('internalConsoleOptions') !== 'neverOpen';
  if (hasConsole) await dockMachineView();
  // The first comes last, and so stays in front.
  for (const { path } of distinct(inputs).reverse()) await showBesideTimeline(vscode.Uri.file(path));
  return { internalConsoleOptions: hasConsole ? 'openOnSessionStart' : 'neverOpen' };
}

const hasStopped = new WeakSet<Run>();

/** VS Code does so by itself only at a breakpoint. */
function showRegisters(run: Run): void {
  if (run.status?.activity !== 'paused' || run.info.table || hasStopped.has(run)) return;
  hasStopped.add(run);
  if (debugSetting('openDebug') !== 'neverOpen')
    void executeCommand('workbench.debug.action.focusVariablesView', { preserveFocus: true });
}

export function registerStage({ globalState }: vscode.ExtensionContext): vscode.Disposable {
  memory = globalState;
  return onDidChangeRuns(showRegisters);
}
