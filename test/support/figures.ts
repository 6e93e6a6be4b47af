// What the benchmarks in test/bench share.

/** A measurement, and the target that it must meet if it has one. */
export interface Figure {
  readonly name: string;
  readonly value: number;
  readonly unit: string;
  readonly least?: number;
  readonly most?: number;
  /** For the few that docs/performance.md shows: what it calls the figure. */
  readonly shown?: string;
}

/** The seconds that `work` takes in the best of several rounds: whatever else the host does can only add to them. */
export async function bestSeconds(rounds: number, work: () => unknown): Promise<number> {
  let best = Infinity;
  for (let round = 0; round < rounds; round++) {
    const start = performance.now();
    await work();
    best = Math.min(best, performance.now() - start);
  }
  return best / 1000;
}

/** For what a user waits for, where the usual time counts and not the best. `round` gives its own measurement. */
export async function median(rounds: number, round: () => number | Promise<number>): Promise<number> {
  const values: number[] = [];
  while (values.length < rounds) values.push(await round());
  return values.sort((a, b) => a - b)[rounds >> 1];
}
