// The releases of VS Code that SOPA is tested in, each as the code-server that carries it, from the npm registry.
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isWindows, npm, root } from './programs.mjs';

/** @type {Record<string, { desktop: string, codeServer: string, node?: string }>} */
const RELEASES = {
  // The oldest that the extension supports. It runs on the project's own Node.
  oldest: { desktop: '1.100.3', codeServer: '4.100.3' },
  newest: { desktop: '1.139.1', codeServer: '4.139.1', node: '24.23.0' },
};

const SYSTEM = `${isWindows ? 'win' : process.platform}-${process.arch}`;
const NODE_PACKAGE = SYSTEM === 'darwin-arm64' ? `node-bin-${SYSTEM}` : `node-${SYSTEM}`;

/** The release that SOPA_RELEASE names, and where its programs are once they are installed. */
export function chosenRelease() {
  const name = process.env.SOPA_RELEASE || 'oldest';
  if (!Object.hasOwn(RELEASES, name)) throw new Error(`SOPA_RELEASE is "${name}"; it can be "oldest" or "newest".`);
  const release = RELEASES[name];
  const home = join(root, '.vscode-test', `code-server-${release.codeServer}`);
  const ownNode = join(home, 'node_modules', NODE_PACKAGE, 'bin', isWindows ? 'node.exe' : 'node');
  const entry = join(home, 'node_modules/code-server/out/node/entry.js');
  return { ...release, home, entry, runtime: release.node ? ownNode : process.execPath };
}

export function installCodeServer() {
  const { codeServer, node, home, entry } = chosenRelease();
  if (existsSync(entry)) return;
  console.log(`Installing code-server ${codeServer}; this happens once.`);
  mkdirSync(join(root, '.vscode-test'), { recursive: true });
  // It gets its name only when it is whole, so an interrupted installation is never taken for a good one.
  const staging = mkdtempSync(`${home}-partial-`);
  try {
    const dependencies = { 'code-server': codeServer, ...(node && { [NODE_PACKAGE]: node }) };
    // This argon2 has its binaries in the package. The other native modules serve features that SOPA does not use.
    const manifest = { private: true, dependencies, overrides: { argon2: '0.44.0' } };
    writeFileSync(join(staging, 'package.json'), JSON.stringify(manifest));
    for (const folder of ['.', 'node_modules/code-server/lib/vscode', 'node_modules/code-server/lib/vscode/extensions'])
      npm(['install', '--omit=dev', '--ignore-scripts', '--fetch-retries=5'], { cwd: join(staging, folder) });
    rmSync(home, { recursive: true, force: true });
    renameSync(staging, home);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}
