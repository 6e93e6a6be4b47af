// The workloads of the simulator's benchmarks. No program here ever exits.
import { MARK } from './machine';

export interface Load {
  readonly lines: readonly string[];
  readonly exec: string[];
}

/** Loads, stores, arithmetic, a comparison and jumps, taken and not. */
// prettier-ignore
export const COMPUTE = [
  'L C 1 100', 'L M 2 10', 'A D 2 1', 'W M 2 10', 'I N C 3', 'D E C 1', 'C P 1 0', 'J P Z 0', 'S U 3 1', 'J P A 1',
  '0 0 0 0', MARK,
];

/** Copies the program above from disk `from` to the other disk, a word at a time, over and over. */
// prettier-ignore
const copy = (from: number): string[] => [
  'L C 0 0', `L C 1 ${from}`, 'L C 2 0', 'I N T 34',
  'L C 0 1', `L C 1 ${1 - from}`, 'L C 2 200', 'I N T 34',
  'L C 0 1', 'I N T 36', 'C P 1 1', 'J P Z 17',
  'L C 0 1', 'I N T 35', 'L C 0 3', 'I N T 35', 'J P A 0',
  'A D 1 0', 'L C 0 3', 'I N T 37', 'J P A 8', MARK,
];

export const CPU_BOUND: Load = { lines: COMPUTE, exec: ['0 0', '1 0', '0 0', '1 0', '0 0', '1 0'] };

const [FIRST_COPY, SECOND_COPY] = [COMPUTE.length, COMPUTE.length + copy(0).length];
/** Four processes that keep both disks busy, and two that compute. */
export const IO_HEAVY: Load = {
  lines: [...COMPUTE, ...copy(0), ...copy(1)],
  exec: [`0 ${FIRST_COPY}`, `1 ${SECOND_COPY}`, `0 ${FIRST_COPY}`, `1 ${SECOND_COPY}`, '0 0', '1 0'],
};
