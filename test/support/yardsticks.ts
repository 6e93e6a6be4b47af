// What the host can do at best, so that the simulator's speed can be stated apart from the host's.
import { Worker } from 'node:worker_threads';
import { times } from '../../src/state/region';

/** A bare interpreter of the basic instructions: no MMU, no checks, no clock, no kernel, and no shared memory. */
export function interpret(program: readonly number[], instructions: number): Int32Array {
  const memory = Int32Array.from(program);
  const r = new Int32Array(16);
  let pc = 0;
  let flags = 0;
  for (let count = 0; count < instructions; count++) {
    const word = memory[pc++];
    const x = (word >> 8) & 255;
    const y = word & 255;
    // prettier-ignore
    switch (word >>> 16) {
      case 0x4a50: if (x === 65 || flags & (x === 90 ? 1 : x === 69 ? 2 : 4)) pc = y; break; // J P
      case 0x494e: r[y]++; break; // I N
      case 0x4445: r[y]--; break; // D E
      case 0x4144: r[x] += r[y]; break; // A D
      case 0x5355: r[x] -= r[y]; break; // S U
      case 0x4350: flags = (r[x] === 0 ? 1 : 0) | (r[x] === r[y] ? 2 : 0) | (r[x] < r[y] ? 4 : 0); break; // C P
      case 0x4c43: r[x] = y; break; // L C
      case 0x4c4d: r[x] = memory[y]; break; // L M
      case 0x574d: memory[y] = r[x]; break; // W M
    }
  }
  return r;
}

const THREADS = 5;
const [ARRIVED, ROUND] = [0, 1];
const MEET_FOR_EVER = `
  const words = require('node:worker_threads').workerData;
  for (let round = 0; ; round++) {
    if (Atomics.add(words, ${ARRIVED}, 1) === ${THREADS - 1}) {
      Atomics.store(words, ${ARRIVED}, 0);
      Atomics.store(words, ${ROUND}, round + 1);
      Atomics.notify(words, ${ROUND});
    }
    while (Atomics.load(words, ${ROUND}) === round) Atomics.wait(words, ${ROUND}, round);
  }`;

/** How many times a second five threads that do nothing else meet at a barrier at which they sleep. */
export async function barrierRate(rounds: number): Promise<number> {
  const words = new Int32Array(new SharedArrayBuffer(8));
  const workers = times(THREADS, () => new Worker(MEET_FOR_EVER, { eval: true, workerData: words, execArgv: [] }));
  let best = 0;
  for (let round = 0; round < rounds || best === 0; round++) {
    const [start, before] = [performance.now(), Atomics.load(words, ROUND)];
    await new Promise((resolve) => setTimeout(resolve, 250));
    best = Math.max(best, (1000 * (Atomics.load(words, ROUND) - before)) / (performance.now() - start));
  }
  await Promise.all(workers.map((worker) => worker.terminate()));
  return best;
}
