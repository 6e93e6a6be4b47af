// npm run stress [-- TRIAL... --seconds N --ticks N --seed N --without MONITOR]: random workloads against the invariants.
// With --ticks, the last trial goes on until that many have been checked in all.
// --without takes a monitor out of the kernel, and succeeds only if the stress of `free` then fails.
import { randomInt } from 'node:crypto';
import { createRequire } from 'node:module';
import { parseArgs } from 'node:util';
import { bundle } from './tools/bundle.mjs';
import { script } from './tools/programs.mjs';
import { setUp } from './tools/setup.mjs';

const MONITORS = ['console', 'partitions', 'semaphores', 'disk', 'scheduler', 'controller'];

/** @type {(flag: string, text: string) => number} */
function numberOf(flag, text) {
  if (/^\d{1,12}$/.test(text)) return Number(text);
  throw new Error(`${flag} must be a whole number, not "${text}".`);
}

/** @type {(kind: string, name: string, known: string[]) => void} */
function checkName(kind, name, known) {
  if (!known.includes(name)) throw new Error(`There is no ${kind} "${name}" here. Choose from ${known.join(', ')}.`);
}

await script(async () => {
  const options = Object.fromEntries(['seconds', 'ticks', 'seed', 'without'].map((name) => [name, { type: 'string' }]));
  const { positionals, values } = parseArgs({ allowPositionals: true, options });
  const { without } = values;
  const seconds = numberOf('--seconds', values.seconds ?? '60');
  const wanted = numberOf('--ticks', values.ticks ?? '0');
  const seed = values.seed === undefined ? randomInt(1e8) : numberOf('--seed', values.seed);
  if (without !== undefined) checkName('monitor', without, MONITORS);
  setUp();

  const { stress, TRIALS } = createRequire(import.meta.url)(await bundle('test/stress/stress.ts'));
  const known = without ? ['free'] : Object.keys(TRIALS);
  for (const name of positionals) checkName('trial', name, known);
  const worker = without && (await bundle('test/stress/unguarded-worker.ts'));
  if (without) process.env.SOPA_WITHOUT = without;

  const names = positionals.length > 0 ? positionals : known;
  let total = 0;
  for (const name of names) {
    const rest = name === names.at(-1) ? wanted - total : 0;
    const { passed, ticks, failure } = await stress(name, { seconds, ticks: rest, seed, worker });
    total += ticks;
    console.log(`${name}: ${passed} workloads passed, from seed ${seed}, in ${ticks.toLocaleString('en')} ticks.`);
    const again = `npm run stress -- ${name} --seed ${seed + passed}${without ? ` --without ${without}` : ''}`;
    if (failure) console.log(`The next one failed: ${failure}\nTo try it again: ${again}`);
    if (without) console.log(`The lack of the ${without} monitor was ${failure ? 'found' : 'NOT found'}.`);
    if (Boolean(failure) !== Boolean(without)) process.exitCode = 1;
  }
  console.log(`${total.toLocaleString('en')} ticks checked in all.`);
});
