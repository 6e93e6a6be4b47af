import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const MAC_APPLICATIONS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_PROGRAMS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];

/** The browser that SOPA_BROWSER names, or else an installed Chromium, Chrome or Edge. */
function findBrowser(): string {
  const { SOPA_BROWSER, PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  if (SOPA_BROWSER) return SOPA_BROWSER;
  const windowsFolders = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA].flatMap((path) => path ?? []);
  const found = [
    ...NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name))),
    ...MAC_APPLICATIONS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...WINDOWS_PROGRAMS.flatMap((program) => windowsFolders.map((folder) => join(folder, program))),
    chromium.executablePath(),
  ].find((path) => existsSync(path));
  if (found) return found;
  throw new Error('These tests need Chromium, Chrome or Edge. Install one, or set SOPA_BROWSER to its path.');
}

/** A headless browser, unless SOPA_HEADED is set. The caller closes it. */
export function launchBrowser(): Promise<Browser> {
  return chromium.launch({
    executablePath: findBrowser(),
    headless: !process.env.SOPA_HEADED,
    args: ['--disable-gpu', '--disable-quic'],
    timeout: 120_000,
  });
}
