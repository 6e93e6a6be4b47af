// Tries every schedule of a workload.
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { NumberRule } from '../../settings/settings';
import type { Workload } from '../../workload/workload';
import { Bottoms } from './bottoms';
import { endingsOf, type Found } from './endings';
import { Search, type Plan } from './search';
import { startOf } from './start';
import { isBad, isLivelock, type Course, type Verification } from './verification';
import type { Watcher } from './watchers';
import { breachOf, keepersOf } from './watching';
import { World } from './world';

export const MAX_STATES: NumberRule<number> = {
  about: 'verify.maxStates',
  default: 2_000_000,
  least: 1,
  most: 100_000_000,
};
/** The size of a search without reductions that is still worth making for a shorter schedule. */
const MOST_PLAIN_STATES = 30_000;
const TURN_MILLISECONDS = 15;

export interface VerifyOptions {
  /** Whether the order of all prints tells outcomes apart, and whether the last registers do. */
  readonly order?: boolean;
  readonly registers?: boolean;
  readonly maxStates?: number;
  /** Each is to hold in every schedule. */
  readonly watchers?: readonly Watcher[];
  /** Each is some watchers that are to hold together in at least one. */
  readonly wishes?: readonly (readonly Watcher[])[];
  /** False tries every step in every state, and keeps every register. */
  readonly reduce?: boolean;
  /** Once it is aborted, the result is what has been found. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (states: number) => void;
}

/** What one search found. Its graph is gone by then, which leaves room for the next. */
interface Pass extends Pick<Verification, 'states' | 'gaps' | 'breaches' | 'lateInit'> {
  readonly prints: boolean;
  readonly printsForEver: boolean;
  readonly found: readonly Found[];
}

/** It works on the calling thread, and gives that back often enough for its host to stay responsive. */
export async function verify(workload: Workload, options: VerifyOptions = {}): Promise<Verification> {
  const { reduce = true, registers } = options;
  const verifier = new Verifier(new World(await startOf(workload), reduce && !registers), options);
  const work = verifier.run();
  for (let turnBegan = performance.now(); ;) {
    const { done, value } = work.next();
    if (done) return value;
    if (performance.now() - turnBegan < TURN_MILLISECONDS) continue;
    options.onProgress?.(verifier.states);
    await nextTurn();
    turnBegan = performance.now();
  }
}

class Verifier {
  private search?: Search;

  constructor(
    private readonly world: World,
    private readonly options: VerifyOptions,
  ) {}

  get states(): number {
    return Math.min(this.search?.graph.states.count ?? 0, this.search?.plan.maxStates ?? 0);
  }

  /** Prints are left out at first, since with them a process that prints without end has states without end. */
  *run(): Generator<void, Verification> {
    const { order, watchers = [] } = this.options;
    const first = yield* this.pass({}, watchers);
    let { found, gaps, states } = first;
    if (first.prints && !first.printsForEver && gaps.every(({ why }) => why === 'runaway')) {
      const second = yield* this.pass({ prints: order ? 'all' : 'each' });
      // If the second search is cut short, the first still knows an outcome of each kind.
      const kinds = new Set(second.found.map(({ kind }) => kind));
      found = [...second.found, ...found.filter(({ kind }) => !kinds.has(kind))];
      gaps = [...gaps, ...second.gaps];
      states = Math.max(states, second.states);
    }
    if (gaps.length === 0) found = yield* this.withShortestLoops(found);

    const rank = (ending: Found): number => (isBad(ending) ? 0 : isLivelock(ending) ? 1 : 2);
    return {
      complete: gaps.length === 0,
      gaps: [...new Map(gaps.map((gap) => [gap.why === 'runaway' ? gap.pid : gap.why, gap])).values()],
      states,
      printsIgnored: first.printsForEver,
      outcomes: found.toSorted((a, b) => rank(a) - rank(b) || a.schedule.length - b.schedule.length),
      breaches: first.breaches,
      lateInit: first.lateInit,
    };
  }

  /** The reductions keep every endless outcome, but may take a longer way into it. */
  private *withShortestLoops(found: readonly Found[]): Generator<void, readonly Found[]> {
    const { reduce = true, registers } = this.options;
    if (!reduce || registers || !found.some(({ stop, schedule }) => stop === 'endless' && schedule.length > 0))
      return found;
    const plain = yield* this.pass({ reduce: false, maxStates: MOST_PLAIN_STATES }, [], []);
    const loops = new Map(plain.found.flatMap((ending) => (ending.stop === 'endless' ? [[ending.kind, ending]] : [])));
    return found.map((ending) => {
      const other = loops.get(ending.kind);
      return other && other.schedule.length < ending.schedule.length ? { ...other, keeps: ending.keeps } : ending;
    });
  }

  private *pass(
    changes: Partial<Plan>,
    watchers: readonly Watcher[] = [],
    wishes = this.options.wishes ?? [],
  ): Generator<void, Pass> {
    const { registers = false, reduce = true, maxStates = MAX_STATES.default, signal } = this.options;
    const watched = new Set([...watchers, ...wishes.flat()].flatMap(({ weights }) => [...weights.keys()]));
    const search = new Search(this.world, {
      prints: 'none',
      registers,
      watched,
      reduce,
      maxStates,
      signal,
      ...changes,
    });
    this.search = search;
    yield* search.run();
    const breaches: (Course | undefined)[] = [];
    for (const watcher of watchers) breaches.push(yield* breachOf(search, watcher));
    const bottoms = yield* Bottoms.of(search);
    const keeps: Set<number>[] = [];
    for (const wish of wishes) keeps.push(yield* keepersOf(bottoms, wish));
    const found = yield* endingsOf(bottoms, keeps);
    if (bottoms.overflowed || found.length < bottoms.all.length) search.gaps.push({ why: 'outcomes' });
    return {
      states: this.states,
      gaps: search.gaps,
      lateInit: search.lateInit,
      prints: search.printed,
      printsForEver: bottoms.printsForEver,
      found,
      breaches,
    };
  }
}
