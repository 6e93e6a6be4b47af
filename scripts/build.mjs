// Bundles everything that ships into dist/, so that the package needs nothing installed beside it.
import { build } from 'esbuild';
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

const pages = globSync('webview/*/main.ts', { cwd: common.absWorkingDir });

await build({
  ...common,
  entryPoints: [
    ...pages.map((path) => ({ in: path, out: `pages/${path.split('/')[1]}` })),
    { in: 'webview/style.css', out: 'pages/style' },
  ],
  platform: 'browser',
  target: 'es2023',
  loader: { '.svg': 'dataurl' },
});
