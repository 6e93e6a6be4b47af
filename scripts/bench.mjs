// npm run bench [-- NAME...]: runs test/bench/NAME.ts, or all of them, each in a process of its own.
// It prints a table, and exits with 1 if a figure misses its target. --write puts the `shown` ones in docs/performance.md.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { arch, availableParallelism, cpus, loadavg, totalmem, type } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { bundle } from './tools/bundle.mjs';
import { node, root, script } from './tools/programs.mjs';
import { setUp } from './tools/setup.mjs';

const FOLDER = join(root, 'test', 'bench');
const PAGE = join(root, 'docs', 'performance.md');
const MEASURE = `require(process.argv[1]).measure().then((figures) => {
  require('node:fs').writeFileSync(process.argv[1] + '.json', JSON.stringify(figures));
  process.exit();
})`;

/** @typedef {import('../test/support/figures').Figure} Figure */

function hardware() {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const system = `${type()} ${arch()}, Node ${process.versions.node}, load ${loadavg()[0].toFixed(1)} at the start`;
  return `${cpus()[0]?.model.trim() ?? 'Unknown processor'}, ${availableParallelism()} cores, ${memory}; ${system}.`;
}

/** @type {(name: string) => Promise<Figure[]>} */
async function measure(name) {
  const file = await bundle(join(FOLDER, `${name}.ts`));
  try {
    node(['--expose-gc', '--eval', MEASURE, file]);
  } catch {
    // The process has printed its error.
  }
  return existsSync(`${file}.json`) ? JSON.parse(readFileSync(`${file}.json`, 'utf8')) : [];
}

/** @param {Figure} figure */
function missed({ value, least = -Infinity, most = Infinity }) {
  return !(typeof value === 'number' && value >= least && value <= most);
}

/** @param {Figure} figure */
function cellsOf(figure) {
  const { name, value, unit, least, most } = figure;
  const show = (/** @type {number} */ number) => number?.toLocaleString('en', { maximumSignificantDigits: 3 });
  const target = [least === undefined ? [] : `≥ ${show(least)}`, most === undefined ? [] : `≤ ${show(most)}`].flat();
  return [name, `${show(value)} ${unit}`.trim(), `${target.join(', ')}${missed(figure) ? ' **MISSED**' : ''}`];
}

/** @param {string} figures */
function writePage(figures) {
  const section = /(?<=<!-- figures -->)[^]*(?=<!-- end of figures -->)/;
  writeFileSync(
    PAGE,
    readFileSync(PAGE, 'utf8').replace(section, () => `\n\n${figures}\n\n`),
  );
  node(['node_modules/prettier/bin/prettier.cjs', '--write', '--log-level=warn', PAGE]);
}

await script(async () => {
  const known = readdirSync(FOLDER).map((file) => basename(file, '.ts'));
  const { positionals, values } = parseArgs({ allowPositionals: true, options: { write: { type: 'boolean' } } });
  const unknown = positionals.find((name) => !known.includes(name));
  if (unknown) throw new Error(`There is no benchmark "${unknown}". The benchmarks are ${known.join(', ')}.`);
  if (values.write && positionals.length > 0) throw new Error('--write takes no names: the page shows one whole run.');

  const lines = [hardware(), '', '| Benchmark | Figure | Measured | Target |', '| --- | --- | --: | --- |'];
  const page = [lines[0], '', '| Figure | Measured | Target |', '| --- | --: | --- |'];
  setUp();
  console.log(lines.join('\n'));
  for (const name of positionals.length > 0 ? positionals : known) {
    const figures = await measure(name);
    const rows = figures.length > 0 ? figures.map(cellsOf) : [['', '', '**FAILED**']];
    lines.push(...rows.map((cells) => `| ${[name, ...cells].join(' | ')} |`));
    console.log(lines.slice(-rows.length).join('\n'));
    for (const figure of figures)
      if (figure.shown) page.push(`| ${cellsOf({ ...figure, name: figure.shown }).join(' | ')} |`);
    if (figures.length === 0 || figures.some(missed)) process.exitCode = 1;
  }
  if (values.write) writePage(page.join('\n'));
});
