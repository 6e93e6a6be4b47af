// A schedule, step by step.
import { Local } from './locals';
import { Action } from './stage';
import type { Course } from './verification';
import type { World } from './world';

export interface Step {
  readonly process: number;
  /** The local state that it leaves. */
  readonly local: number;
  readonly action: Action;
  readonly first: number;
  readonly second: number;
  /** It leaves the process waiting for a semaphore. */
  readonly blocks: boolean;
  /** The waiters that it frees. */
  readonly freed: readonly number[];
}

/** Takes one step, changing `state`. */
export function take(world: World, state: Int32Array, process: number): Step {
  const { facts } = world.locals;
  const local = world.localOf(state, process);
  const action: Action = facts.get(local, Local.Action);
  const first = facts.get(local, Local.First);
  const waiters = action === Action.V || action === Action.SemInit ? world.waitersOf(state, first) : [];
  world.step(state, process);
  const blocks = world.semaphoreOf(state, process) >= 0;
  const freed = waiters.filter((other) => world.isReady(state, other));
  return { process, local, action, first, second: facts.get(local, Local.Second), blocks, freed };
}

/** `moves` is the process of each step. */
export function replay(world: World, moves: readonly number[], state = world.first.slice()): Step[] {
  return moves.map((process) => take(world, state, process));
}

export function courseOf(world: World, steps: readonly Step[]): Course {
  const prints = steps.filter(({ action }) => action === Action.Print);
  return {
    schedule: steps.map(({ process }) => world.pidOf(process)),
    prints: [
      ...world.start.prints,
      ...prints.map(({ process, first }) => ({ pid: world.pidOf(process), word: first })),
    ],
  };
}
