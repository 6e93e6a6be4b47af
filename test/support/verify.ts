// Small concurrent programs for the search, written out or at random.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { hasErrors } from '../../src/image/image';
import { times } from '../../src/state/region';
import { formatNotes, parseInput } from '../../src/workload/inputs';
import { workloadOn, type Given } from '../../src/workload/read';

/** In a source, ` / ` stands for a new line. Without `exec`, every program is started. */
export function workloadIn(source: string, given: Given = {}) {
  const input = parseInput('test.sopa', source.replaceAll(' / ', '\n'));
  assert.ok(!hasErrors(input.image), formatNotes([input]).join('\n'));
  return workloadOn([input], { all: given.exec === undefined, ...given });
}

/** A word of a disk as a shared variable. */
export const VARIABLES = `
macro load r, file / OPEN READING, 0, file / MOV R3, R0 / GET R3 / MOV r, R0 / CLOSE R3 / end
macro store file, value / OPEN WRITING, 0, file / MOV R3, R0 / PUT R3, value / CLOSE R3 / end
`;

export function philosophers(count: number, { ordered = false, forEver = false } = {}): string {
  const diner = (seat: number): string => {
    const forks = [seat, (seat + 1) % count];
    const [first, second] = (ordered ? forks.sort() : forks).map((fork) => `fork+${fork}`);
    const meal = `P ${first} / P ${second} / PRINT "eats" / V ${second} / V ${first}`;
    return `program diner${seat} / again: ${meal} / ${forEver ? 'JPA again' : 'EXIT'}`;
  };
  const forks = times(count, (fork) => `SEMINIT fork+${fork}, 1`);
  return ['const fork = 0', 'program setup', ...forks, 'EXIT', ...times(count, diner)].join('\n');
}

const between = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));
const pick = <Value>(...values: Value[]) => fc.noBias(fc.constantFrom(...values));
const weighted = <Value>(...choices: [number, fc.Arbitrary<Value>][]) =>
  fc.noBias(fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary }))));

const semaphore = pick(0, 0, 1, 1, 2);
/** The last has room for a word, but not for two and their mark. */
const place = pick('0, 600', '0, 600', '0, 601', '0, 603', '1, 600', '1, 1022');
const word = pick('R4', '1', '2');

/** R4 holds what was last read. `@` is a label of the statement's own. */
function statement(depth: number, loops: boolean): fc.Arbitrary<string> {
  const read = place.map((at) => `OPEN READING, ${at} / MOV R3, R0 / GET R3 / MOV R4, R0 / CLOSE R3`);
  const inner = depth > 0 ? statement(depth - 1, loops) : pick('PRINT 1');
  return weighted(
    [5, semaphore.map((unit) => `P ${unit}`)],
    [5, semaphore.map((unit) => `V ${unit}`)],
    [4 * depth, fc.tuple(semaphore, inner).map(([unit, body]) => `P ${unit} / ${body} / V ${unit}`)],
    [2 * depth, inner.map((body) => `CP R4, R4 / JPZ @ / ${body.replaceAll('@', '@x')} / @:`)],
    [1, fc.tuple(semaphore, between(0, 2)).map(([unit, value]) => `SEMINIT ${unit}, ${value}`)],
    [4, word.map((value) => `PRINT ${value}`)],
    [3, read],
    [3, fc.tuple(place, word).map(([at, value]) => `OPEN WRITING, ${at} / MOV R3, R0 / PUT R3, ${value} / CLOSE R3`)],
    [1, place.map((at) => `OPEN READING, ${at} / MOV R3, R0 / READ R3, 120, 3 / LM R4, 121 / CLOSE R3`)],
    [1, place.map((at) => `OPEN WRITING, ${at} / MOV R3, R0 / WM R4, 121 / WRITE R3, 120, 2 / MOV R4, R1 / CLOSE R3`)],
    [1, pick('GET CONSOLE / MOV R4, R0')],
    [
      2,
      pick(
        'CP R4, R4',
        'JPZ @ / PRINT 3 / @:',
        'JCZ @ / MOV R4, 1 / @:',
        'PUS R4 / MOV R4, 0 / POP R4',
        'MOV R1, R4',
        'PUT CONSOLE, R1',
      ),
    ],
    [1, between(1, 5).map((pid) => `KILL ${pid} / MOV R4, R1`)],
    [1, pick('PUT CONSOLE, R4', 'GET 5', 'P 8', 'LM R0, 200', 'EXIT', 'MOV R4, 0')],
    [loops ? 2 : 0, read.map((body) => `@: ${body} / CP R4, R4 / JPZ @`)],
  );
}

/** Two to four programs after a setup. With `loops`, some wait busily or never end. */
export function randomSource(loops: boolean): fc.Arbitrary<{ source: string; exec: string[] }> {
  const ending = loops ? pick('EXIT', 'CLOSE 7 / JPA top') : pick('EXIT');
  const program = fc.tuple(fc.array(statement(1, loops), { minLength: 1, maxLength: 4 }), ending);
  const values = fc.array(between(0, 2), { minLength: 3, maxLength: 3 });
  const input = fc.array(between(0, 2), { maxLength: 2 });
  const programs = pick(2, 3, 3, 4).chain((count) => fc.array(program, { minLength: count, maxLength: count }));
  return fc.tuple(values, programs, input).map(([firstValues, bodies, words]) => {
    const lines = [
      'program setup',
      ...firstValues.map((value, unit) => `SEMINIT ${unit}, ${value}`),
      'EXIT',
      ...bodies.flatMap(([statements, end], index) => [
        `program p${index} / top:`,
        ...statements.map((text, at) => text.replaceAll('@', `l${at}`)),
        end,
      ]),
      'data shared at 600 / word 0, 7',
    ];
    return { source: lines.join('\n'), exec: words.map((value) => `input ${value}`) };
  });
}
