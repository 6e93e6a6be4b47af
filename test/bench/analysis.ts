// What the editor does after every key: read a full image, analyse it and work out its hints.
import assert from 'node:assert/strict';
import { analyse } from '../../src/image/analyse';
import { hintsOf } from '../../src/image/hints';
import { parseImage } from '../../src/image/parse';
import type { Figure } from '../support/figures';

const ROUNDS = 100;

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

function medianMs(programs: number): number {
  const text = Array.from({ length: programs }, () => program(1024 / programs - 1).join('\n')).join('\n');
  const times = Array.from({ length: ROUNDS }, () => {
    const start = performance.now();
    const analysis = analyse(parseImage(text));
    hintsOf(analysis);
    const time = performance.now() - start;
    assert.deepEqual([analysis.image.words.length, analysis.programs.length], [1024, programs]);
    return time;
  });
  return times.sort((a, b) => a - b)[ROUNDS / 2];
}

export async function measure(): Promise<Figure[]> {
  return [8, 128].map((programs) => ({
    name: `Analysis of a full image of ${programs} programs`,
    value: medianMs(programs),
    unit: 'ms',
    most: 10,
  }));
}
