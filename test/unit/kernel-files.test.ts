import assert from 'node:assert/strict';
import type { Report } from '../../src/engine/report';
import { runInline } from '../../src/engine/run';
import { transcriptOf } from '../../src/trace/transcript';
import { EXIT, filesAt, laneOf, MARK, simulate, systemCall, textsOf, workloadOf } from '../support/machine';

const [READING, WRITING] = [0, 1];
const [DATA, EMPTY, BUFFER] = [200, 300, 120];
const open = (mode: number, address: number, disk = 1): string[] => systemCall(34, mode, disk, address);
const close = (descriptor: number): string[] => systemCall(35, descriptor);
const get = (descriptor: number): string[] => systemCall(36, descriptor);
const put = (descriptor: number, word: number): string[] => systemCall(37, descriptor, word);
const read = (descriptor: number, address: number, count: number): string[] =>
  systemCall(38, descriptor, address, count);
const write = (descriptor: number, address: number, count: number): string[] =>
  systemCall(39, descriptor, address, count);
const peek = (address: number): string[] => [`L M 0 ${address}`, `L M 1 ${address + 1}`];

/** Makes the calls, on disks with the file 7, 8, 9 at `DATA`. `results` has R0 and R1 after each call. */
function after(...calls: string[][]): Report & { results: string[] } {
  const show = ['I N T 46', 'P U S 1', 'P O P 0', 'I N T 46'];
  const program = [...calls.flatMap((call) => [...call, ...show]), EXIT, MARK];
  const report = simulate(filesAt({ 0: program, [DATA]: ['0 0 0 7', '0 0 0 8', '0 0 0 9', MARK] }));
  const words = report.prints.map(({ word }) => word);
  return { ...report, results: words.flatMap((word, index) => (index % 2 ? [] : `${word} ${words[index + 1]}`)) };
}

const operationsOf = (report: Report): string[] => laneOf(report, 'disk1').map((span) => span.split(' ')[0]);

describe('a call that fails', () => {
  const cases: [string[][], string][] = [
    [[get(4)], 'GET of P1 failed with error 1: descriptor 4 is not open'],
    [[open(WRITING, EMPTY), get(3)], 'GET of P1 failed with error 1: descriptor 3 is open only for writing'],
    [[open(READING, DATA), put(1, 5)], 'PUT of P1 failed with error 1: descriptor 1 is open only for reading'],
    [[read(0, BUFFER, 1)], 'READ of P1 failed with error 1: descriptor 0 is the console'],
    [[open(7, 0)], 'OPEN of P1 failed with error 1: there is no mode 7'],
    [[open(READING, 0, 9)], 'OPEN of P1 failed with error 1: there is no disk 9'],
    [[open(READING, 2000)], 'OPEN of P1 failed with error 1: there is no disk address 2000'],
    [Array(6).fill(open(WRITING, EMPTY)), 'OPEN of P1 failed with error 2: no descriptor is free'],
    [[open(WRITING, 1023), put(3, 5)], 'PUT of P1 failed with error 2: the disk has no room'],
    [[open(READING, DATA + 3), get(1)], 'GET of P1 failed with error 0: the file of descriptor 1 is at its end'],
    [[systemCall(33, 8)], 'KILL of P1 failed with error 1: no live process has PID 8'],
  ];
  for (const [calls, sentence] of cases) {
    it(`is reported, apart from the kernel's messages: ${sentence}`, () => {
      const { failedCalls, messages, results } = after(...calls);
      assert.deepEqual(
        failedCalls.map(({ text }) => text.slice(4, 4 + sentence.length)),
        [sentence],
      );
      assert.deepEqual([results.at(-1), messages], [`${failedCalls[0].error} 1`, []]);
    });
  }

  it('is on the console once for a loop, and not at the end of a file', () => {
    const program = [...open(READING, 5), 'I N T 36', MARK];
    const shown = (lines: string[]): string[] => {
      const { trace, simulation } = runInline(workloadOf(lines), { ticks: 5_000 });
      return [...transcriptOf(trace, simulation)].flatMap(({ text }) => (text.includes('failed') ? text : []));
    };
    assert.deepEqual(shown(program), []);
    assert.equal(shown([...get(4), 'J P A 0', MARK]).length, 1);
  });
});

describe('OPEN and CLOSE', () => {
  it('give readers 1, 2 and then 4 to 7, with no disk access', () => {
    const report = after(...new Array<string[]>(7).fill(open(READING, DATA)), open(WRITING, EMPTY));
    assert.deepEqual(report.results, ['1 0', '2 0', '4 0', '5 0', '6 0', '7 0', '2 1', '3 0']);
    assert.deepEqual(operationsOf(report), []);
  });

  it('give writers 3 to 7', () => {
    const { results } = after(...new Array<string[]>(6).fill(open(WRITING, EMPTY)));
    assert.deepEqual(results, ['3 0', '4 0', '5 0', '6 0', '7 0', '2 1']);
  });

  it('refuse a wrong mode, disk or address', () => {
    const wrong = [open(2, 0), open(-2, 0), open(0, 0, 2), open(0, 0, -2), open(0, 1024), open(0, -2)];
    assert.deepEqual(after(...wrong, open(0, 1023)).results, [...wrong.map(() => '1 1'), '1 0']);
  });

  it('reuse a closed descriptor, from the start of the new file', () => {
    const { results } = after(open(READING, DATA), get(1), close(1), get(1), open(READING, DATA), get(1));
    assert.deepEqual(results.slice(3), ['1 1', '1 0', '7 0']);
  });

  it('only warn of a wrong descriptor, and leave the registers', () => {
    const report = after(systemCall(35, 3, 9), close(-2));
    assert.deepEqual(report.results, ['3 9', '-2 9']);
    assert.deepEqual(textsOf(report), [
      'Warning: P1 closed descriptor 3, which is not an open file.',
      'Warning: P1 closed descriptor -2, which is not an open file.',
    ]);
  });

  it('leave nothing open, and nothing in memory, for the next process in the partition', () => {
    const first = [...open(READING, 0), 'W M 0 120', EXIT, MARK];
    const second = ['L M 5 120', ...get(1), EXIT, MARK];
    const { processes } = simulate(filesAt({ 0: first, 20: second }), ['0 0', '0 20'], { partitions: 3 });
    assert.deepEqual(processes[1].registers.slice(0, 6), [1, 1, 0, 0, 0, 0]);
  });
});

describe('GET and PUT', () => {
  it('read to the mark and stay there, with a disk operation each time', () => {
    const report = after(open(READING, DATA + 1), get(1), get(1), get(1), get(1));
    assert.deepEqual(report.results.slice(1), ['8 0', '9 0', '0 1', '0 1']);
    assert.deepEqual(operationsOf(report), ['read', 'read', 'read', 'read']);
  });

  it("take the disk's end for the end of the file", () => {
    const report = after(open(READING, 1023), get(1), get(1));
    assert.deepEqual([report.results.slice(1), operationsOf(report).length], [['0 0', '0 1'], 2]);
  });

  it('write a word and a mark, on that disk alone', () => {
    const { results, disks, messages } = after(open(WRITING, EMPTY), put(3, 5), put(3, -6));
    assert.deepEqual([results.slice(1), messages], [['3 0', '3 0'], []]);
    assert.deepEqual(
      disks.map((disk) => disk.slice(EMPTY, EMPTY + 4)),
      [
        [0, 0, 0, 0],
        [5, -6, -1, 0],
      ],
    );
  });

  it('write nothing unless the mark fits too', () => {
    const report = after(open(WRITING, 1022), put(3, 5), put(3, 6));
    assert.deepEqual(report.results.slice(1), ['3 0', '2 1']);
    assert.deepEqual([report.disks[1].slice(1022), operationsOf(report)], [[5, -1], ['write']]);
  });

  it('refuse at once a descriptor that is closed, absent or open the other way', () => {
    const report = after(open(READING, DATA), open(WRITING, EMPTY), get(3), put(1, 5), get(2), get(8), put(-2, 5));
    assert.deepEqual([report.results.slice(2), operationsOf(report)], [new Array(5).fill('1 1'), []]);
  });

  it('warn of writing over a file once for each time that it is opened', () => {
    const report = after(open(WRITING, DATA), put(3, 1), put(3, 2), close(3), open(WRITING, DATA + 1), put(3, 3));
    assert.deepEqual(textsOf(report), [
      'Warning: P1 wrote over a file on disk 1, at address 200.',
      'Warning: P1 wrote over a file on disk 1, at address 201.',
    ]);
  });

  it('share one queue with loads', () => {
    const reader = [...open(READING, 0, 0), ...get(1), EXIT, MARK];
    const report = simulate(filesAt({ 0: reader, 20: [EXIT, MARK] }), ['0 0', '0 20', '@40 0 20']);
    assert.deepEqual(laneOf(report, 'disk0'), ['load P1 1-31', 'load P2 31-61', 'read P1 61-91', 'load P3 91-121']);
  });

  it('print with descriptor 0', () => {
    const { prints, processes } = simulate([...put(0, 42), EXIT, MARK]);
    assert.deepEqual([prints, processes[0].registers.slice(0, 2)], [[{ tick: 33, pid: 1, word: 42 }], [0, 0]]);
  });
});

describe('READ and WRITE', () => {
  it('read what is left, in one operation, and then meet the end', () => {
    const calls = [read(1, BUFFER, 2), peek(BUFFER), read(1, BUFFER, 5), peek(BUFFER), read(1, BUFFER, 1)];
    const report = after(open(READING, DATA), ...calls);
    assert.deepEqual(report.results.slice(1), ['2 0', '7 8', '1 0', '9 8', '0 1']);
    assert.deepEqual(operationsOf(report), ['read', 'read', 'read']);
  });

  it('write the words and one mark', () => {
    const report = after(
      open(READING, DATA),
      open(WRITING, EMPTY),
      read(1, BUFFER, 3),
      write(3, BUFFER, 3),
      write(3, BUFFER, 1),
    );
    assert.deepEqual(report.results.slice(3), ['3 0', '1 0']);
    assert.deepEqual(report.disks[1].slice(EMPTY, EMPTY + 6), [7, 8, 9, 7, -1, 0]);
  });

  it('write all or nothing at the end of the disk', () => {
    const report = after(open(WRITING, 1020), write(3, 0, 4), write(3, 0, 3), write(3, 0, 0));
    assert.deepEqual([report.results.slice(1), operationsOf(report)], [['2 1', '3 0', '0 0'], ['write']]);
  });

  it('return at once for a count of 0, and take a buffer that ends with the partition', () => {
    const report = after(open(READING, DATA), read(1, BUFFER, 0), open(WRITING, EMPTY), write(3, 0, 128));
    assert.deepEqual([report.results, operationsOf(report)], [['1 0', '0 0', '3 0', '128 0'], ['write']]);
  });

  it('check the descriptor before the buffer, and do not take the console', () => {
    const report = after(
      open(READING, DATA),
      read(0, BUFFER, 1),
      write(0, BUFFER, 1),
      write(1, 500, 1),
      read(2, 0, -2),
    );
    assert.deepEqual([report.results.slice(1), report.processes[0].end], [new Array(4).fill('1 1'), 'exit']);
  });

  for (const [address, count] of [
    [127, 2],
    [128, 1],
    [-2, 4],
    [0, -2],
    [0, 129],
    [2, 2 ** 31 - 1],
  ]) {
    it(`end a process that gives ${count} words at ${address}`, () => {
      const reports = [
        after(open(READING, DATA), read(1, address, count)),
        after(open(WRITING, 1023), write(3, address, count)),
      ];
      for (const report of reports) {
        assert.deepEqual([report.processes[0].end, operationsOf(report)], ['illegal-access', []]);
        assert.match(textsOf(report)[0], new RegExp(`a buffer of ${count} words at address ${address} is not inside`));
      }
    });
  }
});
