// Holds what a run or a schedule came to against an expectation, its times aside.
import { say } from '../../messages/say';
import { atMost, before, type Watcher } from '../verify/watchers';
import { readWord, showDiskWord, showWord, showWords } from '../words';
import type { Expectation } from './expectation';
import type { Word } from './fields';
import type { Path } from './source';

export interface Mismatch {
  /** Within the expectation. */
  readonly path: Path;
  readonly want: string;
  readonly got: string;
}

/** Words are null where they are not known, as those that a schedule prints without end. */
export interface Result {
  readonly stop: string;
  /** Some processes wait for ever while others go on. */
  readonly partlyDeadlocked: boolean;
  readonly prints: readonly number[] | null;
  /** By PID − 1. */
  readonly processes: readonly {
    readonly end: string | null;
    readonly prints: readonly number[] | null;
    readonly registers: readonly number[] | null;
  }[];
  wordsOn(disk: number, from: number, to: number): readonly number[] | null;
}

/** An item of `before` or `atMost`. */
export interface Rule {
  readonly path: Path;
  readonly want: string;
  readonly watcher: Watcher;
}

export function* checkResult(result: Result, expected: Expectation): Generator<Mismatch> {
  const stops: string[] = [expected.stop ?? []].flat();
  if (stops.length > 0 && !stops.includes(result.partlyDeadlocked ? 'deadlock' : result.stop)) {
    const got = result.partlyDeadlocked ? say('judge.partlyDeadlocked') : result.stop;
    yield { path: ['stop'], want: stops.join(say('judge.or')), got };
  }
  if (expected.prints) yield* checkWords(['prints'], expected.prints, result.prints);

  const strays = result.processes.flatMap(({ end }, at) => (end === expected.end ? [] : `P${at + 1} ${showEnd(end)}`));
  if (expected.end && strays.length > 0) yield { path: ['end'], want: expected.end, got: strays.join(', ') };
  yield* checkProcesses(result, expected);

  for (const [disk, key] of (['disk0', 'disk1'] as const).entries()) {
    for (const [address, words] of Object.entries(expected[key] ?? {})) {
      const found = result.wordsOn(disk, Number(address), Number(address) + words.length);
      yield* checkWords([key, address], words, found, showDiskWord);
    }
  }
}

function* checkProcesses({ processes }: Result, expected: Expectation): Generator<Mismatch> {
  for (const [name, wanted] of Object.entries(expected.processes ?? {})) {
    const path = ['processes', name];
    const process = processes.at(Number(name.slice(1)) - 1);
    if (!process) {
      yield { path, want: say('judge.aProcess'), got: say('judge.noProcess') };
      continue;
    }
    if (wanted.prints) yield* checkWords([...path, 'prints'], wanted.prints, process.prints);
    if (wanted.end && wanted.end !== process.end)
      yield { path: [...path, 'end'], want: wanted.end, got: showEnd(process.end) };
    for (const [register, word] of Object.entries(wanted.registers ?? {})) {
      const found = process.registers && [process.registers[Number(register.slice(1))]];
      yield* checkWords([...path, 'registers', register], [word], found);
    }
  }
}

function* checkWords(
  path: Path,
  written: readonly Word[],
  got: readonly number[] | null,
  show = showWord,
): Generator<Mismatch, void, void> {
  const want = written.map(valueOf);
  if (!got) return yield { path, want: showWords(want, { show }), got: say('judge.unknown') };
  const differs = want.findIndex((word, at) => word !== got[at]);
  if (differs < 0 && want.length === got.length) return;
  const focus = differs < 0 ? want.length : differs;
  yield { path, want: showWords(want, { focus, show }), got: showWords(got, { focus, show }) };
}

export function rulesOf(expected: Expectation): Rule[] {
  const orders = (expected.before ?? []).map((pair, index) => {
    const [first, second] = pair.map(valueOf);
    const want = say('judge.before', { first: showWord(first), second: showWord(second) });
    return { path: ['before', index], want, watcher: before(first, second) };
  });
  const limits = (expected.atMost ?? []).map(({ count, ...words }, index) => {
    const [enter, leave] = [words.enter, words.leave].map(valueOf);
    const want = say('judge.atMost', { count, enter: showWord(enter), leave: showWord(leave) });
    return { path: ['atMost', index], want, watcher: atMost(count, enter, leave) };
  });
  return [...orders, ...limits];
}

/** The last of `prints` is the one that breaks the rule. */
export function breachOf({ path, want, watcher }: Rule, prints: readonly number[]): Mismatch {
  const watched = prints.filter((word) => watcher.weights.has(word));
  return { path, want, got: showWords(watched, { focus: watched.length - 1 }) };
}

function valueOf(word: Word): number {
  return typeof word === 'number' ? word | 0 : readWord(word)!;
}

function showEnd(end: string | null): string {
  return end ?? say('lab.notEnded');
}
