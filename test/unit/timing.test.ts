import assert from 'node:assert/strict';
import { Simulation } from '../../src/engine/simulation';
import { FLAGS } from '../../src/hardware/context';
import { Kind } from '../../src/trace/records';
import {
  burst,
  entriesOf,
  EXIT,
  filesAt,
  laneOf,
  MARK,
  simulate,
  SPIN,
  systemCall,
  workloadOf,
} from '../support/machine';
import { advanceTo } from '../support/rewinding';

describe('time', () => {
  it('serves a line in tick 0, loads in ticks 1 to 30 and runs from 31', () => {
    const report = simulate(burst(3));
    assert.deepEqual(entriesOf(report), ['0 cpu0 P0 int15', '30 cpu0 P0 int5', '33 cpu0 P1 int32']);
    assert.deepEqual(laneOf(report, 'disk0'), ['load P1 1-31']);
    assert.deepEqual(laneOf(report, 'cpu0'), ['P0 0-31', 'P1 31-34']);
    assert.deepEqual(laneOf(report, 'cpu1'), ['P0 0-34']);
    assert.deepEqual([report.ticks, report.stop], [34, 'done']);
  });

  it('queues disk 0, disk 1 and the console in that order, and a turn serves one of them', () => {
    // Both loads are issued in tick 4, in which P1 and P2 give their partitions to P3 and P4.
    const lines = filesAt({ 0: burst(2), 10: burst(1), 20: SPIN });
    const exec = ['0 0', '1 10', '1 20', '0 20', '@6 input 1'];
    const report = simulate(lines, exec, { partitions: 4, diskLatency: 2, ticks: 9 });
    assert.deepEqual(entriesOf(report, 4), [
      '4 cpu0 P1 int32',
      '4 cpu1 P2 int32',
      '6 cpu0 P0 int5',
      '6 cpu1 P0 int6',
      '7 cpu0 P4 int15',
    ]);
  });

  it("serves a CPU's own call, then a device, then its timer", () => {
    const lines = ['I N T 46', 'J P A 0', MARK];
    const report = simulate(lines, ['0 0', '@31 input 1'], { slice: 1, ticks: 32 });
    assert.deepEqual(entriesOf(report, 31), ['31 cpu0 P1 int46', '31 cpu0 P1 int15', '31 cpu0 P1 int2']);
  });

  it('issues the next request of a disk when its interrupt is served, not when it is raised', () => {
    const report = simulate(SPIN, ['0 0', '1 0', '1 0', 'input 1', 'input 2'], { cpus: 1, diskLatency: 2, ticks: 12 });
    assert.deepEqual(laneOf(report, 'disk1'), ['load P2 2-4', 'load P3 5-7']);
  });

  it('enters lines by due tick, then as given, and one in a tick', () => {
    const report = simulate(burst(1), ['@5 0 0', '@2 1 0', '@2 0 0', '1 0']);
    assert.deepEqual(
      report.processes.map(({ arrived, disk }) => [arrived, disk]),
      [
        [0, 1],
        [2, 1],
        [3, 0],
        [5, 0],
      ],
    );
  });

  it('keeps one line to a tick through a backlog longer than the console holds', () => {
    const report = simulate(SPIN, new Array<string>(600).fill('input 1'), { cpus: 1 });
    assert.deepEqual(
      report.events.map(({ tick }) => tick),
      [...new Array(600).keys()],
    );
  });

  for (const timerPeriod of [1, 2, 7]) {
    it(`fires a timer of period ${timerPeriod} in the last tick of each, however long the run`, () => {
      const { events } = simulate(SPIN, ['0 0'], { timerPeriod, slice: 1, ticks: 4_000 });
      const fired = events.filter(({ interrupt }) => interrupt === 2).map(({ tick }) => tick);
      assert.deepEqual(
        fired,
        [...new Array(4_000).keys()].filter((tick) => tick > 30 && (tick + 1) % timerPeriod === 0),
      );
    });
  }

  it('counts a slice that is longer than the pulses that the timer publishes at once', () => {
    const report = simulate(SPIN, ['0 0'], { timerPeriod: 1, slice: 1_000, ticks: 2_500 });
    assert.deepEqual(entriesOf(report, 31), ['1030 cpu0 P1 int2', '2030 cpu0 P1 int2']);
  });

  it('varies with a seed, and only with a seed', () => {
    const lanes = (seed: number | null): string =>
      String(laneOf(simulate(burst(1), ['0 0', '0 0', '0 0'], { seed }), 'disk0'));
    assert.equal(lanes(null), 'load P1 1-31,load P2 31-61,load P3 61-91');
    assert.equal(lanes(2 ** 32 - 1), lanes(2 ** 32 - 1));
    assert.equal(new Set([0, 1, 2, 3].map(lanes)).size, 4);
  });
});

describe('round-robin', () => {
  it('gives slices of 9 or 10 instructions, in order of arrival', () => {
    const report = simulate(SPIN, ['0 0', '1 0'], { cpus: 1, ticks: 65 });
    assert.deepEqual(laneOf(report, 'cpu0'), ['P0 0-31', 'P1 31-40', 'P2 40-50', 'P1 50-60', 'P2 60-65']);
    assert.deepEqual(
      report.processes.map(({ cpuTicks, readyTicks }) => [cpuTicks, readyTicks]),
      [
        [19, 15],
        [15, 18],
      ],
    );
  });

  it('hands a lone process straight back, which is no switch', () => {
    const report = simulate(SPIN, ['0 0'], { ticks: 55 });
    assert.deepEqual(entriesOf(report, 31), ['39 cpu0 P1 int2', '49 cpu0 P1 int2']);
    assert.deepEqual([laneOf(report, 'cpu0'), report.usage.switches], [['P0 0-31', 'P1 31-55'], 1]);
  });

  it('puts a process loaded in the last tick of a slice ahead of the one preempted', () => {
    const report = simulate(SPIN, ['0 0', '@9 1 0'], { cpus: 1, ticks: 45 });
    assert.deepEqual(laneOf(report, 'cpu0').slice(1), ['P1 31-40', 'P2 40-45']);
  });

  it("lets an idle CPU take, in the same tick, what an earlier CPU's turn made ready", () => {
    const report = simulate(SPIN, ['0 0', '@4 1 0'], { ticks: 38 });
    assert.deepEqual(laneOf(report, 'cpu1'), ['P0 0-35', 'P2 35-38']);
  });

  it('keeps registers and flags through a switch after every instruction', () => {
    const compare = (value: number): string[] => [`L C 3 ${value}`, 'C P 3 4', 'J P Z 4', 'I N C 5', EXIT, MARK];
    const lines = filesAt({ 0: compare(0), 10: compare(9) });
    const { processes } = simulate(lines, ['0 0', '1 10'], { cpus: 1, slice: 1, timerPeriod: 1 });
    assert.deepEqual(
      processes.map(({ registers }) => [registers[3], registers[5]]),
      [
        [0, 0],
        [9, 1],
      ],
    );
  });

  it('keeps every register through a block', () => {
    const loads = [...new Array(14).keys()].map((index) => `L C ${index + 2} ${index + 2}`);
    const lines = filesAt({ 0: [...loads, ...systemCall(36, 0), EXIT, MARK], 50: burst(30) });
    const { processes } = simulate(lines, ['0 0', '1 50', '@200 input 99'], { cpus: 1 });
    assert.deepEqual(processes[0].registers, [99, 0, ...[...new Array(16).keys()].slice(2)]);
  });

  it('uses all of eight CPUs, and 62 partitions', () => {
    const exec = new Array<string>(63).fill('0 0');
    const { processes } = simulate(SPIN, exec, { cpus: 8, partitions: 64, diskLatency: 1, ticks: 300 });
    const count = (state: string): number => processes.filter((process) => process.state === state).length;
    assert.deepEqual(['running', 'ready', 'waiting-memory'].map(count), [8, 54, 1]);
  });
});

describe('a held CPU', () => {
  it('executes nothing and loses none of its slice, while the rest goes on', () => {
    const simulation = new Simulation(workloadOf(['I N C 0', 'C P 0 1', 'J P A 0', MARK], ['0 0', '@10 1 0']));
    const [core, other] = simulation.machine.kernel.scheduler.cores;
    advanceTo(simulation, 33);
    const look = (): number[] => [core.sliceLeft, ...core.cpu.registers.subarray(0, FLAGS + 1)];
    const before = look();
    simulation.hold(1);
    advanceTo(simulation, 100);
    assert.deepEqual([look(), other.pid], [before, 2]);
    simulation.hold(0);
    advanceTo(simulation, 110);
    const sliceEnds = [...simulation.trace.records()].filter(({ kind, pid }) => kind === Kind.Ready && pid === 1);
    assert.deepEqual([sliceEnds.map(({ tick }) => tick), core.process.cpuTicks], [[30, 107], 10]);
  });
});
