// The licences of the libraries that end up inside the bundles ask that their text be shipped with them.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './programs.mjs';

/** @param {string} folder A package's, from the project's root. */
function noticeOf(folder) {
  const read = (/** @type {string} */ name) => readFileSync(join(root, folder, name), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json'));
  const files = readdirSync(join(root, folder)).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  if (files.length === 0) throw new Error(`${name} is bundled, and has no licence file to ship with it.`);
  return ['-'.repeat(80), `${name} ${version} (${license})`, ...files.sort().map(read)].join('\n\n');
}

/**
 * Keeps `path` up to date with the packages in every bundle that it has been a plugin of.
 * @param {string} path
 * @returns {import('esbuild').Plugin}
 */
export function licenceNotices(path) {
  /** @type {Set<string>} */
  const folders = new Set();
  return {
    name: 'licence-notices',
    setup(build) {
      build.initialOptions.metafile = true;
      build.onEnd(({ metafile }) => {
        if (!metafile) return;
        for (const input of Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs))) {
          const [folder] = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input) ?? [];
          if (folder) folders.add(folder);
        }
        const notices = [...folders].sort().map(noticeOf);
        writeFileSync(join(root, path), `${['SOPA includes these libraries.', ...notices].join('\n\n')}\n`);
      });
    },
  };
}
