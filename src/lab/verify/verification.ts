// What a search comes to.
import type { Standstill } from '../../engine/standstill';
import type { END_NAMES } from '../../trace/vocabulary';
import type { DiskChange } from '../outcome';

/** Why a search did not cover every schedule. */
export type Gap =
  | { readonly why: 'cancelled' | 'memory' | 'outcomes' }
  | { readonly why: 'states'; readonly most: number }
  /** `address` is where the process was, in its memory, when the search gave up on it. */
  | { readonly why: 'runaway'; readonly pid: number; readonly address: number };

/** A schedule, and what is printed on the way, by the setup too. */
export interface Course {
  readonly schedule: readonly number[];
  readonly prints: readonly { readonly pid: number; readonly word: number }[];
}

export interface ProcessEnding {
  readonly pid: number;
  readonly disk: number;
  readonly address: number;
  readonly end: (typeof END_NAMES)[number] | null;
  readonly prints: readonly number[];
  /** Only if asked for, and only of a process whose last step ended it or left it waiting. */
  readonly registers: readonly number[] | null;
}

/** A process that steps for ever. */
export interface Looper {
  readonly pid: number;
  readonly prints: boolean;
  /** It gets nowhere: it exits under some other schedule, or only reads disks that nobody writes. */
  readonly stuck: boolean;
}

/** An outcome, with a shortest schedule that comes to it. */
export interface Ending extends Course {
  readonly stop: Standstill | 'endless';
  readonly processes: readonly ProcessEnding[];
  readonly deadlock: readonly { readonly pid: number; readonly semaphore: number }[];
  readonly diskChanges: readonly DiskChange[];
  readonly loopers: readonly Looper[];
  /** By wish: some schedule comes to this outcome and breaks none of its watchers. */
  readonly keeps: readonly boolean[];
}

/** One process can be waiting for a semaphore that is still at 0 when another runs a SEMINIT on it. */
export interface LateInit {
  readonly pid: number;
  readonly other: number;
  readonly semaphore: number;
}

export interface Verification {
  readonly complete: boolean;
  readonly gaps: readonly Gap[];
  readonly states: number;
  /** Some schedule prints without end. */
  readonly printsIgnored: boolean;
  /** Deadlocks and faults first. */
  readonly outcomes: readonly Ending[];
  /** By watcher, a schedule whose last print breaks it. */
  readonly breaches: readonly (Course | undefined)[];
  readonly lateInit?: LateInit;
}

export function isFault(end: ProcessEnding['end']): boolean {
  return end === 'illegal-instruction' || end === 'illegal-access';
}

/** It is a deadlock, of all or of some, or has a fault. */
export function isBad({ deadlock, processes }: Ending): boolean {
  return deadlock.length > 0 || processes.some(({ end }) => isFault(end));
}

export function isLivelock({ loopers }: Ending): boolean {
  return loopers.some(({ stuck }) => stuck);
}

/** The search report, format 1, with a line for each outcome. Its fields are a contract. */
export function* reportChunks({ complete, gaps, states, printsIgnored, outcomes }: Verification): Generator<string> {
  yield `${JSON.stringify({ format: 1, complete, gaps, states, printsIgnored }).slice(0, -1)},"outcomes":[`;
  for (const [index, outcome] of outcomes.entries()) {
    const { stop, schedule, prints, deadlock, diskChanges } = outcome;
    const processes = outcome.processes.map(({ pid, end, prints }) => ({ pid, end, prints }));
    const fields = { stop, schedule, processes, prints, deadlock, diskChanges, livelock: isLivelock(outcome) };
    yield `${index > 0 ? ',' : ''}\n${JSON.stringify(fields)}`;
  }
  yield '\n]}\n';
}
