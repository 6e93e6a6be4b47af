import { chance } from '../../hardware/chance';
import { Did, Graph, LONGEST_EDGE } from './graph';
import { Local } from './locals';
import { Reduction } from './reduction';
import { Action } from './stage';
import { Tuples, type Meter } from './tables';
import type { Gap, LateInit } from './verification';
import type { World } from './world';

/** What the tables of a search may hold, with those that the passes over its graph will need. Outcomes come on top. */
export const MOST_TABLE_BYTES = 400 * 2 ** 20;
const PASS_BYTES_A_STATE = 40;
/** Once one process has run away the result is incomplete anyway, and the next is not worth the same wait. */
const INSTRUCTIONS_AFTER_RUNAWAY = 10_000;
const SCOUTS = 8;
const SCOUT_STEPS = 400;
const FIRST_REVISION = 1024;

export interface Plan {
  /** Which prints tell two states apart: none, each process's own, or all in their order. */
  readonly prints: 'none' | 'each' | 'all';
  /** Whether the registers at each process's last call do. */
  readonly registers: boolean;
  /** Words whose order among themselves must be tried, whatever `prints` says. */
  readonly watched: ReadonlySet<number>;
  readonly reduce: boolean;
  readonly maxStates: number;
  readonly signal?: AbortSignal;
}

/** Builds the graph of a world, breadth first. A state has, after the world's words, those that its plan asks for. */
export class Search {
  graph = new Graph();
  /** Why the graph is not whole. */
  gaps: Gap[] = [];
  /** False if the search ended with steps left out that it would have had to try. */
  trusted = true;
  /** Some edge prints. */
  printed = false;
  lateInit?: LateInit;
  /** Where the words for the prints begin, and those for each process's last local state. */
  readonly printsAt: number;
  readonly lastAt: number;
  readonly width: number;
  private readonly reduction?: Reduction;
  /** A list of prints is known by a number: that of its last print, with the number of the list before. */
  private readonly histories: Tuples;
  private readonly link = new Int32Array(3);

  constructor(
    readonly world: World,
    readonly plan: Plan,
  ) {
    this.printsAt = world.first.length;
    this.lastAt = this.printsAt + { none: 0, each: world.count, all: 1 }[plan.prints];
    this.width = this.lastAt + (plan.registers ? world.count : 0);
    this.histories = new Tuples(world.meter);
    if (plan.reduce) this.reduction = new Reduction(world, (word) => this.isOrdered(word));
  }

  isOrdered(word: number): boolean {
    return this.plan.prints === 'all' || this.plan.watched.has(word);
  }

  *run(): Generator<void, void> {
    const { futures } = this.world.locals;
    const [state, next] = [new Int32Array(this.width), new Int32Array(this.width)];
    if (this.reduction) yield* this.scout();
    for (let revision = FIRST_REVISION; ;) {
      const graph = (this.graph = new Graph());
      this.gaps = [];
      state.fill(0).set(this.world.first);
      graph.states.add(state);
      let stop: Gap | undefined;
      do {
        while (graph.expanded < Math.min(graph.states.count, revision) && !(stop ??= this.limit())) {
          this.expand(state, next);
          yield;
        }
        if (graph.expanded === revision) revision *= 2;
        stop ??= graph.states.count > this.plan.maxStates ? this.limit() : undefined;
        this.trusted = !this.reduction || !(yield* futures.revise());
      } while (this.trusted && !stop && graph.expanded < graph.states.count);
      if (stop) this.gaps.push(stop);
      if (this.trusted || stop) return;
    }
  }

  /** For a pass over the graph that has tables of its own. If it may not go on, that is noted as a gap. */
  hasRoomFor({ bytes }: Meter): boolean {
    if (this.plan.signal?.aborted) this.gaps.push({ why: 'cancelled' });
    else if (bytes > MOST_TABLE_BYTES / 4) this.gaps.push({ why: 'memory' });
    else return true;
    return false;
  }

  private limit(): Gap | undefined {
    const { plan, graph, world } = this;
    if (plan.signal?.aborted) return { why: 'cancelled' };
    if (graph.states.count > plan.maxStates) return { why: 'states', most: plan.maxStates };
    const bytes = graph.meter.bytes + world.meter.bytes + graph.states.count * PASS_BYTES_A_STATE;
    return bytes > MOST_TABLE_BYTES ? { why: 'memory' } : undefined;
  }

  /** A few schedules at random show most of what the processes do, and save starting again for each discovery. */
  private *scout(): Generator<void, void> {
    const { world } = this;
    for (let seed = 0; seed < SCOUTS; seed++) {
      const state = world.first.slice();
      for (let step = 0, ready; step < SCOUT_STEPS && (ready = this.readyIn(state)).length > 0; step++) {
        if (this.plan.signal?.aborted) return;
        world.step(state, ready[chance(seed, 0, step, ready.length)]);
        yield;
      }
    }
    yield* world.locals.futures.revise();
  }

  private expand(state: Int32Array, next: Int32Array): void {
    const { graph, world, reduction } = this;
    graph.states.read(graph.expanded, state);
    const ready = this.readyIn(state);
    for (const process of reduction && ready.length > 1 ? reduction.choose(state, ready) : ready) {
      next.set(state);
      let [steps, did, address] = [0, 0, 0];
      do {
        address = world.locals.facts.get(world.localOf(next, process), Local.Address);
        did |= this.step(next, process);
      } while (++steps < LONGEST_EDGE && this.goesOn(next, process, address));
      this.printed ||= (did & Did.Print) !== 0;
      graph.addEdge(graph.states.add(next), process, steps, did);
    }
    let open = false;
    for (let process = 0; process < world.count; process++)
      open ||= world.isReady(state, process) && !ready.includes(process);
    graph.endState(open);
  }

  /** Whether the next step needs no state of its own before it. Stopping at each jump back lets loops close early. */
  private goesOn(state: Int32Array, process: number, lastAddress: number): boolean {
    const { world, reduction } = this;
    if (!reduction || !world.isReady(state, process)) return false;
    const { facts } = world.locals;
    const local = world.localOf(state, process);
    const action: Action = facts.get(local, Local.Action);
    // The state before a KILL is kept, because a victim that runs away must be noticed there.
    if (action === Action.Runaway || action === Action.Kill) return false;
    return facts.get(local, Local.Address) > lastAddress && reduction.suffices(state, process);
  }

  private step(state: Int32Array, process: number): number {
    const { world, plan, link } = this;
    const local = world.localOf(state, process);
    const action: Action = world.locals.facts.get(local, Local.Action);
    const first = world.locals.facts.get(local, Local.First);
    if (action === Action.SemInit) this.noteWaiter(state, process, first);
    world.step(state, process);
    if (plan.registers) state[this.lastAt + process] = local;
    if (action === Action.Print && plan.prints !== 'none') {
      const at = this.printsAt + (plan.prints === 'each' ? process : 0);
      link[0] = state[at];
      link[1] = process;
      link[2] = first;
      state[at] = this.histories.add(link) + 1;
    }
    if (action === Action.Print) return Did.Print;
    if (action === Action.Read || action === Action.Write) return action === Action.Read ? Did.Read : Did.Write;
    return world.semaphoreOf(state, process) < 0 ? 0 : Did.Block;
  }

  private noteWaiter(state: Int32Array, process: number, semaphore: number): void {
    const { world } = this;
    const [waiter] = world.start.semaphores[semaphore] === 0 ? world.waitersOf(state, semaphore) : [];
    if (waiter !== undefined) this.lateInit ??= { pid: world.pidOf(waiter), other: world.pidOf(process), semaphore };
  }

  /** Those who can step. It notes any that runs away instead. */
  private readyIn(state: Int32Array): number[] {
    const { world } = this;
    const { locals } = world;
    const ready: number[] = [];
    for (let process = 0; process < world.count; process++) {
      if (!world.isReady(state, process)) continue;
      const local = world.localOf(state, process);
      const pid = world.pidOf(process);
      if (locals.facts.get(local, Local.Action) !== Action.Runaway) ready.push(process);
      else if (!this.gaps.some((gap) => gap.why === 'runaway' && gap.pid === pid)) {
        this.gaps.push({ why: 'runaway', pid, address: locals.facts.get(local, Local.Address) });
        locals.mostInstructions = INSTRUCTIONS_AFTER_RUNAWAY;
      }
    }
    return ready;
  }
}
