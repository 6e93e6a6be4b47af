import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { reportOf } from '../../src/engine/report';
import { runInline } from '../../src/engine/run';
import { Simulation } from '../../src/engine/simulation';
import { UserError } from '../../src/messages/errors';
import { workloadOn } from '../../src/workload/read';
import { scratchFolder } from '../support/files';
import { IO_HEAVY } from '../support/loads';
import { imageOf, runToEnd, workerFile } from '../support/machine';
import { root } from '../support/project';
import { assertSameRun } from '../support/properties';
import { advanceTo } from '../support/rewinding';
import { solve, tableOf } from '../support/tables';

const JOBS = ['job,arrival,burst,priority,deadline', 'A,0,5 2 3,2,20', 'B,1,3,1,9', 'C,2,1,3,30', 'D,4,6,1,8'];
const fileWith = (text: string): string => join(scratchFolder({ 'mine.js': text }), 'mine.js');

const FEEDBACK = `export default {
  memory: { level: 0 },
  rank: ({ memory }) => memory.level,
  slice: ({ memory, quantum }) => quantum * 2 ** memory.level,
  remember: ({ memory }, event) => (event === 'slice ended' ? { level: memory.level + 1 } : undefined),
};`;

describe("a user's policy", () => {
  const twins = [
    ['export default {};', { policy: 'fcfs' }],
    ['export default { slice: () => 2 };', { policy: 'rr', quantum: 2 }],
    ['const SLICE = 0.5; module.exports = { slice() { return SLICE } }', { policy: 'rr', quantum: 0.5 }],
    ['export const rank = (p) => p.remaining\nexport default { rank }', { policy: 'sjf' }],
    ['const mine = { preemptive: true, rank: (p) => p.remaining }; export { mine as default };', { policy: 'srtf' }],
    ['export default { rank: (p) => -(p.waited + p.remaining) / p.remaining };', { policy: 'hrrn' }],
    [
      'export default { preemptive: true, rank: (p) => { for (const x of [1]) if (x) return p.priority } };',
      { policy: 'priority-preemptive' },
    ],
  ] as const;
  for (const [text, given] of twins)
    it(`can be ${JSON.stringify(given)}`, () =>
      assert.equal(solve(JOBS, { policy: fileWith(text) }), solve(JOBS, given)));

  it("reads the table's other cells, and ranks that change as a job runs", () => {
    const deadline = fileWith('export default { preemptive: true, rank: (p) => p.columns.deadline };');
    assert.equal(solve(JOBS, { policy: deadline }), 'A 0-1 B 1-4 D 4-10 A 10-14 C 14-15 A 16-19');
    const least = fileWith('export default { preemptive: true, rank: (p) => p.cpuTicks };');
    assert.equal(solve(['A,0,3', 'B,0,3'], { policy: least }), 'A 0-1 B 1-3 A 3-5 B 5-6');
    const fickle = fileWith('export default { preemptive: true, rank: (p) => Number(p.running) };');
    assert.equal(solve(['A,0,2', 'B,0,2'], { policy: fickle }), 'A 0-1 B 1-2 A 2-3 B 3-4');
  });

  it('has its slices in ticks on images', () => {
    const spans = (given: object) =>
      reportOf(runInline(workloadOn([imageOf(IO_HEAVY.lines)], { exec: IO_HEAVY.exec, ...given }), { ticks: 900 }))
        .spans;
    assert.deepEqual(spans({ policy: fileWith('export default { slice: () => 3 };') }), spans({ quantum: 3 }));
  });

  it('remembers, on threads and after going back', async () => {
    assert.equal(
      solve(['A,0,7', 'B,0,4'], { policy: fileWith(FEEDBACK), quantum: 1 }),
      'A 0-1 B 1-2 A 2-4 B 4-6 A 6-10 B 10-11',
    );
    const workload = workloadOn([imageOf(IO_HEAVY.lines)], {
      exec: IO_HEAVY.exec,
      policy: fileWith(FEEDBACK),
      quantum: 1,
    });
    const { simulation } = runInline(workload, { ticks: 1_500 });
    assertSameRun((await runToEnd(workload, { engine: 'lockstep', ticks: 1_500, workerFile })).simulation, simulation);
    assert.equal((await runToEnd(workload, { engine: 'free', ticks: 1_500, workerFile })).ticks, 1_500);
    const reversible = new Simulation(workload, { reversible: true });
    advanceTo(reversible, 5_000);
    reversible.rewind(4_200);
    assertSameRun(reversible, runInline(workload, { ticks: 4_200 }).simulation);
  });

  it('draws lots that repeat, that a seed changes, and that are fair', () => {
    const policy = fileWith('export default { rank: (p) => -Math.log(p.random) / p.priority, slice: () => 1 };');
    const rows = ['A,0,3000,3', 'B,0,3000,1'];
    assert.equal(solve(rows, { policy }), solve(rows, { policy }));
    assert.notEqual(solve(rows, { policy }), solve(rows, { policy, seed: 1 }));
    const completion = reportOf(runInline(tableOf(rows, { policy }))).jobs![0].completion!;
    assert.ok(Math.abs(completion - 4_000) < 150, `A has three tickets of four, and ended at ${completion}`);
  });

  const mistakes: [string, RegExp][] = [
    [
      'export default {\n rank: (p) => p.nothing.more };',
      /:2:1: error: the policy threw TypeError.*asked about A at time 0/,
    ],
    ['export default {\n rank() {\n throw "no" } };', /:2:1: error: the policy threw 'no'/],
    ['export default { rank() {\n\n while (true); } };', /:3:1: error: .*loop for ever/],
    ['export default { rank() {\n try { for (;;) {} } catch { return 1 } } };', /:2:1: error: .*loop for ever/],
    [
      '\nconst f = (n) => (n ? f(n - 1) + f(n - 1) : 1);\nexport default { rank: () => f(99) };',
      /:2:1: error: .*loop for ever/,
    ],
    ['\ndo {} while (1)\nexport default {};', /:2:1: error: .*loop for ever/],
    ['\nconst f = () => f() + 1;\nexport default { rank: f };', /:2:1: error: the policy threw RangeError/],
    ['export default {\n rank: (p) => { p.pid } };', /:2:1: error: rank must return a number, and returned undefined/],
    [
      'export default {\n rank: (p) => p.columns.missing + 1 };',
      /:2:1: error: rank must return a number, and returned NaN/,
    ],
    ['export default {\n slice: () => 0 };', /:2:1: error: slice must return a number above 0/],
    ['export default {\n slice: (p) => 1 / 3 };', /:2:1: error: slice returned 0.33.*steps of 1/],
    ['export default { rank: () =>\n Math.random() };', /:2:1: error: Math.random does not repeat.*process.random/],
    ['export default { rank: () =>\n new Date() };', /:2:1: error: Date does not repeat/],
    [
      '\nlet calls = 0;\nexport default { slice: () => (++calls > 99 ? 1 : 2) };',
      /:2:1: error: the policy changes calls/,
    ],
    [
      'const seen = {};\nexport default { rank: (p) => (seen[p.pid] = 1) };',
      /:2:1: error: the policy changes what is read-only/,
    ],
    [
      'const seen = new Map();\nexport default { rank: (p) => seen.set(p.pid, 1).size };',
      /:2:1: error: the policy changes Map/,
    ],
    ['export default { rank(p) {\n return (p.priority = 1) } };', /:2:1: error: the policy changes what is read-only/],
    [
      'export default {\n rank: ((n) => () => n++)(0) };',
      /:2:1: error: rank does not repeat: it returned 0 and then 1/,
    ],
    [
      'export default {\n remember: () => ({ level: 1 }) };',
      /:2:1: error: remember must return nothing, or new numbers/,
    ],
    ['export default {\n preemtive: true };', /:2:1: error: a policy has no "preemtive". Did you mean "preemptive"/],
    ['export default {\n slice: 4 };', /:2:1: error: slice must be a function/],
    ['export default {\n rank: (p) => };', /:2:15: error: this is not JavaScript/],
    ['\nimport fs from "node:fs";', /:2:1: error: a policy is one file/],
    ['export default {\n rank: async () => 1 };', /:2:8: error: a policy answers at once/],
    ['const rank = () => 1;', /:1:1: error: the file must have export default/],
  ];
  it('gets an error with its file and line for each kind of mistake', () => {
    for (const [text, message] of mistakes) {
      const isRight = (error: Error): boolean =>
        error instanceof UserError && RegExp(`mine\\.js${message.source}`).test(error.message);
      assert.throws(() => solve(JOBS, { policy: fileWith(text) }), isRight, text);
    }
  });

  it("gets that error from a CPU's thread too", async () => {
    const policy = fileWith('export default {\n slice(p) { while (p.pid > 1); return 2 } };');
    const workload = workloadOn([imageOf(IO_HEAVY.lines)], { exec: IO_HEAVY.exec, policy });
    for (const engine of ['lockstep', 'free'] as const) {
      const isRight = (error: Error): boolean =>
        error instanceof UserError && /mine\.js:2:1: error: .*for ever/.test(error.message);
      await assert.rejects(runToEnd(workload, { engine, workerFile }), isRight);
    }
  });

  it("works as the manual's examples have it", () => {
    const page = readFileSync(join(root, 'docs', 'policies.md'), 'utf8');
    const charts = [...page.matchAll(/```js\s([^]*?)```/g)].map(([, text]) =>
      solve(['A,0,4', 'B,0,3'], { policy: fileWith(text) }),
    );
    assert.deepEqual(charts, ['A 0-1 B 1-3 A 3-5 B 5-6 A 6-7', 'A 0-1 B 1-2 A 2-4 B 4-6 A 6-7']);
  });

  it('is not even read where code is not allowed', () => {
    assert.throws(
      () => workloadOn([imageOf(IO_HEAVY.lines)], { policy: 'absent.js' }, { allowCode: false }),
      /absent\.js is code/,
    );
  });
});
