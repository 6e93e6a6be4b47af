// Benchmarks and stress runs are bundled as the product is: loaded file by file, the same code is much slower.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { root } from './programs.mjs';

/** @type {string[]} */
const folders = [];
process.once('exit', () => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** Keeps `__dirname` in test/ the folder of the source file. */
const sourceFolders = {
  name: 'source-folders',
  /** @param {import('esbuild').PluginBuild} build */
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      if (!path.startsWith(join(root, 'test'))) return undefined;
      const contents = readFileSync(path, 'utf8').replaceAll('__dirname', () => JSON.stringify(dirname(path)));
      return { contents, loader: 'ts' };
    });
  },
};

/**
 * Bundles a TypeScript file into a folder that is removed when this process ends, and returns the bundle's path.
 * @param {string} entry
 */
export async function bundle(entry) {
  const { build } = await import('esbuild');
  const folder = mkdtempSync(join(tmpdir(), 'sopa-'));
  folders.push(folder);
  const outfile = join(folder, `${basename(entry, '.ts')}.cjs`);
  await build({
    absWorkingDir: root,
    entryPoints: [entry],
    outfile,
    bundle: true,
    minifySyntax: true,
    platform: 'node',
    packages: 'external',
    plugins: [sourceFolders],
    // Packages are found from the project, wherever the bundle is.
    banner: { js: `require = require('node:module').createRequire(${JSON.stringify(join(root, 'package.json'))});` },
    logLevel: 'warning',
  });
  return outfile;
}
