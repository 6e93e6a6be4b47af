// Scenarios that try every schedule, watch the order of prints, or expect a table's jobs.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { grade, type GradeOptions } from '../../src/lab/scenario/grade';
import { parseScenario } from '../../src/lab/scenario/read';
import { scratchFolder } from '../support/files';

const SOURCE = `
program setup
  SEMINIT 0, 1
  EXIT
program a
  PRINT "a"
  EXIT
program b
  PRINT "b"
  MOV R7, 9
  EXIT
program locked
again: P 0
  PRINT "in"
  PRINT "out"
  V 0
  JPA again
program unlocked
again: PRINT "in"
  PRINT "out"
  JPA again
program stuck
  P 1
  EXIT
program writer
  OPEN WRITING, 1, 500
  PUT R0, 7
  EXIT`;

const folder = scratchFolder({
  'a.sopa': SOURCE,
  'jobs.csv': 'job;arrival;burst;Mine\nA;0;3;4\nB;1;1,5;4,5\nC;1;1 2 1;',
  'last.js': 'export default { rank: (process) => -process.pid };',
  'first.js': 'export default { rank: (process) => process.pid };',
});

function verdictOn(fields: object, options?: GradeOptions) {
  const scenario = JSON.stringify({ format: 1, disks: ['a.sopa'], expect: {}, ...fields });
  return grade(parseScenario(scenario, join(folder, 'x.sopa.json')).cases[0], options);
}

async function failuresOf(fields: object, options?: GradeOptions): Promise<string[]> {
  const { status, failures, notes } = await verdictOn(fields, options);
  assert.notEqual(status, 'error', notes.join('\n'));
  return failures.map(({ field, want, got }) => `${field}: ${want} | ${got}`);
}

describe('a scenario with "verify"', () => {
  const searched = (exec: string, fields: object) =>
    failuresOf({ verify: true, setup: ['setup'], exec: exec.split(' '), ...fields });
  const ONE_INSIDE = [{ count: 1, enter: 'in', leave: 'out' }];

  it('fails what every seed passes, with a schedule that fails a timed run too', async () => {
    const fields = { exec: ['a', '@500 b'], expect: { before: [['a', 'b']] } };
    const sampled = await verdictOn({ ...fields, seeds: 20 });
    assert.deepEqual([sampled.status, /only sample.*"verify"/.test(sampled.notes[0])], ['passed', true]);
    const { schedule, failures, notes } = await verdictOn({ ...fields, verify: true });
    assert.deepEqual([schedule, failures[0].want, failures[0].got], [[2], 'no "b" before "a"', '"b"']);
    assert.match(notes.join('\n'), /P2/);
    assert.deepEqual((await verdictOn({ ...fields, schedule })).failures, failures);
  });

  it('holds prints, ends, registers and disks against every outcome', async () => {
    const processes = { P2: { prints: ['a'] }, P3: { registers: { R7: 9 } } };
    assert.deepEqual(
      await searched('a b writer', { expect: { end: 'exit', processes, disk1: { 500: [7, -1, 0] } } }),
      [],
    );
    assert.deepEqual(await searched('a b', { expect: { prints: ['a', 'b'] } }), ['expect.prints: "a", "b" | "b", "a"']);
    assert.deepEqual(await searched('writer', { expect: { disk0: { 500: [7] } } }), ['expect.disk0.500: 7 | 0']);
  });

  it('wants each of "sometimes" under some schedule', async () => {
    const sometimes = [
      { prints: ['b', 'a'] },
      { before: [['b', 'a']] },
      {
        before: [
          ['a', 'b'],
          ['b', 'a'],
        ],
      },
      { stop: 'deadlock' },
    ];
    assert.deepEqual(
      (await searched('a b', { sometimes })).map((failure) => failure.split(':')[0]),
      ['sometimes[2]', 'sometimes[3]'],
    );
  });

  it('watches programs that print without end, as a timed run does', async () => {
    const expect = { stop: ['endless', 'tick-limit'], atMost: ONE_INSIDE };
    for (const verify of [true, false]) {
      assert.deepEqual(await searched('locked locked', { verify, ticks: 500, expect }), []);
      const [failure] = await searched('unlocked unlocked', { verify, ticks: 500, expect });
      assert.match(failure, /^expect\.atMost\[0\]: "in" never more than 1 ahead of "out" \| .*"in", "in"/);
    }
  });

  it('confirms nothing that the search did not keep', async () => {
    assert.match((await searched('locked', { expect: { stop: 'endless', prints: ['in'] } }))[0], /not known/);
    assert.match((await searched('locked', { expect: { stop: 'endless', disk0: { 900: [0] } } }))[0], /not known/);
  });

  it('fails an endless outcome, and a deadlock of some, unless that is expected', async () => {
    assert.deepEqual(await searched('locked', {}), ['expect.stop: done | endless']);
    assert.match((await searched('locked stuck', { expect: { stop: 'endless' } }))[0], /with a deadlock of some/);
    assert.deepEqual(await searched('locked stuck', { expect: { stop: ['endless', 'deadlock'] } }), []);
  });

  it('does not pass for lack of a program, nor does a timed run', async () => {
    for (const verify of [true, false]) {
      const { status, notes } = await verdictOn({ verify, exec: ['a', 'c'], expect: { before: [['a', 'c']] } });
      assert.deepEqual([status, /The line "c"/.test(notes[0])], ['error', true]);
    }
  });

  it('fails when the search is incomplete', async () => {
    assert.deepEqual(await searched('a b writer writer', { maxStates: 2 }), [
      'verify: a search of every schedule | an incomplete search',
    ]);
  });
});

describe('a scenario on a job table', () => {
  // Under fcfs: A 0–3, B 3–4.5, C 4.5–5.5 and, after its I/O, 7.5–8.5.
  const table = (expect: object, fields = {}, options?: GradeOptions) =>
    failuresOf({ disks: ['jobs.csv'], policy: 'fcfs', expect, ...fields }, options);

  it('takes jobs by name or in order, and averages to two decimals', async () => {
    const C = {
      arrival: 1,
      burst: 2,
      completion: 8.5,
      waiting: { most: 3.5 },
      runs: [
        [4.5, 5.5],
        [7.5, 8.5],
      ],
    };
    assert.deepEqual(await table({ jobs: { C }, average: { waiting: 1.83 }, switches: 4 }), []);
    assert.deepEqual(await table({ jobs: [{ completion: 3 }, { name: 'C', response: 3.5 }] }), []);
    assert.deepEqual(await table({ jobs: { A: { turnaround: 4, runs: [[0, 2]] }, D: {} } }), [
      'expect.jobs.A.turnaround: 4 | 3',
      'expect.jobs.A.runs: 0–2 | 0–3',
      'expect.jobs.D: a job "D" | A, B, C',
    ]);
    assert.deepEqual(await failuresOf({ exec: ['a'], expect: { jobs: {} } }), ['expect.jobs: a job table | a.sopa']);
  });

  it("marks a student's own figures, and no empty cell", async () => {
    assert.deepEqual(await table({ answers: { completion: 'mine' } }), [
      'expect.answers.completion: A: 3; C: a number | A: 4; C: nothing',
    ]);
  });

  it("runs a policy file, its own or a student's, only when allowed to", async () => {
    const [expect, fields] = [{ jobs: { B: { completion: 4.5 } } }, { policy: 'last.js' }];
    const submission = [join(folder, 'first.js')];
    for (const given of [[], submission]) {
      const { status, notes } = await verdictOn({ disks: ['jobs.csv'], ...fields }, { submission: given });
      assert.deepEqual([status, /with --allow-code/.test(notes[0])], ['error', true]);
    }
    assert.deepEqual(await table(expect, fields, { allowCode: true }), ['expect.jobs.B.completion: 4.5 | 5.5']);
    assert.deepEqual(await table(expect, fields, { allowCode: true, submission }), []);
  });
});
