import { PARTITION_WORDS } from '../isa/word';
import type { Region } from '../state/region';

/** A partition's words here are its depth, and then a word for each call: the stack pointer and the return address. */
const MOST_CALLS = PARTITION_WORDS - 1;
const ADDRESS_BITS = 8;
const ADDRESS_MASK = (1 << ADDRESS_BITS) - 1;

/**
 * A shadow stack for each partition, known by its base: the calls that have not returned. Programs cannot see it. The
 * real stack cannot tell a debugger that, since a routine may pop its return address to reach what lies under it.
 */
export class CallStacks {
  private readonly words: Int32Array;

  constructor(region: Region, size: number) {
    this.words = region.words(size);
  }

  enter(base: number, returnAddress: number, stackPointer: number): void {
    const { words } = this;
    const call = (stackPointer << ADDRESS_BITS) | returnAddress;
    // The same call with no more on the stack is no recursion: the last one was left by a jump.
    if (words[base + words[base]] === call) return;
    if (words[base] === MOST_CALLS) words.copyWithin(base + 1, base + 2, base + 1 + words[base]--);
    words[base + ++words[base]] = call;
  }

  /** `R E T C` ends a call, also if the routine has changed where it returns to. */
  leave(base: number, target: number): void {
    if (!this.jump(base, target) && this.words[base] > 0) this.unwind(base, this.words[base]);
  }

  /** A jump to a register ends the innermost call that was to return there, if there is one, and those inside it. */
  jump(base: number, target: number): boolean {
    let depth = this.words[base];
    while (depth > 0 && (this.words[base + depth] & ADDRESS_MASK) !== target) depth--;
    if (depth > 0) this.unwind(base, depth);
    return depth > 0;
  }

  /** Outermost first. */
  returnAddresses(base: number): number[] {
    return Array.from(this.words.subarray(base + 1, base + 1 + this.words[base]), (call) => call & ADDRESS_MASK);
  }

  /** The word that changes when the call at this depth, from 1, ends. */
  locate(base: number, depth: number): [Int32Array, number] {
    return [this.words, base + depth];
  }

  clear(from: number, count: number): void {
    this.words.fill(0, from, from + count);
  }

  private unwind(base: number, depth: number): void {
    while (this.words[base] >= depth) this.words[base + this.words[base]--] = 0;
  }
}
