// Finds the outcomes in a graph: the sets of states that no edge leaves.
import { REGISTERS } from '../../isa/word';
import { times } from '../../state/region';
import { End } from '../../trace/vocabulary';
import { BREATH, Did, eachComponent } from './graph';
import { Paths } from './paths';
import type { Search } from './search';
import type { Ending } from './verification';
import { DISKS_AT, type World } from './world';

/** Of those with a deadlock or a fault, and again of the others. */
export const MOST_OUTCOMES = 50_000;

/** An outcome, before its schedule has been worked out. */
export interface Bottom {
  /** Equal for outcomes that differ at most in prints and registers, in any search of one world. */
  readonly kind: string;
  readonly stop: Ending['stop'];
  readonly bad: boolean;
  /** The waiting processes that count, each with its semaphore. */
  readonly waits: readonly (readonly [number, number])[];
  /** The nearest state that has it. */
  state: number;
  /** By process that steps for ever, what it `Did`. */
  loopers: ReadonlyMap<number, number>;
}

export class Bottoms {
  readonly all: Bottom[] = [];
  /** By state, one more than the index in `all` of the outcome that it is in, or 0. */
  readonly owners: Int32Array;
  printsForEver = false;
  overflowed = false;
  private readonly indexes = new Map<string, number>();
  private readonly counts = [0, 0];
  private readonly words: Int32Array;

  private constructor(
    readonly search: Search,
    readonly paths: Paths,
  ) {
    this.owners = new Int32Array(search.graph.states.count);
    this.words = new Int32Array(search.width);
  }

  static *of(search: Search): Generator<void, Bottoms> {
    const bottoms = new Bottoms(search, yield* Paths.in(search.graph));
    yield* eachComponent(search.graph, (states, components) => bottoms.examine(states, components));
    return bottoms;
  }

  /** By process, its registers in a state, if the search kept them and they are its last. */
  registersIn({ state, loopers }: Pick<Bottom, 'state' | 'loopers'>): (number[] | null)[] {
    const { world, graph, plan, lastAt } = this.search;
    const { words } = this;
    graph.states.read(state, words);
    return times(world.count, (process) => {
      const known = plan.registers && !loopers.has(process) && (world.endOf(words, process) ?? End.Exit) < End.Killed;
      return known ? [...world.locals.registersAt(words[lastAt + process]).subarray(0, REGISTERS)] : null;
    });
  }

  private *examine(states: Int32Array, components: Int32Array): Generator<void, void> {
    const { graph, trusted } = this.search;
    let loopers: Map<number, number> | undefined;
    let [closed, nearest] = [true, states[0]];
    for (let index = 0; index < states.length; index++) {
      if ((index & BREATH) === BREATH) yield;
      const state = states[index];
      closed &&= !graph.isOpen(state);
      if (this.paths.compare(state, nearest) < 0) nearest = state;
      for (let edge = graph.firstEdge(state); edge < graph.endEdge(state); edge++) {
        if (components[graph.target(edge)] !== components[state]) closed = false;
        else
          (loopers ??= new Map()).set(graph.process(edge), (loopers.get(graph.process(edge)) ?? 0) | graph.did(edge));
      }
    }
    if (loopers) this.printsForEver ||= [...loopers.values()].some((did) => did & Did.Print);
    // A step that was wrongly left out might lead out of a loop. Where nobody can step, none was left out.
    if (!closed || (loopers && !trusted)) return;
    const owner = this.admit(nearest, loopers ?? new Map<number, number>()) + 1;
    for (const state of states) this.owners[state] = owner;
    yield;
  }

  /** Returns the outcome's index, or −1 if there is no room for it. */
  private admit(state: number, loopers: ReadonlyMap<number, number>): number {
    const { world, graph, printsAt, lastAt, plan } = this.search;
    const { words, all } = this;
    graph.states.read(state, words);
    const found = describe(world, words, loopers);
    const prints = found.stop === 'endless' ? '' : words.subarray(printsAt, lastAt).join();
    const key = `${found.kind} ${prints} ${plan.registers ? this.registersIn({ state, loopers }).join(';') : ''}`;
    const index = this.indexes.get(key);
    if (index !== undefined) {
      if (this.paths.compare(state, all[index].state) < 0) Object.assign(all[index], { state, loopers });
      return index;
    }
    if (++this.counts[Number(found.bad)] <= MOST_OUTCOMES) {
      this.indexes.set(key, all.length);
      return all.push({ ...found, state, loopers }) - 1;
    }
    this.overflowed = true;
    return -1;
  }
}

function describe(world: World, state: Int32Array, loopers: Bottom['loopers']): Omit<Bottom, 'state' | 'loopers'> {
  const processes = times(world.count, (process) => process);
  const ends = processes.map((process) => world.endOf(state, process));
  const waiting = processes
    .map((process) => [process, world.semaphoreOf(state, process)] as const)
    .filter(([process, semaphore]) => semaphore >= 0 && !loopers.has(process));
  let stop: Ending['stop'] = waiting.length > 0 ? 'deadlock' : 'done';
  if (processes.some((process) => world.awaitsInput(state, process))) stop = 'input';
  if (loopers.size > 0) stop = 'endless';
  const waits = stop === 'input' ? [] : waiting;
  const bad = waits.length > 0 || ends.includes(End.IllegalInstruction) || ends.includes(End.IllegalAccess);
  return {
    kind: `${stop} ${ends.join()} ${waits.join()} ${stop === 'endless' ? '' : state[DISKS_AT]}`,
    stop,
    bad,
    waits,
  };
}
