import fc from 'fast-check';
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { grade } from '../../src/lab/scenario/grade';
import { parseScenario, readScenario } from '../../src/lab/scenario/read';
import { ScenarioError } from '../../src/lab/scenario/source';
import { scratchFolder } from '../support/files';
import { MARK } from '../support/machine';

/** Prints OK!! and −1, writes 7 at address 100 of disk 1, and exits: 11 instructions and one write. */
const PROGRAM = [
  ...['L M 0 11', 'I N T 46', 'L M 0 12', 'I N T 46'],
  ...['L C 0 1', 'L C 1 1', 'L C 2 100', 'I N T 34', 'L C 1 7', 'I N T 37', 'I N T 32'],
  ...['O K 33 33', '255 255 255 254', MARK],
].join('\n');
const BASE = { format: 1, disks: ['a.disk'], exec: ['0 0'], expect: {} };

function faults(text: string): string[] {
  try {
    parseScenario(text, 'x.sopa.json');
  } catch (error) {
    assert.ok(error instanceof ScenarioError, String(error));
    return error.message.replaceAll('x.sopa.json:', '').split('\n');
  }
  return [];
}

describe('reading a scenario', () => {
  const bad: [string, object, RegExp][] = [
    ['another format, and nothing else of it', { format: 2, novelty: 1 }, /format must be 1, .*; it is 2/],
    ['no format', { format: undefined }, /"format" is missing/],
    ['no console lines', { exec: undefined }, /"exec" is missing/],
    ['nothing to check', { expect: undefined }, /"expect" is missing/],
    ['a misspelt key', { expect: { print: [] } }, /no key "print" here, only stop, prints/],
    ['one image without its list', { disks: 'a.disk' }, /disks must be a list/],
    ['three images', { disks: ['a', 'b', 'c'] }, /one or two images/],
    ['a setting out of range', { slice: 0 }, /slice must be a whole number from 1 to 1000; it is 0/],
    ['a long word', { expect: { prints: ['OK!!!'] } }, /expect\.prints\[0\] must be a word/],
    ['a byte above 255', { expect: { prints: ['O K 333 1'] } }, /must be a word/],
    ['a number beyond 32 bits', { expect: { prints: [2 ** 32] } }, /must be a word/],
    ['a bare PID', { expect: { processes: { 1: {} } } }, /a process, such as P1/],
    ['a register that is not there', { expect: { processes: { P1: { registers: { R16: 0 } } } } }, /R0 to R15/],
    ['an address beyond the disk', { expect: { disk0: { 1024: [0] } } }, /from 0 to 1023/],
    ['a bad tick in a line', { exec: ['@x 0 0'] }, /@ must be followed by a tick/],
    ['"sometimes" in a single run', { sometimes: [{}] }, /needs "seeds"/],
    ['half a pair', { expect: { before: [['a1']] } }, /expect\.before\[0\] must be two words/],
    ['a limit with no count', { expect: { atMost: [{ enter: 'in', leave: 'out' }] } }, /"count" is missing/],
    [
      'a time under every schedule',
      { verify: true, expect: { processes: { P1: { waiting: 0 } } } },
      /"waiting" is about one timed run/,
    ],
    ['a misspelt figure of a job', { expect: { jobs: { A: { wait: 1 } } } }, /no key "wait" here, only name/],
    ['a policy that is not there', { policy: 'lifo' }, /policy must be a \.js file, or one of fcfs/],
    ['a quantum that is too fine', { quantum: 0.001 }, /quantum must be/],
    ['no cases', { cases: [] }, /cases must be filled in/],
  ];
  for (const [what, fields, message] of bad) {
    it(`refuses ${what}`, () => {
      const found = faults(JSON.stringify({ ...BASE, ...fields }));
      assert.equal(found.length, 1, found.join('\n'));
      assert.match(found[0], message);
    });
  }

  it('gives the line and column of every fault', () => {
    const text = '{\r\n  "format": 1, // why not\r\n  "cpus": 9,\r\n  "expect": { "prints": [1, true] },\r\n}';
    assert.deepEqual(
      faults(text).map((fault) => fault.split(' must')[0]),
      ['3:3: error: cpus', '4:29: error: expect.prints[1]'],
    );
    assert.deepEqual(faults('{\n "format": 1\n "cpus": 1 }'), ["3:2: error: A ',' is missing here."]);
    assert.deepEqual(faults('{ "format": 1,\n"format": 1 }'), ['2:1: error: "format" is given twice.']);
  });

  it('answers any text with a scenario or its faults', () => {
    const keys = fc.constantFrom(
      'format',
      'disks',
      'exec',
      'expect',
      'cases',
      'sometimes',
      'seeds',
      'name',
      '__proto__',
    );
    const mixed = fc.dictionary(keys, fc.jsonValue()).map((fields) => JSON.stringify({ ...BASE, ...fields }));
    const anyText = fc.oneof(fc.string(), fc.json(), mixed);
    const placed = (text: string): boolean =>
      faults(text).every((fault) => /^\d+:\d+: error: (?!.*Invalid)/.test(fault));
    fc.assert(fc.property(anyText, placed), { seed: 1, numRuns: 500 });
    assert.equal(faults('['.repeat(200_000)).length, 1);
  });

  it('gives each case what it lacks, and finds a field where it is written', () => {
    const text = `{ "format": 1, "disks": ["sub\\\\a.disk"], "exec": ["0 0"], "cpus": 1,
      "expect": { "end": "exit", "prints": [1] },
      "cases": [
        { "name": "first" },
        { "cpus": 3,
          "expect": { "prints": [2] } } ] }`;
    const { name, cases } = parseScenario(text, join('course', 'sum.sopa.json'));
    assert.deepEqual([name, ...cases.map((each) => each.name)], ['sum', 'first', 'case 2']);
    assert.deepEqual(
      cases.map(({ given }) => given.cpus),
      [1, 3],
    );
    assert.deepEqual(cases[1].disks, [join('course', 'sub', 'a.disk')]);
    assert.deepEqual(cases[1].expect, { stop: 'done', end: 'exit', prints: [2] });
    assert.deepEqual(
      ['end', 'prints', 'stop'].map((key) => cases[1].locate(['expect', key]).line),
      [2, 6, 6],
    );
    assert.equal(cases[0].locate([]).line, 4);
  });

  it('reads a file as Windows saves it', () => {
    const text = `\ufeff${JSON.stringify({ ...BASE, name: 'lição' })}`;
    const folder = scratchFolder({ '8.sopa.json': text, '16.sopa.json': Buffer.from(text, 'utf16le') });
    for (const name of ['8.sopa.json', '16.sopa.json']) assert.equal(readScenario(join(folder, name)).name, 'lição');
  });
});

describe('grading', () => {
  const folder = scratchFolder({
    'a.disk': PROGRAM,
    'exit.disk': `I N T 32\n${MARK}`,
    'fault.disk': `L M 0 200\n${MARK}`,
    'unopened.disk': `L C 0 5\nI N T 36\nI N T 32\n${MARK}`,
    'stuck.disk': `I N T 43\n${MARK}`,
    'count.disk': ['L C 1 40', 'I N C 0', 'I N T 46', 'C P 0 1', 'J P L 1', 'I N T 32', MARK].join('\n'),
  });
  const verdictOn = (fields: object, ...submission: string[]) =>
    grade(parseScenario(JSON.stringify({ ...BASE, ...fields }), join(folder, 'x.sopa.json')).cases[0], {
      submission: submission.map((name) => join(folder, name)),
    });
  const failuresOf = async (fields: object, ...submission: string[]): Promise<string[]> =>
    (await verdictOn(fields, ...submission)).failures.map(({ field, want, got }) => `${field}: ${want} | ${got}`);

  it('passes what holds, however its words are written', async () => {
    const P1 = { prints: ['O K 33 33', 2 ** 32 - 2], end: 'exit', registers: { R2: 100 }, turnaround: 41, response: 0 };
    const disks = { disk0: { 100: [0] }, disk1: { 100: [7, MARK] } };
    const expect = {
      prints: ['OK!!', -2],
      end: 'exit',
      processes: { P1 },
      ...disks,
      average: { waiting: { most: 0 } },
    };
    assert.equal((await verdictOn({ expect })).status, 'passed');
  });

  const wrong: [object, string][] = [
    [{ stop: ['input', 'deadlock'] }, 'stop: input or deadlock | done'],
    [{ prints: ['OK!!'] }, 'prints: "OK!!" | "OK!!", -2'],
    [{ prints: [-2, 'OK!!'] }, 'prints: -2, "OK!!" | "OK!!", -2'],
    [{ prints: [] }, 'prints: nothing | "OK!!", -2'],
    [{ end: 'killed' }, 'end: killed | P1 exit'],
    [{ processes: { P2: {} } }, 'processes.P2: a process with that PID | no process'],
    [{ processes: { P1: { prints: ['OK!!', -2, 0] } } }, 'processes.P1.prints: "OK!!", -2, 0 | "OK!!", -2'],
    [{ processes: { P1: { end: 'killed' } } }, 'processes.P1.end: killed | exit'],
    [{ processes: { P1: { registers: { R2: 1 } } } }, 'processes.P1.registers.R2: 1 | 100'],
    [{ processes: { P1: { turnaround: { most: 40 } } } }, 'processes.P1.turnaround: from 0 to 40 | 41'],
    [{ average: { response: { least: 1 } } }, 'average.response: 1 or more | 0'],
    [{ disk1: { 100: [7, 8] } }, 'disk1.100: 7, 8 | 7, end mark'],
    [{ disk0: { 100: [7] } }, 'disk0.100: 7 | 0'],
  ];
  for (const [expect, failure] of wrong) {
    it(`fails ${JSON.stringify(expect)}`, async () =>
      assert.deepEqual(await failuresOf({ expect }), [`expect.${failure}`]));
  }

  it('shows a long list around its first difference', async () => {
    const prints = Array.from({ length: 40 }, (_, index) => (index === 29 ? 0 : index + 1));
    const [failure] = await failuresOf({ expect: { prints } }, 'count.disk');
    assert.match(failure, /: …, 24, .* 29, 0, 31, .*… \(40 words\) \| …, 24, .* 29, 30, 31, /);
  });

  it('fails a run that does not finish, unless that is expected, and says why it stopped', async () => {
    assert.deepEqual(await failuresOf({ ticks: 35 }), ['expect.stop: done | tick-limit']);
    assert.deepEqual(await failuresOf({ ticks: 35, expect: { stop: 'tick-limit' } }), []);
    assert.match((await verdictOn({ expect: { prints: [1] } }, 'unopened.disk')).notes[0], /GET.*descriptor 5/);
    assert.match((await verdictOn({}, 'stuck.disk')).notes.join('\n'), /P1 waits for semaphore 0/);
    assert.match(
      (await verdictOn({ expect: { end: 'exit' } }, 'fault.disk')).notes[0],
      /illegal access to address 200/,
    );
  });

  it('does not pass a scenario whose lines start nothing', async () => {
    const { status, notes } = await verdictOn({ exec: ['7 0'] });
    assert.deepEqual([status, /no such disk/.test(notes[0])], ['error', true]);
  });

  it('gives the first seed that fails, and wants each of "sometimes" in some run', async () => {
    const rare = { processes: { P1: { turnaround: { most: 34 } } } };
    const usual = { processes: { P1: { turnaround: { least: 35 } } } };
    const { seed } = await verdictOn({ seeds: 50, expect: usual });
    assert.ok(seed !== null && seed > 1);
    assert.equal((await verdictOn({ seeds: seed - 1, expect: usual })).status, 'passed');
    assert.equal((await verdictOn({ seed, expect: rare })).status, 'passed');
    assert.deepEqual(await failuresOf({ seeds: seed, sometimes: [usual, rare] }), []);
    assert.match(
      (await failuresOf({ seeds: seed - 1, sometimes: [usual, rare] })).join(),
      /^sometimes\[1\]: .* \| none/,
    );
  });

  it('puts a submission on the disk that the scenario names, or on both', async () => {
    const printers = async (fields: object, ...submission: string[]): Promise<string[]> => {
      const expect = { processes: { P1: { prints: [] }, P2: { prints: [] } } };
      const failures = await failuresOf({ exec: ['0 0', '1 0'], expect, ...fields }, ...submission);
      return failures.map((failure) => failure.split('.')[2]);
    };
    assert.deepEqual(await printers({ disks: ['absent.disk'] }, 'a.disk'), ['P1', 'P2']);
    assert.deepEqual(await printers({ disks: ['absent.disk', 'exit.disk'] }, 'a.disk'), ['P1']);
    assert.deepEqual(await printers({ disks: ['exit.disk'], submissionDisk: 1 }, 'a.disk'), ['P2']);
    assert.deepEqual(await printers({ disks: ['absent.disk'] }, 'exit.disk', 'a.disk'), ['P2']);
  });
});
