// One VS Code window that shares nothing with any other: its own server, profile, workspace and browser.
import { randomUUID } from 'node:crypto';
import { cpSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { remotePath, startCodeServer, writeSettings } from '../../scripts/tools/code-server.mjs';
import { installCodeServer } from '../../scripts/tools/releases.mjs';
import { launchBrowser } from './browser';
import { removeFolder, scratchFolder, writeFiles } from './files';
import { samples } from './project';

export const THEMES = {
  light: 'Default Light Modern',
  dark: 'Default Dark Modern',
  'high-contrast': 'Default High Contrast',
};

/** The smallest screen that is common among students. */
const LAPTOP = { width: 1366, height: 768 };

export interface WindowOptions {
  /** The workspace's files, by their paths within it. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  /** Puts a copy of sample-workspace/ in the workspace first. */
  readonly samples?: boolean;
  /** The workspace folder's name. By default it has spaces and accents, as a student's has. */
  readonly name?: string;
  readonly settings?: Readonly<Record<string, unknown>>;
  readonly theme?: keyof typeof THEMES;
  /** VS Code's own texts stay English, so that tests find its commands. */
  readonly language?: 'pt-br';
  readonly untrusted?: boolean;
  readonly size?: { readonly width: number; readonly height: number };
  /** Screen pixels for each CSS pixel. */
  readonly scale?: number;
}

export interface Window {
  readonly page: Page;
  readonly folder: string;
  /** Every process of this VS Code descends from it. */
  readonly serverPid: number;
  close(): Promise<void>;
}

/** Nothing moves, opens or saves unless a test makes it. Editors, tabs and the debugger keep VS Code's defaults. */
export const QUIET_SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'workbench.reduceMotion': 'on',
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'security.workspace.trust.startupPrompt': 'never',
  'extensions.ignoreRecommendations': true,
  'extensions.autoCheckUpdates': false,
  'json.schemaDownload.enable': false,
  'telemetry.telemetryLevel': 'off',
  'chat.commandCenter.enabled': false,
  'chat.disableAIFeatures': true,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  // The driver knows the focus by an editor's text area.
  'editor.editContext': false,
  'editor.cursorBlinking': 'solid',
  'files.autoSave': 'off',
  'git.enabled': false,
  'remote.autoForwardPorts': false,
};

export function makeWorkspace(parent: string, options: WindowOptions): string {
  const folder = join(parent, options.name ?? 'lição de operação');
  mkdirSync(folder);
  if (options.samples) cpSync(samples, folder, { recursive: true });
  writeFiles(folder, options.files ?? {});
  return folder;
}

/** VS Code takes a language only if it has a pack for it. An empty one will do. */
function writeLanguagePack(data: string, language: string): void {
  const extensions = [{ extensionIdentifier: { id: 'sopa.language-pack' }, version: '1.0.0' }];
  const pack = { hash: 'empty', extensions, translations: { vscode: join(data, 'translations.json') } };
  writeFiles(data, {
    'translations.json': JSON.stringify({ contents: {} }),
    'languagepacks.json': JSON.stringify({ [language]: pack }),
  });
}

export async function openWindow(extensions: string, options: WindowOptions): Promise<Window> {
  installCodeServer();
  const scratch = scratchFolder();
  const folder = makeWorkspace(scratch, options);
  const profile = { data: join(scratch, 'data'), extensions };
  const theme = { 'workbench.colorTheme': THEMES[options.theme ?? 'light'] };
  writeSettings(profile, { ...QUIET_SETTINGS, ...theme, ...options.settings });
  if (options.language) writeLanguagePack(profile.data, options.language);

  const password = randomUUID();
  const args = ['--locale', options.language ?? 'en', ...(options.untrusted ? [] : ['--disable-workspace-trust'])];
  const server = await startCodeServer(profile, { password, args });
  let browser: Browser | undefined;
  const close = async (): Promise<void> => {
    server.stop();
    await browser?.close();
    removeFolder(scratch);
  };
  try {
    browser = await launchBrowser();
    const viewport = options.size ?? LAPTOP;
    const context = await browser.newContext({ viewport, deviceScaleFactor: options.scale, locale: 'en-US' });
    context.setDefaultTimeout(30_000);
    await context.request.post(`${server.url}/login`, { form: { password }, maxRedirects: 0 });
    const page = await context.newPage();
    await page.goto(`${server.url}/?${new URLSearchParams({ folder: remotePath(folder) })}`, { timeout: 120_000 });
    return { page, folder, serverPid: server.pid, close };
  } catch (error) {
    await close();
    throw error;
  }
}
