import { BREATH, Did, type Graph } from './graph';

/** A shortest way from the first state to each other; among those, one with few switches and waits. */
export class Paths {
  private readonly steps: Int32Array;
  private readonly costs: Int32Array;
  private readonly parents: Int32Array;
  private readonly edges: Int32Array;

  private constructor(private readonly graph: Graph) {
    const column = (): Int32Array => new Int32Array(graph.states.count);
    [this.steps, this.costs, this.parents, this.edges] = [column().fill(2 ** 31 - 1, 1), column(), column(), column()];
  }

  /** Dijkstra's algorithm, with a list of states for each distance. */
  static *in(graph: Graph): Generator<void, Paths> {
    const paths = new Paths(graph);
    const { steps, costs, parents, edges } = paths;
    const lists = new Map([[0, [0]]]);
    for (let distance = 0, turn = 1; lists.size > 0; lists.delete(distance++)) {
      for (const state of lists.get(distance) ?? []) {
        if ((turn++ & BREATH) === 0) yield;
        if (steps[state] < distance) continue;
        const last = state === 0 ? -1 : graph.process(edges[state]);
        for (let edge = graph.firstEdge(state); edge < graph.endEdge(state); edge++) {
          const target = graph.target(edge);
          const length = distance + graph.steps(edge);
          // Switches can often be sorted out afterwards. The one that a wait forces cannot.
          const cost = costs[state] + (graph.process(edge) === last ? 0 : 1) + (graph.did(edge) & Did.Block ? 8 : 0);
          if (length > steps[target] || (length === steps[target] && cost >= costs[target])) continue;
          if (length < steps[target]) (lists.get(length) ?? lists.set(length, []).get(length)!).push(target);
          steps[target] = length;
          costs[target] = cost;
          parents[target] = state;
          edges[target] = edge;
        }
      }
    }
    return paths;
  }

  /** Negative if the way to the first state is the better. */
  compare(first: number, second: number): number {
    return this.steps[first] - this.steps[second] || this.costs[first] - this.costs[second];
  }

  stepsTo(state: number): number {
    return this.steps[state];
  }

  movesTo(state: number): number[] {
    const edges: number[] = [];
    for (let at = state; at !== 0; at = this.parents[at]) edges.push(this.edges[at]);
    return this.graph.movesOf(edges.reverse());
  }
}
