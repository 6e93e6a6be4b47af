// A word is a signed 32-bit number made of four bytes, the first the most significant.

export const DISKS = 2;
export const DISK_WORDS = 1024;
export const PARTITION_WORDS = 128;
/** Partitions 0 and 1 belong to the system. */
export const SYSTEM_PARTITIONS = 2;
export const REGISTERS = 16;
export const STACK_POINTER = 15;
export const SEMAPHORES = 8;
/** `255 255 255 255`, which ends every file. */
export const END_MARK = -1;

export const GENERAL_REGISTERS = Array.from({ length: REGISTERS }, (_, register) => `R${register}`);

/** What a process starts with: an empty stack, and zeros. */
export const STARTING_REGISTERS: readonly number[] = Array.from({ length: REGISTERS }, (_, register) =>
  register === STACK_POINTER ? PARTITION_WORDS : 0,
);

export type Bytes = readonly [number, number, number, number];

export function wordOf(bytes: readonly number[]): number {
  return (bytes[0] << 24) | (bytes[1] << 16) | (bytes[2] << 8) | bytes[3];
}

export function bytesOf(word: number): Bytes {
  return [word >>> 24, (word >>> 16) & 255, (word >>> 8) & 255, word & 255];
}

export function hexOf(word: number): string {
  return `0x${(word >>> 0).toString(16).toUpperCase().padStart(8, '0')}`;
}

/** What PRINT shows: four ASCII characters, and the value too if any byte cannot be shown. */
export function printed(word: number): string {
  const printable = (byte: number): boolean => byte >= 32 && byte <= 126;
  const bytes = bytesOf(word);
  const text = bytes.map((byte) => (printable(byte) ? String.fromCharCode(byte) : '.')).join('');
  return bytes.every(printable) ? text : `${text} (${word})`;
}
