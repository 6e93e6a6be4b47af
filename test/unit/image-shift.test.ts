import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeShift } from '../../src/image/describe';
import { deleteWord, insertWord, type Shift } from '../../src/image/shift';
import { analysed, edited } from '../support/images';
import { MARK, simulate } from '../support/machine';
import { samples } from '../support/project';

function insertion(lines: string[], address: number): Shift {
  const shift = insertWord(analysed(lines), address);
  assert.ok(shift, 'the disk is not full');
  return shift;
}

const inserted = (lines: string[], address: number): string[] => edited(lines, insertion(lines, address).edits);
const deleted = (lines: string[], address: number): string[] =>
  edited(lines, deleteWord(analysed(lines), address).edits);

describe('inserting and deleting a word', () => {
  const loop = ['L M 0 4 // load', 'L C 1 4', 'J P Z 1', 'J P A 2', '0 0 0 4', MARK];

  it('moves jumps and addresses with their words, and no constant or data', () => {
    assert.deepEqual(inserted(loop, 2), [
      'L M 0 5 // load',
      'L C 1 4',
      'J P A 3',
      'J P Z 1',
      'J P A 3',
      '0 0 0 4',
      MARK,
    ]);
    assert.deepEqual(deleted(loop, 1), ['L M 0 3 // load', 'J P Z 1', 'J P A 1', '0 0 0 4', MARK]);
  });

  it('counts from the start of the program, and leaves the others alone', () => {
    const other = ['J P A 1', 'J P A 0', MARK];
    assert.deepEqual(inserted([...other, ...other, ...other], 4), [
      ...other,
      'J P A 2',
      'J P A 2',
      'J P A 0',
      MARK,
      ...other,
    ]);
  });

  it('keeps the two words of an instruction together', () => {
    const lines = ['L D C 0', '0 0 0 4', 'J C A 0 0 0 0 4', 'I N T 32', MARK];
    assert.deepEqual(inserted(lines, 1), ['J P A 1', 'L D C 0', '0 0 0 4', 'J C A 0 0 0 0 5', 'I N T 32', MARK]);
    assert.deepEqual(deleted(lines, 1), ['J C A 0 0 0 0 2', 'I N T 32', MARK]);
  });

  const sample = readFileSync(join(samples, 'first.disk'), 'utf8').split(/\r?\n/);
  const pointers = 'L C 1 9|L I 0 1|C A L L|0 0 0 7|W M 0 10|L M 0 10|I N T 32|I N T 46|R E T C|t e x t'.split('|');
  for (const [name, lines] of Object.entries({ 'a sample': sample, 'calls and pointers': [...pointers, MARK] })) {
    it(`changes nothing that ${name} would do, wherever the word goes`, () => {
      const outcome = (text: string[]): unknown[] => {
        const { prints, processes } = simulate(text);
        return [processes[0].end, ...prints.map((print) => print.word)];
      };
      const [{ file }] = analysed(lines).programs;
      const expected = outcome(lines);
      assert.ok(expected[0] === 'exit' && expected.length > 1);
      for (let address = 0; address <= file.length; address++) {
        const shift = insertion(lines, address);
        const longer = edited(lines, shift.edits);
        assert.deepEqual(outcome(longer), expected, `inserted at ${address}`);
        assert.deepEqual(outcome(deleted(longer, shift.address)), expected, `deleted at ${address}`);
      }
    });
  }

  it('says which files moved, and who still opens them at the old address', () => {
    const lines = ['// Reader', 'L C 2 6', 'I N T 34', 'I N T 32', MARK, '// Other', 'I N T 32', MARK, 't e x t', MARK];
    assert.equal(
      describeShift(insertion(lines, 1)),
      'Inserted a word at disk address 1. Operands adjusted: 0. Later files moved: Other (4 → 5), data (6 → 7). ' +
        'Update the console lines that start them. OPEN is still given an old address in: Reader.',
    );
  });

  it('says when a deleted word is still loaded', () => {
    assert.match(describeShift(deleteWord(analysed(loop), 4)), /named the deleted word, and now name the next: 1\./);
  });

  it('gives up the last zero of a disk of 1024 words, and no other word', () => {
    const lines = ['I N T 32', MARK, ...Array(1022).fill('0 0 0 0'), ''];
    assert.equal(analysed(inserted(lines, 0)).image.words.length, 1024);
    assert.equal(insertWord(analysed(lines.with(1023, MARK)), 0), undefined);
  });

  it('works on an empty image', () => {
    assert.deepEqual(inserted([''], 0), ['0 0 0 0']);
    assert.deepEqual(inserted(['// Name'], 0), ['// Name', '0 0 0 0']);
  });
});
