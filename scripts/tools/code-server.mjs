// code-server is VS Code's own workbench and extension host, served to a browser.
import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isWindows, run } from './programs.mjs';
import { chosenRelease } from './releases.mjs';

/**
 * @typedef {object} Profile Where one code-server keeps everything, so that it touches nothing of the user's own.
 * @property {string} data
 * @property {string} extensions
 */

/**
 * @param {Profile} profile
 * @param {string[]} args
 */
function commandLine({ data, extensions }, args) {
  const folders = ['--config', join(data, 'config.yaml'), '--user-data-dir', data, '--extensions-dir', extensions];
  // A terminal inside VS Code has variables that would hand the command over to that window.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(VSCODE_|CODE_SERVER_|PORT$|(HASHED_)?PASSWORD$)/.test(name),
  );
  // With no gallery of its own it would call an outside one.
  const env = { ...Object.fromEntries(inherited), EXTENSIONS_GALLERY: '{}', XDG_DATA_HOME: data };
  const { runtime, entry } = chosenRelease();
  return { runtime, args: [entry, ...folders, ...args], env };
}

/**
 * @param {Profile} profile
 * @param {string} vsix
 */
export function installExtension(profile, vsix) {
  const { runtime, args, env } = commandLine(profile, ['--install-extension', vsix, '--force']);
  run(runtime, args, { env, stdio: 'pipe' });
}

/**
 * @param {Profile} profile
 * @param {Record<string, unknown>} settings
 */
export function writeSettings({ data }, settings) {
  mkdirSync(join(data, 'User'), { recursive: true });
  writeFileSync(join(data, 'User', 'settings.json'), JSON.stringify(settings, null, 2));
}

/**
 * A path as code-server's addresses spell it: `/C:/…` on Windows.
 * @param {string} path
 */
export function remotePath(path) {
  return decodeURIComponent(pathToFileURL(path).pathname);
}

/**
 * Serves on loopback, on a free port unless `port` is given. Whoever connects can run programs, hence the password.
 * @param {Profile} profile
 * @param {{ password: string, port?: number, args?: string[] }} options
 * @returns {Promise<{ url: string, pid: number, stop: () => void }>}
 */
export function startCodeServer(profile, { password, port = 0, args: more = [] }) {
  const quiet = [
    '--disable-telemetry',
    '--disable-update-check',
    '--disable-getting-started-override',
    '--disable-proxy',
  ];
  const { runtime, args, env } = commandLine(profile, [
    '--bind-addr',
    `127.0.0.1:${port}`,
    '--auth',
    'password',
    ...quiet,
    ...more,
  ]);
  // In a process group of its own, so that its extension hosts can be ended with it.
  const child = spawn(runtime, args, { env: { ...env, PASSWORD: password }, detached: !isWindows });
  const pid = Number(child.pid);
  const stop = () => {
    process.off('exit', stop);
    endProcessTree(pid);
  };
  process.on('exit', stop);

  return new Promise((resolve, reject) => {
    let output = '';
    /** @param {string} cause */
    const fail = (cause) => reject(new Error(`code-server ${cause}.\n${output}`));
    const timer = setTimeout(() => {
      stop();
      fail('did not start in two minutes');
    }, 120_000);
    /** @param {Buffer} chunk */
    const read = (chunk) => {
      output = (output + chunk).slice(-10_000);
      const listening = /listening on http:\/\/127\.0\.0\.1:(\d+)\//.exec(output);
      if (!listening) return;
      clearTimeout(timer);
      // Webviews need a secure context, which the name localhost gives.
      resolve({ url: `http://localhost:${listening[1]}`, pid, stop });
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.once('close', (status) => {
      clearTimeout(timer);
      fail(`ended with status ${status}`);
    });
  });
}

/** @param {number} pid */
function endProcessTree(pid) {
  try {
    if (isWindows) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
    else process.kill(-pid, 'SIGKILL');
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code !== 'ESRCH') throw error;
  }
}
