// The protocol has one space of byte addresses. Memory and the disks each have a window in it, four bytes to a word.
import type { Machine } from '../../engine/machine';
import { quote, UserError } from '../../messages/errors';
import { say } from '../../messages/say';
import { diskCell, ramCell, type Cell } from '../expressions/cells';

/** Memory begins at 0x10000, disk 0 at 0x20000 and disk 1 at 0x30000: VS Code's disassembly mishandles address 0. */
const WINDOW_BYTES = 0x10000;

function windowsOf({ hardware }: Machine): Int32Array[] {
  return [hardware.memory.words, ...hardware.disks.map((disk) => disk.words)];
}

export function spellAddress(address: number): string {
  return `${address < 0 ? '-' : ''}0x${Math.abs(address).toString(16).toUpperCase().padStart(5, '0')}`;
}

export function readAddress(reference: string, offset = 0): number {
  if (/^(0x[\da-f]{1,8}|\d{1,9})$/i.test(reference)) return Number(reference) + offset;
  throw new UserError(say('memory.badAddress', { address: quote(reference) }));
}

/** Undefined for a register. */
export function referenceOf(machine: Machine, { words, index }: Pick<Cell, 'words' | 'index'>): string | undefined {
  const window = windowsOf(machine).indexOf(words);
  return window < 0 ? undefined : spellAddress((window + 1) * WINDOW_BYTES + 4 * index);
}

/** The word that holds the byte at this address, if there is one. */
export function cellAt(machine: Machine, address: number): Cell | undefined {
  const window = Math.floor(address / WINDOW_BYTES) - 1;
  const index = (address % WINDOW_BYTES) >> 2;
  if (!(index < windowsOf(machine)[window]?.length)) return undefined;
  return window === 0 ? ramCell(machine, index) : diskCell(machine, window - 1, index);
}

/** The physical address that a byte address means. It needs no machine, for breakpoints may come before the launch. */
export function memoryIndexAt(address: number): number | undefined {
  return Math.floor(address / WINDOW_BYTES) === 1 ? (address % WINDOW_BYTES) >> 2 : undefined;
}

/** How many bytes lie between an address that has no word and the next that has one, if there is such. */
export function gapFrom(machine: Machine, address: number): number {
  const next = Math.max(1, Math.floor(address / WINDOW_BYTES) + 1);
  return next > windowsOf(machine).length ? Infinity : next * WINDOW_BYTES - address;
}
