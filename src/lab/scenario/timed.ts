// Tries a case in one timed run, or in one for each seed.
import { disksOf, printsOf, processesOf } from '../../engine/report';
import type { Run } from '../../engine/run';
import { explainDeadlock, semaphoreWaits } from '../../engine/standstill';
import { say } from '../../messages/say';
import { transcriptOf } from '../../trace/transcript';
import type { Workload } from '../../workload/workload';
import { printsByProcess } from '../outcome';
import { checkNames, checkStarted, Runner, varied } from '../runner';
import { seedsOf } from '../seeds';
import { breachIn } from '../verify/watchers';
import type { Expectation } from './expectation';
import { checkFigures } from './figures';
import { breachOf, checkResult, rulesOf, type Mismatch, type Result } from './judge';
import type { Case } from './read';
import { firstOf, neverSeen, under, type Trial } from './trial';

/** It stops at the first run that fails, so an endless program costs its tick limit once. */
export async function timedTrial(subject: Case, workload: Workload, signal?: AbortSignal): Promise<Trial> {
  const { ticks, seeds, expect, sometimes } = subject;
  checkNames(workload);
  const runner = new Runner(signal);
  let unseen = [...sometimes.entries()];
  for (const seed of seeds === undefined ? [workload.settings.seed] : seedsOf(workload.settings, seeds)) {
    const run = checkStarted(await runner.run(varied({ workload, ticks }, { seed })));
    const result = resultOf(run);
    const mismatches = under('expect', judge(run, result, expect));
    if (mismatches.length > 0) return { mismatches, seed, notes: notesOn(run) };
    unseen = unseen.filter(([, wanted]) => judge(run, result, wanted).length > 0);
  }
  return {
    mismatches: unseen.map((entry) => neverSeen(entry, say('judge.never', { count: seeds ?? 1 }))),
    notes: seeds === undefined ? [] : [say('judge.sampled')],
  };
}

function resultOf(run: Run): Result {
  const prints = printsByProcess(run);
  return {
    stop: run.stop,
    partlyDeadlocked: false,
    prints: Array.from(printsOf(run), ({ word }) => word),
    processes: processesOf(run).map(({ end, registers }, at) => ({ end, registers, prints: prints[at] })),
    wordsOn: (disk, from, to) => disksOf(run)[disk].slice(from, to),
  };
}

function judge(run: Run, result: Result, expected: Expectation): Mismatch[] {
  const prints = result.prints ?? [];
  const breaches = rulesOf(expected).flatMap((rule) => {
    const at = breachIn(rule.watcher, prints);
    if (at >= 0) return breachOf(rule, prints.slice(0, at + 1));
    // A full trace has lost the later prints.
    return run.trace.fullAt === null ? [] : { path: rule.path, want: rule.want, got: say('judge.unknown') };
  });
  return [...checkResult(result, expected), ...breaches, ...checkFigures(run, expected)];
}

function notesOn(run: Run): string[] {
  const { stop, ticks, trace, simulation, info } = run;
  return [
    ...(stop === 'tick-limit' ? [say('judge.endless', { ticks })] : []),
    ...(stop === 'input' ? [say('judge.input')] : []),
    ...(stop === 'deadlock' ? explainDeadlock(semaphoreWaits(simulation.machine.kernel), info.semaphores) : []),
    ...(trace.fullAt === null ? [] : [say('trace.full', { tick: trace.fullAt })]),
    ...firstOf(kernelLines(run)),
  ];
}

/** Its messages, and the system calls that failed. */
function* kernelLines({ trace, simulation }: Run): Generator<string> {
  for (const { source, text } of transcriptOf(trace, simulation)) if (source === 'kernel') yield text;
}
