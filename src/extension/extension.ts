import * as vscode from 'vscode';
import { setLanguage } from '../messages/say';
import { registerDebugging } from './debugging/debugging';
import { registerEditor } from './editor/editor';
import { registerHelp } from './help/help';
import { registerLaboratory } from './laboratory/laboratory';
import { registerMachineView } from './machine/view';
import { registerTables } from './tables/tables';
import { registerTimeline } from './timeline/timeline';
import { registerVerify } from './verify/verify';

export function activate(context: vscode.ExtensionContext): void {
  setLanguage(vscode.env.language);
  // First, because the others ask it which machines are running.
  registerDebugging(context);
  registerMachineView(context);
  registerTimeline(context);
  registerEditor(context);
  registerLaboratory(context);
  registerVerify(context);
  registerTables(context);
  registerHelp(context);
}
