// npm start: opens the sample workspace with the extension, in desktop VS Code or else in a browser.
import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { installExtension, remotePath, startCodeServer, writeSettings } from './tools/code-server.mjs';
import { onPath, root, run, script } from './tools/programs.mjs';
import { installCodeServer } from './tools/releases.mjs';
import { packageExtension, setUp } from './tools/setup.mjs';

const samples = join(root, 'sample-workspace');
const firstSample = join(samples, 'first.disk');

const FIRST_SETTINGS = { 'workbench.startupEditor': 'none', 'git.enabled': false, 'remote.autoForwardPorts': false };

function openOnDesktop(code) {
  run(code, ['--new-window', `--extensionDevelopmentPath=${root}`, samples, firstSample]);
  console.log('VS Code is opening the samples. Press F5 there to run one.');
}

async function openInBrowser() {
  installCodeServer();
  const data = join(root, '.vscode-test', 'start');
  const profile = { data, extensions: join(data, 'extensions') };
  if (!existsSync(data)) writeSettings(profile, FIRST_SETTINGS);
  mkdirSync(profile.extensions, { recursive: true });
  installExtension(profile, packageExtension(data));

  const password = randomBytes(9).toString('base64url');
  const port = Number(process.env.SOPA_PORT ?? 0);
  const { url } = await startCodeServer(profile, {
    password,
    port,
    args: ['--disable-workspace-trust', remotePath(samples)],
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit());
  console.log(
    `\nOpen      ${url}\nPassword  ${password}\n\nOpen first.disk there and press F5. Ctrl+C here stops the server.`,
  );
}

await script(async () => {
  setUp();
  const code = process.env.SOPA_VSCODE === 'code-server' ? undefined : onPath('code');
  if (code) openOnDesktop(code);
  else await openInBrowser();
});
