import assert from 'node:assert/strict';
import fc from 'fast-check';
import { compile, splitAssignment } from '../../src/debug/expressions/compile';
import { pairWords } from '../../src/debug/sources/pairing';
import { runInline } from '../../src/engine/run';
import { UserError } from '../../src/messages/errors';
import { MARK, workloadOf } from '../support/machine';

describe('expressions', () => {
  const { machine } = runInline(workloadOf(['L C 0 7', 'C P 0 0', 'J P A 2', 'O K 33 33', MARK], ['0 0', '1 0']), {
    ticks: 38,
  }).simulation;
  const view = { machine, cpu: 1, process: machine.kernel.scheduler.cores[1].process };
  const value = (text: string) => compile(text).value(view);

  it('name the machine, in any case', () => {
    const expected = {
      R0: 7,
      r15: 128,
      sp: 128,
      PC: 2,
      E: 1,
      Z: 0,
      pid: 2,
      cpu: 1,
      tick: 38,
      base: 384,
      limit: 128,
      'sem[7]': 0,
    };
    assert.deepEqual(Object.fromEntries(Object.keys(expected).map((name) => [name, value(name)])), expected);
    for (const name of ['mem[3]', 'P1.mem[PC + 1]', 'ram[base + 3]', 'DISK0[3]', 'disk1[3]'])
      assert.equal(value(name), value('"OK!!"'));
  });

  it("have C's operators, precedence and 32 bits", () => {
    const expected = {
      '1 + 2 * 3': 7,
      '-7 / 2': -3,
      '-7 % 2': -1,
      '1 << 4 | 1': 17,
      '6 & 3 == 3': 0,
      '5 ^ 1': 4,
      '~0': -1,
      '!5': 0,
      '-8 >> 1': -4,
      '2 && 3': 1,
      '0 && 1 / 0': 0,
      '4 || 1 / 0': 1,
      '1 < 2 == 1': 1,
      '0 ? 1 / 0 : 9': 9,
      '0x7FFFFFFF + 1': -(2 ** 31),
      '0xffffffff': -1,
      '65537 * 65537 * 65537': 196609,
      "'A' + true": 66,
    };
    assert.deepEqual(Object.fromEntries(Object.keys(expected).map((text) => [text, value(text)])), expected);
  });

  it('say what is wrong', () => {
    const wrong = {
      '1 / 0': /zero/,
      'mem[128]': /0 to 127/,
      mem: /needs an index/,
      'R0[1]': /no index/,
      R16: /nothing called "R16"/,
      'P9.R0': /not in memory/,
      'P1.tick': /P1\.R0/,
      '1.5': /not a word/,
      '"hello"': /not a word/,
      '1 === 1': /no operator ===/,
      '(1': /character 2/,
      'R0 = 1': /==/,
      '': /not an expression/,
      'R0.constructor': /not an expression/,
      'mem.length': /not an expression/,
      ['('.repeat(9999)]: /at most/,
    };
    for (const [text, message] of Object.entries(wrong)) assert.throws(() => value(text), message, text);
  });

  it('tell an assignment from a comparison', () => {
    assert.deepEqual(splitAssignment('mem[R0 == 1] = R1 <= 2'), ['mem[R0 == 1] ', ' R1 <= 2']);
    assert.deepEqual(splitAssignment('R0="ab"'), ['R0', '"ab"']);
    for (const text of ['R0 == 1', 'R0 != 1', 'R0 >= 1', "R0 == '='", 'R0 == "a=b"'])
      assert.equal(splitAssignment(text), undefined, text);
  });

  it('give a word or a clear error for any text', () => {
    const tokens =
      `R0 PC P1 . mem disk0 sem [ ] ( ) , ; ? : + - * / % << && ! ~ == = 0 1 0x 0xF 1e9 ' " this null toString __proto__ \\ é`.split(
        ' ',
      );
    const texts = fc.oneof(
      fc.string({ unit: fc.constantFrom(...tokens, ' '), maxLength: 12 }),
      fc.string({ unit: 'binary' }),
    );
    const property = fc.property(texts, (text) => {
      try {
        return value(text) === (value(text) | 0);
      } catch (error) {
        return error instanceof UserError;
      }
    });
    fc.assert(property, { seed: 1, numRuns: 20_000 });
  });
});

describe('pairing the words of an edited image', () => {
  it('follows insertions, deletions and changes in place', () => {
    assert.deepEqual(pairWords([1, 2, 3], [9, 1, 2, 8, 3]), [1, 2, 4]);
    assert.deepEqual(pairWords([1, 2, 3], [1, 3]), [0, undefined, 1]);
    assert.deepEqual(pairWords([1, 2, 3, 4], [9, 1, 7, 3, 8]), [1, 2, 3, 4]);
    assert.deepEqual(pairWords([5, 5, 5], [6, 5, 5]), [0, 1, 2]);
  });

  it('keeps the order, and moves nothing when one word changes', () => {
    const words = fc.array(fc.nat(3), { minLength: 1 });
    const ordered = fc.property(words, words, (before, after) => {
      const pairs = pairWords(before, after).filter((pair) => pair !== undefined);
      return pairs.every((pair, index) => pair < after.length && (index === 0 || pair > pairs[index - 1]));
    });
    const inPlace = fc.property(words, fc.nat(), fc.nat(3), (before, at, word) =>
      pairWords(before, before.with(at % before.length, word)).every((pair, index) => pair === index),
    );
    fc.assert(ordered, { seed: 1, numRuns: 2_000 });
    fc.assert(inPlace, { seed: 1, numRuns: 2_000 });
  });
});
