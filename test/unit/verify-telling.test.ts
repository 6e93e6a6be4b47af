import assert from 'node:assert/strict';
import { TERMINAL_DETAIL, verdictLines } from '../../src/lab/verify/text';
import { verdictOn } from '../../src/lab/verify/verdict';
import { verify, type VerifyOptions } from '../../src/lab/verify/verify';
import type { Given } from '../../src/workload/read';
import { philosophers, VARIABLES, workloadIn } from '../support/verify';

async function told(source: string, given: Given = {}, options: VerifyOptions = {}, columns = 120) {
  const workload = workloadIn(source, given);
  const verdict = await verdictOn(await verify(workload, options), workload, { ...TERMINAL_DETAIL, ...options });
  const lines = verdictLines(verdict, columns);
  return { ...verdict, lines, text: lines.join(' ').replace(/\s+/g, ' ') };
}

async function waitsIn(source: string) {
  const [{ waits }] = (await told(source)).accounts;
  return [...waits.cycles, waits.others].map((links) => links.map(({ text }) => text));
}

describe('the verdict of a search', () => {
  it("tells a deadlock in the source's lines and names, and draws its cycle", async () => {
    const { lines, tone } = await told(philosophers(2));
    assert.equal(tone, 'bad');
    assert.deepEqual(
      [lines[0], ...lines.slice(3, 16)],
      [
        'Some schedules deadlock',
        'Outcome 1: deadlock (steps: 4)',
        '',
        '     P2 diner0                      P3 diner1',
        '  1  P2, line 7: takes fork 0       │',
        '  2  │                              P3, line 14: takes fork 1',
        '  3  │                              P3, line 15: waits for fork 0',
        '  4  P2, line 8: waits for fork 1   │',
        '',
        '  ┌─► P2 waits for fork 1, which P3 holds.',
        '  └── P3 waits for fork 0, which P2 holds.',

        '',
        '  --schedule "2 3 3 2"',
        '',
      ],
    );
  });

  it('fits eight columns in a narrow terminal', async () => {
    const { lines } = await told(philosophers(8), { partitions: 10 }, {}, 80);
    assert.deepEqual(
      lines.filter((line) => line.length > 80 && !line.includes('--schedule')),
      [],
    );
  });

  it('says for whom each process waits', async () => {
    assert.deepEqual(await waitsIn('program a / P 0 / V 1 / EXIT / program b / P 1 / V 0 / EXIT'), [
      [
        'P1 waits for semaphore 0, which P2 would signal only after its own wait.',
        'P2 waits for semaphore 1, which P1 would signal only after its own wait.',
      ],
      [],
    ]);
    const setup = 'const m = 0 / program setup / SEMINIT m, 1 / EXIT';
    assert.deepEqual(await waitsIn(`${setup} / program a / P m / P m / V m / EXIT`), [
      ['P2 waits for m, which it holds itself.'],
      [],
    ]);
    assert.deepEqual(await waitsIn(`${setup} / program a / P m / V 1 / EXIT / program b / P 1 / P m / EXIT`), [
      ['P3 waits for m, which P2 took and did not give back.'],
    ]);
    assert.deepEqual(await waitsIn('P 5'), [['P1 waits for semaphore 5, and no V is coming.']]);
  });

  it('has words for every call, and leaves out OPEN and CLOSE', async () => {
    const source = `${VARIABLES} program p / store x, 7 / load R4, x / OPEN READING, 0, x + 1 / GET / OPEN WRITING, 0, 1023 / PUT
      GET 6 / GET CONSOLE / KILL 9 / SEMINIT 2, 3 / V 2 / LM R0, 200 / data x at 100 / word 0`;
    const [{ story }] = (await told(source, { exec: ['p', 'input 5'] })).accounts;
    assert.deepEqual(
      story.rows.map(({ step, text }) => `${step} ${text}`),
      [
        '2 writes 7 to x',
        '5 reads 7 from x',
        '8 reads nothing at disk0[101]',
        '10 writes nothing',
        '11 GET fails: no file is open for it',
        '12 gets the input 5',
        '13 finds no P9 to kill',
        '14 sets semaphore 2 to 3',
        '15 signals semaphore 2',
        '16 faults: illegal access',
      ],
    );
  });

  it('names the line that uses a small macro, and the line inside one that is the whole program', async () => {
    const linesOf = async (source: string) =>
      (await told(source)).accounts[0].story.rows.map((row) => row.source?.line);
    assert.deepEqual(await linesOf('macro m / V 0 / end / program p / m / V 1 / V 2 / EXIT'), [5, 6, 7, 8]);
    assert.deepEqual(await linesOf('macro m / V 0 / EXIT / end / program p / m'), [2, 3]);
  });

  it('leaves out the middle of a long schedule', async () => {
    const { text } = await told('MOV R5, 100 / again: V 0 / DEC R5 / CP R5, R5 / JPZ done / JPA again / done: P 1');
    assert.match(text, /15 P1, line 2: signals semaphore 0 ⋮ steps 16 to 56 are not shown 57 P1/);
  });

  it('names a livelock, and is in doubt of a silent loop', async () => {
    const spinner = `${VARIABLES} program p / spin: load R4, x / CP R4, R4 / JPZ spin / EXIT / data x / word 0`;
    assert.match((await told(spinner)).text, /^Every outcome is a livelock.*P1 p keeps stepping and gets nowhere/);
    assert.equal((await told('again: V 0 / P 0 / JPA again')).tone, 'doubt');
    assert.equal((await told('again: PRINT 1 / JPA again')).tone, 'good');
  });

  it('suggests a setup if a P can come before its SEMINIT', async () => {
    const source = (name: string) => `program ${name} / SEMINIT 0, 1 / EXIT / program p / P 0 / EXIT`;
    assert.match(
      (await told(source('init'))).text,
      /P2 can run P on semaphore 0 before P1 has run its SEMINIT.*--setup/,
    );
    assert.deepEqual((await told(source('setup'))).remarks, []);
  });

  it('claims no more than was covered', async () => {
    const cut = await told(philosophers(5, { ordered: true }), {}, { maxStates: 10 });
    assert.match(cut.text, /^Incomplete.*limit of 10 states/);
    assert.doesNotMatch(cut.text, /No schedule|was covered/);
    assert.match((await told('GET CONSOLE / P 0')).headline, /verified only up to there/);
    assert.match((await told('EXIT', { exec: ['0 0', '0 900'] })).headline, /does not load/);
    assert.match(
      (await told(philosophers(3, { ordered: true }))).text,
      /^No schedule deadlocks.*interleave was not compared: --order/,
    );
    assert.match((await told(philosophers(3, { forEver: true }))).text, /prints were not compared/);
  });
});
