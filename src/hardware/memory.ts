import type { Region } from '../state/region';
import { CallStacks } from './call-stacks';

/**
 * Physical memory, unchecked: for the kernel and for DMA. Programs reach it only through their CPU's MMU.
 *
 * It needs no lock. A partition is touched by the CPU that runs its process, or else by the one disk for which that
 * process is blocked, and the engine separates the phases of a tick with barriers.
 */
export class Memory {
  readonly words: Int32Array;
  readonly calls: CallStacks;

  constructor(region: Region, size: number) {
    this.words = region.words(size);
    this.calls = new CallStacks(region, size);
  }

  clear(from: number, count: number): void {
    this.words.fill(0, from, from + count);
    this.calls.clear(from, count);
  }
}
