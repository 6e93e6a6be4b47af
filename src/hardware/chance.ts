/** What a seed varies. Each has its own sequence of numbers. */
export enum Stream {
  TimerPhase,
  TurnOrder,
  /** Plus the disk's number. */
  DiskLatency,
}

/** A number from 0 to `count` − 1 that depends only on its arguments, so no thread keeps a generator's state. */
export function chance(seed: number, stream: Stream, tick: number, count: number): number {
  return (scramble(scramble(scramble(seed) + stream) + tick) >>> 0) % count;
}

/** Multiplies and folds until every bit of the result depends on every bit of `value`. */
function scramble(value: number): number {
  const first = Math.imul(value + 0x9e3779b9, 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 15), 0xc2b2ae35);
  return second ^ (second >>> 16);
}
