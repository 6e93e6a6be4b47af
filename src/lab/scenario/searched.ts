// Tries a case under every schedule.
import { DISK_WORDS } from '../../isa/word';
import { say } from '../../messages/say';
import { imagesByDisk, type Workload } from '../../workload/workload';
import { courseLines } from '../verify/text';
import { explainGaps } from '../verify/verdict';
import type { Course, Ending, Verification } from '../verify/verification';
import { verify } from '../verify/verify';
import type { Expectation } from './expectation';
import { breachOf, checkResult, rulesOf, type Mismatch, type Result } from './judge';
import type { Case } from './read';
import { neverSeen, under, type Trial } from './trial';

export async function searchedTrial(subject: Case, workload: Workload, signal?: AbortSignal): Promise<Trial> {
  const { expect, sometimes, maxStates } = subject;
  const rules = rulesOf(expect);
  const expectations = [expect, ...sometimes];
  const search = await verify(workload, {
    order: expectations.some(({ prints }) => prints),
    registers: expectations.some(({ processes = {} }) => Object.values(processes).some(({ registers }) => registers)),
    watchers: rules.map(({ watcher }) => watcher),
    wishes: sometimes.map((wish) => rulesOf(wish).map(({ watcher }) => watcher)),
    maxStates,
    signal,
  });
  signal?.throwIfAborted();

  const judge = (ending: Ending, expected: Expectation): Mismatch[] => [
    ...checkResult(resultOf(ending, search, workload), expected),
  ];
  const failing = async (course: Course, mismatches: readonly Mismatch[]): Promise<Trial> => ({
    mismatches: under('expect', mismatches),
    schedule: course.schedule,
    notes: [say('judge.schedule', { schedule: course.schedule.join(' ') }), ...(await courseLines(workload, course))],
  });
  for (const [index, course] of search.breaches.entries()) {
    if (course)
      return failing(course, [
        breachOf(
          rules[index],
          course.prints.map(({ word }) => word),
        ),
      ]);
  }
  for (const ending of search.outcomes) {
    const mismatches = judge(ending, expect);
    if (mismatches.length > 0) return failing(ending, mismatches);
  }
  if (!search.complete) {
    const mismatch = { path: ['verify'], want: say('judge.complete'), got: say('judge.incomplete') };
    return { mismatches: [mismatch], notes: explainGaps(search) };
  }
  const unseen = [...sometimes.entries()].filter(
    ([index, wish]) => !search.outcomes.some((ending) => ending.keeps[index] && judge(ending, wish).length === 0),
  );
  return { mismatches: unseen.map((entry) => neverSeen(entry, say('judge.noSchedule'))), notes: [] };
}

/** Of an endless outcome, and of endless prints, a search keeps only what one schedule gives. */
function resultOf(ending: Ending, { printsIgnored }: Verification, workload: Workload): Result {
  const isEndless = ending.stop === 'endless';
  const knowsPrints = !isEndless && !printsIgnored;
  return {
    stop: ending.stop,
    partlyDeadlocked: isEndless && ending.deadlock.length > 0,
    prints: knowsPrints ? ending.prints.map(({ word }) => word) : null,
    processes: ending.processes.map(({ end, prints, registers }) => ({
      end,
      registers,
      prints: knowsPrints ? prints : null,
    })),
    wordsOn(disk, from, to) {
      if (isEndless) return null;
      const before = imagesByDisk(workload)[disk].image.words;
      const words = Array.from({ length: DISK_WORDS }, (_, address) => before[address] ?? 0);
      for (const change of ending.diskChanges)
        if (change.disk === disk) words.splice(change.address, change.words.length, ...change.words);
      return words.slice(from, to);
    },
  };
}
