import { PARTITION_WORDS, REGISTERS } from '../isa/word';

// A context is an array of words: R0 to R15, then these. A CPU has one, and each PCB keeps a copy.

export const PC = REGISTERS;
export const FLAGS = REGISTERS + 1;
/** One more than the address of a jump that left the partition, else 0. It tells which word to blame. */
export const STRAY_JUMP = REGISTERS + 2;
export const CONTEXT_WORDS = REGISTERS + 3;

export enum Flag {
  Z = 1,
  E = 2,
  L = 4,
}

export function copyContext(from: Int32Array, to: Int32Array): void {
  for (let index = 0; index < CONTEXT_WORDS; index++) to[index] = from[index];
}

/** The instruction to blame for a fault. When the fetch itself is refused, that is the one that led there. */
export function addressAtFault(context: Int32Array): number {
  const pc = context[PC];
  return pc >= 0 && pc < PARTITION_WORDS ? pc : (context[STRAY_JUMP] || PARTITION_WORDS) - 1;
}
