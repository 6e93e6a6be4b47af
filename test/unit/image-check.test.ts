import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { analyse } from '../../src/image/analyse';
import { readInput } from '../../src/workload/inputs';
import { scratchFolder } from '../support/files';
import { loadAsTheCourse } from '../support/images';
import { root, samples } from '../support/project';

describe('sopa check', () => {
  function check(args: string[], locale = 'en_US.UTF-8'): { status: number | null; stdout: string; stderr: string } {
    const cwd = scratchFolder({
      'good.disk': '// Ends\nI N T 32\n255 255 255 255\n// Text\na b c d\ne f g h\n255 255 255 255\n',
      'odd.disk': 'J P A 7\n255 255 255 255\n',
      'jobs.csv': 'job,burst\nA,3\nB,x\n',
      'bad.disk': 'L M 0\n',
      'class/ana/one.sopa': 'program hello\nPRINT 1\n',
      'class/bia/trabalho.txt': 'I N T 32\n255 255 255 255\n',
      'class/bia/disk_requests.txt': '98, 183, 37\n',
      'class/notes.md': 'I N T 32\n255 255 255 255\n',
    });
    const env = { ...process.env, LANG: locale, LC_ALL: locale, LANGUAGE: locale };
    const { status, stdout, stderr } = spawnSync(process.execPath, [join(root, 'dist', 'cli.js'), 'check', ...args], {
      cwd,
      env,
      encoding: 'utf8',
    });
    return { status, stdout, stderr };
  }

  it('lists the files of a good image, and says nothing else', () => {
    const stdout =
      'good.disk: words 5, errors 0, warnings 0\n     0  program         1 word  Ends\n     2  data           2 words  Text\n';
    assert.deepEqual(check(['good.disk']), { status: 0, stdout, stderr: '' });
  });

  it("counts a table's jobs, and names its cells", () => {
    const { status, stdout, stderr } = check(['jobs.csv']);
    assert.deepEqual([status, stdout], [1, 'jobs.csv: jobs 2, errors 1, warnings 0\n']);
    assert.match(stderr, /^jobs\.csv:3:3: error: /);
  });

  it('exits with 0 for warnings and 1 for errors', () => {
    const [odd, both] = [check(['odd.disk']), check(['bad.disk', 'odd.disk'])];
    assert.deepEqual([odd.status, both.status], [0, 1]);
    assert.match(both.stderr, /^bad\.disk:1:1: error: .*\nodd\.disk:1:7: warning: This jumps to 7.*\n$/);
  });

  it('checks the rest when one image is missing, and exits with 2', () => {
    const { status, stdout, stderr } = check(['none.disk', 'good.disk']);
    assert.equal(status, 2);
    assert.match(stdout, /^good\.disk: words 5/);
    assert.match(stderr, /none\.disk: there is no such file/);
  });

  it('takes patterns, folders and sources', () => {
    const { status, stdout, stderr } = check(['--json', '*od.disk', 'class']);
    const paths = JSON.parse(stdout).images.map(({ path }: { path: string }) => basename(path));
    assert.deepEqual([status, paths], [0, ['good.disk', 'one.sopa', 'trabalho.txt']]);
    assert.match(stderr, /^.*one\.sopa:2:1: warning: .* Finish it with EXIT.*\n$/);
  });

  it('gives the same JSON fields in Portuguese', () => {
    const [image] = JSON.parse(check(['--json', 'odd.disk'], 'pt_BR.UTF-8').stdout).images;
    const text = 'Este desvio vai para 7, fora do programa, cujos endereços vão de 0 a 0.';
    assert.deepEqual(image, {
      path: 'odd.disk',
      words: 2,
      files: [{ kind: 'program', address: 0, length: 1, line: 1, name: null }],
      notes: [{ severity: 'warning', line: 1, column: 7, code: 'finding.jumpOutside', text }],
    });
  });
});

describe('the sample', () => {
  const names = readdirSync(samples, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.disk'));
  for (const name of names.sort()) {
    const faulty = basename(name) === 'faults.disk';
    it(`${name} ${faulty ? 'has only warnings' : 'has no notes'}, and loads in the course's loader`, () => {
      const { image, notes } = analyse(readInput(join(samples, name)).image, name);
      assert.deepEqual(
        [...new Set(notes.map((note) => (faulty ? note.severity : note.text)))],
        faulty ? ['warning'] : [],
      );
      assert.deepEqual(loadAsTheCourse(readFileSync(join(samples, name), 'utf8')), image.words);
    });
  }
});
