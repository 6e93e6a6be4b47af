// A CPU's registers are an array of words: R0 to R15, then these. The positions are plain numbers, in a file with no
// imports, so that the bundler writes them into the processor's loop.

export const PC = 16;
export const FLAGS = 17;
/** One more than the address of a jump that left the partition, else 0. It tells which word to blame. */
export const STRAY_JUMP = 18;
/** The registers so far are a process's context, of which each PCB keeps a copy. No process owns the rest. */
export const CONTEXT_WORDS = 19;

export const IR = 19;
/** The MMU: a logical address `a` is legal if 0 ≤ a < limit, and means the physical address base + a. */
export const BASE = 20;
export const LIMIT = 21;
/** The logical address that the MMU last refused. */
export const REFUSED = 22;
/** The fault or system call that the last instruction raised, if any. */
export const TRAP = 23;
export const REGISTER_WORDS = 24;

export enum Flag {
  Z = 1,
  E = 2,
  L = 4,
}

/** Written out: with a loop, or with `set`, the two copies were a third of the cost of a context switch. */
// prettier-ignore
export function copyContext(from: Int32Array, to: Int32Array): void {
  to[STRAY_JUMP] = from[STRAY_JUMP]; to[FLAGS] = from[FLAGS]; to[PC] = from[PC];
  to[15] = from[15]; to[14] = from[14]; to[13] = from[13]; to[12] = from[12];
  to[11] = from[11]; to[10] = from[10]; to[9] = from[9]; to[8] = from[8];
  to[7] = from[7]; to[6] = from[6]; to[5] = from[5]; to[4] = from[4];
  to[3] = from[3]; to[2] = from[2]; to[1] = from[1]; to[0] = from[0];
}

/** The instruction to blame for a CPU's fault. When the fetch itself is refused, that is the one that led there. */
export function addressAtFault(registers: Int32Array, limit = registers[LIMIT]): number {
  const pc = registers[PC];
  return pc >= 0 && pc < limit ? pc : (registers[STRAY_JUMP] || limit) - 1;
}
