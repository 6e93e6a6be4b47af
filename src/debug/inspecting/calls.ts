import { PARTITION_WORDS, STACK_POINTER } from '../../isa/word';
import { registersOf, type Viewpoint } from '../expressions/cells';

/** A `C A L L` that has not returned. */
export interface Caller {
  readonly returnAddress: number;
  /** Where on the stack that address is kept. */
  readonly slot: number;
}

/** Innermost first. */
export function callersOf(view: Viewpoint): Caller[] {
  const { words, returnTags } = view.machine.hardware.memory;
  const { base } = view.process;
  const callers: Caller[] = [];
  for (let slot = Math.max(0, registersOf(view)[STACK_POINTER]); slot < PARTITION_WORDS; slot++) {
    const returnAddress = words[base + slot];
    // A program can write anything over a return address.
    const isPlausible = returnAddress >= 2 && returnAddress <= PARTITION_WORDS;
    if (returnTags[base + slot] === 1 && isPlausible) callers.push({ returnAddress, slot });
  }
  return callers;
}
