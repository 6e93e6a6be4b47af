// Tests of the packaged extension, installed in the real workbench and driven as a user would.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { installExtension } from '../../scripts/tools/code-server.mjs';
import { installCodeServer } from '../../scripts/tools/releases.mjs';
import { packageExtension } from '../../scripts/tools/setup.mjs';
import { scratchFolder } from './files';
import { root } from './project';
import { ATTEMPTS, within, withRetries } from './retries';
import { openWindow, type WindowOptions } from './window';
import { Workbench } from './workbench-driver';

export type { Workbench };

export interface WorkbenchOptions extends WindowOptions {
  /** A file of the workspace to open first. */
  readonly open?: string;
}

const START_MS = 240_000;
const TEST_MS = 180_000;

let vsix: string | undefined;
let extensions: string | undefined;

/** The path of the .vsix, which is made once for all tests. */
export function packagedExtension(): string {
  return (vsix ??= packageExtension(scratchFolder()));
}

/** A folder of extensions with that package installed in it, made once for all tests. */
export function installedExtensions(): string {
  if (extensions) return extensions;
  installCodeServer();
  const profile = { data: scratchFolder(), extensions: scratchFolder() };
  installExtension(profile, packagedExtension());
  return (extensions = profile.extensions);
}

/** A new window, ready for keys. The caller closes it. */
export async function openWorkbench(options: WorkbenchOptions): Promise<Workbench> {
  const bench = new Workbench(await openWindow(installedExtensions(), options));
  try {
    await bench.ready();
    if (options.open) await bench.openFile(options.open);
    return bench;
  } catch (error) {
    await keepScreenshot(bench, 'opening');
    await bench.close();
    throw error;
  }
}

async function keepScreenshot(bench: Workbench, name: string): Promise<void> {
  const folder = join(root, '.vscode-test', 'screenshots');
  mkdirSync(folder, { recursive: true });
  const path = join(folder, `${name.replace(/\W+/g, '-').slice(-100)}.png`);
  await bench.page.screenshot({ path, timeout: 10_000 }).then(
    () => console.log(`The window at the failure: ${path}`),
    () => console.log('The window was gone at the failure.'),
  );
}

/** Like `it`, with a window of its own. It takes some seconds to open, so let one test tell a whole story. */
export function workbenchTest(
  title: string,
  options: WorkbenchOptions,
  body: (bench: Workbench) => Promise<void>,
): void {
  it(title, () =>
    withRetries(title, async (attempt) => {
      const bench = await openWorkbench(options);
      try {
        await within(TEST_MS, 'The test', body(bench));
      } catch (error) {
        await keepScreenshot(bench, `${title} ${attempt}`);
        throw error;
      } finally {
        await bench.close();
      }
    }),
  )
    .timeout(ATTEMPTS * (START_MS + TEST_MS))
    .slow(40_000);
}
