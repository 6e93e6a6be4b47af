// What timed runs and a search of every schedule both come to.
import { say } from '../../messages/say';
import type { Expectation } from './expectation';
import type { Mismatch } from './judge';

const MOST_NOTES = 10;

export interface Trial {
  /** With paths from the case's root. */
  readonly mismatches: readonly Mismatch[];
  /** Of the run that they are about. */
  readonly seed?: number | null;
  readonly schedule?: readonly number[];
  readonly notes: readonly string[];
}

export function under(key: string, mismatches: Iterable<Mismatch>): Mismatch[] {
  return Array.from(mismatches, (mismatch) => ({ ...mismatch, path: [key, ...mismatch.path] }));
}

export function neverSeen([index, wanted]: [number, Expectation], got: string): Mismatch {
  return { path: ['sometimes', index], want: say('judge.sometimes', { expectation: JSON.stringify(wanted) }), got };
}

export function firstOf(all: Iterable<string>): string[] {
  const lines: string[] = [];
  for (const line of all) {
    if (lines.length === MOST_NOTES) return [...lines, '…'];
    lines.push(line);
  }
  return lines;
}
