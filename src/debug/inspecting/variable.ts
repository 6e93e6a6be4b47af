import { PARTITION_WORDS } from '../../isa/word';
import { sayWith, type Code } from '../../messages/say';
import { times } from '../../state/region';
import { memoryCell, REGISTER_NAMES, registerCell, type Cell, type Viewpoint } from '../expressions/cells';
import type { SourcePlace } from '../sources/source-file';
import { showCell } from './words';

/** A row of the Variables view. Its name is the same in every language; its value is translated. */
export interface Variable {
  readonly name: string;
  readonly value: string;
  /** Says in the user's language what the name stands for. */
  readonly about?: string;
  /** The word that it shows, which can be set and watched. */
  readonly cell?: Cell;
  /** Makes the value a link. */
  readonly place?: SourcePlace;
  readonly children?: () => Variable[];
  /** For a long list, so that the client can show it in pages. */
  readonly length?: number;
}

const ABOUT: Partial<Record<string, Code>> = {
  PC: 'register.pc',
  Z: 'register.z',
  E: 'register.e',
  L: 'register.l',
  R15: 'register.sp',
};

export function cellVariable(name: string, cell: Cell): Variable {
  return { name, cell, value: showCell(cell) };
}

export function registerVariables(view: Viewpoint): Variable[] {
  return REGISTER_NAMES.map((name) => ({
    ...cellVariable(name, registerCell(view, name)),
    about: sayWith(ABOUT[name] ?? 'register.general', {}),
  }));
}

export function wordVariables(count: number, cellOf: (index: number) => Cell): Variable[] {
  return times(count, (index) => cellVariable(`[${index}]`, cellOf(index)));
}

/** A process's partition, by its own addresses. */
export function memoryVariables(view: Viewpoint): Variable[] {
  return wordVariables(PARTITION_WORDS, (address) => memoryCell(view, address));
}
