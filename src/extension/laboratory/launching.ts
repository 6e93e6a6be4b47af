import { resolve } from 'node:path';
import * as vscode from 'vscode';
import type { Workload } from '../../workload/workload';
import { DEBUG_TYPE } from '../debugging/contract';

/** A launch configuration, whose settings may stand apart. */
export interface Replay {
  readonly name: string;
  readonly disks: readonly string[];
  readonly settings?: object;
  readonly [key: string]: unknown;
}

/** Opens a run of the laboratory in the debugger, whose default engine makes the very same run. */
export async function debugRun({ disks, settings, ...rest }: Replay): Promise<boolean> {
  const paths = disks.map((disk) => resolve(disk));
  const folder = vscode.workspace.getWorkspaceFolder(vscode.Uri.file(paths[0]));
  const configuration = { type: DEBUG_TYPE, request: 'launch', ...rest, disks: paths, ...settings };
  return vscode.debug.startDebugging(folder, configuration);
}

/** `more` has launch keys that are not the workload's, such as `stopOnEntry`. */
export function debugWorkload(name: string, workload: Workload, more: object = {}): Promise<boolean> {
  const { images, exec, setup, schedule, settings } = workload;
  return debugRun({ name, disks: images.map(({ path }) => path), exec, setup, schedule, settings, ...more });
}
