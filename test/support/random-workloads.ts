// Random programs, console lines and settings. Most of what they do is legal, so that processes live long enough to meet.
import fc from 'fast-check';
import type { Workload } from '../../src/workload/workload';
import { ALL_POLICIES, type Settings } from '../../src/settings/settings';
import { times } from '../../src/state/region';
import { EXIT, MARK, systemCall, workloadOf } from './machine';

/** What a failed property prints: the lines of an image, and what to run on it. */
export interface Sketch {
  readonly lines: string[];
  readonly exec: string[];
  readonly settings: Partial<Settings>;
}

export function workloadFrom({ lines, exec, settings }: Sketch): Workload {
  return workloadOf(lines, exec, settings);
}

const between = (min: number, max: number): fc.Arbitrary<number> => fc.noBias(fc.integer({ min, max }));

function weighted<Value>(...choices: [number, fc.Arbitrary<Value>][]): fc.Arbitrary<Value> {
  return fc.noBias(fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary }))));
}

const mostly = (usual: fc.Arbitrary<number>, ...rare: number[]): fc.Arbitrary<number> =>
  weighted([30, usual], [1, fc.constantFrom(...rare)]);
const call = (number: number, ...inputs: fc.Arbitrary<number>[]): fc.Arbitrary<string[]> =>
  fc.tuple(...inputs).map((values) => systemCall(number, ...values));
const instruction = (mnemonics: string[], ...operands: fc.Arbitrary<number>[]): fc.Arbitrary<string[]> =>
  fc.tuple(fc.constantFrom(...mnemonics), ...operands).map((bytes) => [bytes.join(' ')]);

const register = mostly(between(0, 5), 15, 16);
const dataAddress = mostly(between(110, 120), 0, 127, 128);
const semaphore = mostly(between(0, 1), 7, 8);
const disk = mostly(between(0, 1), 2);
const fileAddress = mostly(fc.constantFrom(0, 600, 610), 1020, 1023, 1024);
const [reader, writer] = [1, 3].map((descriptor) => mostly(fc.constant(descriptor), 0, 2, 9));
const count = mostly(between(1, 6), -2, 0, 128);

const step = weighted<string[]>(
  [6, instruction(['A D', 'S U', 'C P', 'L C'], register, register)],
  [3, instruction(['I N C', 'D E C'], register)],
  [4, instruction(['L M', 'W M'], register, dataAddress)],
  [1, instruction(['P U S', 'P O P', 'L I 0', 'W I 0', 'J R E'], register)],
  [1, instruction(['J P Z', 'J P E', 'J P L'], mostly(between(0, 30), 200))],
  [2, call(33, between(0, 12))],
  [1, call(34, mostly(between(0, 1), 2), disk, fileAddress)],
  [1, call(35, between(0, 4))],
  [3, call(36, reader)],
  [1, call(36, fc.constant(0))],
  [3, call(37, writer)],
  [1, call(38, reader, dataAddress, count)],
  [1, call(39, writer, dataAddress, count)],
  [1, call(42, semaphore, mostly(between(0, 2), -2))],
  [3, call(43, semaphore)],
  [4, call(44, semaphore)],
  [1, call(46)],
);

const program = fc
  .tuple(
    call(34, fc.constant(0), disk, fileAddress),
    call(34, fc.constant(1), disk, fileAddress),
    fc.array(step, { minLength: 2, maxLength: 14 }),
    weighted(
      [5, fc.constant('I N T 32')],
      [5, fc.constant('J P A 0')],
      [1, fc.constantFrom('C A L L', 'R E T C', 'M E B 0')],
    ),
  )
  .map(([input, output, steps, ending]) => [...input, ...output, ...steps.flat(), ending, MARK]);

/** A console line, for an image whose programs start at `starts`. */
export function consoleLine(starts: readonly number[]): fc.Arbitrary<string> {
  const start = mostly(fc.constantFrom(...starts), 600, 1023, 1024);
  return weighted(
    [12, fc.tuple(disk, start, fc.constantFrom('', '', 0, 9)).map((numbers) => numbers.join(' '))],
    [4, between(1, 20).map((pid) => `kill ${pid}`)],
    [3, between(-5, 300).map((word) => `input ${word}`)],
    [1, fc.constantFrom('', 'kill', 'input x y', '0', '0 0 10')],
  );
}

const settings: fc.Arbitrary<Partial<Settings>> = fc.record({
  cpus: weighted([4, between(1, 3)], [1, between(4, 8)]),
  partitions: mostly(between(3, 10), 64),
  timerPeriod: mostly(between(1, 4), 1_000),
  slice: mostly(between(1, 6), 1_000),
  diskLatency: weighted([2, between(1, 4)], [1, between(5, 40)]),
  policy: weighted([1, fc.constant('rr' as const)], [1, fc.constantFrom(...ALL_POLICIES)]),
  seed: fc.option(between(0, 2 ** 31 - 1), { freq: 2 }),
});

function sketches(
  machine: fc.Arbitrary<Partial<Settings>>,
  lineCount: fc.ArrayConstraints,
  lastTick: number,
): fc.Arbitrary<Sketch> {
  return fc.array(program, { minLength: 1, maxLength: 5 }).chain((programs) => {
    const starts = programs.map((_, index) => programs.slice(0, index).flat().length);
    const timed = fc.tuple(weighted([1, fc.constant(0)], [2, between(0, lastTick)]), consoleLine(starts));
    const line = timed.map(([tick, text]) => (tick > 0 && text ? `@${tick} ${text}` : text));
    return fc.record({ lines: fc.constant(programs.flat()), exec: fc.array(line, lineCount), settings: machine });
  });
}

/** Anything at all, with its last line due in about 400 ticks. */
export const anySketch = sketches(settings, { minLength: 1, maxLength: 40, size: 'max' }, 400);

const franticSettings = fc.record({
  cpus: weighted([3, fc.constant(2)], [1, between(3, 4)]),
  partitions: between(6, 24),
  timerPeriod: fc.constant(1),
  slice: between(1, 3),
  diskLatency: between(1, 2),
  policy: fc.constantFrom('rr' as const, ...ALL_POLICIES),
});

const SIX_STARTS = ['0 0', '1 0', '0 0', '1 0', '0 0', '1 0'];
const repeated = (count: number, lines: readonly string[]): string[] => times(count, () => lines).flat();

/** Random programs seldom meet at one table in one tick. These do little else. */
const CONTESTS = [
  // A semaphore.
  { lines: [...repeated(20, ['I N T 44', 'I N T 43']), 'J P A 0', MARK], exec: [...SIX_STARTS, '0 1', '1 1'] },
  // The console's words and its readers.
  { lines: [...repeated(20, ['I N T 36']), 'J P A 0', MARK], exec: [...SIX_STARTS, ...repeated(5_000, ['input 0'])] },
  // The partitions and the queue for them.
  { lines: [EXIT, MARK], exec: repeated(500, SIX_STARTS) },
];

/** Several CPUs that enter the kernel in nearly every tick, with lines that keep coming for thousands of ticks. */
export const franticSketch: fc.Arbitrary<Sketch> = weighted(
  [1, sketches(franticSettings, { minLength: 300, maxLength: 400 }, 2_000)],
  [1, fc.tuple(fc.constantFrom(...CONTESTS), franticSettings).map(([contest, settings]) => ({ ...contest, settings }))],
);
