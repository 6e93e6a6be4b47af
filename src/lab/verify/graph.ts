import { Meter, Rows, Tuples } from './tables';

/** What the steps of an edge did. */
export enum Did {
  Print = 1,
  Read = 2,
  Write = 4,
  Block = 8,
}

/** An edge stands for at most this many steps. */
export const LONGEST_EDGE = 255;

/** Steps between yields, in a pass whose steps take next to no time. */
export const BREATH = 0xfff;

/**
 * States, numbered as they are met, and for those that have been expanded, in the same order, their edges. An edge is
 * some steps in a row of one process.
 */
export class Graph {
  readonly meter = new Meter();
  readonly states = new Tuples(this.meter);
  private readonly edges = new Rows(2, this.meter);
  /** By expanded state, the end of its edges, and 1 if it has a step that could not be taken. */
  private readonly expansions = new Rows(2, this.meter);

  get expanded(): number {
    return this.expansions.count;
  }

  addEdge(target: number, process: number, steps: number, did: number): void {
    const edge = this.edges.add();
    this.edges.set(edge, 0, target);
    this.edges.set(edge, 1, process | (steps << 8) | (did << 16));
  }

  /** The edges added since the last call are those of the next state. */
  endState(open: boolean): void {
    const state = this.expansions.add();
    this.expansions.set(state, 0, this.edges.count);
    this.expansions.set(state, 1, Number(open));
  }

  /** Not all that can follow the state is known. */
  isOpen(state: number): boolean {
    return state >= this.expanded || this.expansions.get(state, 1) === 1;
  }

  firstEdge(state: number): number {
    return state === 0 || state > this.expanded ? 0 : this.expansions.get(state - 1, 0);
  }

  /** One more than the last. */
  endEdge(state: number): number {
    return state < this.expanded ? this.expansions.get(state, 0) : 0;
  }

  target(edge: number): number {
    return this.edges.get(edge, 0);
  }

  process(edge: number): number {
    return this.edges.get(edge, 1) & 255;
  }

  steps(edge: number): number {
    return (this.edges.get(edge, 1) >> 8) & LONGEST_EDGE;
  }

  did(edge: number): number {
    return this.edges.get(edge, 1) >> 16;
  }

  /** The process of each step. */
  movesOf(edges: readonly number[]): number[] {
    return edges.flatMap((edge) => new Array<number>(this.steps(edge)).fill(this.process(edge)));
  }
}

/**
 * Tarjan's strongly connected components, without recursion. `visit` gets the states of each, after those of every
 * component that it leads to. By then `components` holds one negative number for all of them.
 */
export function* eachComponent(
  graph: Graph,
  visit: (states: Int32Array, components: Int32Array) => Generator<void, void>,
): Generator<void, void> {
  const { count } = graph.states;
  // 0 for a state not yet seen; while it is on the stack, the lowest height there that it is known to reach.
  const low = new Int32Array(count);
  const [stack, path, nextEdges] = [new Int32Array(count), new Int32Array(count), new Int32Array(count)];
  let [height, depth] = [0, -1];
  const enter = (state: number): void => {
    stack[height] = path[++depth] = state;
    nextEdges[depth] = graph.firstEdge(state);
    low[state] = ++height;
  };
  enter(0);
  for (let turn = 1; depth >= 0; turn++) {
    if ((turn & BREATH) === 0) yield;
    const state = path[depth];
    if (nextEdges[depth] < graph.endEdge(state)) {
      // An edge to a new state is looked at again on the way back.
      const target = graph.target(nextEdges[depth]);
      if (low[target] === 0) enter(target);
      else if (low[target] > 0 && low[target] < low[state]) low[state] = low[target];
      else nextEdges[depth]++;
      continue;
    }
    depth--;
    if (stack[low[state] - 1] !== state) continue;
    const members = stack.subarray(low[state] - 1, height);
    height -= members.length;
    for (let index = 0; index < members.length; index++) low[members[index]] = ~state;
    yield* visit(members, low);
  }
}
