// Who waits for whom at the end of a schedule.
import { say } from '../../messages/say';
import { times } from '../../state/region';
import { Local } from './locals';
import type { Names } from './names';
import { Action } from './stage';
import type { Played } from './story';
import type { Ending } from './verification';
import type { World } from './world';

/** How many calls ahead to look for the V that a waiter would make. */
const FORESIGHT = 200;

export interface WaitLink {
  readonly pid: number;
  readonly semaphore: string;
  /** The waiter that could free it, and whether that one holds the semaphore or would only signal it. */
  readonly on?: { readonly pid: number; readonly holds: boolean };
  readonly text: string;
}

export interface Waits {
  /** In each, a process waits for the next, and the last for the first. */
  readonly cycles: readonly (readonly WaitLink[])[];
  /** The waiters that are in no cycle. */
  readonly others: readonly WaitLink[];
}

export function waitsOf(world: World, names: Names, played: Played, { deadlock }: Ending): Waits {
  const signals = new Map(deadlock.map(({ pid }) => [pid, signalsAhead(world, played.state, world.processOf(pid))]));
  const links = deadlock.map(({ pid, semaphore: unit }): WaitLink => {
    const semaphore = names.semaphore(unit);
    const link = (code: 'held' | 'signalled' | 'self' | 'kept' | 'nobody', other = pid, holds?: boolean): WaitLink => ({
      pid,
      semaphore,
      on: holds === undefined ? undefined : { pid: other, holds },
      text: say(`verify.wait.${code}`, { pid, semaphore, other }),
    });
    const takers = takersOf(world, played, unit);
    const givers = [...signals].flatMap(([other, units]) => (units.has(unit) ? other : []));
    const holder = givers.find((other) => other !== pid && takers.includes(other));
    const signaller = givers.find(
      (other) => other !== pid && !deadlock.some((wait) => wait.pid === other && wait.semaphore === unit),
    );
    const keeper = takers.find((other) => other !== pid);
    if (holder) return link('held', holder, true);
    if (givers.includes(pid) && takers.includes(pid)) return link('self', pid, true);
    if (signaller) return link('signalled', signaller, false);
    return keeper ? link('kept', keeper) : link('nobody');
  });

  const cycles: WaitLink[][] = [];
  for (const first of links) {
    const cycle = [first];
    const next = (): WaitLink | undefined => links.find(({ pid }) => pid === cycle.at(-1)!.on?.pid);
    for (let link; (link = next()) && !cycle.includes(link);) cycle.push(link);
    if (next() === first && !cycles.flat().includes(first)) cycles.push(cycle);
  }
  return { cycles, others: links.filter((link) => !cycles.flat().includes(link)) };
}

/** The PIDs that have got past more Ps on a semaphore than they have made Vs, since it was last set. */
function takersOf(world: World, { steps, state }: Played, unit: number): number[] {
  const balances = times(world.count, (process) => (world.semaphoreOf(state, process) === unit ? -1 : 0));
  const own = steps.filter(({ action, first }) => action >= Action.SemInit && first === unit);
  for (const { process, action } of own.slice(own.findLastIndex(({ action }) => action === Action.SemInit) + 1)) {
    balances[process] += action === Action.P ? 1 : -1;
  }
  return balances.flatMap((balance, process) => (balance > 0 ? world.pidOf(process) : []));
}

/** The semaphores that a process would signal if nothing held it up. */
function signalsAhead(world: World, from: Int32Array, process: number): Set<number> {
  const { facts } = world.locals;
  const state = from.slice();
  const units = new Set<number>();
  for (let call = 0, local; call < FORESIGHT && (local = world.localOf(state, process)) >= 0; call++) {
    const action: Action = facts.get(local, Local.Action);
    if (action === Action.Runaway) break;
    if (action === Action.V) units.add(facts.get(local, Local.First));
    world.skip(state, process);
  }
  return units;
}
