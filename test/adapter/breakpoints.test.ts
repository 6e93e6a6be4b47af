import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client, debug, debugToStop, stopAdapters } from '../support/adapter';
import { MARK } from '../support/machine';
import { BOTH, COUNT, COUNTDOWN, HELLO, READER, RECURSION } from './programs';

describe('breakpoints on words', () => {
  afterEach(stopAdapters);

  it('follow a program into every partition, process and disk', async () => {
    const client = await debugToStop(HELLO, { exec: ['0 0', '@3 1 0', '@200 0 0'], breakpoints: [2] });
    const seen: number[][] = [];
    for (let hit = 0; hit < 3; hit++) {
      const { threadId, reason } = hit === 0 ? client.stops[0] : await client.go('continue');
      assert.deepEqual([reason, await client.line(threadId! - 1)], ['breakpoint', 2]);
      seen.push([await client.number('pid'), await client.number('base')]);
    }
    assert.deepEqual(seen, [
      [1, 256],
      [2, 384],
      [3, 256],
    ]);
  });

  it('belong to their own image, and to their own program', async () => {
    const client = new Client([...HELLO, ...HELLO]);
    const other = join(client.folder, 'other.disk');
    writeFileSync(other, [...HELLO, ...HELLO].join('\n'));
    await client.boot({ disks: [client.path, other], exec: ['1 5', '0 0', '0 5'], breakpoints: [7] });
    await client.stopped();
    assert.equal(await client.number('pid'), 3);
  });

  it('may be set before the launch, and are told if their file is on no disk', async () => {
    const client = new Client(HELLO);
    const stray = join(client.folder, 'stray.disk');
    writeFileSync(stray, HELLO.join('\n'));
    await client.ask('initialize', { adapterID: 'sopa' });
    const [set] = await client.breakAt(3);
    const setStray = async () =>
      (await client.ask('setBreakpoints', { source: { path: stray }, breakpoints: [{ line: 1 }] })).breakpoints[0];
    const { id } = await setStray();
    await client.ask('configurationDone');
    await client.ask('launch', { disks: [client.path], exec: ['0 0'], speed: 'max' });
    assert.deepEqual((await client.stopped()).hitBreakpointIds, [set.id]);
    assert.deepEqual(
      client.bodiesOf('breakpoint').map(({ breakpoint }) => [breakpoint.id, breakpoint.verified]),
      [[id, false]],
    );
    assert.match((await setStray()).message, /neither disk/);
  });

  it('are found under another spelling of the path, which the answers then use', async () => {
    const client = new Client(HELLO);
    const path = `${client.folder}/./lição 1.disk`;
    await client.boot({
      configure: () => client.ask('setBreakpoints', { source: { path }, breakpoints: [{ line: 2 }] }),
    });
    await client.stopped();
    assert.equal((await client.frames())[0].source?.path, path);
  });

  it('move from a comment to the next word, and from an operand to its instruction', async () => {
    const client = await debugToStop(['// a title', '', ...RECURSION, '// the end']);
    const set = await client.breakAt(1, 5, 15, 400);
    assert.deepEqual(
      set.map(({ verified, line }) => verified && line),
      [3, 4, false, false],
    );
    assert.match(set[2].message!, /no word/);
    await client.go('continue');
    assert.equal(await client.line(), 4);
  });

  it('on data are set, with a word of warning', async () => {
    const [code, data] = await (await debugToStop(HELLO)).breakAt(2, 4);
    assert.deepEqual([code.message, data.verified], [undefined, true]);
    assert.match(data.message!, /looks like data/);
  });

  it('tell apart the words of one line by column', async () => {
    const client = await debugToStop(['I N C 0 I N C 0 I N T 32', MARK], { breakpoints: [{ line: 1, column: 10 }] });
    assert.deepEqual([await client.number('PC'), (await client.frames())[0].column], [1, 9]);
  });

  it('report both CPUs that hit in one tick, the second without taking the focus', async () => {
    const client = await debugToStop(COUNT, { exec: BOTH, breakpoints: [{ line: 1, condition: 'tick > 31' }, 2] });
    assert.deepEqual(
      client.stops.map((stop) => [stop.threadId, stop.reason, stop.preserveFocusHint]),
      [
        [1, 'breakpoint', false],
        [2, 'breakpoint', true],
      ],
    );
  });

  it('do not hit again on a CPU that is held on one', async () => {
    const client = await debugToStop(COUNTDOWN, { exec: BOTH, breakpoints: [{ line: 1, condition: 'pid == 2' }] });
    assert.equal(client.stops[0].threadId, 2);
    await client.go('stepIn', 0);
    assert.deepEqual(
      client.stops.map(({ reason }) => reason),
      ['step'],
    );
  });

  it('take a condition, and stop to say so if it fails', async () => {
    const client = await debugToStop(COUNT, { breakpoints: [{ line: 2, condition: 'R0 % 100 == 0 && tick > 300' }] });
    assert.equal(await client.number('R0'), 200);
    await client.breakAt({ line: 2, condition: 'P7.R0 == 1' });
    assert.match((await client.go('continue')).text!, /condition failed\. P7 is not in memory/);
  });

  it('refuse, with the reason, a condition, a count or a message that cannot be read', async () => {
    const client = await debugToStop(COUNT);
    const set = await client.breakAt(
      { line: 1, condition: 'R0 = 1' },
      { line: 1, condition: 'process.exit()' },
      { line: 1, hitCondition: '% 0' },
      { line: 1, logMessage: '{R99}' },
    );
    assert.deepEqual(
      set.map(({ verified }) => verified),
      [false, false, false, false],
    );
    [/write ==/, /not an expression/, /no hit count/, /nothing called "R99"/].forEach((why, index) =>
      assert.match(set[index].message!, why),
    );
  });

  for (const [hitCondition, counts] of Object.entries({ '>= 3': [3, 4, 5], '% 4': [4, 8, 12], '!= 2': [1, 3, 4] })) {
    it(`count hits: ${hitCondition}`, async () => {
      const client = await debugToStop(COUNT, { breakpoints: [{ line: 2, hitCondition }] });
      const seen = [await client.number('R0')];
      while (seen.length < 3) seen.push(await client.go('continue').then(() => client.number('R0')));
      assert.deepEqual(seen, counts);
    });
  }

  it('keep their count when another breakpoint is added, and when the run goes back', async () => {
    const fifth = { line: 2, hitCondition: '5' };
    const client = await debugToStop(COUNT, { breakpoints: [fifth, { line: 1, condition: 'R0 == 2' }] });
    await client.breakAt(fifth, { line: 1, condition: 'R0 == 9' });
    const seen: number[] = [];
    for (const command of ['continue', 'continue', 'reverseContinue', 'stepBack', 'stepBack', 'stepBack', 'continue']) {
      await client.go(command);
      seen.push(await client.number('R0'));
    }
    assert.deepEqual(seen, [5, 9, 5, 4, 4, 3, 5]);
  });

  it('log without stopping, once', async () => {
    const client = await debugToStop(COUNTDOWN, {
      breakpoints: [{ line: 3, logMessage: 'P{pid} has {R0}\x1b[31m' }, 7],
    });
    await client.go('sopa/goToTick', 0, { tick: 0 });
    await client.go('continue');
    assert.deepEqual(client.output.match(/P1 has.*/g), ['P1 has 3·[31m', 'P1 has 2·[31m', 'P1 has 1·[31m']);
  });

  describe('when the image is edited during the run', () => {
    const edited = ['// new', 'L C 5 5', ...COUNTDOWN.with(4, 'J P Z 7').with(5, 'J P A 2')];
    const ways = {
      'in the editor': (client: Client) =>
        client.ask('sopa/imageEdited', { path: client.path, text: edited.join('\n') }),
      'on the disk': (client: Client) => writeFileSync(client.path, edited.join('\n')),
    };
    for (const [where, edit] of Object.entries(ways)) {
      it(`${where}, stay on their words and say so`, async () => {
        const client = await debugToStop(COUNTDOWN);
        const [before] = await client.breakAt(5);
        await edit(client);
        const [added, moved] = await client.breakAt(2, 7);
        assert.deepEqual([moved.id, moved.line, added.verified], [before.id, 7, false]);
        assert.match(added.message!, /Restart/);
        await client.go('continue');
        assert.deepEqual([await client.line(), await client.number('PC')], [7, 4]);
        assert.equal(client.output.match(/was edited/g)?.length, 1);
      });
    }
  });
});

describe('function breakpoints', () => {
  afterEach(stopAdapters);
  const on = (name: string, more = {}) => ({
    configure: (client: Client) => client.ask('setFunctionBreakpoints', { breakpoints: [{ name, ...more }] }),
  });

  for (const [name, line] of Object.entries({ OPEN: 4, 'INT 36': 5, 'i n t 46': 6, exit: 7 })) {
    it(`${name} stops before the call`, async () => {
      const client = await debugToStop(READER, on(name));
      assert.deepEqual([client.stops[0].reason, await client.line()], ['function breakpoint', line]);
    });
  }

  for (const [name, tick] of Object.entries({ console: 1, disk0: 31, disk1: 66, '6': 66, switch: 31 })) {
    it(`${name} stops once the kernel has served it`, async () => {
      const client = await debugToStop(READER, on(name));
      assert.deepEqual([client.stops[0].reason, await client.number('tick')], ['function breakpoint', tick]);
    });
  }

  it('timer stops when a slice ends, and switch only if another process follows', async () => {
    const client = await debugToStop(COUNT, { cpus: 1, exec: ['0 0', '@100 0 0'], ...on('timer') });
    assert.equal(await client.number('tick'), 40);
    await on('switch', { condition: 'tick > 31' }).configure(client);
    assert.match((await client.go('continue')).text!, /CPU 0 has switched to P2/);
  });

  it('refuse an unknown name, and list the known ones', async () => {
    const client = await debugToStop(HELLO);
    const [{ verified, message }] = (await on('INT 99').configure(client)).breakpoints;
    assert.equal(verified, false);
    assert.match(message, /"INT 99".*OPEN.*timer.*switch/);
  });
});

describe('exception filters', () => {
  afterEach(stopAdapters);
  const opened = ['L C 0 0', 'L C 1 0', 'L C 2 0', 'I N T 34'];
  const faults: [string, string[], number, string, RegExp][] = [
    ['a store outside the partition', ['L C 3 9', 'W M 0 200'], 2, 'illegal access', /address 200/],
    [
      'a jump out of the partition',
      ['L C 3 9', 'J P A 130'],
      2,
      'illegal access',
      /next instruction would be at address 130/,
    ],
    ['a word in lower case', ['L C 3 9', 'j p a 3'], 2, 'illegal instruction', /J P A 3/],
    ['running off the end', ['L C 3 9'], 2, 'illegal instruction', /0 0 0 0/],
    ['a semaphore that does not exist', ['L C 3 9', 'L C 0 8', 'I N T 43'], 3, 'illegal instruction', /no semaphore 8/],
    [
      'a buffer outside the partition',
      ['L C 3 9', ...opened, 'L C 1 120', 'L C 2 9', 'I N T 38'],
      8,
      'illegal access',
      /buffer of 9 words/,
    ],
  ];

  for (const [title, lines, line, name, why] of faults) {
    it(`stop by default on ${title}, with the process still there`, async () => {
      const client = await debug([...lines, MARK]);
      const { reason, text } = await client.stopped();
      assert.deepEqual([reason, await client.line(), await client.number('P1.R3')], ['exception', line, 9]);
      assert.match(text!, why);
      const { exceptionId, description } = await client.ask('exceptionInfo', { threadId: 1 });
      assert.equal(exceptionId, name);
      assert.match(description, why);
      await client.ask('continue', { threadId: 1 });
      await client.rests();
      assert.match(client.output, new RegExp(`P1 ended at its address.*lição 1.disk:${line}.*${name}`));
    });
  }

  it('can be turned off one by one', async () => {
    const configure = (client: Client) => client.ask('setExceptionBreakpoints', { filters: ['illegal-instruction'] });
    const client = await debugToStop(['W M 0 200', MARK, 'I O F F', MARK], { exec: ['0 0', '0 2'], configure });
    assert.equal(await client.number('pid'), 2);
  });

  it('let the user mend the word and go on', async () => {
    const client = await debug(HELLO.with(1, 'i n t 46'));
    await client.stopped();
    await client.type('mem[1] = I N T 46');
    await client.ask('continue', { threadId: 1 });
    await client.rests();
    assert.deepEqual(client.prints, ['P1: OK!!']);
  });
});
