import assert from 'node:assert/strict';
import fc from 'fast-check';
import { runInline } from '../../src/engine/run';
import { MOST_LINES, readCommand, readTimedLine } from '../../src/workload/lines';
import { UserError } from '../../src/messages/errors';
import { showConsoleLine, transcriptOf } from '../../src/trace/transcript';
import { burst, EXIT, MARK, simulate, SPIN, systemCall, textsOf, workloadOf } from '../support/machine';

const echo = [...systemCall(36, 0), 'I N T 46', 'J P A 0', MARK];

function transcript(lines: string[], exec: string[]): string {
  const { trace, simulation } = runInline(workloadOf(lines, exec), { ticks: 100 });
  return [...transcriptOf(trace, simulation)].map(showConsoleLine).join('');
}

describe('the console', () => {
  const refusals: [RegExp, string[]][] = [
    [/a disk and an address/, ['', '0', 'run', '0 x', '0 0 0 0', '0,0', '0 1.5', '0 0x10', '٠ ٠']],
    [/there is no such disk/, ['2 0', '-1 0', '4294967296 0']],
    [/a disk address is from 0 to 1023/, ['0 1024', '1 -1', '0 4294967296', `0 ${'9'.repeat(400)}`]],
    [/is a priority/, ['0 0 10', '0 0 -1']],
    [/input takes/, ['input', 'input x', 'input 1 2', 'input 4294967296', 'input 1 2 3 256']],
    [/kill takes one PID/, ['kill', 'kill P1', 'kill 1 2']],
    [/no live process/, ['kill 0', 'kill 1', 'kill -1', 'kill 4294967297']],
  ];
  for (const [why, lines] of refusals) {
    it(`refuses lines with "${why.source}", and uses no PID for them`, () => {
      const report = simulate(burst(1), [...lines, '0 0']);
      assert.deepEqual(
        textsOf(report).map((text) => why.test(text)),
        lines.map(() => true),
      );
      assert.deepEqual(
        report.processes.map(({ pid, arrived }) => [pid, arrived]),
        [[1, lines.length]],
      );
    });
  }

  it('takes any spacing, and the last address', () => {
    const { processes } = simulate(burst(1), [' 1\t 0\r', '0\u00a01023']);
    assert.deepEqual(
      processes.map(({ disk, address }) => [disk, address]),
      [
        [1, 0],
        [0, 1023],
      ],
    );
  });

  it('keeps input words in order until they are asked for', () => {
    const report = simulate(echo, ['input -5', 'input O K 33 33', '0 0', '@90 INPUT 4294967295']);
    assert.deepEqual([report.prints.map(({ word }) => word), report.stop], [[-5, 0x4f4b2121, -1], 'input']);
  });

  it('gives a word to the process that has waited longest', () => {
    const { prints } = simulate(echo, ['0 0', '1 0', '@50 input 1', '@60 input 2', '@70 input 3']);
    assert.deepEqual(
      prints.map(({ pid, word }) => [pid, word]),
      [
        [1, 1],
        [2, 2],
        [1, 3],
      ],
    );
  });

  it('refuses a program once 1,024 wait for a partition, until one has left', () => {
    const report = simulate(SPIN, [...new Array<string>(1_026).fill('0 0'), 'kill 500', '1 0'], {
      partitions: 3,
      ticks: 1_100,
    });
    assert.deepEqual(
      report.messages.map(({ tick, pid }) => [tick, pid]),
      [
        [1_025, 0],
        [1_026, 500],
      ],
    );
    assert.match(textsOf(report)[0], /1,024 processes are already waiting/);
    assert.deepEqual([report.processes.length, report.processes.at(-1)?.disk], [1_026, 1]);
  });

  it('refuses an input word once 2,048 are unread', () => {
    const report = simulate(SPIN, new Array<string>(2_049).fill('input 1'));
    assert.deepEqual(textsOf(report), ['The line "input 1" was refused: 2,048 input words are still unread.']);
  });

  it('refuses a run of too many lines, and a tick that is none', () => {
    assert.throws(() => simulate(SPIN, new Array<string>(MOST_LINES + 1).fill('')), /at most 100000 console lines/);
    for (const line of ['@', '@5', '@x 0 0', '@-1 0 0', '@2000000001 0 0']) {
      assert.throws(() => readTimedLine(line), /@ must be followed by a tick/);
    }
  });

  it('shows lines, prints and messages, with no control byte', () => {
    const prints = [0x4f4b2121, 27, 52, -2].flatMap((word) => systemCall(46, word));
    assert.deepEqual(transcript([...prints, EXIT, MARK], ['0 0', 'kill \x1b[2J']).split('\n'), [
      '     [0] > 0 0',
      '     [1] > kill ·[2J',
      '     [1] SOPA: The line "kill ·[2J" was refused: kill takes one PID, as in kill 2.',
      '    [32] P1: OK!!',
      '    [34] P1: .... (27)',
      '    [36] P1: ...4 (52)',
      '    [38] P1: .... (-2)',
      '',
    ]);
  });

  it('answers any text with an effect or a short message', () => {
    const pieces = [
      'input',
      'kill',
      '0',
      '1',
      '-',
      '+',
      '1023',
      '1e3',
      '99999999999',
      '@',
      '@3 ',
      '//',
      '\n',
      '\0',
      '{line}',
      '$&',
    ];
    const piece = fc.oneof(fc.constantFrom(...pieces), fc.constant(' '), fc.string({ unit: 'binary', maxLength: 3 }));
    const text = fc.oneof(
      fc.array(piece).map((parts) => parts.join('')),
      fc.string({ unit: 'binary', size: 'large' }),
    );
    const property = fc.property(text, (line) => {
      assert.ok(Object.values(readCommand(line)).every((number) => number === (number | 0)));
      try {
        const shown = transcript(burst(1), [line]).split('\n');
        assert.ok(shown.length <= 4 && shown.every((part) => part.length < 300 && !/\p{Cc}/u.test(part)));
      } catch (error) {
        if (!(error instanceof UserError && line.trim().startsWith('@'))) throw error;
      }
    });
    const long = ['input ', '@1', '@1 0 0', ''].flatMap((start) =>
      [' ', '9', '9 '].map((unit): [string] => [`${start}${unit.repeat(100_000)}x`]),
    );
    fc.assert(property, { seed: 1, numRuns: 500, examples: long });
  });
});
