import { assert } from './assert';

/**
 * Hands out consecutive pieces of shared memory. Every thread builds the same parts in the same order, so each finds
 * its fields at the same offsets, and a part can reach only the pieces that it was given.
 */
export class Region {
  /** `used` is the index of the next word to hand out. */
  constructor(
    readonly buffer: SharedArrayBuffer,
    public used = 0,
  ) {}

  words(count: number): Int32Array {
    assert((this.used + count) * 4 <= this.buffer.byteLength, 'the shared buffer is large enough');
    const words = new Int32Array(this.buffer, this.used * 4, count);
    this.used += count;
    return words;
  }

  /** Numbers of 64 bits, which must start at an even word. */
  numbers(count: number): Float64Array {
    this.used += this.used % 2;
    return new Float64Array(this.buffer, this.words(2 * count).byteOffset, count);
  }

  /** Keeps what two threads write off one line of the host's cache, which they would have to pass back and forth. */
  skipCacheLine(): void {
    this.used += 16;
  }
}

export function times<Item>(count: number, make: (index: number) => Item): Item[] {
  const items: Item[] = [];
  for (let index = 0; index < count; index++) items.push(make(index));
  return items;
}

/** Where a word of a piece is in the whole buffer. */
export function offsetOf(words: Int32Array, index: number): number {
  return words.byteOffset / 4 + index;
}
