// npm test [-- SUITE... SUITE/NAME... --grep PATTERN]: with nothing chosen, the checks and `USUAL`.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { node, root, script } from './tools/programs.mjs';
import { installCodeServer } from './tools/releases.mjs';
import { setUp } from './tools/setup.mjs';

const SUITES = ['unit', 'adapter', 'browser', 'host', 'workbench', 'shipping'];
/** Each workbench test takes most of a minute, so `npm run test:platforms` has the others. */
const USUAL = SUITES.map((suite) => (suite === 'workbench' ? 'workbench/first-lesson' : suite));
const CHECKS = {
  ESLint: ['node_modules/eslint/bin/eslint.js', '--max-warnings=0', '.'],
  Prettier: ['node_modules/prettier/bin/prettier.cjs', '--check', '--log-level=warn', '.'],
  'the types': ['node_modules/typescript/bin/tsc'],
};

/** The files of `unit`, or of `unit/image`: those of that suite whose names start so. */
function filesOf(choice) {
  const [suite, start = ''] = choice.split('/');
  if (!SUITES.includes(suite)) throw new Error(`There is no suite "${suite}". The suites are ${SUITES.join(', ')}.`);
  const names = readdirSync(join(root, 'test', suite), { recursive: true }).sort();
  const files = names.filter((name) => name.startsWith(start) && /\.(test|suite)\.ts$/.test(name));
  if (files.length === 0) throw new Error(`No test file matches "${choice}".`);
  return files.map((name) => join('test', suite, name));
}

function passes(name) {
  console.log(`Checking ${name}.`);
  try {
    node(CHECKS[name]);
    return true;
  } catch {
    return false;
  }
}

function runMocha(files, grep, failedChecks) {
  const inHost = files.filter((file) => file.endsWith('.suite.ts'));
  const host = join('test', 'host', 'host.test.ts');
  const outside = new Set(files.map((file) => (inHost.includes(file) ? host : file)));
  const args = ['node_modules/mocha/bin/mocha.js', '--reporter', 'test/support/reporter.ts', '--fail-zero', '--exit'];
  if (process.env.CI) args.push('--forbid-pending', '--forbid-only');
  // The test that starts the extension host must run for those inside it to be found.
  if (grep) args.push('--grep', `${grep}|^the extension host `);
  const chosen = { SOPA_HOST_FILES: JSON.stringify(inHost), SOPA_HOST_GREP: grep ?? '' };
  try {
    node([...args, ...outside], { env: { ...process.env, ...chosen, SOPA_FAILED_CHECKS: failedChecks.join(', ') } });
  } catch {
    // Mocha has said what failed.
    process.exitCode = 1;
  }
}

await script(() => {
  const { positionals, values } = parseArgs({ allowPositionals: true, options: { grep: { type: 'string' } } });
  const choices = positionals.length > 0 ? positionals : values.grep ? SUITES : USUAL;
  const files = choices.flatMap(filesOf);
  setUp();
  if (choices.some((choice) => /^(workbench|shipping)/.test(choice))) installCodeServer();
  const everything = positionals.length === 0 && !values.grep;
  const failedChecks = everything ? Object.keys(CHECKS).filter((name) => !passes(name)) : [];
  if (failedChecks.length > 0) process.exitCode = 1;
  runMocha(files, values.grep, failedChecks);
});
