import assert from 'node:assert/strict';
import { join } from 'node:path';
import type { Image } from '../../src/image/image';
import { formatNote } from '../../src/image/notes';
import { parseImage, parseWord } from '../../src/image/parse';
import { InputError, readInputs, readInput } from '../../src/workload/inputs';
import { scratchFolder } from '../support/files';
import { edited, word } from '../support/images';

const LINES = ['// ação “já”', 'L M 0 2', 'I N T 32', 'o l á 33', '255 255 255 255'];
const WORDS = LINES.slice(1).map(word);
const TEXT = LINES.join('\r\n');

function read(content: string | Uint8Array): Image {
  return readInput(join(scratchFolder({ 'a.disk': content }), 'a.disk')).image;
}

function assertSilent({ words, notes }: Image, expected: number[]): void {
  assert.deepEqual({ words, notes }, { words: expected, notes: [] });
}

describe('reading an image', () => {
  const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');
  const forms: Record<string, string | Uint8Array> = {
    'LF and a final newline': `${LINES.join('\n')}\n`,
    'CRLF and no final newline': TEXT,
    CR: LINES.join('\r'),
    'mixed line ends': LINES.map((line, index) => line + ['\n', '\r\n', '\r'][index % 3]).join(''),
    'tabs and runs of spaces': LINES.map((line) => `  ${line.replaceAll(' ', ' \t ')}\t`).join('\n'),
    'no-break and zero-width spaces': TEXT.replaceAll(' ', '\u00a0\u200b'),
    'blank lines': LINES.join('\n\n \n'),
    'a trailing Ctrl-Z': `${TEXT}\r\n\x1a`,
    'a Ctrl-Z right after the last byte': `${TEXT}\x1a`,
    'accents as two characters': TEXT.normalize('NFD'),
    'UTF-8 with a mark': `\ufeff${TEXT}`,
    'UTF-16, little-endian': utf16(`\ufeff${TEXT}`),
    'UTF-16, big-endian': utf16(`\ufeff${TEXT}`).swap16(),
    'UTF-16, little-endian, with no mark': utf16(TEXT),
    'UTF-16, big-endian, with no mark': utf16(TEXT).swap16(),
    'Windows-1252': Buffer.from(TEXT.replace('“', '\x93').replace('”', '\x94'), 'latin1'),
  };
  for (const [name, content] of Object.entries(forms)) {
    it(`gives the same words and comments for ${name}`, () => {
      const image = read(content);
      assertSilent(image, WORDS);
      assert.match(image.lines[0].comment?.text.normalize() ?? '', /ação.+“já”/);
    });
  }

  const silent: [line: string, ...words: string[]][] = [
    [''],
    ['// L M 0 2'],
    ['# a remark'],
    ['; a b'],
    ['/ a b c d'],
    ['L M 0 2// x', 'L M 0 2'],
    ['L M 0 2 / x', 'L M 0 2'],
    ['L M 0 2 # a b c', 'L M 0 2'],
    ['L M 0 2;x', 'L M 0 2'],
    ['! # ; /', '33 35 59 47'],
    ['a b c / // a slash', '97 98 99 47'],
    ['á ÿ " -', '225 255 34 45'],
    ['007 0 9 255', '7 0 9 255'],
    ['j p a 3', '106 112 97 3'],
    ['L D C 0 0 0 1 0', 'L D C 0', '0 0 1 0'],
    ['1 2 3 4 5 6 7 8 a b c d ; three', '1 2 3 4', '5 6 7 8', 'a b c d'],
  ];
  for (const [line, ...words] of silent) {
    it(`reads "${line}" silently`, () => assertSilent(parseImage(line), words.map(word)));
  }

  const doubtful: [line: string, word: string, column: number, says: RegExp, mended: string][] = [
    ['# x = 5', '35 120 61 5', 1, /not a comment/, '// x = 5'],
    ['L C 1 666', 'L C 1 154', 7, /^666 .* 154\.$/, 'L C 1 154'],
    ['L C 1 -1', 'L C 1 255', 7, /^-1 .* 255\.$/, 'L C 1 255'],
    ['0 0 0 100000000000000000000001', '0 0 0 1', 7, /: 1\.$/, '0 0 0 1'],
    ['32', '0 0 0 32', 1, /Write 0 0 0 32/, '0 0 0 32'],
    ['-5 ; less', '255 255 255 251', 1, /alone/, '255 255 255 251 ; less'],
    ['4294967294', '255 255 255 254', 1, /alone/, '255 255 255 254'],
    ['JPA 3', 'J P A 3', 1, /Write J P A 3/, 'J P A 3'],
    ['LM 0 2 # load', 'L M 0 2', 1, /Write L M 0 2/, 'L M 0 2 # load'],
    [' RETC', 'R E T C', 2, /Write R E T C/, ' R E T C'],
  ];
  for (const [line, expected, column, says, mended] of doubtful) {
    it(`reads "${line}" with a warning and a fix`, () => {
      const { words, notes } = parseImage(line);
      assert.deepEqual(words, [word(expected)]);
      assert.deepEqual(
        notes.map((note) => [note.severity, note.column]),
        [['warning', column]],
      );
      assert.match(notes[0].text, says);
      assert.deepEqual(edited([line], notes[0].fixes[0].edits), [mended]);
    });
  }

  const wrong: [line: string, column: number, says: RegExp, mended?: string][] = [
    ['L M 0', 1, /has 3\./],
    ['L M 0 1 2', 1, /has 5\./],
    ['0 0 7', 1, /has 3\./, '0 0 0 7'],
    ['My first program', 1, /title/, '// My first program'],
    ['-----', 1, /title/, '// -----'],
    ['I N T 32 the end', 10, /text after the word/, 'I N T 32 // the end'],
    ['L C 0 0x1F', 7, /"0x1F" is not a whole decimal/, 'L C 0 31'],
    ['L C 0 1.5', 7, /"1\.5" is not a whole decimal/],
    ['L C 0 €', 7, /U\+20AC/],
    ['L C 0 😀', 7, /U\+1F600/],
    ['L C 0 \0', 7, /U\+0000/],
    ['L C 0 ab', 7, /"ab" is not a byte/],
    ['L M R0, 2', 1, /Write L M 0 2/, 'L M 0 2'],
    ['JPA3', 1, /Write J P A 3/, 'J P A 3'],
    ['4294967296', 1, /does not fit in a word/],
  ];
  for (const [line, column, says, mended] of wrong) {
    it(`refuses ${JSON.stringify(line)}, and says why`, () => {
      const { notes } = parseImage(line);
      assert.deepEqual(
        notes.map((note) => [note.severity, note.column]),
        [['error', column]],
      );
      assert.match(notes[0].text, says);
      assert.deepEqual(
        notes[0].fixes.map((fix) => edited([line], fix.edits)[0]),
        mended ? [mended] : [],
      );
    });
  }

  it('reports every note, as FILE:LINE:COLUMN', () => {
    const notes = parseImage('L M 0\n\nL C 1 256\r\n1.5 2.5 0 0').notes.map((note) => formatNote('a.disk', note));
    assert.deepEqual(
      notes.map((note) => note.split(' ', 2).join(' ')),
      ['a.disk:1:1: error:', 'a.disk:3:7: warning:', 'a.disk:4:1: error:', 'a.disk:4:5: error:'],
    );
  });

  it('keeps the address of a word that is half typed, and gives none to a title', () => {
    const { lines } = parseImage('A title here\nL M\n// remark\nI N T 32');
    assert.deepEqual(
      lines.map((line) => line.address),
      [0, 0, 1, 1],
    );
  });

  it('takes 1024 words, and refuses the next, once', () => {
    assertSilent(parseImage('0 0 0 1\n'.repeat(1024)), Array(1024).fill(1));
    const { notes } = parseImage('0 0 0 1\n'.repeat(1030));
    assert.deepEqual(
      notes.map(({ line, code }) => [line, code]),
      [[1025, 'image.tooManyWords']],
    );
  });

  it('refuses what is not text, or is over 1 MiB, with one error', () => {
    const codes = (content: string | Uint8Array): string[] => read(content).notes.map((note) => note.code);
    assert.deepEqual(codes(Uint8Array.from({ length: 999 }, (_, index) => index * 7)), ['image.notText']);
    assert.deepEqual(codes(new Uint8Array(4096)), ['image.notText']);
    assert.deepEqual(codes(' '.repeat(2 ** 20)), []);
    assert.deepEqual(codes(' '.repeat(2 ** 20 + 1)), ['image.tooBig']);
  });

  it('does not boot an image with errors, and names a file that is missing', () => {
    const folder = scratchFolder({ 'bad.disk': 'L M 0', 'odd.disk': '32' });
    const [bad, odd] = [join(folder, 'bad.disk'), join(folder, 'odd.disk')];
    assert.deepEqual(readInputs([odd])[0].image.words, [32]);
    assert.throws(() => readInputs([odd, bad]), InputError);
    assert.throws(() => readInputs([odd, odd, odd]), /one image or two, not 3/);
    assert.throws(() => readInputs([join(folder, 'none.disk')]), /none\.disk: there is no such file/);
    assert.throws(() => readInputs([folder]), /it is a folder/);
  });

  it("reads the word of the console's input", () => {
    assert.deepEqual(['42', '-1', '4294967295', 'O K ! !'].map(parseWord), [42, -1, -1, word('O K ! !')]);
    for (const text of ['', 'x', '1 2', '1 2 3 256', '4294967296', '1.5'])
      assert.equal(parseWord(text), undefined, text);
  });
});
