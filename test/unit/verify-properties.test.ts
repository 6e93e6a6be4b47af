import assert from 'node:assert/strict';
import fc from 'fast-check';
import { reportOf } from '../../src/engine/report';
import { runInline } from '../../src/engine/run';
import { outcomeOf } from '../../src/lab/outcome';
import { DiskVersions } from '../../src/lab/verify/disks';
import { Meter, Tuples } from '../../src/lab/verify/tables';
import { verify } from '../../src/lab/verify/verify';
import { atMost, before, breachIn } from '../../src/lab/verify/watchers';
import { POLICIES } from '../../src/settings/settings';
import { times } from '../../src/state/region';
import { varied } from '../../src/workload/read';
import { randomSource, workloadIn } from '../support/verify';

/** `SOPA_SEED=7 SOPA_RUNS=50` tries other cases, and fifty times as many. */
const seed = Number(process.env.SOPA_SEED ?? 12);
const scale = Number(process.env.SOPA_RUNS ?? 1);
const maxStates = 5_000;

function holds(
  runs: number,
  loops: boolean,
  check: (workload: ReturnType<typeof workloadIn>, flag: boolean) => Promise<void>,
) {
  const property = fc.asyncProperty(randomSource(loops), fc.boolean(), ({ source, exec }, flag) =>
    check(workloadIn(source, { all: true, exec }), flag),
  );
  return fc.assert(property, { seed, numRuns: runs * scale, endOnFailure: true });
}

async function complete(...given: Parameters<typeof verify>) {
  const verification = await verify(given[0], { maxStates, ...given[1] });
  fc.pre(verification.complete);
  return verification;
}

/** What tells outcomes apart, of a search or of a run. */
function identity({ stop, processes, deadlock, diskChanges }, withPrints = true): string {
  const ends = processes.map(({ end }) => end);
  const waits = deadlock.map(({ pid, semaphore }) => [pid, semaphore]);
  const rest = stop === 'endless' ? [] : [diskChanges, withPrints && processes.map(({ prints }) => prints)];
  return JSON.stringify([stop, ends, waits, ...rest]);
}

describe('the search of every schedule, on random programs', function () {
  this.timeout(60_000 * scale);

  for (const loops of [false, true]) {
    it(`finds with reductions what it finds without, as soon, ${loops ? 'with' : 'without'} loops`, () =>
      holds(40, loops, async (workload, order) => {
        const summary = async (reduce: boolean) => {
          const { outcomes, printsIgnored } = await complete(workload, { order, reduce });
          const lengths = outcomes.map((outcome): [string, number] => {
            const prints = order && !printsIgnored && outcome.stop !== 'endless' ? outcome.prints : [];
            return [`${identity(outcome, !printsIgnored)} ${JSON.stringify(prints)}`, outcome.schedule.length];
          });
          return { printsIgnored, count: outcomes.length, lengths: new Map(lengths) };
        };
        const plain = await summary(false);
        const reduced = await summary(true);
        // With no leftovers in its registers, a process may be in its loop a round sooner.
        for (const [key, length] of reduced.lengths) {
          if (key.includes('endless') && length < plain.lengths.get(key)!) plain.lengths.set(key, length);
        }
        assert.deepEqual(reduced, plain);
      }));
  }

  it('gives schedules that the real machine follows to the same outcome', () =>
    holds(30, true, async (workload, order) => {
      const { outcomes } = await verify(workload, { order, maxStates, registers: order });
      for (const outcome of outcomes.filter(({ stop }) => stop !== 'endless').slice(0, 8)) {
        const run = runInline({ ...workload, schedule: outcome.schedule });
        const report = reportOf(run);
        assert.equal(identity(outcomeOf(run).outcome), identity(outcome));
        assert.deepEqual(
          report.prints.map(({ pid, word }) => ({ pid, word })),
          outcome.prints,
        );
        outcome.processes.forEach(({ registers }, index) => {
          if (registers) assert.deepEqual(registers, report.processes[index].registers);
        });
      }
    }));

  it('has every timed run among its outcomes', () =>
    holds(25, false, async (workload, oneCpu) => {
      const known = new Set((await complete(workload)).outcomes.map((outcome) => identity(outcome)));
      for (let timing = 0; timing < 10; timing++) {
        const policy = POLICIES[timing % POLICIES.length];
        const settings = {
          cpus: oneCpu ? 1 : 2 + (timing % 2),
          timerPeriod: 1,
          slice: 1 + (timing % 4),
          diskLatency: 1 + (timing % 3),
        };
        const run = runInline(varied(workload, { ...settings, policy, seed: timing }));
        const { events, spans } = reportOf(run);
        // A search supposes that all have arrived. Only a KILL can tell, or a write that comes before a load.
        const loaded = Math.max(...spans.flatMap(({ op, to }) => (op === 'load' ? to : [])));
        if (events.some(({ interrupt, tick }) => interrupt === 33 && tick <= loaded)) continue;
        assert.ok(
          known.has(identity(outcomeOf(run).outcome)),
          `${policy}, seed ${timing}: ${identity(outcomeOf(run).outcome)}`,
        );
      }
    }));

  const watchers = [before(1, 2), before(2, 0), atMost(1, 1, 2), atMost(0, 2, 1)];

  it('breaks and keeps the watchers that the orders of all prints break and keep', () =>
    holds(25, false, async (workload) => {
      const every = await complete(workload, { order: true, reduce: false });
      const { breaches, outcomes } = await complete(workload, { watchers, wishes: watchers.map((each) => [each]) });
      watchers.forEach((watcher, index) => {
        const breaks = ({ prints }) =>
          breachIn(
            watcher,
            prints.map(({ word }) => word),
          ) >= 0;
        assert.equal(breaches[index] !== undefined, every.outcomes.some(breaks));
        const keepers = new Set(every.outcomes.flatMap((outcome) => (breaks(outcome) ? [] : identity(outcome))));
        assert.deepEqual(
          new Set(outcomes.flatMap((outcome) => (outcome.keeps[index] ? identity(outcome) : []))),
          keepers,
        );
      });
    }));

  it('breaks the same watchers with reductions as without, by schedules that the machine follows', () =>
    holds(20, true, async (workload) => {
      const plain = await complete(workload, { watchers, reduce: false });
      const { breaches } = await complete(workload, { watchers });
      assert.deepEqual(breaches.map(Boolean), plain.breaches.map(Boolean));
      breaches.forEach((breach, index) => {
        if (!breach) return;
        const { prints } = reportOf(runInline({ ...workload, schedule: breach.schedule }, { ticks: 3_000 }));
        assert.equal(
          breachIn(
            watchers[index],
            prints.map(({ word }) => word),
          ),
          breach.prints.length - 1,
        );
      });
    }));
});

describe("the search's tables", () => {
  it('number equal lists alike, and give each back', () => {
    const lists = fc.sample(fc.int32Array({ maxLength: 6 }), { seed, numRuns: 9_000 });
    const tuples = new Tuples(new Meter());
    const ids = lists.map((list) => tuples.add(list));
    assert.equal(tuples.count, new Set(lists.map(String)).size);
    const words = new Int32Array(6);
    lists.forEach((list, at) => assert.equal(String(words.subarray(0, tuples.read(ids[at], words))), String(list)));
  });

  it('keep every version of the disks, and know one again', () => {
    const disks = new DiskVersions([[5], [6]], new Meter());
    const changed = disks.with(disks.with(disks.first, 2047, -1), 0, 9);
    const zeros = (count: number) => times(count, () => 0);
    assert.deepEqual(disks.wordsOf(changed), [
      [9, ...zeros(1023)],
      [6, ...zeros(1022), -1],
    ]);
    assert.equal(disks.get(disks.first, 0), 5);
    assert.equal(disks.with(disks.with(changed, 0, 5), 2047, 0), disks.first);
  });
});
