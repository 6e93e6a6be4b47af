// Bundles everything that ships into dist/, so that the package needs nothing installed beside it.
import { build } from 'esbuild';
import { fileURLToPath } from 'node:url';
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

await build({
  ...common,
  entryPoints: [
    { in: 'webview/main.ts', out: 'timeline' },
    { in: 'webview/timeline.css', out: 'timeline' },
  ],
  platform: 'browser',
  target: 'es2023',
  loader: { '.svg': 'dataurl' },
});
