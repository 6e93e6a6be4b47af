import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const scratchFolders: string[] = [];
process.once('exit', () => scratchFolders.forEach(removeFolder));

/** A new folder that holds `files`, by their paths within it. It is removed when the tests end. */
export function scratchFolder(files: Readonly<Record<string, string | Uint8Array>> = {}): string {
  // The real path, because macOS links its temporary folder and Windows may give it a short name.
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'sopa-')));
  scratchFolders.push(folder);
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder: string, files: Readonly<Record<string, string | Uint8Array>>): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

export function removeFolder(folder: string): void {
  // A process that has just been told to end may still write there.
  rmSync(folder, { recursive: true, force: true, maxRetries: 10, retryDelay: 200 });
}

/**
 * Calls `check` until it neither throws nor gives `false`, `null` or `undefined`, and returns what it gave.
 * `what` completes "Timed out waiting for".
 */
export async function eventually<T>(
  what: string,
  check: () => T | PromiseLike<T>,
  timeoutMs = 30_000,
): Promise<Exclude<T, false | null | undefined>> {
  const deadline = Date.now() + timeoutMs;
  for (let pauseMs = 10; ; pauseMs = Math.min(2 * pauseMs, 200)) {
    let cause: unknown;
    try {
      const result = await check();
      if (result !== false && result !== null && result !== undefined)
        return result as Exclude<T, false | null | undefined>;
    } catch (error) {
      cause = error;
    }
    if (Date.now() > deadline)
      throw new Error(`Timed out waiting for ${what}${cause instanceof Error ? `: ${cause.message}` : ''}`, { cause });
    await new Promise((resolve) => setTimeout(resolve, pauseMs));
  }
}
