import { SEMAPHORES } from '../../isa/word';
import { ALL_SEMAPHORES, Column, Use } from './futures';
import { Local } from './locals';
import type { World } from './world';

/** A V is lost on a semaphore that is at its largest value, so near that its order with a P matters. */
const NEARLY_FULL = 2 ** 30;

/**
 * Picks the processes whose steps must be tried in a state: a persistent set. While they stand still, nothing that the
 * others can do conflicts with their next steps, so any schedule can be reordered to begin with one of them. That keeps
 * every state in which nobody can step, at its distance.
 *
 * A P and a V never conflict: in either order the same processes get past, and the same value is left.
 *
 * A process that loops could be picked for ever, and the rest ignored. So a set must hold a step that ends a process or
 * takes it further, and since that cannot go on, everyone's turn comes.
 */
export class Reduction {
  /** By process: 1 if it is in the set being tried. */
  private readonly held: Uint8Array;
  /** By process: its row in `Futures.ahead` while the set stands still, or −1 if it cannot move. */
  private readonly ahead: Int32Array;
  /** By semaphore at 0: a ready process that can raise it, or free someone who can. */
  private readonly wakers = new Int32Array(SEMAPHORES);
  private readonly set: number[] = [];

  constructor(
    private readonly world: World,
    /** Whether the order of a word among the prints matters. */
    private readonly isOrdered: (word: number) => boolean,
  ) {
    this.held = new Uint8Array(world.count);
    this.ahead = new Int32Array(world.count);
  }

  /** The smallest set found among those who can step. */
  choose(state: Int32Array, ready: readonly number[]): readonly number[] {
    // A step that nobody can observe is usually there to be had, and is much cheaper to look for.
    for (const seed of ready) if (this.suffices(state, seed)) return [seed];
    let best = ready;
    for (const seed of ready) if (best.length > 2 && this.grow(state, seed, best.length - 1)) best = [...this.set];
    return best;
  }

  /** Whether one process is a set by itself. */
  suffices(state: Int32Array, process: number): boolean {
    return this.grow(state, process, 1);
  }

  /** Adds to a set until nothing conflicts with it. Returns false if that takes more than `most` processes. */
  private grow(state: Int32Array, seed: number, most: number): boolean {
    const { world, held, ahead, set } = this;
    const { futures, facts } = world.locals;
    for (let semaphore = 0; semaphore < SEMAPHORES; semaphore++) if (state[semaphore] >= NEARLY_FULL) return false;
    held.fill(0);
    set.length = 0;
    let [uses, reads, writes, advances] = [0, 0, 0, false];
    for (let added = seed; added >= 0;) {
      if (set.push(added) > most) return false;
      held[added] = 1;
      const local = world.localOf(state, added);
      const node = facts.get(local, Local.Node);
      uses |= this.conflictsOf(futures.own.get(node, Column.Uses), facts.get(local, Local.First));
      reads |= futures.own.get(node, Column.Reads);
      writes |= futures.own.get(node, Column.Writes);
      const next = world.successorOf(state, added);
      advances ||= next < 0 || world.locals.isFurther(next, local);

      this.lookAhead(state);
      added = -1;
      for (let other = 0; other < world.count && added < 0; other++) {
        const row = ahead[other];
        if (row < 0) continue;
        const conflicts =
          (futures.ahead.get(row, Column.Uses) & uses) |
          (futures.ahead.get(row, Column.Reads) & writes) |
          (futures.ahead.get(row, Column.Writes) & (reads | writes));
        if (conflicts !== 0) added = world.isReady(state, other) ? other : this.wakers[world.semaphoreOf(state, other)];
      }
    }
    return advances;
  }

  /** The uses that do not commute with a step. */
  private conflictsOf(uses: number, word: number): number {
    const [p, v, init] = [
      uses & ALL_SEMAPHORES,
      (uses >> SEMAPHORES) & ALL_SEMAPHORES,
      (uses >> (2 * SEMAPHORES)) & ALL_SEMAPHORES,
    ];
    const print = uses & Use.Print && this.isOrdered(word) ? Use.Print : 0;
    const semaphores = (p | init) * Use.P + init * Use.V + (p | v | init) * Use.SemInit;
    return semaphores | (uses & Use.Input) | print | Use.Kill | (uses & Use.Kill ? Use.Step : 0);
  }

  /** Fills `ahead` and `wakers`. A P is passable if its semaphore is positive, or someone outside the set can raise it. */
  private lookAhead(state: Int32Array): void {
    const { world, held, ahead, wakers } = this;
    const { futures, facts } = world.locals;
    let passable = 0;
    for (let semaphore = 0; semaphore < SEMAPHORES; semaphore++) if (state[semaphore] > 0) passable |= 1 << semaphore;
    for (let before = -1; before !== passable;) {
      before = passable;
      for (let process = 0; process < world.count; process++) {
        const semaphore = world.semaphoreOf(state, process);
        const moves = semaphore < 0 ? !held[process] && world.isReady(state, process) : (passable >> semaphore) & 1;
        ahead[process] = moves ? futures.of(facts.get(world.localOf(state, process), Local.Node), passable) : -1;
        if (!moves) continue;
        const uses = futures.ahead.get(ahead[process], Column.Uses);
        const raised = ((uses >> SEMAPHORES) | (uses >> (2 * SEMAPHORES))) & ALL_SEMAPHORES & ~passable;
        passable |= raised;
        for (let unit = 0; raised >> unit !== 0; unit++) {
          if ((raised >> unit) & 1) wakers[unit] = semaphore < 0 ? process : wakers[semaphore];
        }
      }
    }
  }
}
