import assert from 'node:assert/strict';
import { debugToStop, stopAdapters } from '../support/adapter';
import { eventually } from '../support/files';
import { MARK } from '../support/machine';
import { BOTH, COUNT, ECHO, HELLO, READER, RECURSION, WAITER } from './programs';

/** Stopped with a counting process on each CPU. */
async function twoCounters(setup = {}) {
  const client = await debugToStop(COUNT, { exec: BOTH, ...setup });
  await client.go('sopa/goToTick', 0, { tick: 33 });
  assert.deepEqual([await client.number('pid', 0), await client.number('pid', 1)], [1, 2]);
  return client;
}

describe('stepping', () => {
  afterEach(stopAdapters);

  describe('Step Into', () => {
    it('executes the highlighted word, and answers before it stops', async () => {
      const client = await debugToStop(HELLO);
      assert.deepEqual([client.stops[0].reason, await client.line(), await client.number('tick')], ['entry', 1, 31]);
      const order: string[] = [];
      client.child.stdout.on('data', (data) => order.push(...(String(data).match(/"(stepIn|stopped)"/g) ?? [])));
      const { reason, threadId, allThreadsStopped } = await client.go('stepIn');
      assert.deepEqual([reason, threadId, allThreadsStopped], ['step', 1, true]);
      assert.deepEqual(order, ['"stepIn"', '"stopped"']);
      assert.deepEqual(
        [await client.line(), await client.number('R0'), await client.number('tick')],
        [2, 0x4f4b2121, 32],
      );
    });

    it('holds the other CPU, which executes nothing and loses none of its slice', async () => {
      const client = await twoCounters();
      const other = () => Promise.all(['R0', 'PC', 'slice', 'pid'].map((name) => client.number(name, 1)));
      const before = await other();
      for (let step = 0; step < 24; step++) await client.go('stepIn', 0);
      assert.deepEqual(await other(), before);
      assert.deepEqual([await client.number('tick'), await client.number('R0', 0)], [57, 13]);
      assert.equal((await client.values('Processes', 'P2')).cpuTicks, '1');
      assert.equal((await client.go('stepIn', 1)).threadId, 2);
      assert.notDeepEqual(await other(), before);
    });

    it('lets every CPU execute under "machine", which can be switched, and obeys singleThread', async () => {
      const client = await twoCounters({ stepping: 'machine' });
      const movesOther = async (args = {}) => {
        const before = await client.number('PC', 1);
        await client.go('stepIn', 0, args);
        return before !== (await client.number('PC', 1));
      };
      assert.deepEqual([await movesOther(), await movesOther({ singleThread: true })], [true, false]);
      await client.ask('sopa/setStepping', { stepping: 'cpu' });
      assert.deepEqual([await movesOther(), await movesOther({ singleThread: false })], [false, true]);
      assert.equal(client.status.stepping, 'cpu');
    });

    it('lets the disks go on and an idle CPU pick up a process, which is then held', async () => {
      const client = await debugToStop(COUNT, { exec: ['0 0', '@3 1 0'] });
      for (let step = 0; step < 8; step++) await client.go('stepIn', 0);
      assert.deepEqual([await client.number('P2.PC'), await client.number('P2.R0')], [0, 0]);
      assert.equal((await client.values('Processes')).P2, 'running on CPU 1');
    });

    it('ends its holds with Continue', async () => {
      const client = await twoCounters();
      await client.go('stepIn', 0);
      await client.breakAt({ line: 1, condition: 'pid == 2 && R0 == 5' });
      assert.equal((await client.go('continue')).reason, 'breakpoint');
    });

    it('says what the kernel did', async () => {
      const client = await debugToStop([...READER, ...COUNT], { cpus: 1, exec: ['0 0', '1 10'], breakpoints: [5] });
      const { text } = await client.go('stepIn');
      assert.equal(text, 'P1 called GET; P1 blocked on disk 1; CPU 0 now runs P2.');
      assert.match(client.output, /P1 called GET; P1 blocked on disk 1;\s+CPU 0 now runs P2/);
    });

    it('says once that a call failed and why, also in a replay', async () => {
      const client = await debugToStop(['L C 0 5', 'I N T 36', 'I N T 32', MARK], { breakpoints: [2] });
      for (const times of [1, 2]) {
        assert.match((await client.go('stepIn')).text!, /^The GET of P1 failed with error 1: .*5/);
        assert.equal(client.output.match(/failed/g)!.length, times);
        await client.go('stepBack');
      }
    });
  });

  describe('Step Over', () => {
    it('follows the process through a disk wait', async () => {
      const client = await debugToStop(READER, { breakpoints: [5], diskLatency: 10_000 });
      const tick = await client.number('tick');
      await client.go('next');
      assert.deepEqual(
        [await client.line(), await client.number('R0'), await client.number('tick')],
        [6, 77, tick + 10_001],
      );
    });

    it('releases the other CPUs once the process has left its own', async () => {
      const client = await debugToStop([...READER, ...COUNT], {
        exec: ['0 0', '@1 1 10', '@2 0 10'],
        breakpoints: [5],
      });
      const before = await client.number('P2.R0');
      const { threadId, text } = await client.go('next', 0);
      assert.match(text!, /^P1 called GET; P1 blocked on disk 1; …; .*now runs P1/);
      const cpu = threadId! - 1;
      assert.deepEqual([await client.number('pid', cpu), await client.line(cpu)], [1, 6]);
      assert.ok((await client.number('P2.R0')) > before + 5);
    });

    it('executes exactly one instruction of the process each time, through preemptions on both CPUs', async () => {
      const client = await debugToStop(COUNT, {
        exec: [...BOTH, '0 0'],
        stepping: 'machine',
        diskLatency: 1,
        slice: 1,
      });
      const landings = new Set<number>();
      for (let [step, cpu] = [1, 0]; step <= 20; step++) {
        cpu = (await client.go('next', cpu)).threadId! - 1;
        landings.add(cpu);
        assert.deepEqual([await client.number('pid', cpu), await client.number('R0', cpu)], [1, Math.ceil(step / 2)]);
      }
      assert.equal(landings.size, 2);
    });

    it('passes over a call, and over the deeper calls of a recursion', async () => {
      const client = await debugToStop(RECURSION, { breakpoints: [9] });
      await client.breakAt();
      await client.go('next');
      assert.deepEqual(
        (await client.frames()).map(({ line }) => line),
        [11, 2],
      );
      assert.equal(await client.number('R0'), 0);
    });

    it('still stops at a breakpoint on its way', async () => {
      const client = await debugToStop(RECURSION, { breakpoints: [2, 11] });
      assert.equal((await client.go('next')).reason, 'breakpoint');
      assert.deepEqual(
        (await client.frames()).map(({ line }) => line),
        [11, 9, 9, 2],
      );
    });

    it('on an idle CPU runs until that CPU has work', async () => {
      const client = await debugToStop(COUNT, { exec: ['0 0', '@500 1 0'], policy: 'fcfs' });
      assert.equal((await client.go('next', 1)).threadId, 2);
      assert.deepEqual([await client.number('pid', 1), await client.number('tick')], [2, 531]);
    });
  });

  describe('a routine that takes its return address off the stack', () => {
    const START = ['C A L L', '0 0 0 5', 'P O P 0', 'I N T 46', 'I N T 32', 'P O P 14', 'L C 1 8', 'P U S 1'];
    const returns = { 'puts it back': ['P U S 14', 'R E T C'], 'jumps to it': ['J R A 14'] };
    for (const [how, end] of Object.entries(returns)) {
      it(`and ${how}, keeps its caller and can be stepped over and out of`, async () => {
        const client = await debugToStop([...START, ...end, MARK]);
        await client.go('next');
        assert.deepEqual([await client.line(), (await client.frames()).length], [3, 1]);
        await client.go('stepBack');
        for (let line = 6; line <= START.length + end.length; line++) {
          await client.go('stepIn');
          assert.deepEqual(
            (await client.frames()).map((frame) => frame.line),
            [line, 1],
          );
          await client.go('stepOut');
          assert.equal(await client.line(), 3);
          await client.go('stepBack');
        }
      });
    }
  });

  describe('a long step', () => {
    it('says that all threads went on, and can be paused', async () => {
      const client = await debugToStop(COUNT, { exec: ['0 0', '@1000000000 1 0'] });
      const before = client.bodiesOf('continued').length;
      await client.ask('next', { threadId: 2 });
      const { allThreadsContinued } = await eventually('continued', () => client.bodiesOf('continued')[before]);
      assert.equal(allThreadsContinued, true);
      assert.equal((await client.go('pause')).reason, 'pause');
    });
  });

  describe('Step Out', () => {
    it('returns to each caller in turn', async () => {
      const client = await debugToStop(RECURSION, { breakpoints: [11] });
      await client.breakAt();
      const depths: number[] = [];
      for (let level = 0; level < 3; level++) {
        await client.go('stepOut');
        depths.push((await client.frames()).length);
      }
      assert.deepEqual([depths, await client.line()], [[3, 2, 1], 4]);
    });

    it('with no caller runs until the process leaves the CPU', async () => {
      const client = await debugToStop(COUNT, { cpus: 1, exec: BOTH });
      assert.match((await client.go('stepOut')).text!, /P1's slice ended; CPU 0 now runs P2\.$/);
      assert.equal(await client.number('tick'), 40);
    });
  });

  describe('a step that cannot finish says why', () => {
    const cases: [string, string[], object, string, number, RegExp][] = [
      ['the process ends', HELLO, { breakpoints: [3] }, 'next', 0, /P1 ended \(exit\); CPU 0 is now idle/],
      [
        'it waits for input while others run',
        [...ECHO, ...COUNT],
        { breakpoints: [2], exec: ['0 0', '1 5'] },
        'next',
        0,
        /cannot finish.\nWaiting for input: P1/,
      ],
      ['it is deadlocked', WAITER, { breakpoints: [2] }, 'next', 0, /cannot finish[^]*P1 waits for semaphore 3/],
      [
        'it waits on a semaphore while others loop',
        [...WAITER, ...COUNT],
        { breakpoints: [2], exec: ['0 0', '1 4'] },
        'next',
        0,
        /P1 did not finish/,
      ],
      ['the routine never returns', ['C A L L', '0 0 0 2', 'J P A 2', MARK], {}, 'next', 0, /P1 did not finish/],
      ['the process never leaves', COUNT, { policy: 'fcfs' }, 'stepOut', 0, /P1 did not finish/],
      ['the idle CPU never gets work', COUNT, {}, 'next', 1, /CPU 1 got no work/],
      ['the machine runs out of work', HELLO, {}, 'next', 1, /Finished/],
    ];
    for (const [title, lines, setup, command, cpu, why] of cases) {
      it(title, async () => {
        const client = await debugToStop(lines, { engine: 'inline', ...setup });
        const { reason, text } = await client.go(command, cpu);
        assert.equal(reason, 'step');
        assert.match(text!, why);
      });
    }
  });
});
