// Running other programs, in the same way on Linux, macOS and Windows. This file needs nothing installed.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** With no separator at its end, which on Windows would escape the quote after it. */
export const root = resolve(fileURLToPath(new URL('../..', import.meta.url)));
export const isWindows = process.platform === 'win32';

/**
 * Runs a program to its end and returns its output, if `options` has that piped. Throws if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} options
 */
export function run(program, args, options = {}) {
  const settings = { cwd: root, stdio: 'inherit', ...options, encoding: 'utf8' };
  // On Windows `npm` and `code` are batch files, which only a shell can start.
  const result = program.endsWith('.cmd')
    ? spawnSync([program, ...args].map((word) => `"${word}"`).join(' '), { ...settings, shell: true })
    : spawnSync(program, args, settings);
  if (result.status === 0) return String(result.stdout ?? '');
  const cause = result.error?.message ?? result.signal ?? `status ${result.status}`;
  throw new Error(`${[program, ...args].join(' ')} failed: ${cause}\n${result.stderr ?? ''}`.trim());
}

/** @type {(args: string[], options?: import('node:child_process').SpawnSyncOptions) => string} */
export function node(args, options) {
  return run(process.execPath, args, options);
}

/** @type {typeof node} */
export function npm(args, options) {
  const all = [...args, '--no-audit', '--no-fund', '--loglevel=error'];
  const script = process.env.npm_execpath;
  return script?.endsWith('npm-cli.js') ? node([script, ...all], options) : run(onPath('npm') ?? 'npm', all, options);
}

/** @param {string} command */
export function onPath(command) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, isWindows ? `${command}.cmd` : command)).find((path) => existsSync(path));
}

/**
 * The body of a script: a failure is reported by its message, with no stack.
 * @param {() => unknown} body
 */
export async function script(body) {
  try {
    await body();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  }
}
