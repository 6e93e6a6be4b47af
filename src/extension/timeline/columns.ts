// The timeline's place among the editors.
import * as vscode from 'vscode';

interface Layout {
  readonly orientation: number;
  readonly groups: readonly { readonly size?: number; readonly groups?: unknown }[];
}

const SIDE_BY_SIDE = 0;
/** The first column's share of the width. A job table is narrow, and its chart is wide. */
const [FOR_TABLE, FOR_PROGRAM] = [0.3, 0.5];

/** Moves the border between a file and the timeline, unless the user has put it elsewhere or has more groups. */
export async function shareWidth(isTable: boolean): Promise<void> {
  const { executeCommand } = vscode.commands;
  const { orientation, groups } = await executeCommand<Layout>('vscode.getEditorLayout');
  if (orientation !== SIDE_BY_SIDE || groups.length !== 2 || groups.some((group) => group.groups)) return;
  const [first, second] = groups.map(({ size = 0 }) => size);
  const [from, to] = isTable ? [FOR_PROGRAM, FOR_TABLE] : [FOR_TABLE, FOR_PROGRAM];
  if (Math.abs(first / (first + second) - from) < 0.01)
    await executeCommand('vscode.setEditorLayout', { orientation, groups: [{ size: to }, { size: 1 - to }] });
}

/** After a click in the timeline, the next file would open on top of it. A locked group would show a padlock. */
export function keepUncovered(panel: vscode.WebviewPanel): vscode.Disposable {
  return vscode.window.tabGroups.onDidChangeTabs(({ opened }) => {
    const covers = ({ input, group }: vscode.Tab): boolean =>
      input instanceof vscode.TabInputText &&
      group.isActive &&
      group.viewColumn === panel.viewColumn &&
      group.tabs.length === 2;
    if (panel.viewColumn !== vscode.ViewColumn.One && opened.some(covers))
      void vscode.commands.executeCommand('workbench.action.moveEditorToFirstGroup');
  });
}
