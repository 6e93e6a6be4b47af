// The words of the machine that a user can name, read, set and watch.
import type { Machine } from '../../engine/machine';
import { Flag, FLAGS, PC } from '../../hardware/context';
import { DISK_WORDS, GENERAL_REGISTERS, PARTITION_WORDS, SYSTEM_PARTITIONS } from '../../isa/word';
import type { Pcb } from '../../kernel/process';
import { UserError } from '../../messages/errors';
import { say } from '../../messages/say';
import { DUMMY_PID, State } from '../../trace/vocabulary';

/** Whose `R0` and `mem[5]` are meant. */
export interface Viewpoint {
  readonly machine: Machine;
  readonly cpu: number;
  readonly process: Pcb;
}

export interface Cell {
  /** An expression that means this cell from any viewpoint, also in the next run: `P2.R0`. */
  readonly name: string;
  readonly words: Int32Array;
  readonly index: number;
  /** For a flag, its bit in that word. */
  readonly bit?: number;
  readonly kind: 'register' | 'memory' | 'disk';
  /** Set if the source says that the word is no instruction. */
  readonly isData?: boolean;
  /** The process that it belongs to. */
  readonly owner?: Pcb;
  /** The dummy's and the kernel's words can be read only. */
  readonly system: boolean;
}

const FLAG_NAMES = ['Z', 'E', 'L'] as const;
/** As they are shown: PC and the flags would be out of sight below sixteen registers. */
export const REGISTER_NAMES = ['PC', ...FLAG_NAMES, ...GENERAL_REGISTERS];

export function readCell({ words, index, bit }: Cell): number {
  return bit === undefined ? words[index] : Number((words[index] & bit) !== 0);
}

/** The word that holds `value` in this cell, and keeps the other flags. */
export function wordWith({ words, index, bit }: Cell, value: number): number {
  if (bit === undefined) return value;
  return value === 0 ? words[index] & ~bit : words[index] | bit;
}

export function registersOf({ machine, cpu, process }: Viewpoint): Int32Array {
  if (process.pid === DUMMY_PID) return machine.hardware.cpus[cpu].registers;
  return machine.contextOf(process);
}

/** The same machine, seen from a process. */
export function viewOf(process: Pcb, { machine, cpu }: Viewpoint): Viewpoint {
  return { machine, process, cpu: process.state === State.Running ? process.unit : cpu };
}

/** `name` is one of `REGISTER_NAMES`. */
export function registerCell(view: Viewpoint, name: string): Cell {
  const flag = FLAG_NAMES.find((candidate) => candidate === name);
  return {
    ...ownedBy(view.process, name),
    kind: 'register',
    words: registersOf(view),
    index: flag ? FLAGS : name === 'PC' ? PC : Number(name.slice(1)),
    bit: flag && Flag[flag],
  };
}

export function memoryCell({ machine, process }: Viewpoint, address: number): Cell {
  checkIndex('mem', address, PARTITION_WORDS);
  const { words } = machine.hardware.memory;
  return { ...ownedBy(process, `mem[${address}]`), kind: 'memory', words, index: process.base + address };
}

/** By physical address. */
export function ramCell({ hardware, kernel }: Machine, index: number): Cell {
  const { words } = hardware.memory;
  checkIndex('ram', index, words.length);
  const partition = Math.floor(index / PARTITION_WORDS);
  const owner = kernel.partitions.descriptors.find((pcb) => pcb.partition === partition && pcb.pid !== 0);
  return { name: `ram[${index}]`, kind: 'memory', words, index, owner, system: partition < SYSTEM_PARTITIONS };
}

export function diskCell({ hardware }: Machine, disk: number, index: number): Cell {
  checkIndex(`disk${disk}`, index, DISK_WORDS);
  return { name: `disk${disk}[${index}]`, kind: 'disk', words: hardware.disks[disk].words, index, system: false };
}

export function checkIndex(name: string, index: number, count: number): void {
  if (index < 0 || index >= count) throw new UserError(say('expression.outOfRange', { name, index, last: count - 1 }));
}

function ownedBy(process: Pcb, name: string): Pick<Cell, 'name' | 'owner' | 'system'> {
  if (process.pid === DUMMY_PID) return { name, system: true };
  return { name: `P${process.pid}.${name}`, owner: process, system: false };
}
