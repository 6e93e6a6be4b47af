// Rules about the order of prints.

/** It adds up the weights of the words printed, and is broken once that lead passes `most`. */
export interface Watcher {
  readonly weights: ReadonlyMap<number, number>;
  readonly most: number;
}

/** `second` is never printed before `first` has been. */
export function before(first: number, second: number): Watcher {
  return { weights: new Map<number, number>().set(first, -Infinity).set(second, 1), most: 0 };
}

/** Prints of `enter` never lead those of `leave` by more than `count`. */
export function atMost(count: number, enter: number, leave: number): Watcher {
  return { weights: new Map<number, number>().set(leave, -1).set(enter, enter === leave ? 0 : 1), most: count };
}

/** The lead after some more prints; once the watcher is broken, `Infinity`. */
export function leadAfter({ weights, most }: Watcher, lead: number, words: Iterable<number>): number {
  for (const word of words) if ((lead += weights.get(word) ?? 0) > most) return Infinity;
  return lead;
}

/** The index of the print that breaks a watcher, or −1. */
export function breachIn({ weights, most }: Watcher, words: readonly number[]): number {
  let lead = 0;
  return words.findIndex((word) => (lead += weights.get(word) ?? 0) > most);
}
