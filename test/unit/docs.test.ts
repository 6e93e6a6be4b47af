// The manual's examples are run, and its links followed.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'jsonc-parser';
import { readLaunch } from '../../src/debug/launch';
import { analyse } from '../../src/image/analyse';
import { parseImage } from '../../src/image/parse';
import { scratchFolder } from '../support/files';
import { root, samples } from '../support/project';

const pages = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));

function read(path: string): string {
  return readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
}

function blocksOf(text: string, language: string): string[] {
  return [...text.matchAll(/^( *)```(\w*)\n([^]*?)^\1```$/gm)]
    .filter((block) => block[2] === language)
    .map(([, indent, , body]) => body.replace(new RegExp(`^${indent}`, 'gm'), ''));
}

function anchorsOf(path: string): string[] {
  const headings = [...read(path).matchAll(/^#+ (.*)/gm)].map(([, heading]) => heading);
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

/** What a terminal would show. A line `…` in `expected` stands for any lines. */
function checkExample(command: string, expected: string[], cwd: string): void {
  const [program, ...args] = command.match(/"[^"]*"|\S+/g)!.map((word) => word.replace(/^"|"$/g, ''));
  assert.equal(program, 'sopa');
  const { stdout, stderr } = spawnSync(process.execPath, [join(root, 'dist', 'cli.js'), ...args], {
    cwd,
    encoding: 'utf8',
    input: '',
    env: { ...process.env, LC_ALL: 'C' },
  });
  const shown = `${(stderr + stdout).replaceAll('\\', '/').trimEnd()}\n`;
  const pattern = expected
    .map((line) => (line.trim() === '…' ? '(.*\\n)*' : `${line.replace(/[^\w\s]/g, '\\$&')}\\n`))
    .join('');
  if (!new RegExp(`^${pattern || '\\n'}$`).test(shown)) assert.equal(shown, `${expected.join('\n')}\n`, command);
}

describe('the manual', () => {
  it('is all listed in the README', () => {
    assert.deepEqual(
      pages.filter((name) => !read(join(root, 'README.md')).includes(`(docs/${name})`)),
      [],
    );
  });

  const course = readdirSync(samples, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.md'));
  for (const page of [
    'README.md',
    ...course.map((name) => join('sample-workspace', name)),
    ...pages.map((name) => join('docs', name)),
  ]) {
    const text = read(join(root, page));
    const links = [...text.matchAll(/\]\((?!\w+:)([^)#\s]*)(?:#([^)]*))?\)/g)];
    const [commands, images, launches] = ['console', 'disk', 'jsonc'].map((language) => blocksOf(text, language));

    if (links.length > 0) {
      it(`${page} has no broken link`, () => {
        const broken = links.filter(([, file, anchor]) => {
          const target = file ? join(root, dirname(page), decodeURI(file)) : join(root, page);
          return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
        });
        assert.deepEqual(
          broken.map(([link]) => link),
          [],
        );
      });
    }

    for (const block of commands) {
      it(`${page} shows what this prints: ${block.split('\n')[0].slice(2)}`, () => {
        const folder = scratchFolder();
        cpSync(samples, folder, { recursive: true });
        assert.match(block, /^\$ /);
        for (const example of block.split(/^\$ /m).slice(1)) {
          const [command, ...expected] = example.trimEnd().split('\n');
          checkExample(command, expected, folder);
        }
      }).timeout(240_000);
    }

    if (images.length > 0) {
      it(`${page} has images with nothing wrong`, () => {
        assert.deepEqual(
          images.flatMap((image) => analyse(parseImage(image), 'example.disk').notes),
          [],
        );
      });
    }

    for (const launch of launches.map((block) => parse(block)).filter((value) => value?.type === 'sopa')) {
      it(`${page} has a configuration that launches: ${launch.name}`, () => {
        assert.deepEqual(readLaunch({ ...launch, cwd: samples }).workload.exec, launch.exec);
      });
    }
  }
});
