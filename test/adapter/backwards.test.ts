import assert from 'node:assert/strict';
import { Trace } from '../../src/trace/trace';
import { type Client, debug, debugToStop, stopAdapters } from '../support/adapter';
import { MARK } from '../support/machine';
import { BOTH, COUNT, COUNTDOWN, ECHO, HELLO, READER } from './programs';

/** Writes 1, 2, 3… to a file on disk 1. */
const WRITER = [
  'L C 0 1',
  'L C 1 1',
  'L C 2 100',
  'I N T 34',
  'I N C 5',
  'L C 1 0',
  'A D 1 5',
  'I N T 37',
  'J P A 4',
  MARK,
];

async function everything(client: Client) {
  const scopes = [
    ['Registers'],
    ['Processes'],
    ['Processes', 'P1'],
    ['Queues'],
    ['Memory'],
    ['Partitions'],
    ['Disks', 'disk1'],
  ];
  const values: object[] = [];
  for (const [scope, ...path] of scopes) values.push(await client.values(scope, ...path));
  return [await client.number('tick'), await client.frames(0), await client.frames(1), values];
}

/** The trace as a timeline would have put it together. */
function clientTrace(client: Client) {
  const trace = new Trace();
  for (const { from, records } of client.bodiesOf('sopa/progress')) {
    trace.truncate(from);
    trace.append(new Int32Array(new Uint8Array(Buffer.from(records, 'base64')).buffer));
  }
  return [...trace.records()];
}

describe('going backwards', () => {
  afterEach(stopAdapters);

  it('undoes each step, in the tables, the queues and the disks', async () => {
    const client = await debugToStop(WRITER, { exec: [...BOTH, '0 0'], diskLatency: 2, stepping: 'machine' });
    const states = [];
    for (let step = 0; step < 16; step++) {
      states.push(await everything(client));
      await client.go('stepIn');
    }
    assert.equal(await client.number('disk1[100]'), 1);
    for (const state of states.reverse()) {
      assert.equal((await client.go('stepBack')).reason, 'step');
      assert.deepEqual(await everything(client), state);
    }
  });

  it("steps back to before this CPU's instruction, past the ticks in which it was held", async () => {
    const client = await debugToStop(COUNT, { exec: BOTH, breakpoints: [{ line: 1, condition: 'tick == 33' }] });
    await client.breakAt();
    for (const cpu of [1, 0, 0, 0]) await client.go('stepIn', cpu);
    assert.equal((await client.go('stepBack', 1)).threadId, 2);
    assert.equal(await client.number('tick'), 33);
  });

  it("undoes a step whole, and with none to undo goes to the process's previous instruction", async () => {
    const client = await debugToStop(READER, { breakpoints: [5] });
    const where = async () => [await client.line(), await client.number('tick')];
    await client.go('next');
    await client.go('stepBack');
    assert.deepEqual(await where(), [5, 35]);
    await client.go('sopa/goToTick', 0, { tick: 66 });
    await client.breakAt();
    await client.ask('continue', { threadId: 1 });
    await client.rests();
    const seen: number[][] = [];
    for (let step = 0; step < 4; step++) seen.push(await client.go('stepBack').then(where));
    assert.deepEqual(seen, [
      [7, 67],
      [6, 66],
      [5, 35],
      [4, 34],
    ]);
  });

  it('follows the process back through its preemptions, on either CPU', async () => {
    const client = await debugToStop(COUNT, {
      exec: [...BOTH, '0 0'],
      diskLatency: 1,
      slice: 1,
      breakpoints: [{ line: 1, condition: 'pid == 1 && R0 == 9' }],
    });
    for (let [step, cpu] = [1, client.stops[0].threadId! - 1]; step <= 18; step++) {
      cpu = (await client.go('stepBack', cpu)).threadId! - 1;
      assert.deepEqual([await client.number('pid', cpu), await client.number('R0', cpu)], [1, Math.ceil(9 - step / 2)]);
    }
  });

  it('forgets a line that was typed in the old future, when another is typed in its place', async () => {
    const client = await debug(ECHO, { breakpoints: [3] });
    await client.rests();
    const asked = await client.number('tick');
    await client.type('input 5');
    await client.stopped();
    const ways = [() => client.go('sopa/goToTick', 0, { tick: asked }), () => client.go('stepBack')];
    for (const [index, goBack] of ways.entries()) {
      await goBack();
      await client.type(`input ${index + 8}`);
      await client.go('continue');
      assert.deepEqual([await client.number('R0'), (await client.values('Queues')).input], [index + 8, 'empty']);
    }
  });

  it('forgets such a line for an edit too', async () => {
    const client = await debug(ECHO, { breakpoints: [3] });
    await client.rests();
    const tick = await client.number('tick');
    await client.type('5');
    await client.stopped();
    await client.go('sopa/goToTick', 0, { tick });
    await client.type('P1.R3 = 1');
    assert.match((await client.go('stepIn')).text!, /Waiting for input/);
  });

  it('says so when a step drops the old future, and only then', async () => {
    const client = await debugToStop(COUNT, { exec: BOTH, stepping: 'machine' });
    await client.go('sopa/goToTick', 0, { tick: 90 });
    await client.go('sopa/goToTick', 0, { tick: 35 });
    await client.go('stepIn');
    assert.doesNotMatch(client.output, /dropped/);
    await client.go('stepIn', 0, { singleThread: true });
    assert.deepEqual(client.output.match(/.*dropped.*/g), ['    [36] The old future, up to tick 90, was dropped.']);
  });

  it('reverses to each earlier breakpoint and watchpoint, across snapshots, and then to the start', async () => {
    const client = await debugToStop(COUNT);
    await client.go('sopa/goToTick', 0, { tick: 9_000 });
    await client.breakAt({ line: 2, condition: 'R0 == 3 || R0 == 4000' });
    // The tick of this change has a snapshot, so two stretches of the search meet there.
    await client.ask('setDataBreakpoints', { breakpoints: [{ dataId: 'P1.R0', condition: 'tick == 4096' }] });
    const seen: unknown[] = [];
    for (let count = 0; count < 4; count++)
      seen.push((await client.go('reverseContinue')).reason, await client.number('tick'));
    assert.deepEqual(seen, ['breakpoint', 8030, 'data breakpoint', 4096, 'breakpoint', 36, 'entry', 0]);
    assert.match((await client.go('stepBack')).text!, /start of the run/);
  });

  it('replays inputs and edits, and repeats no output', async () => {
    const client = await debugToStop(ECHO, { breakpoints: [3, 4], exec: ['0 0', '@40 input 65'] });
    await client.type('R0 = R0 + 1');
    await client.type('input 7');
    await client.go('continue');
    const state = await everything(client);
    await client.go('sopa/goToTick', 0, { tick: 3 });
    assert.deepEqual([client.status.tick, client.status.horizon], [3, state[0]]);
    assert.deepEqual(
      client
        .bodiesOf('sopa/progress')
        .findLast((body) => body.console)
        .console.map(({ text }) => text),
      ['0 0'],
    );
    await client.go('continue');
    await client.go('continue');
    assert.deepEqual(await everything(client), state);
    assert.deepEqual(client.prints, ['P1: ...B (66)']);
  });

  it('drops the old future, in the timeline too, at a new input', async () => {
    const client = await debugToStop(COUNTDOWN, { breakpoints: [7] });
    await client.go('sopa/goToTick', 0, { tick: 32 });
    await client.type('R0 = 1');
    assert.equal(client.status.horizon, 32);
    await client.go('continue');
    assert.deepEqual(
      client.prints.map((line) => line.at(-2)),
      ['3', '2', '1', '1'],
    );

    const straight = await debugToStop(COUNTDOWN.with(0, 'L C 0 1'), { breakpoints: [7] });
    assert.deepEqual(clientTrace(client), clientTrace(straight));
  });

  it('goes to a later tick past all breakpoints, or as far as the run lasts', async () => {
    const client = await debugToStop(HELLO, { breakpoints: [1, 2] });
    assert.equal((await client.go('sopa/goToTick', 0, { tick: 33, cpu: 1 })).threadId, 2);
    assert.equal(await client.number('tick'), 33);
    assert.match((await client.go('sopa/goToTick', 0, { tick: 900 })).text!, /does not last until tick 900/);
    await assert.rejects(client.ask('sopa/goToTick', { tick: -1 }), /tick/);
  });

  it('says so when it goes back from a machine that rests', async () => {
    const client = await debug(HELLO);
    await client.rests();
    assert.equal((await client.go('sopa/goToTick', 0, { tick: 32 })).text, 'Went back to tick 32.');
  });

  it('is refused under the free engine, which says why', async () => {
    const client = await debugToStop(HELLO, { engine: 'free' });
    assert.equal(client.bodiesOf('capabilities')[0].capabilities.supportsStepBack, false);
    for (const command of ['stepBack', 'reverseContinue', 'sopa/goToTick']) {
      await assert.rejects(client.ask(command, { threadId: 1, tick: 2 }), /not reproducible/);
    }
    // Either CPU may have taken the process.
    const cpu = client.stops[0].threadId! - 1;
    await client.go('stepIn', cpu);
    assert.equal((await client.go('sopa/goToTick', cpu, { tick: await client.number('tick') })).reason, 'goto');
    assert.equal(await client.line(cpu), 2);
  });
});
