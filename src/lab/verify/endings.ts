// Works out each outcome's schedule, and all that the report says of it.
import { END_NAMES } from '../../trace/vocabulary';
import { changesBetween } from '../outcome';
import type { Bottom, Bottoms } from './bottoms';
import { Did } from './graph';
import { courseOf, replay } from './replay';
import { tidy } from './tidy';
import type { Ending, ProcessEnding } from './verification';
import { DISKS_AT } from './world';

/** The steps, prints and changed words that the outcomes of one graph may hold together. */
const MOST_DETAIL = 4_000_000;
const LONGEST_SCHEDULE = 500_000;

/** An outcome with the `kind` of its bottom. */
export interface Found extends Ending {
  readonly kind: string;
}

/** `keeps` has, by wish, the indexes of the bottoms that keep it. The list is shorter than `all` if it would not fit. */
export function* endingsOf(bottoms: Bottoms, keeps: readonly ReadonlySet<number>[]): Generator<void, Found[]> {
  const { all, paths, search } = bottoms;
  const { world } = search;
  const order = [...all.keys()].sort(
    (a, b) => Number(all[b].bad) - Number(all[a].bad) || paths.compare(all[a].state, all[b].state),
  );
  const setting = { semaphores: world.start.semaphores, isOrdered: (word: number) => search.isOrdered(word) };
  const changesOf = new Map<number, Ending['diskChanges']>();
  const found: Found[] = [];
  let detail = 0;
  for (const index of order) {
    if (detail > MOST_DETAIL) break;
    const bottom = all[index];
    if (paths.stepsTo(bottom.state) > LONGEST_SCHEDULE) continue;
    const state = world.first.slice();
    const steps = replay(world, paths.movesTo(bottom.state), state);
    yield;
    const course = courseOf(world, tidy(steps, setting));
    const disks = state[DISKS_AT];
    if (!changesOf.has(disks)) changesOf.set(disks, changesBetween(world.start.images, world.disks.wordsOf(disks)));
    const diskChanges = changesOf.get(disks)!;
    found.push({
      ...course,
      kind: bottom.kind,
      stop: bottom.stop,
      processes: processesOf(bottoms, bottom, state, course.prints),
      deadlock: bottom.waits.map(([process, semaphore]) => ({ pid: world.pidOf(process), semaphore })),
      diskChanges,
      loopers: loopersOf(bottoms, bottom),
      keeps: keeps.map((kept) => kept.has(index)),
    });
    detail += diskChanges.reduce(
      (sum, { words }) => sum + 2 + words.length,
      steps.length + 2 * course.prints.length + 2 * world.count,
    );
    yield;
  }
  return withLivelocks(found);
}

function processesOf(bottoms: Bottoms, bottom: Bottom, state: Int32Array, prints: Ending['prints']): ProcessEnding[] {
  const { world, plan } = bottoms.search;
  const registers = bottoms.registersIn(bottom);
  const processes = [
    ...world.start.setup.map((process) => ({ ...process, registers: plan.registers ? process.registers : null })),
    ...world.start.programs.map((program, process) => {
      const end = world.endOf(state, process);
      return { ...program, end: end === undefined ? null : END_NAMES[end], registers: registers[process] };
    }),
  ];
  return processes.map(({ disk, address, end, registers }, index) => {
    const own = prints.filter(({ pid }) => pid === index + 1).map(({ word }) => word);
    return { pid: index + 1, disk, address, end, prints: own, registers };
  });
}

function loopersOf({ search: { world } }: Bottoms, { loopers }: Bottom): Ending['loopers'] {
  const written = [...loopers.values()].some((did) => did & Did.Write);
  return [...loopers]
    .sort(([a], [b]) => a - b)
    .map(([process, did]) => {
      const prints = (did & Did.Print) !== 0;
      return { pid: world.pidOf(process), prints, stuck: !prints && !written && (did & Did.Read) !== 0 };
    });
}

/** A server is meant to loop. A process that exits under another schedule is not. */
function withLivelocks(found: readonly Found[]): Found[] {
  const exiters = new Set<number>();
  for (const { processes } of found) for (const { pid, end } of processes) if (end === 'exit') exiters.add(pid);
  return found.map((ending) => {
    const loopers = ending.loopers.map((looper) => (exiters.has(looper.pid) ? { ...looper, stuck: true } : looper));
    return loopers.length > 0 ? { ...ending, loopers } : ending;
  });
}
