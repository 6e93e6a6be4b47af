// npm run test:platforms [-- oldest newest windows]: the tests and the platforms that `npm test` leaves out.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { node, root, script } from './tools/programs.mjs';
import { setUp } from './tools/setup.mjs';
import { testUnderWine } from './tools/wine.mjs';

/** @param {string} suite */
function filesOf(suite) {
  const names = readdirSync(join(root, 'test', suite)).filter((name) => name.endsWith('.test.ts'));
  return names.sort().map((name) => `test/${suite}/${name}`);
}

/** @type {Record<string, () => unknown>} */
const PLATFORMS = {
  oldest: () => node(['scripts/test.mjs', 'workbench'], { env: { ...process.env, SOPA_RELEASE: 'oldest' } }),
  newest: () => node(['scripts/test.mjs', 'host', 'workbench'], { env: { ...process.env, SOPA_RELEASE: 'newest' } }),
  windows: () => testUnderWine(['unit', 'adapter'].flatMap(filesOf)),
};

await script(async () => {
  const known = Object.keys(PLATFORMS);
  const { positionals } = parseArgs({ allowPositionals: true });
  const unknown = positionals.find((name) => !known.includes(name));
  if (unknown) throw new Error(`There is no platform "${unknown}". The platforms are ${known.join(', ')}.`);
  setUp();
  // A failure on one does not keep the others from being tried.
  for (const name of positionals.length > 0 ? positionals : known) await script(PLATFORMS[name]);
});
