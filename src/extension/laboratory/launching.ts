import { resolve } from 'node:path';
import * as vscode from 'vscode';
import type { Settings } from '../../settings/settings';
import { DEBUG_TYPE } from '../debugging/contract';

export interface Replay {
  readonly name: string;
  readonly disks: readonly string[];
  readonly exec: readonly string[];
  readonly settings: Settings;
  readonly speed?: unknown;
  readonly stopOnEntry?: boolean;
}

/** Opens a run of the laboratory in the debugger, whose default engine makes the very same run. */
export async function debugRun({ disks, settings, ...rest }: Replay): Promise<boolean> {
  const paths = disks.map((disk) => resolve(disk));
  const folder = vscode.workspace.getWorkspaceFolder(vscode.Uri.file(paths[0]));
  const configuration = { type: DEBUG_TYPE, request: 'launch', ...rest, disks: paths, ...settings };
  return vscode.debug.startDebugging(folder, configuration);
}
