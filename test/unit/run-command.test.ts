import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, copyFileSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import type { Report } from '../../src/engine/report';
import { readInput } from '../../src/workload/inputs';
import { ENGINES } from '../../src/settings/settings';
import { scratchFolder } from '../support/files';
import { EXIT, filesAt, MARK, simulate, systemCall } from '../support/machine';
import { root } from '../support/project';

const CLI = join(root, 'dist', 'cli.js');
const GREETER = ['// Greeter', 'L M 0 3', 'I N T 46', EXIT, 'O K 33 33', MARK];
const WRITER = [...systemCall(34, 1, 1, 100), ...systemCall(37, 3, 9), 'I N T 46', 'J P A 7', MARK];
const MIXED = filesAt({
  0: ['I N T 43', MARK],
  10: [...systemCall(36, 0), MARK],
  20: ['L M 0 200', MARK],
  30: WRITER,
  50: [...systemCall(36, 5), EXIT, MARK],
});
const ENGLISH = { ...process.env, LC_ALL: 'en_US.UTF-8' };

describe('sopa run', () => {
  let cwd: string;
  beforeEach(() => {
    cwd = scratchFolder({
      'ok.disk': GREETER.join('\n'),
      'mixed.disk': MIXED.join('\n'),
      'warned.disk': `L C 0 666\n${EXIT}\n${MARK}`,
      'broken.disk': 'L C 0\nI N T',
      'ok.sopa.json': '{\n  "format": 1,\n  "disks": ["ok.disk"]\n}',
      'lição 1/execução.disk': GREETER.join('\r\n'),
      'saved/disk0.disk': GREETER.join('\n'),
    });
  });

  /** In `line`, an argument with spaces stands in quotes. */
  const argumentsOf = (line: string): string[] => [
    'run',
    ...[...line.matchAll(/"(.*?)"|\S+/g)].map((match) => match[1] ?? match[0]),
  ];
  const sopa = (line: string, input: string | Buffer = '', env = ENGLISH, cli = CLI) =>
    spawnSync(process.execPath, [cli, ...argumentsOf(line)], { cwd, input, env, encoding: 'utf8', maxBuffer: 2 ** 28 });
  const reportOf = (line: string, input?: string | Buffer): Report => JSON.parse(sopa(`${line} --json`, input).stdout);

  it("prints the console, the processes' times and the use of each part", () => {
    const { status, stdout, stderr } = sopa('ok.disk --exec "0 0"');
    assert.deepEqual([status, stderr], [0, '']);
    assert.deepEqual(stdout.split('\n'), [
      '     [0] > 0 0',
      '    [32] P1: OK!!',
      '',
      'Done after 34 ticks.',
      '',
      'Process  Program       End   Turnaround  Waiting  Response',
      'P1       0 0  Greeter  exit           3        0         0',
      'Average                             3.0      0.0       0.0',
      '',
      'Use: CPU 0 9%, CPU 1 0%, disk 0 88%, disk 1 0%. Context switches: 1.',
      '',
    ]);
  });

  for (const engine of ENGINES) {
    it(`passes every setting to the ${engine} engine`, () => {
      const flags =
        '--cpus 1 --partitions 3 --timer-period 3 --slice 2 --disk-latency 7 --policy mlfq --seed 9 --ticks 80';
      const settings = {
        cpus: 1,
        partitions: 3,
        timerPeriod: 3,
        slice: 2,
        diskLatency: 7,
        policy: 'mlfq',
        seed: 9,
        ticks: 80,
      } as const;
      assert.deepEqual(
        reportOf(`mixed.disk --exec "@5 0 30" ${flags} --engine ${engine}`),
        simulate(MIXED, ['@5 0 30'], settings),
      );
    });
  }

  const endings: [string, RegExp][] = [
    ['', /^No program was started/],
    ['--exec "0 0"', /Deadlock: .*\nP1 waits for semaphore 0/],
    ['--exec "0 10"', /a process reads the console/],
    ['--exec "0 20"', /SOPA: P1 ended at its address 0 \(mixed.disk:21, .*illegal access/],
    ['--exec "0 30" --ticks 100', /Stopped after 100 ticks with work left/],
    ['--exec "0 50"', /SOPA: .*GET.*descriptor 5/],
    ['--exec "7 0"', /SOPA: The line "7 0" was refused/],
  ];
  for (const [flags, explanation] of endings) {
    it(`explains the run of [${flags}], and exits with 0`, () => {
      const { status, stdout } = sopa(`mixed.disk ${flags} --engine inline`);
      assert.equal(status, 0);
      assert.match(stdout, explanation);
    });
  }

  it('stops an endless program after 100,000 ticks', () => {
    const { ticks, stop } = reportOf('mixed.disk --exec "0 30" --engine inline');
    assert.deepEqual([ticks, stop], [100_000, 'tick-limit']);
  });

  it('gives each disk its own image', () => {
    const { processes } = reportOf('ok.disk mixed.disk --exec "0 0" --exec "1 20"');
    assert.deepEqual(
      processes.map(({ end }) => end),
      ['exit', 'illegal-access'],
    );
  });

  it('reads console lines from a pipe, also as PowerShell writes them', () => {
    const lines = '0 0\r\n\r\n@9 1 0';
    for (const input of [lines, Buffer.from(`\ufeff${lines}`, 'utf16le')]) {
      assert.deepEqual(
        reportOf('ok.disk', input).processes.map(({ arrived }) => arrived),
        [0, 9],
      );
    }
  });

  it('says that it does not read piped lines beside --exec', () => {
    const { stdout, stderr } = sopa('ok.disk --exec "0 0" --json', '1 0\n');
    assert.match(stderr, /^Standard input is not read, .*--exec\.\n$/);
    assert.equal(JSON.parse(stdout).processes.length, 1);
  });

  it('replaces its earlier outputs, whatever their names', () => {
    for (const ticks of [10, 20])
      assert.equal(sopa(`ok.disk --exec "0 0" --ticks ${ticks} --svg a --trace b`).status, 0);
    assert.match(readFileSync(join(cwd, 'b'), 'utf8'), /"dur":19/);
  });

  it('says in one line that standard output cannot be written', () => {
    const readOnly = openSync(join(cwd, 'ok.disk'), 'r');
    const { status, stderr } = spawnSync(process.execPath, [CLI, ...argumentsOf('ok.disk --exec "0 0"')], {
      cwd,
      env: ENGLISH,
      stdio: ['ignore', readOnly, 'pipe'],
    });
    closeSync(readOnly);
    assert.match(String(stderr), /^Cannot write standard output: [^\n]*\n$/);
    assert.equal(status, 2);
  });

  it("keeps an image's warnings out of the JSON", () => {
    const { status, stdout, stderr } = sopa('warned.disk --exec "0 0" --json');
    assert.deepEqual([status, JSON.parse(stdout).processes[0].registers[0]], [0, 666 & 255]);
    assert.match(stderr, /^warned.disk:1:7: warning: [^\n]*\n$/);
  });

  const mistakes: [string, RegExp][] = [
    ['', /The argument "file" is missing/],
    ['absent.disk', /absent.disk/],
    ['saved', /saved.*folder/],
    ['broken.disk --json', /^broken.disk:1:\d+: error: .*\nbroken.disk:2:\d+: error: /],
    ['ok.disk ok.sopa.json', /^ok.sopa.json is a JSON file, not a disk image.*sopa test\.\n$/],
    ['ok.disk ok.disk ok.disk', /two disks, but 3 images/],
    ['ok.disk --exec 0 10', /needs quotes: --exec "0 10"/],
    ['ok.disk --exec', /needs a value/],
    ['ok.disk --exec "@soon 0 0"', /@ must be followed by a tick/],
    ['ok.disk --cpu 2', /no option "--cpu". Did you mean --cpus\?/],
    ['ok.disk --cpus 9', /--cpus .* from 1 to 8/],
    ['ok.disk --ticks 0', /--ticks .* from 1 to/],
    ['ok.disk --engine turbo', /--engine must be one of lockstep, free, inline/],
    ['ok.disk --svg ./ok.disk', /would write over/],
    ['ok.disk --trace ok.disk', /would write over/],
    ['--svg mixed.disk ok.disk', /would write over mixed.disk/],
    ['--trace ok.sopa.json ok.disk', /would write over ok.sopa.json/],
    ['ok.disk --svg out --trace ./out', /Two outputs would go to/],
    ['saved/disk0.disk --save saved', /disk0.disk/],
    ['ok.disk --save mixed.disk', /mixed.disk/],
  ];
  for (const [line, complaint] of mistakes) {
    it(`refuses [${line}] with status 2, before it runs`, () => {
      const { status, stdout, stderr } = sopa(line);
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, complaint);
      assert.doesNotMatch(stderr, /\n\s+at /);
    });
  }

  it('saves the disks, the picture and the trace, under paths with spaces and accents', () => {
    const outputs = '--save "saída é/aqui" --svg "saída é/é.svg" --trace "saída é/ç.json"';
    const { disks } = reportOf(`"lição 1/execução.disk" mixed.disk --exec "0 0" --exec "1 30" --ticks 99 ${outputs}`);
    const saved = [0, 1].map((disk) => readInput(join(cwd, 'saída é', 'aqui', `disk${disk}.disk`)));
    assert.deepEqual(
      saved.map(({ image }) => image.words),
      [disks[0].slice(0, 5), disks[1].slice(0, 102)],
    );
    assert.deepEqual([disks[1].slice(100, 102), saved[0].text.split('\r\n')[0]], [[9, -1], '// Greeter']);
    assert.match(readFileSync(join(cwd, 'saída é', 'é.svg'), 'utf8'), /<svg[^]*execução.disk[^]*<\/svg>/);
    const { traceEvents } = JSON.parse(readFileSync(join(cwd, 'saída é', 'ç.json'), 'utf8'));
    assert.ok(traceEvents.some(({ ph, ts, dur }: Record<string, unknown>) => ph === 'X' && ts === 31 && dur === 3));
  });

  it('still reports the run when its folder cannot be written, and damages nothing', () => {
    const before = readdirSync(cwd, { recursive: true });
    const { status, stdout, stderr } = sopa('ok.disk --exec "0 0" --save ok.disk/inside');
    assert.equal(status, 2);
    assert.match(stdout, /OK!![^]*Done after 34 ticks/);
    assert.match(stderr, /^[^\n]*ok.disk.inside[^\n]*\n$/);
    assert.deepEqual(
      [readdirSync(cwd, { recursive: true }), readFileSync(join(cwd, 'ok.disk'), 'utf8')],
      [before, GREETER.join('\n')],
    );
  });

  it('speaks Portuguese in that locale, but keeps the fields of the report', () => {
    const env = { ...ENGLISH, LC_ALL: 'pt_BR.UTF-8' };
    assert.match(
      sopa('mixed.disk --exec "0 20"', '', env).stdout,
      /acesso ilegal[^]*Fim após 32 ticks[^]*Trocas de contexto/,
    );
    assert.match(sopa('--help', '', env).stdout, /^Uso: sopa run[^]*Opções:/);
    const { processes, messages } = JSON.parse(sopa('mixed.disk --exec "0 20" --json', '', env).stdout) as Report;
    assert.deepEqual([processes[0].end, messages[0].text.startsWith('P1 terminou')], ['illegal-access', true]);
  });

  for (const flags of ['--ticks 2000000000', '--json --save out', '--save out']) {
    it(`ends quietly when its reader closes the pipe, with ${flags}`, async () => {
      const line = `mixed.disk --exec "0 30" --engine inline ${flags}`;
      const child = spawn(process.execPath, [CLI, ...argumentsOf(line)], { cwd });
      child.stdout.once('data', () => child.stdout.destroy());
      assert.deepEqual(await Promise.all([text(child.stderr), once(child, 'close')]), ['', [0, null]]);
      if (flags.includes('--save')) assert.deepEqual(readdirSync(join(cwd, 'out')), ['disk0.disk', 'disk1.disk']);
    });
  }

  it('ends with status 3 and one line, and saves nothing, when a thread dies', () => {
    const broken = scratchFolder({ 'worker.js': 'throw new Error("no fuel");' });
    copyFileSync(CLI, join(broken, 'cli.js'));
    const { status, stdout, stderr } = sopa(
      'ok.disk --exec "0 0" --json --save out',
      '',
      ENGLISH,
      join(broken, 'cli.js'),
    );
    assert.deepEqual([status, stdout, readdirSync(cwd).includes('out')], [3, '', false]);
    assert.match(stderr, /^The machine stopped because the thread of \w+ died: no fuel\n$/);
  });
});
