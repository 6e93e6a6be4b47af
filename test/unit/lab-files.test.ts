// Users' files: what an output may replace, what a pattern matches, and who is in a class.
import assert from 'node:assert/strict';
import fs, { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { mock } from 'node:test';
import { expandPaths, expandPatterns } from '../../src/cli/paths';
import { checkOutput, writeAtomically } from '../../src/image/host-files';
import { entriesOf } from '../../src/lab/scenario/class';
import { isSubmissionName } from '../../src/lab/scenario/find';
import { errorVerdict } from '../../src/lab/scenario/grade';
import { parseScenario } from '../../src/lab/scenario/read';
import { junitXml } from '../../src/lab/scenario/results';
import { wantedBy } from '../../src/lab/scenario/wanted';
import { readInput } from '../../src/workload/inputs';
import { scratchFolder } from '../support/files';
import { EXIT, MARK } from '../support/machine';

const IMAGE = `${EXIT}\n${MARK}\n`;
const within = (folder: string, path: string): string => relative(folder, path).replaceAll(sep, '/');

describe('an output', () => {
  const users = {
    'a.disk': IMAGE,
    'broken.txt': 'L C 0',
    'image.svg': IMAGE,
    'wide.disk': Buffer.from(`\ufeff${IMAGE}`, 'utf16le'),
    'a.sopa': 'EXIT',
    'jobs.csv': 'burst\n3',
    'jobs.md': '| burst |\n| 3 |',
    'policy.js': 'export default {};',
    'a.sopa.json': '{',
    'scenario.json': '{ "format": 1, "expect": {} }',
  };
  const earlier = {
    picture: '<svg xmlns="">',
    trace: '{"traceEvents":[',
    marks: junitXml([]),
    'a.svg': 'cut',
    empty: '',
  };
  const folder = scratchFolder({ ...users, ...earlier });

  it('replaces no image, source, table, policy or scenario', () => {
    for (const name of Object.keys(users)) assert.throws(() => checkOutput(join(folder, name)), /write over/, name);
  });

  it('goes into a folder that cannot be made, as the root of a drive cannot on Windows', () => {
    const refusal = mock.method(fs, 'mkdirSync', () => {
      throw Object.assign(new Error(), { code: 'EPERM' });
    });
    try {
      writeAtomically(join(folder, 'new.svg'), 'text');
      assert.throws(() => writeAtomically(join(folder, 'inner', 'new.svg'), ''), /permission/);
    } finally {
      refusal.mock.restore();
    }
    assert.equal(fs.readFileSync(join(folder, 'new.svg'), 'utf8'), 'text');
  });

  it('replaces an earlier output, unless that is an input', () => {
    for (const path of Object.keys(earlier).map((name) => join(folder, name))) {
      checkOutput(path);
      assert.throws(() => checkOutput(path, { inputs: [path] }), /is an input/);
    }
  });
});

describe('a pattern', () => {
  const names = ['a (1)/d10.disk', 'a (1)/d2.disk', 'a (1)/notes.md', 'b/[x] d.disk', 'c/notes.md'];
  const folder = scratchFolder(Object.fromEntries(names.map((name) => [name, ''])));
  const matches = (pattern: string): string[] =>
    expandPatterns([join(folder, pattern)]).map((path) => within(folder, path));

  it('matches files and folders in order, and takes brackets as they are', () => {
    assert.deepEqual(matches('a (1)/*.disk'), ['a (1)/d2.disk', 'a (1)/d10.disk']);
    assert.deepEqual(matches('*/[x] ?.disk'), ['b/[x] d.disk']);
    assert.deepEqual(matches('*'), ['a (1)', 'b', 'c']);
    assert.throws(() => matches('*.disk'), /No file matches/);
  });

  it('stands for the wanted files of its folders', async () => {
    const found = await expandPaths([join(folder, '*')], isSubmissionName, String);
    assert.equal(found.length, 3);
    await assert.rejects(
      expandPaths([join(folder, 'c')], isSubmissionName, () => 'none'),
      /none/,
    );
  });
});

describe('a class', () => {
  const wantedFor = (fields: object) =>
    wantedBy(parseScenario(JSON.stringify({ format: 1, all: true, expect: {}, ...fields }), 'x.sopa.json').cases);
  const wanted = wantedFor({ disks: ['a.disk'] });
  const roll = (folder: string, ...paths: string[]): string[] =>
    entriesOf(
      paths.map((path) => join(folder, path)),
      wanted,
    ).map(
      ({ path, reason, aside }) => `${within(folder, path)}${aside ? ' (aside)' : ''}${reason ? `: ${reason}` : ''}`,
    );

  it('has an entry for everyone', () => {
    const folder = scratchFolder({
      '.DS_Store': '',
      'README.txt': 'Class A',
      'marks.xml': junitXml([]),
      'ana/work/a.disk': IMAGE,
      'ana/work/._a.disk': '',
      'ana/report.pdf': '',
      'bia/.git/HEAD': '',
      'caio/.disk': IMAGE,
      'davi/answers.txt': 'Question 1: yes',
      'davi/first': IMAGE,
      'davi/second.txt': `L C\n${MARK}`,
      'eva/essay.docx': '',
      'fabio.zip': '',
      'gil/readme.txt': 'Sorry',
      'hugo.txt': 'I did not manage',
    });
    mkdirSync(join(folder, 'ivo'));
    assert.deepEqual(roll(folder, '.'), [
      'ana/report.pdf (aside): it is not the kind of file that the scenario runs',
      'ana/work/a.disk',
      'bia: the folder is empty, or holds only hidden files',
      'caio/.disk',
      'davi/answers.txt (aside): it is not the kind of file that the scenario runs',
      'davi/first',
      'davi/second.txt',
      'eva: the folder holds only essay.docx',
      'fabio.zip: it is an archive; unpack it',
      'gil: the folder holds only readme.txt',
      'hugo.txt',
      'ivo: the folder is empty, or holds only hidden files',
      'marks.xml (aside): it is not the kind of file that the scenario runs',
      'README.txt (aside): it is a read-me',
    ]);
    const students = [
      'ana',
      'bia',
      'caio',
      'davi',
      'eva',
      'fabio.zip',
      'gil',
      'hugo.txt',
      'ivo',
      'marks.xml',
      'README.txt',
    ];
    assert.deepEqual(roll(folder, ...students), roll(folder, '.'));
  });

  it('hands in the kind of file that the scenario runs', () => {
    const table = 'burst\n3';
    const folder = scratchFolder({
      ...{ 'ana/a.sopa': 'EXIT', 'ana/data.sopa': 'word 1', 'ana/jobs.csv': table, 'ana/p.js': '' },
      ...{ 'bia/mine.sopa': 'EXIT', 'bia/mine.md': '| burst |\n|---|\n| 3 |', 'bia/mine.mjs': '' },
    });
    const graded = (fields: object): string[] =>
      entriesOf([folder], wantedFor(fields)).flatMap(({ path, reason }) => (reason ? [] : within(folder, path)));
    assert.deepEqual(graded({ disks: ['a.sopa', 'data.sopa'] }), ['ana/a.sopa', 'bia/mine.sopa']);
    assert.deepEqual(graded({ disks: ['jobs.csv'] }), ['ana/jobs.csv', 'bia/mine.md']);
    assert.deepEqual(graded({ disks: ['jobs.csv'], policy: 'p.js' }), ['ana/p.js', 'bia/mine.mjs']);
  });

  it('takes links and Latin-1 names (Linux only)', function () {
    // Windows and macOS have no such names, and Windows lets few users make links.
    if (process.platform !== 'linux') this.skip();
    const folder = scratchFolder({ 'elsewhere/a.disk': IMAGE, 'class/é.disk': IMAGE });
    const latin = (path: string): Buffer => Buffer.from(join(folder, 'class', path), 'latin1');
    mkdirSync(latin('joão'));
    writeFileSync(latin('joão/lição.disk'), IMAGE);
    writeFileSync(latin('é.disk'), IMAGE);
    for (const [name, target] of Object.entries({ ana: '../elsewhere', bia: 'nowhere', caio: '..' }))
      symlinkSync(target, join(folder, 'class', name));
    assert.deepEqual(roll(folder, 'class'), [
      'class/ana/a.disk',
      'class/bia: it is missing, a broken link, or no plain file',
      'class/caio: it is a link to a folder that is not searched',
      'class/é.disk',
      'class/é.disk (Latin-1): another entry has this name in UTF-8; rename one',
      'class/joão/lição.disk',
    ]);
    // The second is what a shell's own expansion comes to.
    for (const path of ['joão/lição.disk', 'jo\ufffdo/li\ufffd\ufffdo.disk'])
      assert.equal(readInput(join(folder, 'class', path)).text, IMAGE);
  });
});

describe('a JUnit file', () => {
  it('gives cases of one name different names', () => {
    const results = ['a', 'a', 'a (2)', 'a'].map((name) => ({
      scenario: 's',
      name,
      submission: [],
      seconds: 0,
      ...errorVerdict(['']),
    }));
    assert.deepEqual(
      [...junitXml(results).matchAll(/classname="s" name="(.*?)"/g)].map(([, name]) => name),
      ['a', 'a (2)', 'a (2) (2)', 'a (3)'],
    );
  });
});
