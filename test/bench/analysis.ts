// What the editor does after every key: read a full image or source, analyse it and work out its hints.
import assert from 'node:assert/strict';
import { disassemble } from '../../src/assembly/disassemble';
import { hintsOf } from '../../src/image/hints';
import { analyseInput, parseInput } from '../../src/workload/inputs';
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

function image(programs: number): string {
  return Array.from({ length: programs }, () => program(1024 / programs - 1).join('\n')).join('\n');
}

/** Eight programs of 127 words, with labels, constants, a macro, calls, and values that `MOV` keeps. */
function source(): string {
  const body = Array.from({ length: 9 }, (_, at) => [
    `loop${at}: MOV R4, ${at} * STEP`,
    `guarded R4, ${at % 8}`,
    'LM R5, total',
    'AD R5, R4',
    'WM R5, total',
    'CP R5, R4',
    `JPL loop${at >> 1}`,
  ]).flat();
  const programs = Array.from({ length: 8 }, (_, at) => [
    `program worker${at}`,
    ...[...body, 'MOV R1, worker7', 'EXIT', 'total: word 0', 'space 5'].map((line) => `${line.padEnd(24)}// a comment`),
    'word 1',
  ]);
  const macro = ['macro guarded r, lock', 'P lock', 'PRINT r', 'V lock', 'end'];
  return ['const STEP = 3', ...macro, ...programs.flat()].join('\n');
}

function plainSource(): string {
  const { image: disk, files } = parseInput('a.disk', image(8));
  return disassemble(disk, files).join('\n');
}

function medianMs(path: string, text: string, programs: number, rounds: number): Promise<number> {
  return median(rounds, () => {
    const start = performance.now();
    const analysis = analyseInput(parseInput(path, text));
    hintsOf(analysis);
    assert.deepEqual([analysis.image.words.length, analysis.programs.length], [1024, programs]);
    return performance.now() - start;
  });
}

export async function measure(): Promise<Figure[]> {
  const name = (programs: number): string => `A full image of ${programs} programs`;
  return [
    {
      name: `${name(8)}, the first ${FIRST_ROUNDS} times`,
      value: await medianMs('a.disk', image(8), 8, FIRST_ROUNDS),
      unit: 'ms',
    },
    { name: 'The same, from then on', value: await medianMs('a.disk', image(8), 8, ROUNDS), unit: 'ms', most: 10 },
    { name: name(128), value: await medianMs('a.disk', image(128), 128, ROUNDS), unit: 'ms', most: 10 },
    {
      name: 'A full source of 8 programs, assembled too',
      value: await medianMs('a.sopa', source(), 8, ROUNDS),
      unit: 'ms',
      most: 10,
    },
    {
      name: 'The same, with a statement for each word',
      shown: 'Assembling and analysing a full disk',
      value: await medianMs('a.sopa', plainSource(), 8, ROUNDS),
      unit: 'ms',
      most: 10,
    },
  ];
}
