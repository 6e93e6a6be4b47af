// Bundles the host suites and has a real VS Code run them: the desktop one where it can be had, or else code-server.
import { runTests } from '@vscode/test-electron';
import { build } from 'esbuild';
import { existsSync, mkdirSync, mkdtempSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { writeSettings } from '../../scripts/tools/code-server.mjs';
import { onPath } from '../../scripts/tools/programs.mjs';
import { chosenRelease } from '../../scripts/tools/releases.mjs';
import { eventually, removeFolder, scratchFolder } from './files';
import type { HostPlan, HostResult } from './host-runner';
import { root } from './project';
import { withRetries } from './retries';
import { makeWorkspace, openWindow, QUIET_SETTINGS } from './window';

const START_MS = 120_000;
export const RUN_MS = 900_000;

function usesDesktop(): boolean {
  const choice = process.env.SOPA_VSCODE;
  if (choice === 'desktop' || choice === 'code-server') return choice === 'desktop';
  if (choice) throw new Error(`SOPA_VSCODE is "${choice}"; it can be "desktop" or "code-server".`);
  const hasScreen = Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
  return process.platform !== 'linux' || (hasScreen && onPath('code') !== undefined);
}

async function bundle(outfile: string, files: string[], plan: HostPlan): Promise<void> {
  const loads = files.map((file) => `require(${JSON.stringify(resolve(root, file))});`).join(' ');
  const contents = `exports.run = () => require('./host-runner').runSuites(${JSON.stringify(plan)}, () => { ${loads} });`;
  await build({
    stdin: { contents, resolveDir: __dirname },
    outfile,
    bundle: true,
    platform: 'node',
    packages: 'external',
    // Suites and helpers are equally deep in the project, so one folder serves them all.
    define: { __dirname: JSON.stringify(__dirname) },
  });
}

async function runOnDesktop(suite: string): Promise<void> {
  const scratch = scratchFolder();
  const profile = { data: join(scratch, 'data'), extensions: join(scratch, 'extensions') };
  writeSettings(profile, QUIET_SETTINGS);
  const folders = [`--user-data-dir=${profile.data}`, `--extensions-dir=${profile.extensions}`];
  await runTests({
    version: chosenRelease().desktop,
    extensionDevelopmentPath: root,
    extensionTestsPath: suite,
    launchArgs: [makeWorkspace(scratch, { samples: true }), ...folders, '--locale=en'],
  });
}

async function runInCodeServer(suite: string, plan: HostPlan): Promise<void> {
  const window = await withRetries('the start of the extension host', async () => {
    const opened = await openWindow(scratchFolder(), { samples: true }, (uriOf) => ({
      extensionDevelopmentPath: uriOf(root),
      extensionTestsPath: uriOf(suite),
    }));
    const hasBegun = (): boolean => existsSync(plan.startedFile) || existsSync(plan.resultsFile);
    await eventually('the suite to begin', hasBegun, START_MS).catch(async (error: unknown) => {
      await opened.close();
      throw error;
    });
    return opened;
  });
  await eventually('the suite to end', () => existsSync(plan.resultsFile), RUN_MS).finally(window.close);
}

export async function runInExtensionHost(files: string[], grep: string): Promise<HostResult[]> {
  // Inside the extension's folder, so that VS Code gives the suites the extension's own copy of its API.
  mkdirSync(join(root, '.vscode-test'), { recursive: true });
  const folder = mkdtempSync(join(root, '.vscode-test', 'host-'));
  try {
    const suite = join(folder, 'suite.js');
    const [startedFile, resultsFile] = [join(folder, 'started'), join(folder, 'results.json')];
    const plan = { startedFile, resultsFile, grep, forbidOnly: Boolean(process.env.CI) };
    await bundle(suite, files, plan);
    await (usesDesktop() ? runOnDesktop(suite) : runInCodeServer(suite, plan));
    return JSON.parse(readFileSync(resultsFile, 'utf8')) as HostResult[];
  } finally {
    removeFolder(folder);
  }
}
