// What can be known of registers and flags without running a program: the constants that reach each instruction.
import { systemCall } from '../isa/calls';
import type { Decoded } from '../isa/instructions';
import { Interrupt } from '../isa/interrupts';
import { PARTITION_WORDS, REGISTERS, STACK_POINTER } from '../isa/word';

export interface Known {
  readonly value: number;
  /** Where the program spells this value: the address of a word, all of which or whose last byte it is. */
  readonly origin?: { readonly at: number; readonly wide: boolean };
}

/** R0 to R15, then the flags. What is undefined differs from one visit to another, or comes from outside. */
export type Values = readonly (Known | undefined)[];

const FLAGS = 'ZEL';
export const NOTHING_KNOWN: Values = Array.from({ length: REGISTERS + FLAGS.length });
export const AT_START: Values = NOTHING_KNOWN.map((_, index) => ({
  value: index === STACK_POINTER ? PARTITION_WORDS : 0,
}));

/** What holds on both of two paths. It is `first` itself if the second path teaches nothing. */
export function common(first: Values, second: Values): Values {
  const holds = (known: Known | undefined, index: number): boolean => !known || known.value === second[index]?.value;
  return first.every(holds) ? first : first.map((known, index) => (holds(known, index) ? known : undefined));
}

export function isAlwaysTaken({ mnemonic }: Decoded, values: Values): boolean {
  return values[REGISTERS + FLAGS.indexOf(mnemonic[4])]?.value === 1;
}

/** The register from which an instruction takes an address to read, write or jump to, if it does. */
export function addressRegister({ mnemonic, flow, operands }: Decoded): number | undefined {
  if (mnemonic === 'L I' || mnemonic === 'W I') return operands[1];
  if (mnemonic.startsWith('J R')) return operands[0];
  return flow === 'system' && (operands[0] === Interrupt.Read || operands[0] === Interrupt.Write) ? 1 : undefined;
}

function combine(
  a: Known | undefined,
  b: Known | undefined,
  rule: (a: number, b: number) => number,
): Known | undefined {
  return a && b && { value: rule(a.value, b.value) | 0 };
}

const ZERO: Known = { value: 0 };
const ONE: Known = { value: 1 };
const sum = (a: number, b: number): number => a + b;
const difference = (a: number, b: number): number => a - b;
const equal = (a: number, b: number): number => Number(a === b);
const less = (a: number, b: number): number => Number(a < b);

export interface Memory {
  readonly words: readonly number[];
  readonly isConstant: (address: number) => boolean;
}

function load({ words, isConstant }: Memory, address: number): Known | undefined {
  return isConstant(address) ? { value: words[address], origin: { at: address, wide: true } } : undefined;
}

/** A copy with one register changed. It is several times faster than the array's own `with`. */
function set(values: Values, register: number, known: Known | undefined): (Known | undefined)[] {
  const copy = values.slice();
  copy[register] = known;
  return copy;
}

/** The values after the instruction at `at`. */
export function after({ mnemonic, operands }: Decoded, at: number, values: Values, memory: Memory): Values {
  const { 0: r, 1: s } = operands;
  switch (mnemonic) {
    case 'L C':
      return set(values, r, { value: s, origin: { at, wide: false } });
    case 'L D C':
      return set(values, r, load(memory, at + 1));
    case 'L M':
      return set(values, r, load(memory, s));
    case 'L D M':
      return set(values, r, load(memory, memory.words[at + 1]));
    case 'L I':
      return set(values, r, undefined);
    case 'A D':
      return set(values, r, combine(values[r], values[s], sum));
    case 'S U':
      return set(values, r, r === s ? ZERO : combine(values[r], values[s], difference));
    case 'I N C':
      return set(values, r, combine(values[r], ONE, sum));
    case 'D E C':
      return set(values, r, combine(values[r], ONE, difference));
    case 'C P': {
      const compared = set(values, REGISTERS, combine(values[r], ZERO, equal));
      compared[REGISTERS + 1] = r === s ? ONE : combine(values[r], values[s], equal);
      compared[REGISTERS + 2] = r === s ? ZERO : combine(values[r], values[s], less);
      return compared;
    }
    case 'P U S':
    case 'C A L L':
      return set(values, STACK_POINTER, combine(values[STACK_POINTER], ONE, difference));
    case 'P O P':
      return set(set(values, STACK_POINTER, combine(values[STACK_POINTER], ONE, sum)), r, undefined);
    case 'I N T':
      // PUT on the console cannot fail, so R0 is still its descriptor.
      if (r === Interrupt.Put && values[0]?.value === 0) return set(values, 1, undefined);
      return systemCall(r)?.errors.length ? set(set(values, 0, undefined), 1, undefined) : values;
    default:
      return values;
  }
}
