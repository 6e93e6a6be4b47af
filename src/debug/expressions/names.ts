// What the names in an expression mean. Their case does not matter.
import { BASE, IR, LIMIT } from '../../hardware/context';
import { SEMAPHORES, STACK_POINTER } from '../../isa/word';
import type { Pcb } from '../../kernel/process';
import { plain, quote, UserError } from '../../messages/errors';
import { say } from '../../messages/say';
import {
  checkIndex,
  diskCell,
  memoryCell,
  ramCell,
  readCell,
  REGISTER_NAMES,
  registerCell,
  viewOf,
  type Cell,
  type Viewpoint,
} from './cells';

export interface Expression {
  value(view: Viewpoint): number;
  /** Present if the expression names a word, which can then be set and watched. */
  readonly cell?: (view: Viewpoint) => Cell;
  /** Set if only its decimal value means anything, as for `tick`. */
  readonly isCount?: boolean;
}

/** The labels and constants of the user's sources. */
export interface Names {
  has(name: string): boolean;
  valueFor(name: string, process: Pcb): number | undefined;
}

const cpuRegister = (index: number) => (view: Viewpoint) => view.machine.hardware.cpus[view.cpu].registers[index];

const VALUES: Record<string, Expression['value']> = {
  IR: cpuRegister(IR),
  base: cpuRegister(BASE),
  limit: cpuRegister(LIMIT),
  slice: ({ machine, cpu }) => machine.kernel.scheduler.cores[cpu].sliceLeft,
  pid: ({ process }) => process.pid,
  cpu: ({ cpu }) => cpu,
  tick: ({ machine }) => machine.clock.tick,
};

const ARRAYS: Record<string, (view: Viewpoint, index: number) => Cell> = {
  mem: memoryCell,
  ram: ({ machine }, index) => ramCell(machine, index),
  disk0: ({ machine }, index) => diskCell(machine, 0, index),
  disk1: ({ machine }, index) => diskCell(machine, 1, index),
};

export const PLAIN_NAMES = [...REGISTER_NAMES, 'SP', ...Object.keys(VALUES)];
export const ARRAY_NAMES = [...Object.keys(ARRAYS), 'sem'];

/** `pid` is set for a name that follows `P2.` */
export function named(name: string, pid?: number): Expression {
  const spelt = name.toUpperCase() === 'SP' ? `R${STACK_POINTER}` : spelling(name, PLAIN_NAMES);
  if (spelt && REGISTER_NAMES.includes(spelt)) return ofCell((view) => registerCell(within(view, pid), spelt));
  if (spelt && pid === undefined) return { value: VALUES[spelt], isCount: spelt !== 'IR' };
  if (spelling(name, ARRAY_NAMES)) throw new UserError(say('expression.needsIndex', { name }));
  if (pid === undefined && pidOf(name) === undefined)
    throw new UserError(say('expression.unknown', { name: quote(name) }));
  throw new UserError(say('expression.ofProcess', { pid: pid ?? name.slice(1) }));
}

/** The user's name hides one of ours, such as `limit`, wherever it means something. `pid` is set inside `P2.mem[…]`. */
export function symbol(name: string, names: Names, pid?: number): Expression {
  const hidden = spelling(name, PLAIN_NAMES) && named(name);
  return {
    isCount: true,
    value(view) {
      const value = names.valueFor(name, within(view, pid).process);
      if (value !== undefined) return value;
      if (hidden) return hidden.value(view);
      throw new UserError(say('expression.otherProgram', { name: plain(name) }));
    },
  };
}

export function indexed(name: string, index: Expression, pid?: number): Expression {
  const spelt = spelling(name, ARRAY_NAMES);
  if (pid !== undefined && spelt !== 'mem') throw new UserError(say('expression.ofProcess', { pid }));
  if (!spelt) throw new UserError(say('expression.notArray', { name: quote(name), arrays: ARRAY_NAMES.join(', ') }));
  if (spelt === 'sem') return { value: (view) => semaphoreValue(view, index.value(view)) };
  return ofCell((view) => ARRAYS[spelt](within(view, pid), index.value(view)));
}

/** 2 for `P2`. */
export function pidOf(name: string): number | undefined {
  return /^P\d+$/i.test(name) ? Number(name.slice(1)) : undefined;
}

function spelling(name: string, names: readonly string[]): string | undefined {
  return names.find((candidate) => candidate.toLowerCase() === name.toLowerCase());
}

function ofCell(cell: (view: Viewpoint) => Cell): Expression {
  return { cell, value: (view) => readCell(cell(view)) };
}

function within(view: Viewpoint, pid: number | undefined): Viewpoint {
  if (pid === undefined) return view;
  const process = view.machine.kernel.partitions.find(pid);
  if (!process) throw new UserError(say('expression.noProcess', { pid }));
  return viewOf(process, view);
}

function semaphoreValue({ machine }: Viewpoint, index: number): number {
  checkIndex('sem', index, SEMAPHORES);
  return machine.kernel.semaphores.all[index].value;
}
