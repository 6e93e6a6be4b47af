// Bundles everything that ships into dist/, so that the package needs nothing installed beside it.
import { build } from 'esbuild';
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import { licenceNotices } from './tools/notices.mjs';

const common = {
  absWorkingDir: fileURLToPath(new URL('..', import.meta.url)),
  outdir: 'dist',
  bundle: true,
  minifySyntax: true,
  minifyWhitespace: true,
  logLevel: 'warning',
  plugins: [licenceNotices('dist/THIRD-PARTY-NOTICES.txt')],
};

// A bundle that an older build left there would be packed too.
for (const path of globSync('dist/**/*.{js,css}', { cwd: common.absWorkingDir, absolute: true })) rmSync(path);

await build({
  ...common,
  entryPoints: {
    cli: 'src/cli/main.ts',
    worker: 'src/engine/threads/worker.ts',
    extension: 'src/extension/extension.ts',
  },
  platform: 'node',
  target: 'node20',
  // The CommonJS build of jsonc-parser hides its requires from the bundler.
  mainFields: ['module', 'main'],
  external: ['vscode'],
});

// The pages are one script, or each would have its own copy of the catalogue. Only the page that is named runs.
const pages = globSync('webview/*/main.ts', { cwd: common.absWorkingDir }).sort();
const starters = pages.map((path) => `${path.split('/')[1]}: () => require('./${path}')`);
const forPages = { ...common, outdir: undefined, minifyIdentifiers: true, platform: 'browser', target: 'es2023' };

await build({
  ...forPages,
  stdin: { contents: `({ ${starters} })[document.currentScript.dataset.page]();`, resolveDir: common.absWorkingDir },
  outfile: 'dist/pages/pages.js',
});

await build({
  ...forPages,
  entryPoints: ['webview/style.css'],
  outfile: 'dist/pages/style.css',
  loader: { '.svg': 'dataurl' },
});
