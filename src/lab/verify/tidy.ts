// Makes a schedule easier to read, by moving only steps that cannot tell.
import { DISK_WORDS, DISKS, SEMAPHORES } from '../../isa/word';
import { times } from '../../state/region';
import type { Step } from './replay';
import { Action } from './stage';

/** What steps share. The words of the disks come before these, and the processes after. */
enum Thing {
  /** The Ps on a semaphore keep their order, and so do the Vs. */
  Ps = DISKS * DISK_WORDS,
  Vs = Ps + SEMAPHORES,
  Input = Vs + SEMAPHORES,
  Console = Input + 1,
  /** Every step reads it, and a KILL changes it. */
  Life = Console + 1,
  Process = Life + 1,
}

/** Nobody reads a longer schedule, and the work would hold the thread. */
const LONGEST_TIDIED = 20_000;

export interface Setting {
  /** The semaphores' values before the first step. */
  readonly semaphores: readonly number[];
  /** Whether the order of a word among the prints matters. */
  readonly isOrdered: (word: number) => boolean;
}

/** The same steps, to the same end, with few switches from one process to another. */
export function tidy(given: readonly Step[], setting: Setting): readonly Step[] {
  if (given.length > LONGEST_TIDIED) return given;
  const steps = withLateWaits(given);
  const causes = causesOf(steps, setting);
  const queues: number[][] = [];
  for (let index = steps.length - 1; index >= 0; index--) (queues[steps[index].process] ??= []).push(index);
  const taken = new Uint8Array(steps.length);
  const runOf = (queue: readonly number[]): number => {
    const isMet = (cause: number): boolean => taken[cause] === 1 || steps[cause].process === steps[queue[0]].process;
    return queue.length - 1 - queue.findLastIndex((index) => !causes[index].every(isMet));
  };

  const tidied: Step[] = [];
  while (tidied.length < steps.length) {
    // Best is a process that need not come back; then the one that gets furthest.
    let [best, bestRun, bestScore] = [queues[0], 0, 0];
    queues.forEach((queue) => {
      const run = runOf(queue);
      const score = run > 0 && run === queue.length ? Infinity : run;
      if (score > bestScore) [best, bestRun, bestScore] = [queue, run, score];
    });
    for (const index of best.splice(-bestRun).reverse()) {
      taken[index] = 1;
      tidied.push(steps[index]);
    }
  }
  const [now, before] = [tidied, given].map((list) => switchesIn(list.map(({ process }) => process)));
  return now <= before ? tidied : given;
}

/** One step, and those without which it would not be the same. */
export function leadingTo(last: Step, given: readonly Step[], setting: Setting): Step[] {
  const steps = withLateWaits(given);
  const causes = causesOf(steps, setting);
  const needed = new Set([steps.indexOf(last)]);
  for (const index of needed) for (const cause of causes[index]) needed.add(cause);
  return steps.filter((_, index) => needed.has(index));
}

/** Puts off each P that blocks until after the V that frees it, where it need not block, or else as long as it can. */
function withLateWaits(steps: readonly Step[]): Step[] {
  const result: Step[] = [];
  let waiting: Step[] = [];
  const release = (isDue: (wait: Step) => boolean): Step[] => {
    const due = waiting.filter(isDue);
    waiting = waiting.filter((wait) => !isDue(wait));
    return due;
  };
  for (const step of steps) {
    const { action, first, freed } = step;
    if (action === Action.Kill) result.push(...release(() => true));
    if (action === Action.SemInit) result.push(...release((wait) => wait.first === first));
    const [passer] = action === Action.V ? release(({ process }) => freed.includes(process)) : [];
    if (passer) result.push({ ...step, freed: [] }, { ...passer, blocks: false });
    else (step.blocks ? waiting : result).push(step);
  }
  return [...result, ...waiting];
}

/** Takes the process of each step. */
export function switchesIn(schedule: readonly number[]): number {
  return schedule.filter((process, index) => index > 0 && process !== schedule[index - 1]).length;
}

/** By step, the earlier ones that it must follow. */
function causesOf(steps: readonly Step[], { semaphores, isOrdered }: Setting): number[][] {
  /** By semaphore: its first value less the Ps that got past, and the Vs that make up for what is below 0. */
  const supplies = semaphores.map((value) => ({ value, signals: new Array<number>() }));
  const writers = new Map<number, number>();
  /** Since the last writer; by process. */
  const readers = new Map<number, Map<number, number>>();
  return steps.map((step, index) => {
    const causes: number[] = [];
    const read = (thing: number): void => {
      if (writers.has(thing)) causes.push(writers.get(thing)!);
      readers.set(thing, (readers.get(thing) ?? new Map<number, number>()).set(step.process, index));
    };
    const write = (thing: number): void => {
      if (writers.has(thing)) causes.push(writers.get(thing)!);
      for (const reader of readers.get(thing)?.values() ?? []) causes.push(reader);
      readers.delete(thing);
      writers.set(thing, index);
    };
    const { action, first, second } = step;
    (action === Action.Kill ? write : read)(Thing.Life);
    for (const process of [step.process, ...step.freed]) write(Thing.Process + process);
    if (action === Action.SemInit) {
      write(Thing.Ps + first);
      write(Thing.Vs + first);
      supplies[first] = { value: second, signals: [] };
    } else if (action === Action.P) {
      write(Thing.Ps + first);
      const { signals } = supplies[first];
      if (!step.blocks && --supplies[first].value < 0) causes.push(signals[-1 - supplies[first].value]);
    } else if (action === Action.V) {
      write(Thing.Vs + first);
      if (step.freed.length > 0) write(Thing.Ps + first);
      else supplies[first].signals.push(index);
    } else if (action === Action.Read) times(second, (offset) => read(first + offset));
    else if (action === Action.Write) times(second + 1, (offset) => write(first + offset));
    else if (action === Action.Input) write(Thing.Input);
    else if (action === Action.Print && isOrdered(first)) write(Thing.Console);
    return causes.filter((cause) => cause !== index);
  });
}
