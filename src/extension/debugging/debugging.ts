import type * as vscode from 'vscode';
import { registerConfigurations } from './configurations';
import { registerControls } from './controls';
import { reportCrashes } from './crashes';
import { followImages } from './documents';
import { registerHover } from './hover';
import { markPlaces } from './places';
import { appearWhenUsed } from './presence';
import { trackRuns } from './runs';
import { registerSaving } from './saving';
import { registerStage } from './stage';
import { registerStarting } from './starting';
import { showStatus } from './status';
import { registerSuccession } from './succession';

export function registerDebugging(context: vscode.ExtensionContext): void {
  context.subscriptions.push(
    trackRuns(),
    registerConfigurations(),
    registerStarting(),
    registerControls(),
    registerSaving(),
    registerHover(),
    showStatus(),
    markPlaces(),
    followImages(),
    reportCrashes(),
    registerSuccession(),
    registerStage(context),
    appearWhenUsed(),
  );
}
