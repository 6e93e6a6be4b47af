import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isStamp } from '../../src/image/stamp';
import { Client, debug, debugToStop, stopAdapters } from '../support/adapter';
import { eventually, scratchFolder } from '../support/files';
import { MARK } from '../support/machine';
import { BOTH, COUNT, ECHO, HELLO, WAITER } from './programs';

/** Writes 42 at address 8 of disk 0. */
const SAVER = [
  '// keep me',
  'L C 0 1',
  'L C 1 0',
  'L C 2 8',
  'I N T 34   // and me',
  'L C 1 42',
  'I N T 37',
  'I N T 32',
  MARK,
];

describe('running', () => {
  afterEach(stopAdapters);

  // Under `free`, the idle CPU may finish its turn just before the other makes P2 ready, and so take it a tick later.
  for (const [engine, ticks] of Object.entries({ lockstep: [35], free: [35, 36], inline: [35] })) {
    it(`prints, and then rests, on the ${engine} engine`, async () => {
      const client = await debug(HELLO, { engine, exec: BOTH });
      await client.rests();
      assert.deepEqual(client.prints, ['P1: OK!!', 'P2: OK!!']);
      assert.ok(ticks.includes(client.status.tick), `tick ${client.status.tick}`);
    });
  }

  it('runs nothing until configurationDone', async () => {
    const configure = async (client: Client) => {
      await assert.rejects(client.ask('continue', { threadId: 1 }), /configurationDone/);
      assert.equal(await client.number('tick'), 0);
    };
    await (await debug(HELLO, { configure })).rests();
  });

  it('with nothing to do says what to type, and keeps its clock still until a line comes', async () => {
    const client = await debug(['// Greeter', ...HELLO, ...ECHO], { exec: [] });
    await client.rests();
    assert.match(client.output, /Nothing to do.*\n +0 0 +Greeter\n +0 5\n/);
    assert.equal(await client.number('tick'), 0);
    await client.type('0 5');
    await client.rests();
    assert.match(client.output, /Waiting for input: P1. Type a number/);
    assert.equal(await client.number('tick'), 33);
    await client.ask('sopa/enterLine', { line: 'input H i 33 33' });
    await client.rests();
    assert.deepEqual(client.prints, ['P1: Hi!!']);
    assert.match(client.output, /Finished. The machine is still on.*\n$/);
  });

  it('takes a word by itself as the input for which a process waits, and otherwise as an expression', async () => {
    const client = await debug(ECHO, { exec: ['0 0', '0 0', '0 0'] });
    await client.rests();
    assert.equal(client.bodiesOf('sopa/progress').at(-1).overview.standstill, 'input');
    assert.deepEqual([await client.type('3 + 4'), await client.number('P1.PC')], ['7', 2]);
    for (const enter of [
      () => client.type('7'),
      () => client.type('-1'),
      () => client.ask('sopa/enterLine', { line: 'O K 33 33' }),
    ]) {
      await enter();
      await client.rests();
    }
    assert.deepEqual(client.prints, ['P1: .... (7)', 'P2: .... (-1)', 'P3: OK!!']);
    assert.equal(await client.type('7'), '7');
  });

  it('takes console lines while paused, and leaves wrong ones for the kernel to refuse', async () => {
    const client = await debugToStop(COUNT);
    assert.match(await client.type('7 0\nkill 1'), /when the machine goes on/);
    await assert.rejects(client.type('0 0\n@soon 0 0'), /@ must be followed by a tick/);
    await client.ask('continue', { threadId: 1 });
    await client.rests();
    assert.match(client.output, /"7 0" was refused[^]*P1 ended.*killed/);
    assert.doesNotMatch(client.output, /P2/);
  });

  it('stops at a deadlock and says who waits for what', async () => {
    const client = await debug(WAITER);
    const { reason, text } = await client.stopped();
    assert.equal(reason, 'deadlock');
    assert.match(text!, /P1 waits for semaphore 3/);
    const [dummy, waiter] = await client.frames();
    assert.deepEqual(
      [dummy.presentationHint, waiter.name, waiter.line],
      ['label', 'P1 +1 · blocked on semaphore 3', 2],
    );
    assert.match((await client.ask('evaluate', { expression: 'R0', frameId: waiter.id })).result, /^3 /);
    assert.equal((await client.go('continue')).reason, 'deadlock');
    await client.type('kill 1');
    await client.ask('continue', { threadId: 1 });
    await client.rests();
  });

  it('pauses on a CPU that has a process, also while resting', async () => {
    const client = await debug([...HELLO, ...COUNT], { exec: ['0 0', '1 5'] });
    await eventually('P1 to end', async () => (await client.number('tick')) > 100);
    const { reason, threadId } = await client.go('pause', 0);
    assert.deepEqual([reason, await client.number('pid', threadId! - 1)], ['pause', 2]);
    await client.type('kill 2');
    await client.ask('continue', { threadId: 1 });
    await client.rests();
    assert.equal((await client.go('pause')).reason, 'pause');
  });

  it('continues one CPU alone for a client that asks', async () => {
    const client = await debugToStop(COUNT, { exec: BOTH, breakpoints: [{ line: 2, condition: 'pid == 2' }] });
    await client.breakAt({ line: 2, condition: 'R0 == 50' });
    assert.deepEqual(await client.ask('continue', { threadId: 2, singleThread: true }), { allThreadsContinued: false });
    assert.equal((await client.stopped()).threadId, 2);
    assert.equal(await client.number('P1.R0'), 1);
  });

  it('changes its speed while running', async () => {
    const client = await debug(HELLO, { speed: 0.0001 });
    assert.equal(await client.number('tick'), 0);
    await assert.rejects(client.ask('sopa/setSpeed', { speed: -1 }), /"speed"/);
    await client.ask('sopa/setSpeed', { speed: 5_000 });
    await client.rests();
    assert.deepEqual([client.prints, client.status.speed], [['P1: OK!!'], 5_000]);
  });

  it('thins out a flood of prints, and counts exactly what it leaves out', async () => {
    const client = await debugToStop(['I N C 0', 'I N T 46', 'J P A 0', MARK]);
    await client.go('sopa/goToTick', 0, { tick: 31 + 3 * 50_000 });
    const leftOut = [...client.output.matchAll(/… (\d+) lines/g)].reduce((sum, [, count]) => sum + Number(count), 0);
    assert.ok(leftOut > 0);
    assert.equal(client.prints.length + leftOut, 50_000);
    assert.match(client.prints.at(-1)!, /\(50000\)/);
  });

  describe('for a client that tells how far it has come, and falls behind', () => {
    const lastSerial = (client: Client): number => client.bodiesOf('sopa/progress').at(-1).serial;

    /** A running machine that has gone as far ahead of its client as it may. */
    async function waitingMachine(): Promise<Client> {
      const client = await debugToStop(COUNT, { engine: 'inline' });
      await client.ask('sopa/received', { serial: lastSerial(client) - 1 });
      await client.ask('continue', { threadId: 1 });
      await eventually('the machine to get ahead and stand still', async () => {
        const tick = await client.number('tick');
        for (let request = 0; request < 50; request++) assert.equal(await client.number('tick'), tick);
        // A slice of ten ticks makes three records, and 32,768 may be unsent.
        assert.ok(tick > 109_000 && tick < 180_000, `tick ${tick}`);
        return true;
      });
      return client;
    }

    it('waits, still answers, and goes on when the client has caught up', async () => {
      const client = await waitingMachine();
      const [tick, serial] = [await client.number('tick'), lastSerial(client)];
      assert.equal(client.status.activity, 'paused', 'the last report is from before Continue');
      await client.ask('sopa/received', { serial });
      await eventually('the machine to go on', async () => (await client.number('tick')) > tick);
      assert.equal(lastSerial(client), serial + 1);
    });

    const commands = [
      ['pause', {}, 'pause'],
      ['stepIn', {}, 'step'],
      ['stepBack', {}, 'step'],
      ['sopa/stepTick', {}, 'step'],
      ['sopa/goToTick', { tick: 40 }, 'goto'],
    ] as const;
    for (const [command, args, reason] of commands) {
      it(`does not make ${command} wait`, async () => {
        assert.equal((await (await waitingMachine()).go(command, 0, args)).reason, reason);
      });
    }
  });

  it('without debugging passes breakpoints, faults, the entry and a deadlock', async () => {
    const lines = [...HELLO, 'W M 0 200', MARK, ...WAITER];
    const client = await debug(lines, {
      noDebug: true,
      stopOnEntry: true,
      breakpoints: [1, 2],
      exec: ['0 0', '0 5', '0 7'],
    });
    await client.rests();
    assert.deepEqual([client.bodiesOf('stopped'), client.prints, client.status.canRewind], [[], ['P1: OK!!'], false]);
    assert.match(client.output, /illegal access[^]*Deadlock/);
    const [{ verified, message }] = await client.breakAt(3);
    assert.deepEqual([verified, /without debugging/.test(message!)], [false, true]);
  });

  it('ends on a disconnect, so that a restart begins from nothing and loads the edited image', async () => {
    const first = await debugToStop(HELLO, { breakpoints: [3] });
    await first.ask('disconnect', { restart: true });
    assert.deepEqual(await first.exited, [0, null]);
    writeFileSync(first.path, HELLO.with(3, 'n e w 33').join('\n'));
    const second = await debug([], { disks: [first.path] });
    await second.rests();
    assert.deepEqual(second.prints, ['P1: new!']);
  });

  it('speaks the language of the client', async () => {
    const client = await debug(WAITER, { locale: 'pt-br' });
    assert.match((await client.stopped()).text!, /P1 espera o semáforo 3/);
    assert.deepEqual(
      [(await client.values('Processes')).P1, (await client.values('Processes', 'P1')).state],
      ['bloqueado em semáforo 3', 'blocked'],
    );
  });

  it('sends a client other than VS Code one event for a tick, and none that it has not asked for', async () => {
    const client = await debugToStop(COUNT, {
      client: { clientID: 'neovim' },
      speed: 200,
      exec: BOTH,
      breakpoints: [{ line: 1, condition: 'tick > 31' }, 2],
    });
    assert.deepEqual(
      client.stops.map(({ threadId, hitBreakpointIds }) => [threadId, hitBreakpointIds!.length]),
      [[1, 2]],
    );
    assert.match(client.stops[0].text!, /CPU 1 stopped too \(Breakpoint\)/);
    await client.type('R0 = 5');
    await client.breakAt({ line: 1, condition: 'R0 == 9' });
    await client.go('continue', 0, { singleThread: true });
    assert.deepEqual(client.bodiesOf('continued').at(-1), { threadId: 1, allThreadsContinued: false });
    assert.deepEqual([client.bodiesOf('invalidated'), client.bodiesOf('thread')], [[], []]);
  });

  it('counts lines from 0 for a client that does', async () => {
    const client = new Client(HELLO);
    await client.ask('initialize', { adapterID: 'sopa', linesStartAt1: false, columnsStartAt1: false });
    await client.ask('launch', { disks: [client.path], exec: ['0 0'], speed: 'max' });
    await client.breakAt(1);
    await client.go('configurationDone');
    assert.deepEqual([await client.number('PC'), await client.line(), (await client.frames())[0].column], [1, 1, 0]);
  });
});

describe('saving the disks', () => {
  afterEach(stopAdapters);
  const endings = {
    terminate: (client: Client) => client.ask('terminate').then(() => client.ask('disconnect')),
    disconnect: (client: Client) => client.ask('disconnect'),
    'the editor closing': (client: Client) => [client.child.stdout.destroy(), client.child.stdin.end()],
  };

  for (const [ending, end] of Object.entries(endings)) {
    it(`happens at ${ending}, keeps comments, and leaves no process`, async () => {
      const folder = scratchFolder();
      const client = await debug(SAVER, { saveTo: 'saída', cwd: folder });
      await client.rests();
      await end(client);
      assert.deepEqual(await client.exited, [0, null]);
      const saved = readFileSync(join(folder, 'saída', 'disk0.disk'), 'utf8')
        .trimEnd()
        .split('\n')
        .filter((line) => !isStamp(line));
      assert.deepEqual(saved, [...SAVER, '0 0 0 42', MARK]);
    });
  }

  it('by request never replaces the source, unless asked to', async () => {
    const folder = scratchFolder({ 'disk0.disk': SAVER.join('\n') });
    const source = join(folder, 'disk0.disk');
    const client = await debug([], { disks: [source] });
    await client.rests();
    await assert.rejects(client.ask('sopa/saveDisks', { folder }), /disk0\.disk/);
    assert.equal(readFileSync(source, 'utf8'), SAVER.join('\n'));
    assert.equal((await client.ask('sopa/saveDisks', { folder, overwrite: true })).files[0], source);
    assert.match(readFileSync(source, 'utf8'), /0 0 0 42/);
  });

  it('says so when the folder cannot be written', async () => {
    const saveTo = join(scratchFolder(), 'out');
    const client = await debug(SAVER, { saveTo });
    writeFileSync(saveTo, 'now a file');
    await client.ask('terminate');
    await eventually('terminated', () => client.bodiesOf('terminated').length > 0);
    assert.match(
      client.bodiesOf('output').find(({ category }) => category === 'important').output,
      /Cannot write .*out/,
    );
    assert.equal(readFileSync(saveTo, 'utf8'), 'now a file');
  });

  it('does not happen when a thread dies, which ends the run with a clear message', async () => {
    // Loaded before the adapter, this ends disk 1's thread as soon as it has started.
    const killer = `const threads = require('node:worker_threads');
      threads.Worker = class extends threads.Worker {
        constructor(file, options) {
          super(file, options);
          if (options.name === 'disk1') this.once('online', () => this.terminate());
        }
      };`;
    const folder = scratchFolder({ 'killer.cjs': killer });
    const client = new Client(COUNT, ['--require', join(folder, 'killer.cjs')]);
    await client.boot({ saveTo: join(folder, 'out') });
    await eventually('terminated', () => client.bodiesOf('terminated').length > 0);
    assert.match(client.output, /the thread of disk1 died/);
    await assert.rejects(client.ask('continue', { threadId: 1 }), /run has ended/);
    await client.ask('disconnect');
    assert.deepEqual([await client.exited, existsSync(join(folder, 'out'))], [[0, null], false]);
  });
});

describe('a launch that is wrong', () => {
  afterEach(stopAdapters);

  it('gets one message that names the key', async () => {
    const client = new Client(HELLO);
    const wrong: [object, RegExp][] = [
      [{ cpus: 9 }, /"cpus".*1.*8/],
      [{ speed: 'fast' }, /"speed".*"fast"/],
      [{ stepping: 'thread' }, /"stepping".*cpu, machine/],
      [{ exec: [0, 10] }, /"exec" must be a list of console lines/],
      [{ exec: ['@x 0 0'] }, /"@x 0 0"/],
      [{ stopOnEntry: 'yes' }, /"stopOnEntry"/],
      [{ timer_period: 3 }, /Did you mean "timerPeriod"/],
      [{ setups: [] }, /Did you mean "setup"/],
      [{ schedule: [1, 'x'], exec: ['0 0'] }, /"schedule".*2.*"x"/],
      [{ disks: [] }, /"disks"/],
      [{ disks: ['{gone}.disk'] }, /\{gone\}\.disk/],
      [{ saveTo: client.path }, /lição 1\.disk/],
    ];
    for (const [keys, message] of wrong)
      await assert.rejects(client.ask('launch', { disks: [client.path], ...keys }), message);
    assert.deepEqual(client.events, []);
  });

  it("names an image's errors by line, and links its warnings", async () => {
    await assert.rejects(debug(['L C 0 1', 'A title', 'L C 0']), /lição 1\.disk:2:\d+: error.*\n.*:3:\d+: error/);
    const client = await debugToStop(['// one', 'L C 1 666', ...HELLO]);
    const warnings = client.bodiesOf('output').filter(({ output }) => output.includes('warning'));
    assert.deepEqual(
      warnings.map(({ source, line }) => [source.path, line]),
      [[client.path, 2]],
    );
  });
});
