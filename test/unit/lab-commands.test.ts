// sopa compare, explore and test, as a user's shell runs them.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder, writeFiles } from '../support/files';
import { MARK } from '../support/machine';
import { root, samples } from '../support/project';

const LOST = ['lost-update.disk', '--exec', '0 0', '--exec', '@50 0 0'];
const CONVOY = ['convoy.disk', '--cpus', '1', '--exec', '0 0', '--exec', '0 9', '--exec', '0 9'];

describe('the commands of the laboratory', function () {
  this.timeout(120_000);
  let folder: string;
  beforeEach(() => cpSync(join(samples, 'lab'), (folder = scratchFolder()), { recursive: true }));

  function sopa(args: string[], input = '') {
    const options = { cwd: folder, input, encoding: 'utf8', env: { ...process.env, LC_ALL: 'C' } } as const;
    const { status, stdout, stderr } = spawnSync(process.execPath, [join(root, 'dist', 'cli.js'), ...args], options);
    return { status, stdout, stderr, json: () => JSON.parse(stdout) };
  }
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8');

  it('explore finds both outcomes of the lost update, whose seeds sopa run replays, and one of its cure', () => {
    const { format, seeds, outcomes } = sopa(['explore', ...LOST, '--seeds', '100', '--json']).json();
    assert.deepEqual([format, seeds, outcomes[0].count + outcomes[1].count], [1, 100, 100]);
    [120, 110].forEach((balance, index) => {
      assert.deepEqual(outcomes[index].diskChanges, [{ disk: 1, address: 17, words: [balance] }]);
      assert.equal(sopa(['run', ...LOST, '--seed', `${outcomes[index].seed}`, '--json']).json().disks[1][17], balance);
    });
    const cured = sopa(['explore', 'lost-update-cured.disk', '--seeds', '100'], '0 0\n@50 0 0\n1 23\n');
    assert.match(cured.stdout, /^One outcome in seeds 1 to 100\n[^]*disk1\[21\] +became 120/);
    assert.deepEqual([cured.status, cured.stderr], [0, '']);
  });

  it('compare reports what sopa run does, and draws every run', () => {
    const { runs } = sopa(['compare', ...CONVOY, '--policy', 'fcfs,mlfq', '--json', '--svg', 'both.svg']).json();
    ['fcfs', 'mlfq'].forEach((policy, index) => {
      const { settings, ticks, usage, processes } = sopa(['run', ...CONVOY, '--policy', policy, '--json']).json();
      const compared = runs[index];
      assert.deepEqual([compared.settings, compared.ticks, compared.usage], [settings, ticks, usage]);
      assert.equal(compared.processes[2].waiting, processes[2].readyTicks);
      assert.ok(read('both.svg').includes(`>${policy}</text>`));
    });
    const { stdout } = sopa(['compare', ...CONVOY, '--slice', '1', '--slice', '50']);
    assert.match(stdout, /^Policy +Turnaround[^]*\nrr, slice 1\nCPU 0 [^]*\nrr, slice 50\nCPU 0 /);
  });

  it('run solves a table with no lines asked for, and gives its reasons or its figures alone', () => {
    writeFiles(folder, { 'jobs.csv': 'job,arrival,burst\nA,0,5\nB,1,2\nC,1,0.5' });
    const run = (...flags: string[]) => sopa(['run', 'jobs.csv', '--policy', 'srtf', ...flags], '0 0\n');
    const { status, stdout, stderr } = run('--explain');
    assert.deepEqual([status, stderr], [0, '']);
    assert.match(
      stdout,
      /^jobs\.csv: srtf[^]*C has 0\.5 left[^]*\n *0 +1 +1\.5 +3\.5 +7\.5\n[^]*\nAverage .* 3\.50 +1\.00 +0\.17\n$/,
    );
    assert.match(run('--csv').stdout, /^Job,.*\r?\nA,0,5,7\.5,7\.5,2\.5,0\r?\n/);
    assert.match(run('--markdown').stdout, /^(\|.*\|\n){6}$/);
  });

  it("compare runs a table under a user's policy beside the others, and says which quantum it took", () => {
    writeFiles(folder, { 'jobs.csv': 'burst\n5\n2\n1', 'my own.js': 'export default { rank: (p) => -p.pid };' });
    const { stdout } = sopa(['compare', 'jobs.csv', '--policy', 'my own.js']);
    assert.match(stdout, /\nfcfs +6\.67 +4\.00 [^]*\nmy own\.js +4\.00\* +1\.33\*[^]*The quantum of rr, .* is 2\./);
    const { runs } = sopa(['compare', 'jobs.csv', '--quantum', '1,2.5', '--json']).json();
    assert.deepEqual(
      runs.map(({ settings, jobs }) => [settings.quantum, jobs[2].completion]),
      [
        [1, 3],
        [2.5, 5.5],
      ],
    );
  });

  it('run, compare and explore start a source by --all, after its setup', () => {
    writeFiles(folder, { 'a.sopa': 'program worker\nP 0\nPRINT 7\nEXIT\nprogram setup\nSEMINIT 0, 1\nEXIT' });
    const report = (command: string) => sopa([command, 'a.sopa', '--all', '--json']).json();
    assert.deepEqual(
      report('run').prints.map(({ pid, word }) => [pid, word]),
      [[2, 7]],
    );
    assert.deepEqual(
      report('compare').runs.map(({ stop }) => stop),
      Array(5).fill('done'),
    );
    assert.match(
      sopa(['explore', 'a.sopa', '--setup', 'setup', '--exec', 'worker', '--seeds', '5']).stdout,
      /P2 worker +printed 7[^]*only sample.*sopa verify/,
    );
  });

  const refusals: [string[], RegExp][] = [
    [['explore', 'convoy.disk'], /No console line starts a program/],
    [['explore', ...LOST, '--seeds', '0'], /--seeds must be a whole number/],
    [['compare', ...CONVOY, '--policy', 'rr,lifo'], /--policy must be/],
    [['compare', ...CONVOY, '--svg', 'convoy.disk'], /would write over/],
    [['run', ...CONVOY, '--explain'], /--explain/],
    [['run', ...CONVOY, '--csv', '--json'], /not both/],
    [['run', 'convoy.disk', '--all', '--schedule', '1', '2'], /needs quotes: --schedule "1 2"/],
    [['test', 'absent.sopa.json'], /Cannot read absent\.sopa\.json/],
    [['test', 'empty'], /no \*\.sopa\.json file in empty/],
    [['test', '--submissions', 'empty'], /no submission in empty/],
    [['test', '--submissions', 'convoy.disk', 'convoy.sopa.json'], /Put scenarios before --submissions/],
    [['test', '--image', 'convoy.disk', '--submissions', '.'], /once or twice/],
    [['test', '--junit', 'convoy.sopa.json'], /would write over/],
    [['test', '--junit', 'convoy.disk'], /would write over/],
    [['test', 'convoy.sopa.json', '--junit', 'fibonacci.disk'], /would write over/],
    [['compare', ...CONVOY, '--svg', 'fibonacci.disk'], /would write over/],
    [['test', 'convoy.sopa.json', '--submissions', '*.dsk'], /^No file matches \*\.dsk/],
    [['test', 'convoy.disk'], /^convoy\.disk is no scenario\. To run it: sopa run convoy\.disk\.[^\n]*\n$/],
    [['convoy.disk', '--exec', '0 0'], /Try: sopa run convoy\.disk\n$/],
    [['convoy.sopa.json'], /Try: sopa test convoy\.sopa\.json\n$/],
  ];
  for (const [args, message] of refusals) {
    it(`refuse ${args.join(' ')}`, () => {
      writeFiles(folder, { 'empty/README.md': '' });
      const { status, stderr } = sopa(args);
      assert.match(stderr, message);
      assert.equal(status, 2);
    });
  }

  it('test passes the folder that it is in', () => {
    const { status, stdout } = sopa(['test']);
    assert.match(stdout, /\n10 passed, 0 failed\.\n$/);
    assert.equal(status, 0);
  });

  it("test shows want against got for a student's image", () => {
    writeFiles(folder, { 'mine.disk': read('fibonacci.disk').replace(/A D 0 1( +\/\/ their sum)/, 'S U 0 0$1') });
    const { status, stdout } = sopa(['test', 'fibonacci.sopa.json', '--image', 'mine.disk']);
    assert.match(
      stdout,
      /pass .*fib\(0\)\n +FAIL .*fib\(7\)\n +fibonacci\.sopa\.json:7:\d+: expect\.prints\n +want: 13\n +got: {2}0\n/,
    );
    assert.equal(status, 1);
  });

  it('test grades a class, in which a broken or endless submission fails alone', () => {
    writeFiles(folder, {
      'class/a & b/disk.txt': 'my homework',
      'class/binary.disk': new Uint8Array([0x50, 0x4b, 3, 4, 0, 0, 0, 0, 1]),
      'class/endless.disk': `J P A 0\n${MARK}`,
      'class/essay.docx': '',
      'class/right.txt': read('fibonacci.disk'),
      'class/__MACOSX/right.txt': '',
    });
    const args = ['test', 'fibonacci.sopa.json', '--submissions', 'class'];
    const { status, stdout, stderr } = sopa([...args, '--junit', 'out/marks.xml']);
    assert.deepEqual(stdout.match(/\d\/3$/gm), ['0/3', '0/3', '0/3', '3/3']);
    assert.equal(stderr, '');
    assert.match(stdout, /essay\.docx +0\/3 +not graded: it is not the kind/);
    assert.equal(stdout.match(/disk\.txt:1:/g)?.length, 1);
    assert.equal(status, 1);

    const xml = read('out/marks.xml');
    assert.match(xml, /<testsuites name="sopa" tests="15" failures="3" errors="9"/);
    assert.match(xml, /<testsuite name="class.a &amp; b.disk\.txt" tests="3" failures="0" errors="3"/);
    assert.match(xml, /<failure message="expect\.stop">[^<]*got: {2}tick-limit[^<]*<\/failure>/);
    assert.doesNotMatch(xml, /&(?!amp;|lt;|gt;|quot;)/);

    const { passed, failed, tests } = sopa([...args, '--json']).json();
    assert.deepEqual([passed, failed, tests[6].submission], [3, 12, [join('class', 'endless.disk')]]);
    assert.deepEqual(tests[7].failures[1], { field: 'expect.prints', want: '13', got: 'nothing', line: 7, column: 65 });
  });

  it('test names a student with no submission in every output, and does not count a read-me', () => {
    const right = read('fibonacci.disk');
    writeFiles(folder, { 'class/ana/f.disk': right, 'class/ana/README.txt': 'Hello', 'class/jose\u0301.disk': right });
    const args = ['test', 'fib*.sopa.json', '--submissions', 'class', '--junit', 'marks.xml'];
    const whole = sopa(args);
    assert.match(
      whole.stdout,
      /\n(class.ana.f\.disk +3\/3)\n(class.jose\u0301\.disk +3\/3)\n[^]*README\.txt +it is a read-me/,
    );
    const [ana, jose] = whole.stdout.match(/^.*3\/3$/gm)!;
    assert.deepEqual([whole.status, jose.normalize().length], [0, ana.length]);

    writeFiles(folder, { 'class/bia.zip': 'PK', 'class/caio/.git/HEAD': '' });
    const [text, json] = [sopa(args), sopa([...args, '--json'])];
    for (const output of [text.stdout, json.stdout, read('marks.xml')])
      assert.match(output, /bia\.zip[^]*it is an archive[^]*caio[^]*the folder is empty[^]*README\.txt/);
    assert.deepEqual([text.status, json.json().passed, json.json().failed], [1, 6, 6]);
  });

  it('test runs the other scenarios when one has a fault, and exits with 2', () => {
    writeFiles(folder, { 'bad.sopa.json': '{\n  "format": 1,\n  "polcy": "rr"\n}' });
    const { status, stdout, stderr } = sopa(['test', 'bad.sopa.json', 'convoy.sopa.json', '--junit', 'out.xml']);
    assert.match(stderr, /^bad\.sopa\.json:3:3: error: There is no key "polcy"/);
    assert.match(stdout, /2 passed, 1 failed/);
    assert.match(read('out.xml'), /tests="3" failures="0" errors="1"/);
    assert.equal(status, 2);
  });
});
