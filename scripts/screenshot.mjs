// npm run screenshot: draws the pictures that are kept in the repository.
import { node, script } from './tools/programs.mjs';
import { setUp } from './tools/setup.mjs';

await script(() => {
  setUp();
  node(['node_modules/tsx/dist/cli.mjs', 'test/pictures.ts'], { env: { SOPA_RELEASE: 'newest', ...process.env } });
});
