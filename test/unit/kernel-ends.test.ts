import assert from 'node:assert/strict';
import type { Report } from '../../src/engine/report';
import { burst, entriesOf, EXIT, filesAt, laneOf, MARK, simulate, SPIN, systemCall, textsOf } from '../support/machine';

const endsOf = ({ processes }: Report): string[] =>
  processes.map(({ end, ended, state }) => (end ? `${end} ${ended}` : state));

describe('a fault', () => {
  // The program is at disk address 2, under a comment: line, disk address and program address all differ.
  const faults: [string, string[], string, RegExp][] = [
    [
      'a wrong word',
      ['I N C 0', '0 0 0 0'],
      'illegal-instruction',
      /1 \(test.disk:5, disk 1 address 3\): illegal instruction 0 0 0 0/,
    ],
    ['a privileged word', ['M E B 1'], 'illegal-instruction', /0 \(test.disk:4, disk 1 address 2\): .*privileged/],
    ['small letters', ['j p a 3'], 'illegal-instruction', /0 \(test.disk:4, .*lower case is the likely cause/],
    ['a store outside', ['I N C 0', 'W M 0 128'], 'illegal-access', /1 \(test.disk:5, .*illegal access to address 128/],
    ['a jump outside', ['I N C 0', 'J P A 200'], 'illegal-access', /1 \(test.disk:5, .*would be at address 200/],
    ['running into the mark', ['I N C 0'], 'illegal-instruction', /1 \(test.disk:5, disk 1 address 3\)/],
    ['a jump past the program', ['J P A 50'], 'illegal-instruction', /50 \(beyond the program at test.disk:4, /],
    [
      'running off the partition',
      new Array(128).fill('I N C 0'),
      'illegal-access',
      /127 \(test.disk:131, .*at address 128/,
    ],
    ['semaphore 8', systemCall(43, 8), 'illegal-instruction', /1 \(test.disk:5, .*there is no semaphore 8/],
    ['semaphore −2', systemCall(44, -2), 'illegal-instruction', /2 \(test.disk:6, .*there is no semaphore -2/],
    ['a negative SEMINIT', systemCall(42, 0, -2), 'illegal-instruction', /3 \(test.disk:7, .*cannot start at -2/],
  ];
  for (const [name, program, end, message] of faults) {
    it(`of ${name} ends only its process, and tells the cause, PID, line and address`, () => {
      const report = simulate(['// Two programs', EXIT, MARK, ...program, MARK], ['0 0', '1 2']);
      assert.deepEqual(
        report.processes.map((process) => process.end),
        ['exit', end],
      );
      assert.deepEqual(
        report.messages.map(({ tick, pid }) => [tick, pid]),
        [[report.processes[1].ended, 2]],
      );
      assert.match(textsOf(report)[0], new RegExp(`^P2 ended at its address ${message.source}`));
    });
  }

  it('uses its tick, and a jump outside faults in the next', () => {
    assert.deepEqual(entriesOf(simulate(['L M 0 200', MARK]), 31), ['31 cpu0 P1 int3']);
    assert.deepEqual(entriesOf(simulate(['J P A 200', MARK]), 31), ['32 cpu0 P1 int3']);
  });
});

describe('a load', () => {
  it('takes 128 words', () => assert.deepEqual(endsOf(simulate(burst(128))), ['exit 158']));

  const failures: [string, string[], RegExp][] = [
    ['129 words', burst(129), /more than the 128 words/],
    ['no words', [MARK], /the file is empty/],
    ['no mark', [EXIT], /the disk ends before any end mark/],
  ];
  for (const [name, lines, why] of failures) {
    it(`of ${name} fails at its interrupt, and passes the partition on`, () => {
      const report = simulate(lines, ['0 0', '0 0'], { partitions: 3 });
      assert.deepEqual(endsOf(report), ['load-failed 30', 'load-failed 60']);
      assert.deepEqual([report.processes[0].loaded, report.processes[0].firstRun], [null, null]);
      assert.match(textsOf(report)[0], /^P1 could not be loaded \(test.disk:1, disk 0 address 0\)/);
      assert.match(textsOf(report)[0], why);
    });
  }

  it('waits for a partition in order of arrival, and takes the first one freed at once', () => {
    const report = simulate(filesAt({ 0: burst(20), 30: burst(2) }), ['0 0', '1 30', '1 30', '0 30'], {
      partitions: 4,
    });
    assert.deepEqual(laneOf(report, 'disk1'), ['load P2 2-32', 'load P3 34-64']);
    assert.deepEqual(laneOf(report, 'disk0'), ['load P1 1-31', 'load P4 51-81']);
  });
});

describe('a kill', () => {
  const oneSlot = { partitions: 3, ticks: 200 };

  it('takes a process out of the wait for memory', () => {
    const report = simulate(burst(1), ['0 0', '0 0', '0 0', 'kill 2'], oneSlot);
    assert.deepEqual(endsOf(report), ['exit 31', 'killed 3', 'exit 62']);
    assert.deepEqual(textsOf(report), ['P2 ended at its address 0 (test.disk:1, disk 0 address 0): it was killed.']);
  });

  it('takes back a load that has not begun, and frees its partition at once', () => {
    const report = simulate(burst(1), ['0 0', '0 0', '1 0', 'kill 2'], { partitions: 4 });
    assert.deepEqual([laneOf(report, 'disk0'), laneOf(report, 'disk1')], [['load P1 1-31'], ['load P3 4-34']]);
  });

  it('lets a load that has begun finish before the partition is freed', () => {
    const report = simulate(burst(1), ['0 0', '1 0', 'kill 1', 'kill 1'], oneSlot);
    assert.deepEqual([endsOf(report), laneOf(report, 'disk1')], [['killed 2', 'exit 61'], ['load P2 31-61']]);
    assert.match(textsOf(report)[1], /"kill 1" was refused: no live process/);
  });

  it('lets a write that has begun reach the disk, and the run wait for it', () => {
    const writer = [...systemCall(34, 1, 1, 100), ...systemCall(37, 3, 9), EXIT, MARK];
    const report = simulate(writer, ['0 0', '1 0', '@45 kill 1', '@46 kill 2']);
    assert.deepEqual([endsOf(report), report.ticks], [['killed 45', 'killed 46'], 68]);
    assert.deepEqual(
      [laneOf(report, 'disk1').slice(1), report.disks[1].slice(100, 102)],
      [['write P1 38-68'], [9, -1]],
    );
  });

  it('takes a process out of the ready queue', () => {
    const report = simulate(SPIN, ['0 0', '1 0', '@35 kill 2'], { cpus: 1, ticks: 60 });
    assert.deepEqual(
      [endsOf(report), laneOf(report, 'cpu0')],
      [
        ['running', 'killed 35'],
        ['P0 0-31', 'P1 31-60'],
      ],
    );
    assert.deepEqual([report.processes[1].readyTicks, report.processes[1].firstRun], [4, null]);
  });

  it("takes a process out of the console's queue, so that the next gets the word", () => {
    const report = simulate(
      [...systemCall(36, 0), 'I N T 46', EXIT, MARK],
      ['0 0', '1 0', '@50 kill 1', '@51 input 7'],
    );
    assert.deepEqual([report.prints, report.stop], [[{ tick: 52, pid: 2, word: 7 }], 'done']);
  });

  it("takes a process out of a semaphore's queue, so that the next gets the V", () => {
    const lines = filesAt({ 0: ['I N T 43', EXIT, MARK], 10: ['I N T 44', EXIT, MARK] });
    assert.deepEqual(endsOf(simulate(lines, ['0 0', '1 0', '@40 kill 1', '@41 0 10'])), [
      'killed 40',
      'exit 73',
      'exit 73',
    ]);
  });

  it('ends a process on a later CPU in the same tick, before its own call is served', () => {
    const lines = filesAt({ 0: [...systemCall(33, 2, 9), EXIT, MARK], 10: ['I N C 0', 'I N T 46', EXIT, MARK] });
    const report = simulate(lines, ['0 0', '1 10']);
    assert.deepEqual([endsOf(report), report.prints], [['exit 34', 'killed 33'], []]);
    assert.deepEqual(report.processes[0].registers.slice(0, 2), [2, 0]);
  });

  it('ends a process on an earlier CPU in the next tick, after one more instruction', () => {
    const report = simulate(filesAt({ 0: burst(9), 10: [...systemCall(33, 1), EXIT, MARK] }), ['0 0', '1 10']);
    assert.deepEqual([endsOf(report), report.processes[0].registers[2]], [['killed 34', 'exit 34'], 4]);
  });

  it('ends the process of the CPU that serves it at once, and gives that CPU to the next', () => {
    const report = simulate(SPIN, ['0 0', '1 0', '@39 kill 1'], { cpus: 1, ticks: 45 });
    assert.deepEqual([entriesOf(report, 32), laneOf(report, 'cpu0').at(-1)], [['39 cpu0 P1 int15'], 'P2 40-45']);
    assert.deepEqual(endsOf(simulate([...systemCall(33, 1), EXIT, MARK])), ['killed 32']);
  });

  for (const pid of [0, -2, 1, 3]) {
    it(`of PID ${pid}, which is not a live user process, is error 1`, () => {
      const lines = filesAt({ 0: burst(1), 10: [...systemCall(33, pid), EXIT, MARK] });
      assert.deepEqual(simulate(lines, ['0 0', '0 10']).processes[1].registers.slice(0, 2), [1, 1]);
    });
  }
});
