// What the editor does after every key: read a full image, analyse it and work out its hints.
import assert from 'node:assert/strict';
import { analyse } from '../../src/image/analyse';
import { hintsOf } from '../../src/image/hints';
import { parseImage } from '../../src/image/parse';
import { bestSeconds, type Figure } from '../support/figures';

const ROUNDS = 30;

/** Loops within loops, so that what is known of the registers has to settle many times over. */
function program(length: number): string[] {
  const code = Array.from({ length: length - 1 }, (_, at) => {
    const register = (at >> 2) % 15;
    return [`L C ${register} ${at}`, `A D ${register} 1`, `C P ${register} 2`, `J P L ${at >> 1}`][at % 4];
  });
  return [
    '// A program',
    ...code.map((word) => `${word.padEnd(17)}// a comment on every word`),
    'I N T 32',
    '255 255 255 255',
  ];
}

async function figureFor(programs: number): Promise<Figure> {
  const text = Array.from({ length: programs }, () => program(1024 / programs - 1).join('\n')).join('\n');
  const seconds = await bestSeconds(ROUNDS, () => {
    const analysis = analyse(parseImage(text));
    hintsOf(analysis);
    assert.deepEqual([analysis.image.words.length, analysis.programs.length], [1024, programs]);
  });
  return { name: `Analysis of a full image of ${programs} programs`, value: seconds * 1000, unit: 'ms', most: 10 };
}

export async function measure(): Promise<Figure[]> {
  return [await figureFor(8), await figureFor(128)];
}
