import fc from 'fast-check';
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { Run } from '../../src/engine/run';
import { setLanguage } from '../../src/messages/say';
import { decisionsAt, decisionsOf, nextDecision } from '../../src/timeline/jobs/decisions';
import { statedRank } from '../../src/timeline/jobs/measures';
import { RunIndex } from '../../src/timeline/run-index';
import { rankAt } from '../../src/trace/ranks';
import { Kind } from '../../src/trace/records';
import type { Given } from '../../src/workload/read';
import { scratchFolder } from '../support/files';
import { anyTablePlan, tableRun } from '../support/timeline-runs';

const HEADINGS = 'job,arrival,burst,priority / ';
const told = (rows: string, given: Given) => [...decisionsOf(tableRun(HEADINGS + rows, given))];
const at = (tick: number, rows: string, given: Given) => told(rows, given).find((each) => each.tick === tick)!;

describe("a job table's decisions", () => {
  afterEach(() => setLanguage('en'));

  it('tell what happened, who waited, and the reason', () => {
    assert.deepEqual(
      told('A,0,7,0 / B,2,3,0 / C,3,9,0', { policy: 'srtf' }).map(({ text }) => text),
      [
        'Time 0: A arrives. Queue, with time left: A (7). A gets the CPU: no other job is ready.',
        'Time 2: B arrives. Queue, with time left: B (3), A (5). B takes the CPU from A: B has 3 left, A has 5.',
        'Time 3: C arrives. Queue, with time left: A (5), C (9). B keeps the CPU: B has 2 left, A has 5.',
        'Time 5: B completes. Queue, with time left: A (5), C (9). A gets the CPU: A has 5 left, C has 9.',
        'Time 10: A completes. Queue, with time left: C (9). C gets the CPU: no other job is ready.',
      ],
    );
  });

  it("give each policy's own measure, in the table's units and the user's language", () => {
    const rows = 'A,0,6,2 / B,1,4,3 / C,5,2,1';
    const reason = (policy: string) => at(6, rows, { policy, quantum: 3 }).reason.replace(/^.*: /, '');
    assert.equal(reason('fcfs'), 'it is first in the queue.');
    assert.equal(reason('sjf'), "C's burst is 2, B's is 4.");
    assert.equal(reason('hrrn'), "B's ratio is (5 + 4) / 4 = 2.25, C's is (1 + 2) / 2 = 1.5.");
    assert.equal(reason('priority-cooperative'), 'C has priority 1, B has 3.');
    assert.equal(reason('feedback'), 'C is at level 0, A at 1.');
    assert.match(
      at(6, rows, { policy: 'priority-cooperative', urgent: 'high' }).text,
      /B has priority 3, C has 1.*"low"/,
    );
    setLanguage('pt-BR');
    assert.match(told('A,0,2,0 / B,0.25,1.5,0', { policy: 'srtf' })[1].text, /^Tempo 0,25: .* de 1,5, A de 1,75\.$/);
  });

  it("give the ranks of a user's policy, or the queue's order if it has none", () => {
    const folder = scratchFolder({
      'longest.js': 'export default { rank: (job) => -job.remaining - job.pid / 1000 };',
      'plain.js': 'export default { slice: () => 1 };',
    });
    const first = (name: string) => at(0, 'A,0,2,0 / B,0,2,0', { policy: join(folder, name) }).reason;
    assert.equal(first('longest.js'), 'B gets the CPU: B has rank -2.002, A has -2.001.');
    assert.equal(first('plain.js'), 'A gets the CPU: it is first in the queue.');
  });

  it('name the rule that broke a tie, and an option that does change it', () => {
    const rows = 'A,0,4,0 / B,2,2,0';
    const [last, first] = ['last', 'first'].map((requeue) => at(2, rows, { quantum: 2, requeue }));
    assert.deepEqual([last.pid, first.pid], [2, 1]);
    assert.match(last.rules.join(), /^Tie: B joined the queue at 2, just as A's quantum ended. .* "first", A would be/);
    assert.match(first.rules.join(), /^Tie: A's quantum ended at 2, just as B joined .* "last", B would be/);

    const rules = (tick: number, table: string, given: Given) => at(tick, table, given).rules.join(' ');
    assert.match(
      rules(0, 'A,0,2,0 / B,0,2,0', { policy: 'sjf' }),
      /A is ahead of B.*both arrived at 0.*Swap their rows/,
    );
    assert.match(rules(5, 'A,0,5,0 / B,2,2,0 / C,1,2,0', { policy: 'sjf' }), /^Tie: among equals.*C is ahead of B\.$/);
    assert.match(rules(1, 'A,0,3,0 / B,1,2,0', { policy: 'srtf' }), /^Tie: only a strictly better/);
    assert.match(rules(3, 'B,3,1,0 / A,0,1 2 1,0', { policy: 'fcfs' }), /A returned from I\/O at 3, just as B arrived/);
    assert.equal(rules(3, 'A,0,3,0 / B,1,1,0 / C,2,1,0', { policy: 'fcfs' }), '');
  });

  it('are those of the kernel, with its queue and its ranks, and are found in both directions', () => {
    const property = fc.property(anyTablePlan, (plan) => {
      const run = tableRun(...plan);
      const [index, decisions] = [RunIndex.of(run), [...decisionsOf(run)]];
      const dispatches = [...run.trace.records()].filter(({ kind }) => kind === Kind.Running);
      assert.deepEqual(
        decisions.filter(({ reason }) => !reason.includes(' keeps ')).map(({ tick, cpu, pid }) => [tick, cpu, pid]),
        dispatches.map(({ tick, unit, pid }) => [tick + 1, unit, pid]),
      );
      const again = new Run(run.simulation.workload);
      for (const tick of new Set(decisions.map(({ tick }) => tick))) {
        while (again.ticks < tick) again.simulation.advanceInline(tick);
        const { queue, pid } = decisionsAt(index, tick).at(-1)!;
        assert.deepEqual(
          queue.map((job) => job.pid).filter((other) => other !== pid),
          again.simulation.machine.kernel.scheduler.ready.toArray().map((pcb) => pcb.pid),
        );
      }
      for (const [record, { kind, pid, tick }] of [...run.trace.records()].entries()) {
        const stated = kind === Kind.Rank ? statedRank(index, pid, tick + 1) : undefined;
        const isWaiting = kind === Kind.Rank && decisionsAt(index, tick + 1)[0].queue.some((job) => job.pid === pid);
        if (stated !== undefined && (isWaiting || plan[1].policy !== 'hrrn'))
          assert.ok(stated === rankAt(run.trace, record));
      }
      const backwards: number[] = [];
      for (let tick = nextDecision(index, run.ticks, -1); tick !== undefined; tick = nextDecision(index, tick, -1))
        backwards.unshift(tick);
      assert.deepEqual(backwards, [...new Set(decisions.map(({ tick }) => tick))]);
      assert.doesNotMatch(decisions.map(({ text }) => text).join('\n'), /undefined|NaN|\{|-0\b(?!\.)/);
    });
    fc.assert(property, { seed: 13, numRuns: 60 });
  });
});
