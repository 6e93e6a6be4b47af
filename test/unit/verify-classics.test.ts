// Right and wrong solutions to the classic problems. Each verdict is the one that the books give.
import assert from 'node:assert/strict';
import { wordOf } from '../../src/isa/word';
import { isLivelock } from '../../src/lab/verify/verification';
import { verify } from '../../src/lab/verify/verify';
import { atMost, before } from '../../src/lab/verify/watchers';
import { times } from '../../src/state/region';
import { philosophers, VARIABLES, workloadIn } from '../support/verify';

const word = (text: string) => wordOf([...text.padEnd(4)].map((letter) => letter.charCodeAt(0)));
const mutualExclusion = atMost(1, word('in'), word('out'));
const CRITICAL = 'PRINT "in" / PRINT "out"';

/** The kinds of outcome, and `broken` if some schedule breaks a watcher. */
async function verdict(source: string, exec?: string[], watchers = [mutualExclusion]) {
  const given = { partitions: 12, ...(exec && { exec, setup: source.includes('program setup') ? ['setup'] : [] }) };
  const { complete, outcomes, breaches } = await verify(workloadIn(VARIABLES + source, given), { watchers });
  assert.ok(complete);
  const kinds = outcomes.map((each) =>
    each.deadlock.length > 0 ? 'deadlock' : isLivelock(each) ? 'livelock' : each.stop,
  );
  return [...new Set(kinds), ...(breaches.some(Boolean) ? ['broken'] : [])].join(', ');
}

describe('the verdict on a classic problem', () => {
  it('dining philosophers: all taking the left fork first can deadlock, and taking forks in order cannot', async () => {
    assert.equal(await verdict(philosophers(5)), 'deadlock, done');
    assert.equal(await verdict(philosophers(5, { forEver: true })), 'deadlock');
    assert.equal(await verdict(philosophers(8, { ordered: true })), 'done');
    assert.equal(await verdict(philosophers(4, { ordered: true, forEver: true })), 'endless');
  });

  it('rendezvous: each must signal before it waits, or at least one of them', async () => {
    const meet = (a: string, b: string) =>
      verdict(
        `program a / PRINT "a1" / ${a} / PRINT "a2" / EXIT / program b / PRINT "b1" / ${b} / PRINT "b2" / EXIT`,
        undefined,
        [before(word('a1'), word('b2')), before(word('b1'), word('a2'))],
      );
    assert.equal(await meet('V 0 / P 1', 'V 1 / P 0'), 'done');
    assert.equal(await meet('P 1 / V 0', 'V 1 / P 0'), 'done');
    assert.equal(await meet('P 1 / V 0', 'P 0 / V 1'), 'deadlock');
    assert.equal(await meet('V 0 / P 0', 'V 0 / P 0'), 'done, broken');
  });

  it('barrier: the turnstile must be passed on, outside the mutex, and the count must be guarded', async () => {
    const count = 'load R4, count / INC R4 / store count, R4';
    const last = 'MOV R5, 3 / CP R4, R5 / JPL early / V 1 / early:';
    const barrier = (body: string) =>
      verdict(
        `program setup / SEMINIT 0, 1 / EXIT / program t / ${body} / EXIT / data count / word 0`,
        times(3, () => 't'),
      );
    assert.equal(await barrier(`P 0 / ${count} / V 0 / ${last} P 1 / V 1`), 'done');
    assert.equal(await barrier(`P 0 / ${count} / V 0 / ${last} P 1`), 'deadlock');
    assert.equal(await barrier(`P 0 / ${count} / ${last} P 1 / V 1 / V 0`), 'deadlock');
    assert.equal(await barrier(`${count} / ${last} P 1 / V 1`), 'deadlock, done');
  });

  it('bounded buffer: waiting inside the mutex deadlocks, and not waiting for room overflows', async () => {
    const buffer = (put: string, get: string) =>
      verdict(
        `const mutex = 0 / const room = 1 / const items = 2 / program setup / SEMINIT mutex, 1 / SEMINIT room, 2 / EXIT
        program producer / again: ${put} / PRINT "put" / V mutex / V items / JPA again
        program consumer / again: ${get} / PRINT "get" / V mutex / V room / JPA again`,
        ['producer', 'producer', 'consumer'],
        [atMost(2, word('put'), word('get')), atMost(0, word('get'), word('put'))],
      );
    assert.equal(await buffer('P room / P mutex', 'P items / P mutex'), 'endless');
    assert.equal(await buffer('P mutex / P room', 'P items / P mutex'), 'deadlock');
    assert.equal(await buffer('P room / P mutex', 'P mutex / P items'), 'deadlock');
    const careless = 'program producer / PRINT "put" / V 0 / EXIT / program consumer / P 0 / PRINT "get" / EXIT';
    assert.equal(
      await verdict(careless, ['producer', 'producer', 'consumer'], [atMost(1, word('put'), word('get'))]),
      'done, broken',
    );
  });

  it('readers and writers: the count of readers needs its mutex', async () => {
    // A writer counts as two readers, so two may be inside only if both read.
    const room = (lock: string, unlock: string) =>
      verdict(
        `program setup / SEMINIT 0, 1 / SEMINIT 1, 1 / EXIT
        program reader / ${lock} / load R4, count / CP R4, R4 / INC R4 / store count, R4 / JPZ first / JPA inside
        first: P 1 / inside: ${unlock} / ${CRITICAL}
        ${lock} / load R4, count / DEC R4 / store count, R4 / CP R4, R4 / JPZ last / JPA gone / last: V 1 / gone: ${unlock} / EXIT
        program writer / P 1 / PRINT "in" / ${CRITICAL} / PRINT "out" / V 1 / EXIT / data count / word 0`,
        ['reader', 'reader', 'writer'],
        [atMost(2, word('in'), word('out'))],
      );
    assert.equal(await room('P 0', 'V 0'), 'done');
    assert.equal(await room('', ''), 'deadlock, done, broken');
  });

  it("mutual exclusion by busy waiting: only Peterson's algorithm has it all", async () => {
    const pair = (entry: (me: number, other: number) => string) => {
      const program = (me: number) =>
        `program p${me} / ${entry(me, 1 - me)} / enter: ${CRITICAL} / store flag${me}, 0 / EXIT`;
      return verdict(`${program(0)} / ${program(1)} / data flag0 / word 0 / data flag1 / word 0 / data turn / word 0`);
    };
    const ifClear = (other: number, label: string) => `load R4, flag${other} / CP R4, R4 / JPZ ${label}`;
    const peterson = (other: number) =>
      `spin: ${ifClear(other, 'enter')} / load R4, turn / MOV R5, ${other} / CP R4, R5 / JPE spin`;
    assert.equal(
      await pair((me, other) => `spin: ${ifClear(other, 'set')} / JPA spin / set: store flag${me}, 1`),
      'done, broken',
    );
    assert.equal(
      await pair((me, other) => `store flag${me}, 1 / spin: ${ifClear(other, 'enter')} / JPA spin`),
      'livelock, done',
    );
    assert.equal(await pair((me, other) => `store flag${me}, 1 / store turn, ${other} / ${peterson(other)}`), 'done');
    assert.equal(
      await pair((me, other) => `store turn, ${other} / store flag${me}, 1 / ${peterson(other)}`),
      'done, broken',
    );
  });

  it('lost update: two who add one three times can leave anything from two to six', async () => {
    const source = `${VARIABLES} program add / MOV R5, 3 / again: load R4, total / INC R4 / store total, R4
      DEC R5 / CP R5, R5 / JPZ done / JPA again / done: EXIT / data total / word 0`;
    const { outcomes } = await verify(workloadIn(source, { exec: ['add', 'add'] }));
    assert.deepEqual(outcomes.map(({ diskChanges }) => diskChanges[0].words[0]).sort(), [2, 3, 4, 5, 6]);
  });
});
