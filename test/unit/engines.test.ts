import assert from 'node:assert/strict';
import { join } from 'node:path';
import { blueprintOf } from '../../src/engine/blueprint';
import { Run, runInline } from '../../src/engine/run';
import { Simulation } from '../../src/engine/simulation';
import { Crew, EngineError, groupsOf } from '../../src/engine/threads/crew';
import type { Wires } from '../../src/engine/tripwires';
import { Interrupt } from '../../src/isa/interrupts';
import { SETTINGS } from '../../src/settings/settings';
import { Kind } from '../../src/trace/records';
import { eventually, scratchFolder } from '../support/files';
import { IO_HEAVY } from '../support/loads';
import { MARK, SPIN, runToEnd, workerFile, workloadOf } from '../support/machine';
import { assertSameRun, checkLockstep } from '../support/properties';

/** Two processes that compute, one on each CPU, between two ticks. The next tick ends both their slices. */
async function withCrew(engine: 'lockstep' | 'free', test: (run: Run, crew: Crew) => Promise<void>): Promise<void> {
  const run = new Run(workloadOf(SPIN, ['0 0', '1 0'], { timerPeriod: 1, slice: 1 }), { engine });
  const crew = new Crew(run.simulation.machine.blueprint, workerFile);
  try {
    while (run.ticks < 50) await run.simulation.advance(crew, 50);
    await test(run, crew);
  } finally {
    await crew.stop();
  }
}

function allEnded({ workers }: Crew): Promise<unknown> {
  return eventually('every thread to end', () => [...workers.values()].every(({ threadId }) => threadId === -1));
}

function died(message: RegExp): (error: unknown) => boolean {
  return (error) => error instanceof EngineError && message.test(error.message);
}

describe('the threaded engines', () => {
  it('have a thread for each part, and leave none behind', () =>
    withCrew('lockstep', async (_, crew) => {
      assert.deepEqual([...crew.workers.keys()], ['cpu0', 'cpu1', 'disk0', 'disk1', 'console', 'timer']);
      assert.ok([...crew.workers.values()].every(({ threadId }) => threadId > 0));
      crew.onFailure = assert.fail;
      await crew.stop();
      await allEnded(crew);
    }));

  it('share threads among CPUs only where cores are few, and never under free', () => {
    const groups = (cpus: number, cores: number, concurrent = false): string =>
      groupsOf(blueprintOf(workloadOf(SPIN, [], { cpus }), concurrent), cores).join(' ');
    assert.deepEqual([groups(6, 2), groups(5, 4), groups(3, 8)], ['0,2,4 1,3,5', '0,4 1 2 3', '0 1 2']);
    assert.deepEqual([groups(2, 1), groups(1, 1), groups(3, 1, true)], ['0 1', '0', '0 1 2']);
  });

  it('have both CPUs inside the kernel at once under free', () =>
    withCrew('free', async ({ simulation }, crew) => {
      // Each CPU enters the kernel for its timer interrupt, and there waits for the monitor that this thread holds.
      const { monitor, cores } = simulation.machine.kernel.scheduler;
      monitor.enter();
      const tick = simulation.advance(crew, 51);
      await eventually('both CPUs to be in the kernel', () => crew.switchboard.insideKernel === 2);
      assert.equal(simulation.tick, 50);
      monitor.leave();
      await tick;
      assert.deepEqual([crew.switchboard.insideKernel, new Set(cores.map(({ pid }) => pid))], [0, new Set([1, 2])]);
    }));

  it('run the largest machine as inline does', () => {
    const settings = { cpus: SETTINGS.cpus.most, partitions: SETTINGS.partitions.most, diskLatency: 1 };
    return checkLockstep(workloadOf(IO_HEAVY.lines, new Array<string[]>(11).fill(IO_HEAVY.exec).flat(), settings), 500);
  });

  for (const part of ['cpu0', 'cpu1', 'disk1', 'timer']) {
    it(`end the run with a clear error when ${part} dies in the middle of it`, () =>
      withCrew('lockstep', async ({ simulation }, crew) => {
        const endless = async (): Promise<never> => {
          for (;;) await simulation.advance(crew, 2e9);
        };
        const failed = assert.rejects(
          endless(),
          died(new RegExp(`^The machine stopped because the thread of ${part} died`)),
        );
        await crew.workers.get(part)?.terminate();
        await failed;
        await allEnded(crew);
      }));
  }

  it('report a death between batches, and refuse the next one', () =>
    withCrew('lockstep', async ({ simulation }, crew) => {
      const failure = new Promise((resolve) => (crew.onFailure = resolve));
      await crew.workers.get('console')?.terminate();
      assert.ok(died(/console died: it exited with code 1/)(await failure));
      await assert.rejects(simulation.advance(crew, 60), died(/console died/));
      await allEnded(crew);
    }));

  it('end the run when a CPU throws inside a monitor for which the other may be waiting', () =>
    withCrew('free', async ({ simulation }, crew) => {
      const { ready, cores } = simulation.machine.kernel.scheduler;
      ready.push(cores[0].dummy);
      await assert.rejects(
        simulation.advance(crew, 60),
        died(/cpu\d died: Expected that only a ready process is dispatched/),
      );
      await allEnded(crew);
    }));

  for (const [name, file] of [
    ['is missing', () => join(scratchFolder(), 'worker.js')],
    ['cannot be started', () => 'worker.js'],
  ] as const) {
    it(`end the run when the workers' file ${name}`, async () => {
      const run = runToEnd(workloadOf(SPIN), { engine: 'lockstep', workerFile: file() });
      await assert.rejects(run, died(/died: .*worker\.js/));
    });
  }
});

describe('tripwires', () => {
  const program = ['I N C 0', 'I N C 0', 'W M 0 100', 'I N T 46', 'L M 0 200', MARK];
  const cases: [string, number, (memory: Int32Array) => Partial<Wires>][] = [
    ['before an address', 32, () => ({ addresses: [257] })],
    ['after a word changes', 34, (memory) => ({ words: [[memory, 356]] })],
    ['before a fault', 35, () => ({ traps: [Interrupt.IllegalAccess] })],
    ['after a kind of record', 35, () => ({ kinds: [Kind.Print] })],
  ];
  for (const [name, tick, wiresOn] of cases) {
    it(`halt the clock ${name}, and do not change the run`, () => {
      const simulation = new Simulation(workloadOf(program));
      const { tripwires, hardware } = simulation.machine;
      tripwires.arm({ addresses: [], traps: [], kinds: [], words: [], ...wiresOn(hardware.memory.words) });
      simulation.advanceInline(1_000);
      assert.equal(simulation.tick, tick);
      while (!simulation.exhausted) simulation.advanceInline(1_000);
      assertSameRun(simulation, runInline(workloadOf(program)).simulation);
    });
  }
});
