import assert from 'node:assert/strict';
import { switchesIn } from '../../src/lab/verify/tidy';
import { isLivelock, reportChunks } from '../../src/lab/verify/verification';
import { verify, type VerifyOptions } from '../../src/lab/verify/verify';
import { atMost, before } from '../../src/lab/verify/watchers';
import type { Given } from '../../src/workload/read';
import { philosophers, VARIABLES, workloadIn } from '../support/verify';

const search = (source: string, given: Given = {}, options: VerifyOptions = {}) =>
  verify(workloadIn(source, given), options);

/** Each outcome as `deadlock: exit, waits 0 [7]`: its stop, then each process's end or semaphore, and its prints. */
async function outcomesOf(...given: Parameters<typeof search>) {
  const { complete, outcomes } = await search(...given);
  assert.ok(complete);
  const lines = outcomes.map(({ stop, processes, deadlock }) => {
    const fates = processes.map(({ pid, end, prints }) => {
      const wait = deadlock.find((each) => each.pid === pid);
      return (
        (end ?? (wait ? `waits ${wait.semaphore}` : '-')) +
        (prints.length > 0 && stop !== 'endless' ? ` [${prints}]` : '')
      );
    });
    return `${stop}: ${fates.join(', ')}`;
  });
  return lines.sort();
}

const TICKER = 'program ticker / again: PRINT 1 / JPA again';
const COUNTER = 'program counter / again: INC R4 / PRINT R4 / JPA again';

describe('a search of every schedule', () => {
  it('gives a shortest schedule with few switches, deadlocks first', async () => {
    const { outcomes } = await search(philosophers(5));
    const shapes = outcomes.map(({ stop, schedule }) => [stop, schedule.length, switchesIn(schedule)]);
    assert.deepEqual(shapes, [
      ['deadlock', 10, 5],
      ['done', 30, 4],
    ]);
  });

  it('makes nobody wait who need not', async () => {
    const { outcomes } = await search('program a / P 0 / P 0 / P 1 / EXIT / program b / V 0 / V 0 / P 2');
    assert.deepEqual(outcomes[0].schedule, [2, 2, 2, 1, 1, 1]);
  });

  it('does not branch on steps that nobody can observe', async () => {
    const { states } = await search('program p / PRINT 1 / V 0 / CLOSE 1 / PRINT 2 / EXIT', {
      exec: ['p', 'p', 'p', 'p', 'p', 'p'],
    });
    assert.equal(states, 7);
  });

  it('finds a race that only a rare schedule brings about', async () => {
    const source = `${VARIABLES} program a / load R4, y / PRINT R4 / EXIT
      program b / load R4, x / CP R4, R4 / JPZ over / store y, 1 / over: EXIT
      program c / ${'CLOSE 1 / '.repeat(30)} store x, 1 / EXIT / data x / word 0 / data y / word 0`;
    assert.ok((await outcomesOf(source)).includes('done: exit [1], exit, exit'));
  });

  it('tries a V on both sides of a SEMINIT', async () => {
    assert.deepEqual(await outcomesOf('program a / SEMINIT 0, 0 / P 0 / EXIT / program b / V 0 / EXIT'), [
      'deadlock: waits 0, exit',
      'done: exit, exit',
    ]);
  });

  it('is not misled by what it knew of who can free whom', async () => {
    const source = `program setup / SEMINIT 0, 1 / SEMINIT 1, 1 / SEMINIT 2, 2 / EXIT
      program a / KILL 4 / MOV R4, R1 / CP R4, R4 / JPZ on / LM R0, 200 / on: SEMINIT 0, 0 / V 1 / EXIT
      program b / PRINT 2 / P 0 / P 0 / EXIT
      program c / OPEN WRITING, 0, 603 / MOV R3, R0 / WRITE R3, 120, 2 / CLOSE R3 / P 1 / V 0 / V 1 / P 1 / EXIT`;
    assert.deepEqual(await outcomesOf(source), await outcomesOf(source, {}, { reduce: false }));
  });

  it('forgets a register that will not be read again', async () => {
    const source = 'program p / GET CONSOLE / MOV R4, R0 / V 0 / EXIT';
    const exec = ['p', 'p', 'p', 'input 1', 'input 2', 'input 3'];
    const [forgetting, keeping] = [await search(source, { exec }), await search(source, { exec }, { registers: true })];
    assert.deepEqual([forgetting.outcomes.length, keeping.outcomes.length], [1, 6]);
    assert.ok(forgetting.states < keeping.states);
  });

  it('keeps a register that only a patched instruction, a subroutine or code read from a disk will read', async () => {
    const printed = async (rest: string) =>
      (await outcomesOf(`program p / MOV R7, 5 / V 0 / ${rest} / EXIT / program new / AD R0, R7`, { exec: ['p'] }))[0];
    assert.equal(await printed('LDC R1, 0x41440007 / WM R1, here / here: LC R0, 0 / PRINT'), 'done: exit [5]');
    assert.equal(await printed('CALL show / EXIT / show: PRINT R7 / RETC'), 'done: exit [5]');
    assert.equal(
      await printed('OPEN READING, 0, new / READ R0, here, 1 / LC R0, 0 / here: LC R0, 0 / PRINT'),
      'done: exit [5]',
    );
  });

  it('does not interleave what a mutex keeps apart', async () => {
    const source = `${VARIABLES} program setup / SEMINIT 0, 1 / EXIT / program p / MOV R5, 2 / again: P 0 / load R4, x / INC R4 / store x, R4
      V 0 / DEC R5 / CP R5, R5 / JPZ done / JPA again / done: EXIT / data x / word 0`;
    // A state is how many of its two rounds each process has done.
    assert.equal((await search(source, { setup: ['setup'], exec: ['p', 'p', 'p', 'p'] })).states, 3 ** 4);
  });

  it('frees the oldest waiter with a V, and all of them with a SEMINIT', async () => {
    const waiters = 'program a / P 0 / EXIT / program b / P 0 / EXIT';
    assert.deepEqual(await outcomesOf(`${waiters} / program c / V 0 / EXIT`), [
      'deadlock: exit, waits 0, exit',
      'deadlock: waits 0, exit, exit',
    ]);
    assert.ok((await outcomesOf(`${waiters} / program c / SEMINIT 0, 0 / EXIT`)).includes('done: exit, exit, exit'));
  });

  it('takes a killed waiter out of its queue, and tells the killer whether there was a victim', async () => {
    assert.deepEqual(
      await outcomesOf('program a / P 0 / EXIT / program b / P 0 / EXIT / program c / KILL 1 / V 0 / EXIT'),
      ['done: killed, exit, exit'],
    );
    assert.deepEqual(await outcomesOf('program a / EXIT / program b / KILL 1 / PRINT R1 / KILL 2 / EXIT'), [
      'done: exit, killed [1]',
      'done: killed, killed [0]',
    ]);
  });

  it('hands out input in order, and stops for input rather than for a deadlock', async () => {
    const source = 'program r / GET CONSOLE / PRINT R0 / EXIT / program w / P 3 / EXIT';
    assert.deepEqual(await outcomesOf(source, { exec: ['r', '@90 input 7', '0 r 1', 'w'] }), [
      'input: -, exit [7], -',
      'input: exit [7], -, -',
    ]);
  });

  it('ends a process at a fault, a bad argument or a failed load', async () => {
    const source = 'program a / LM R0, 200 / program b / V 8 / program c / OPEN READING, 0, 0 / READ R0, 127, 2';
    assert.deepEqual(await outcomesOf(source, { exec: ['a', 'b', 'c', '1 900'] }), [
      'done: illegal-access, illegal-instruction, illegal-access, load-failed',
    ]);
  });

  it("starts from what the setup left, and counts the setup's prints and writes", async () => {
    const source = `${VARIABLES} program setup / store x, 5 / PRINT 9 / EXIT / program p / load R4, x / PRINT R4 / EXIT / data x at 100 / word 0`;
    const [{ schedule, prints, diskChanges }] = (await search(source)).outcomes;
    assert.deepEqual(schedule, [2, 2, 2, 2, 2]);
    assert.deepEqual(prints, [
      { pid: 1, word: 9 },
      { pid: 2, word: 5 },
    ]);
    assert.deepEqual(diskChanges, [{ disk: 0, address: 100, words: [5] }]);
  });

  it('tells outcomes apart by the order of prints only if asked', async () => {
    const count = async (order: boolean) =>
      (await search('program p / PRINT 1 / PRINT 2 / EXIT', { exec: ['p', 'p', 'p'] }, { order })).outcomes.length;
    assert.deepEqual([await count(false), await count(true)], [1, 90]);
  });

  it('ignores prints if a wait that another process ends can print without end', async () => {
    const source = `${VARIABLES} program a / again: PRINT 1 / load R4, x / CP R4, R4 / JPZ again / EXIT / program b / store x, 1 / EXIT / data x / word 0`;
    const { printsIgnored, outcomes } = await search(source);
    assert.deepEqual([printsIgnored, outcomes.map(({ stop }) => stop)], [true, ['done']]);
  });

  it('finds a deadlock of some beside a server, and does not take the server for a livelock', async () => {
    const source = `${TICKER} / ${philosophers(2)}`;
    assert.deepEqual(await outcomesOf(source), ['endless: exit, -, exit, exit', 'endless: exit, -, waits 1, waits 0']);
    assert.deepEqual((await search(source)).outcomes.map(isLivelock), [false, false]);
  });

  it('watches prints that never end, also where a lead falls or grows for ever', async () => {
    const options = {
      watchers: [atMost(0, 2, 1), atMost(3, 1, 2), before(1, 2), before(2, 1)],
      wishes: [[before(1, 2)], [before(2, 1)]],
    };
    const { complete, breaches, outcomes } = await search(TICKER, {}, options);
    assert.ok(complete);
    assert.deepEqual(
      breaches.map((breach) => breach?.schedule),
      [undefined, [1, 1, 1, 1], undefined, [1]],
    );
    assert.deepEqual(outcomes[0].keeps, [true, false]);
  });

  it('writes a report in its format', async () => {
    const report = JSON.parse([...reportChunks(await search('PRINT 4 / P 2'))].join(''));
    const outcome = {
      stop: 'deadlock',
      schedule: [1, 1],
      processes: [{ pid: 1, end: null, prints: [4] }],
      prints: [{ pid: 1, word: 4 }],
      deadlock: [{ pid: 1, semaphore: 2 }],
      diskChanges: [],
      livelock: false,
    };
    assert.deepEqual(report, {
      format: 1,
      complete: true,
      gaps: [],
      states: 2,
      printsIgnored: false,
      outcomes: [outcome],
    });
  });

  it('refuses what it cannot search, and says what to do', async () => {
    await assert.rejects(search('EXIT', { exec: ['0 0', 'kill 1'] }), /"kill 1".*Leave it out/);
    await assert.rejects(search(philosophers(7)), /--partitions 9/);
    await assert.rejects(search('EXIT', { exec: ['input 3'] }), /nothing to verify/);
    await assert.rejects(search('EXIT', { exec: ['0 0', '2 0'] }), /"2 0" was refused/);
    await assert.rejects(search('program setup / P 0 / program p / EXIT'), /setup/);
    await assert.rejects(search('program setup / again: JPA again / program p / EXIT'), /setup/);
  });
});

describe('an incomplete search', () => {
  it('stops at its most states, and lists what it found', async () => {
    const { complete, gaps, states, outcomes } = await search(
      `${COUNTER} / program killer / PRINT 0 / KILL 1 / P 0`,
      {},
      { maxStates: 300 },
    );
    assert.deepEqual([complete, gaps, states], [false, [{ why: 'states', most: 300 }], 300]);
    assert.deepEqual(
      outcomes.map(({ stop, schedule }) => [stop, schedule]),
      [['deadlock', [2, 2, 2]]],
    );
  });

  it('keeps the deadlocks if only the orders of prints are too many', async () => {
    const source = 'program p / PRINT 1 / PRINT 2 / PRINT 3 / P 0';
    const { complete, outcomes } = await search(
      source,
      { exec: ['p', 'p', 'p', 'p'] },
      { order: true, maxStates: 200 },
    );
    assert.deepEqual([complete, outcomes.map(({ stop }) => stop)], [false, ['deadlock']]);
  });

  it('names a process that makes no call, unless it never gets that far', async () => {
    const { gaps, outcomes } = await search('program a / EXIT / program b / PRINT 1 / spin: JPA spin');
    assert.deepEqual([gaps, outcomes], [[{ why: 'runaway', pid: 2, address: 2 }], []]);
    assert.deepEqual(await outcomesOf('P 0 / spin: JPA spin'), ['deadlock: waits 0']);
  });

  it('tells of its progress, and ends when it is cancelled', async () => {
    const controller = new AbortController();
    const { complete, gaps } = await search(
      COUNTER,
      {},
      { signal: controller.signal, onProgress: () => controller.abort() },
    );
    assert.deepEqual([complete, gaps], [false, [{ why: 'cancelled' }]]);
  });
});
