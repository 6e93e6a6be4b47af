// Takes a fresh clone to a built extension. This file needs nothing installed.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { copyManual } from './manual.mjs';
import { node, npm, root } from './programs.mjs';

/** @param {string} path */
function readJson(path) {
  return JSON.parse(readFileSync(join(root, path), 'utf8'));
}

function dependenciesAreCurrent() {
  const { packages } = readJson('package-lock.json');
  return Object.keys(packages[''].devDependencies).every((name) => {
    const [folder, manifest] = [`node_modules/${name}`, `node_modules/${name}/package.json`];
    return existsSync(join(root, manifest)) && readJson(manifest).version === packages[folder].version;
  });
}

/** Installs the dependencies if they are missing or out of date, and builds. */
export function setUp() {
  if (Number.parseInt(process.versions.node) < 20)
    throw new Error(`SOPA needs Node 20 or later; this is ${process.version}.`);
  if (!dependenciesAreCurrent()) {
    console.log('Installing the dependencies.');
    // No dependency needs its install script, and some of those would want a compiler.
    npm(['ci', '--include=dev', '--ignore-scripts']);
  }
  node(['scripts/build.mjs']);
  copyManual();
}

/**
 * Packs what has been built as a .vsix in `folder`, and returns its path.
 * @param {string} folder
 */
export function packageExtension(folder) {
  const { name, version } = readJson('package.json');
  const path = join(folder, `${name}-${version}.vsix`);
  // An extension's page can show no picture or link from inside its package, as the README has.
  const options = [
    '--no-dependencies',
    '--allow-missing-repository',
    '--skip-license',
    '--readme-path',
    'media/page.md',
  ];
  node(['node_modules/@vscode/vsce/vsce', 'package', ...options, '--allow-unused-files-pattern', '--out', path], {
    stdio: 'pipe',
  });
  return path;
}
