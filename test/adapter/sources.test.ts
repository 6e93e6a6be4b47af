import assert from 'node:assert/strict';
import { type Client, debug, debugToStop, stopAdapters } from '../support/adapter';

const SOURCE = `const LOCK = 2
const LIMIT = 3
macro add where, amount
        LM   R3, where
        MOV  R4, amount
        AD   R3, R4
        WM   R3, where
end
program other
total:  EXIT
program counter
        SEMINIT LOCK, 1
again:  P    LOCK
        add  total, 1000
        add  total, 5
        CALL report
        JPA  again
report: PRINT "done"
        RETC
total:  word 7
name:   text "Hi there"
list:   word 1, 2, 3
data notes at 200
        word 9`.split('\n');

function start(setup = {}, lines = SOURCE) {
  return debugToStop(lines, { file: 'lição.sopa', exec: ['counter'], engine: 'inline', ...setup });
}

async function linesAfter(client: Client, commands: string, args = {}) {
  const lines: string[] = [];
  for (const command of commands.split(' ')) {
    await client.go(command, 0, args);
    lines.push((await client.frames()).map(({ line }) => line).join('<'));
  }
  return lines.join(' ');
}

describe('debugging a source', () => {
  afterEach(stopAdapters);

  it('steps over a whole shorthand, macro or call, and by words for the disassembly view', async () => {
    const client = await start();
    assert.equal(await linesAfter(client, 'next next next next next next'), '13 14 15 16 17 13');
    assert.equal(await client.number('mem[total]'), 1012);
    assert.equal(
      await linesAfter(client, 'stepBack stepBack stepBack stepBack stepBack stepBack'),
      '17 16 15 14 13 12',
    );
    assert.equal(await linesAfter(client, 'next next stepIn', { granularity: 'instruction' }), '12 12 13');
  });

  it('steps into and out of macros and routines, whose frames have their names', async () => {
    const client = await start();
    const names = async () => (await client.frames()).map(({ name }) => name);
    assert.equal(await linesAfter(client, 'stepIn stepIn stepIn next'), '13 14 5<14 6<14');
    assert.deepEqual(await names(), ['P1 add · AD R3, R4', 'P1 counter · add total, 1000']);
    assert.equal(await linesAfter(client, 'stepOut next stepIn'), '15 16 18<16');
    assert.deepEqual(await names(), ['P1 report · PRINT "done"', 'P1 counter · CALL report']);
    assert.equal(await linesAfter(client, 'stepOut'), '17');
  });

  it('passes a macro that loops, and stops at a line that jumps to itself', async () => {
    const lines = [
      'macro spin',
      'top: DEC R1',
      'CP R1, R1',
      'JPZ out',
      'JPA top',
      'out: INC R2',
      'end',
      'LC R1, 30',
      'spin',
      'end2: JPA end2',
    ];
    const client = await start({ exec: ['main'] }, lines);
    assert.equal(await linesAfter(client, 'next next next'), '9 10 10');
    assert.equal(client.stops[0].text?.includes('given up') ?? false, false);
  });

  it("binds a breakpoint in a macro's body to every use, and goes back by statements", async () => {
    const client = await start();
    const set = await client.breakAt(4, 11, 20);
    assert.deepEqual(
      set.map(({ line, message }) => [line, /looks like data/.test(message ?? '')]),
      [
        [4, false],
        [12, false],
        [20, true],
      ],
    );
    assert.equal(await linesAfter(client, 'continue continue stepBack reverseContinue'), '4<14 4<15 7<14 4<14');
    assert.equal(await linesAfter(client, 'stepBack stepBack'), '13 12');
  });

  it('knows labels and constants in expressions and conditions, each label in its own program', async () => {
    const client = await start({
      exec: ['counter', '@34 1 other'],
      breakpoints: [{ line: 16, condition: 'mem[TOTAL] > limit' }],
    });
    assert.deepEqual(
      [
        await client.type('mem[list + 1] + LIMIT'),
        await client.type('sem[LOCK]'),
        await client.number('P1.mem[total]', 1),
      ],
      ['5', '0', 1012],
    );
    assert.match(await client.type('total'), /^\d+ · mem\[total\] = 1012 /);
    await assert.rejects(client.type('mem[total]', 1), /label of another program.*P1\.mem\[total\]/);
    assert.deepEqual([await client.type('notes'), await client.number('disk0[notes]')], ['200', 9]);
    const { targets } = await client.ask('completions', { text: 'mem[to', column: 7 });
    assert.ok(targets.some(({ label }) => label === 'total'));
  });

  it('shows labelled data, which can be set and watched', async () => {
    const client = await start();
    assert.deepEqual(await client.values('Data'), {
      total: '7 · 0x00000007 · 0 0 0 7',
      name: '"Hi there"',
      list: '[1, 2, 3]',
    });
    const total = { variablesReference: await client.reference('Data'), name: 'total' };
    await client.ask('setVariable', { ...total, value: 'LIMIT * 2' });
    const { dataId, description } = await client.ask('dataBreakpointInfo', total);
    await client.ask('setDataBreakpoints', { breakpoints: [{ dataId }] });
    assert.equal(description, 'P1.mem[total]');
    assert.match(
      (await client.go('continue')).text!,
      /^P1.mem\[total\] changed from 6 to 1006\. P1 did it with add total, 1000, on line 14 /,
    );
  });

  it('starts a program by name, and names the semaphore of its deadlock', async () => {
    const client = await debug(SOURCE, { file: 'lição.sopa', exec: [], engine: 'inline' });
    await client.rests();
    await client.type('Counter');
    assert.match((await client.stopped()).text!, /P1 called P on semaphore 2 \(LOCK\)/);
    const { name, line } = (await client.frames())[1];
    assert.deepEqual([name, line], ['P1 counter · blocked on LOCK', 13]);
    assert.match((await client.values('Queues', 'semaphores'))['[2]'], /^0 · LOCK · waiting: P1/);
    assert.equal(client.bodiesOf('sopa/places').at(-1).places[0].line, 13);
  });

  it('shows a fault in a macro at its line and at its use', async () => {
    const client = await start({ exec: ['main'], breakpoints: [] }, [
      'macro poke',
      'LC R1, 200',
      'WI R0, R1',
      'end',
      'INC R0',
      'poke',
      'EXIT',
    ]);
    assert.deepEqual([client.stops[0].reason, (await client.frames()).map(({ line }) => line)], ['exception', [3, 6]]);
    await client.go('next');
    assert.match(client.output, /lição\.sopa:6/);
    assert.equal((await client.frames())[1].line, 6);
  });

  it('keeps lines paired while the source is edited, even half-way through a line', async () => {
    const client = await start();
    const edited = ['// new', ...SOURCE.toSpliced(12, 0, '        PRINT 300', '        LM R')];
    await client.ask('sopa/imageEdited', { path: client.path, text: edited.join('\n') });
    const [added, moved] = await client.breakAt(14, 7);
    assert.deepEqual([added.verified, moved.line], [false, 7]);
    assert.equal(await linesAfter(client, 'next continue stepOut'), '16 7<17 18');
    assert.equal(client.output.match(/was edited/g)?.length, 1);
  });
});
