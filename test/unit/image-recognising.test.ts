import assert from 'node:assert/strict';
import { isPlainlyImage } from '../../src/image/recognise';
import { analysed } from '../support/images';

const PROGRAM = ['L M 0 3', 'I N T 46', 'I N T 32', 'O K 33 33', '255 255 255 255'];

describe('a text of any name', () => {
  const IMAGES = {
    'a program': PROGRAM,
    'a program with a title and a slip': ['Trabalho 1 - Sistemas', 'L M 0', ...PROGRAM],
    'a program with remarks that lack their slashes': PROGRAM.map((word) => `${word}  what this word is for`),
    'a program with no end mark': PROGRAM.slice(0, 4),
    'a data file': ['a b c d', '255 255 255 255'],
  };
  const OTHERS = {
    'a report that quotes a program': ['Report', 'The program below prints OK.', ...PROGRAM, 'It worked.'],
    'a program after one sentence': ['I wrote this program:', ...PROGRAM],
    'a long program between paragraphs': ['Results '.repeat(40), ...Array(12).fill(PROGRAM).flat()],
    'a list of cylinders': ['98 183 37 122', '14 124 65 67'],
    'a table of masks': ['host mask', 'gateway 255 255 255 255', 'router 255 255 255 0'],
    'a note on the end mark': ['Every file ends with', '255 255 255 255'],
    'a note on a call': ['I N T 46'],
    nothing: [''],
  };
  for (const [title, lines] of Object.entries({ ...IMAGES, ...OTHERS })) {
    const wanted = title in IMAGES;
    it(`is ${wanted ? 'an' : 'no'} image if it is ${title}`, () =>
      assert.equal(isPlainlyImage(lines.join('\n')), wanted));
  }

  it('gets one note that names the cause, if it is no image at all', () => {
    const codes = (lines: string[]) => analysed(lines, 'disk.txt').notes.map(({ code }) => code);
    const richText = ['{\\rtf1\\ansi\\ansicpg1252', ...PROGRAM.map((word) => `${word}\\`), '}'];
    assert.deepEqual([['98, 183, 37'], richText, ['L M 0']].map(codes), [
      ['image.foreign'],
      ['image.richText'],
      ['image.wrongCount'],
    ]);
  });
});
