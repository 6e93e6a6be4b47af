// What users install works where they install it: outside the checkout, with none of its dependencies.
import { DebugClient } from '@vscode/debugadapter-testsupport';
import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isWindows, node, npm, run } from '../../scripts/tools/programs.mjs';
import type { Report } from '../../src/engine/report';
import { printed } from '../../src/isa/word';
import { scratchFolder } from '../support/files';
import { root, samples } from '../support/project';
import { within, withRetries } from '../support/retries';
import { installedExtensions, packagedExtension } from '../support/workbench';

const FIRST = join(samples, 'first.disk');
const RUN = ['run', FIRST, '--exec', '0 0', '--json'];

function checkRun(json: string): void {
  const { stop, prints } = JSON.parse(json) as Report;
  assert.deepEqual([stop, printed(prints[0].word), prints.length], ['done', 'SOPA', 4]);
}

async function checkAdapter(sopa: string): Promise<void> {
  const client = new DebugClient(isWindows ? `"${sopa}"` : sopa, 'dap', 'sopa', {
    cwd: scratchFolder(),
    shell: isWindows,
  });
  client.defaultTimeout = 60_000;
  await client.start();
  const hit = client.hitBreakpoint({ disks: [FIRST], exec: ['0 0'], speed: 'max' }, { path: FIRST, line: 9 });
  // The client waits for ever for an adapter that has died.
  await within(
    120_000,
    'The run to a breakpoint',
    hit.then(() => client.stop()),
  );
}

/** Installs into a new project, and checks the `sopa` command that this gives. */
async function checkInstalling(source: string): Promise<void> {
  const cwd = await withRetries(`installing ${source}`, async () => {
    const project = scratchFolder({ 'package.json': '{ "private": true }' });
    npm(['install', '--prefer-offline', '--fetch-retries=5', source], { cwd: project, stdio: 'pipe' });
    return project;
  });
  const packages = readdirSync(join(cwd, 'node_modules')).filter((name) => !name.startsWith('.'));
  assert.deepEqual(packages, ['sopa']);
  const sopa = join(cwd, 'node_modules', '.bin', isWindows ? 'sopa.cmd' : 'sopa');
  checkRun(run(sopa, RUN, { cwd, stdio: 'pipe' }));
  await checkAdapter(sopa);
}

describe('the .vsix', function () {
  this.timeout(600_000);
  let installed: string;
  before(() => {
    const extensions = installedExtensions();
    installed = join(
      extensions,
      readdirSync(extensions).find((name) => name.startsWith('sopa.sopa-'))!,
    );
  });

  it('is under 1 MB', () => {
    const { size } = statSync(packagedExtension());
    assert.ok(size < 1_000_000, `it has ${size} bytes`);
  });

  it('has an icon, the samples, and every file that its manifest names', () => {
    const manifest = readFileSync(join(installed, 'package.json'), 'utf8');
    const icon = readFileSync(join(installed, (JSON.parse(manifest) as { icon: string }).icon));
    assert.deepEqual([icon.toString('latin1', 1, 4), icon.readUInt32BE(16), icon.readUInt32BE(20)], ['PNG', 256, 256]);
    const named = [...manifest.matchAll(/"(\.\/[^"]+)"/g)].map((match) => match[1]);
    for (const path of [...named, 'package.nls.pt-br.json', 'sample-workspace/.vscode/launch.json'])
      assert.ok(existsSync(join(installed, path)), `${path} is missing`);
  });

  it('has a page with no picture or link, and a manual whose links all lead into the package', () => {
    assert.doesNotMatch(readFileSync(join(installed, 'readme.md'), 'utf8'), /\]\(/);
    const manual = join(installed, 'dist', 'manual');
    const pages = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
    const targets = pages.flatMap((page) =>
      [...readFileSync(join(manual, page), 'utf8').matchAll(/\]\((?!\w+:)([^)#\s]+)/g)].map(([, target]) => target),
    );
    assert.ok(targets.includes('debugging.md'));
    assert.deepEqual(
      targets.filter((target) => !existsSync(join(manual, decodeURI(target)))),
      [],
    );
  });

  it("changes no default of VS Code's outside its own languages", () => {
    const { contributes } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
    assert.deepEqual(
      Object.keys(contributes.configurationDefaults).filter((key) => !/^(\[sopa-\w+\])+$/.test(key)),
      [],
    );
  });

  it('has the licences of the libraries in it', () => {
    const notices = readFileSync(join(installed, 'dist', 'THIRD-PARTY-NOTICES.txt'), 'utf8');
    for (const name of ['commander', 'd3-zoom', '@vscode/debugadapter'])
      assert.match(notices, new RegExp(`^${name} \\d.*\\n[^]{0,200}Copyright`, 'm'));
  });

  it('runs a machine with nothing installed beside it', () => {
    checkRun(node([join(installed, 'dist', 'cli.js'), ...RUN], { cwd: installed, stdio: 'pipe' }));
  });

  it("reads its arguments under Electron, which is desktop VS Code's Node", () => {
    const cwd = scratchFolder({ 'electron.js': "process.versions.electron = '34.5.1';" });
    checkRun(
      node(['--require', join(cwd, 'electron.js'), join(installed, 'dist', 'cli.js'), ...RUN], { cwd, stdio: 'pipe' }),
    );
  });
});

describe('the sopa command', function () {
  this.timeout(1_200_000);

  it('runs and debugs when installed from npm pack', async () => {
    const folder = scratchFolder();
    npm(['pack', '--ignore-scripts', '--pack-destination', folder], { stdio: 'pipe' });
    await checkInstalling(join(folder, readdirSync(folder)[0]));
  });

  it('runs and debugs when installed from a git URL, where nothing is built yet', async () => {
    const cwd = scratchFolder();
    const ignored = ['.git', '.vscode-test', 'node_modules', 'dist'];
    cpSync(root, cwd, { recursive: true, filter: (path) => path === root || !ignored.includes(basename(path)) });
    const settings = ['user.name=test', 'user.email=test@localhost', 'commit.gpgsign=false'].flatMap((pair) => [
      '-c',
      pair,
    ]);
    for (const args of [['init'], ['add', '.'], [...settings, 'commit', '--no-verify', '--message', 'Test']])
      run('git', args, { cwd, stdio: 'pipe' });
    await checkInstalling(`git+${pathToFileURL(cwd)}`);
  });
});
