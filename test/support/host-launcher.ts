// Bundles the host suites and has a real VS Code run them: the desktop one where it can be had, or else code-server.
import { runTests } from '@vscode/test-electron';
import { build } from 'esbuild';
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { writeSettings } from '../../scripts/tools/code-server.mjs';
import { onPath } from '../../scripts/tools/programs.mjs';
import { chosenRelease } from '../../scripts/tools/releases.mjs';
import { eventually, scratchFolder, writeFiles } from './files';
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

/** What has been built, with the suites inside it: only there do they get the extension's own copy of VS Code's API. */
function copyExtension(folder: string): void {
  const { files } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as { files: string[] };
  for (const name of readdirSync(root).filter((each) => files.includes(each) || /^package(\.nls.*)?\.json$/.test(each)))
    cpSync(join(root, name), join(folder, name), { recursive: true });
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
}

async function runOnDesktop(extension: string, suite: string): Promise<void> {
  const scratch = scratchFolder();
  const profile = { data: join(scratch, 'data'), extensions: join(scratch, 'extensions') };
  writeSettings(profile, QUIET_SETTINGS);
  const folders = [`--user-data-dir=${profile.data}`, `--extensions-dir=${profile.extensions}`];
  await runTests({
    version: chosenRelease().desktop,
    extensionDevelopmentPath: extension,
    extensionTestsPath: suite,
    launchArgs: [makeWorkspace(scratch, { samples: true }), ...folders, '--locale=en'],
  });
}

/** The newest code-server ignores the options for running tests, so a second extension starts them. */
async function runInCodeServer(extensions: string, suite: string, plan: HostPlan): Promise<void> {
  const identity = { name: 'starter', publisher: 'sopa', version: '1.0.0', engines: { vscode: '^1.100.0' } };
  writeFiles(join(extensions, 'starter'), {
    'package.json': JSON.stringify({ ...identity, main: './main.js', activationEvents: ['onStartupFinished'] }),
    'main.js': `exports.activate = () => void require(${JSON.stringify(suite)}).run();`,
  });
  const window = await withRetries('the start of the extension host', async () => {
    const opened = await openWindow(extensions, { samples: true });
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
  const [extensions, outputs] = [scratchFolder(), scratchFolder()];
  const extension = join(extensions, 'sopa');
  const suite = join(extension, 'suite.js');
  const [startedFile, resultsFile] = [join(outputs, 'started'), join(outputs, 'results.json')];
  const plan = { startedFile, resultsFile, grep, forbidOnly: Boolean(process.env.CI) };
  copyExtension(extension);
  await bundle(suite, files, plan);
  await (usesDesktop() ? runOnDesktop(extension, suite) : runInCodeServer(extensions, suite, plan));
  return JSON.parse(readFileSync(resultsFile, 'utf8')) as HostResult[];
}
