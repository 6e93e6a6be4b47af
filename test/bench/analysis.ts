// What the editor does after every key: read a full image, analyse it and work out its hints.
import assert from 'node:assert/strict';
import { analyse } from '../../src/image/analyse';
import { hintsOf } from '../../src/image/hints';
import { parseImage } from '../../src/image/parse';
import { median, type Figure } from '../support/figures';

/** Node compiles the code while the first rounds run, so they are told apart. */
const FIRST_ROUNDS = 30;
const ROUNDS = 200;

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

function medianMs(programs: number, rounds: number): Promise<number> {
  const text = Array.from({ length: programs }, () => program(1024 / programs - 1).join('\n')).join('\n');
  return median(rounds, () => {
    const start = performance.now();
    const analysis = analyse(parseImage(text));
    hintsOf(analysis);
    assert.deepEqual([analysis.image.words.length, analysis.programs.length], [1024, programs]);
    return performance.now() - start;
  });
}

export async function measure(): Promise<Figure[]> {
  const name = (programs: number): string => `A full image of ${programs} programs`;
  return [
    { name: `${name(8)}, the first ${FIRST_ROUNDS} times`, value: await medianMs(8, FIRST_ROUNDS), unit: 'ms' },
    { name: 'The same, from then on', value: await medianMs(8, ROUNDS), unit: 'ms', most: 10 },
    { name: name(128), value: await medianMs(128, ROUNDS), unit: 'ms', most: 10 },
  ];
}
