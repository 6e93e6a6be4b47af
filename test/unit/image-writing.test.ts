import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatImage } from '../../src/image/format';
import { parseImage } from '../../src/image/parse';
import { writeAtomically } from '../../src/image/host-files';
import { saveDisks } from '../../src/workload/saving';
import { readInputs } from '../../src/workload/inputs';
import { imageLines } from '../../src/image/write';
import { scratchFolder } from '../support/files';
import { edited, loadAsTheCourse, word } from '../support/images';

/** The lines saved after a run that wrote these words, by address. */
function saved(lines: string[], changes: Record<number, string> = {}): string[] {
  const image = parseImage(lines.join('\n'));
  const disk = new Int32Array(1024);
  disk.set(image.words);
  for (const [address, text] of Object.entries(changes)) disk[Number(address)] = word(text);
  const text = imageLines(disk, image).join('\n');
  const loaded = loadAsTheCourse(text);
  assert.deepEqual([...loaded, ...Array(1024 - loaded.length).fill(0)], [...disk]);
  return text.split('\n');
}

describe('saving an image', () => {
  it('keeps comments, blank lines and unchanged lines to the letter', () => {
    const lines = ['// Ação', '', '\tL  M 0 2   // load ', 'L C 1 666', 'L D C 0 0 0 1 0', '0 0 0 0'];
    assert.deepEqual(saved(lines), lines);
  });

  it('keeps the comment of a changed word, in its column', () => {
    const lines = ['0 0 0 0      // the count', '0 0 0 0 // tight'];
    assert.deepEqual(saved(lines, { 0: '0 0 1 44', 1: '255 255 255 255' }), [
      '0 0 1 44     // the count',
      '255 255 255 255 // tight',
    ]);
  });

  it('adds the words written past the end, and no zeros after them', () => {
    assert.deepEqual(saved(['I N T 32'], { 2: 'L M 0 2', 3: '1 2 3 4' }), [
      'I N T 32',
      '0 0 0 0',
      'L M 0 2',
      '1 2 3 4',
    ]);
  });

  it("respells what the course's loader cannot read", () => {
    assert.deepEqual(saved(['# remark', 'O K ! / ; text', '32', 'JPA 3', 'á\u00a0b c d']), [
      '// remark',
      'O K 33 47 // text',
      '0 0 0 32',
      'J P A 3',
      '225 b c d',
    ]);
  });

  it('writes both disks with the line ends of their source, and nothing else', () => {
    const folder = scratchFolder({ 'a.disk': '// one\r\n0 0 0 1\r\n' });
    const out = join(folder, 'new', 'saída');
    const paths = saveDisks(out, [[1], [2]], readInputs([join(folder, 'a.disk')]));
    assert.deepEqual(
      paths.map((path) => readFileSync(path, 'utf8').replace(/\/\/ Written by SOPA \[\w+\]\r\n$/, '')),
      ['// one\r\n0 0 0 1\r\n', '// one\r\n0 0 0 2\r\n'],
    );
    assert.deepEqual(readdirSync(out).sort(), ['disk0.disk', 'disk1.disk']);
  });

  it('writes over a source only when asked', () => {
    const folder = scratchFolder({ 'disk1.disk': '0 0 0 1\n' });
    const source = join(folder, 'disk1.disk');
    const sources = readInputs([source]);
    assert.throws(() => saveDisks(folder, [[2], [3]], sources), /would write over disk1\.disk/);
    assert.deepEqual(readdirSync(folder), ['disk1.disk']);
    saveDisks(folder, [[2], [3]], sources, true);
    assert.deepEqual(readInputs([source])[0].image.words, [3]);
  });

  it('replaces a pair that was saved with no stamp, and keeps a copy of it', () => {
    const old = '// first\r\nI N T 32\r\n255 255 255 255\r\n';
    const folder = scratchFolder({ 'a.disk': 'I N T 32', 'disk0.disk': old, 'disk1.disk': old });
    for (const word of [2, 3]) {
      const paths = saveDisks(folder, [[word], [word]], readInputs([join(folder, 'a.disk')]));
      assert.deepEqual(
        readInputs(paths).map(({ image }) => image.words),
        [[word], [word]],
      );
      assert.deepEqual(
        paths.map((path) => readFileSync(`${path}.bak`, 'utf8')),
        [old, old],
      );
    }
  });

  it("replaces an earlier save, but no image of the user's, and no save that they have edited", () => {
    const folder = scratchFolder({ 'a.disk': '0 0 0 1\n', 'own/disk0.disk': '0 0 0 9\n' });
    const save = (into: string, from = 'a.disk') =>
      saveDisks(join(folder, into), [[2], [3]], readInputs([join(folder, from)]));
    assert.throws(() => save('own'), /write over .*disk0\.disk/);
    const [first] = save('out');
    const text = readFileSync(first, 'utf8');
    assert.equal(readFileSync(save('again', join('out', 'disk0.disk'))[0], 'utf8'), text);
    save('out');
    writeFileSync(first, `// mine\n${text}`);
    assert.throws(() => save('out'), /write over .*disk0\.disk/);
  });

  it('leaves the old file whole when a write fails half way', () => {
    const folder = scratchFolder({ 'a.disk': 'old' });
    function* pieces(): Generator<string> {
      yield 'new';
      throw Object.assign(new Error(), { code: 'ENOSPC' });
    }
    assert.throws(() => writeAtomically(join(folder, 'a.disk'), pieces()), /a\.disk: the disk is full/);
    assert.deepEqual(readdirSync(folder), ['a.disk']);
    assert.equal(readFileSync(join(folder, 'a.disk'), 'utf8'), 'old');
  });
});

describe('formatting an image', () => {
  const formatted = (lines: string[]): string[] => edited(lines, formatImage(parseImage(lines.join('\n'))));

  it('puts one word on a line, and the comments in a column', () => {
    const lines = [
      '  # Title ',
      '\tLM 0  2;load',
      '            // and so on',
      'L D C 0 0 0 1 0 // wide',
      'O K ! !',
      '-1 // end',
    ];
    assert.deepEqual(formatted(lines), [
      '// Title',
      'L M 0 2          // load',
      '                 // and so on',
      'L D C 0          // wide',
      '0 0 1 0',
      'O K 33 33',
      '255 255 255 255  // end',
    ]);
  });

  it('hides no mistake', () => {
    const lines = ['L  M 0', 'L C 1 666', '#  x = 5', 'L C 1 12345678901'];
    assert.deepEqual(formatted(lines), lines);
  });
});
