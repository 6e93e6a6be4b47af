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
  return values[REGISTERS + FLAGS.indexOf(mnemonic.slice(4, 5))]?.value === 1;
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

/** The values after the instruction at `at`. */
export function after({ mnemonic, operands }: Decoded, at: number, values: Values, memory: Memory): Values {
  const [r, s] = operands;
  const word = (address: number): Known => ({ value: memory.words[address], origin: { at: address, wide: true } });
  const load = (address: number): Known | undefined => (memory.isConstant(address) ? word(address) : undefined);
  const moveStack = (rule: typeof sum): Values => values.with(STACK_POINTER, combine(values[STACK_POINTER], ONE, rule));
  switch (mnemonic) {
    case 'L C':
      return values.with(r, { value: s, origin: { at, wide: false } });
    case 'L D C':
      return values.with(r, load(at + 1));
    case 'L M':
      return values.with(r, load(s));
    case 'L D M':
      return values.with(r, load(memory.words[at + 1]));
    case 'L I':
      return values.with(r, undefined);
    case 'A D':
      return values.with(r, combine(values[r], values[s], sum));
    case 'S U':
      return values.with(r, r === s ? ZERO : combine(values[r], values[s], difference));
    case 'I N C':
      return values.with(r, combine(values[r], ONE, sum));
    case 'D E C':
      return values.with(r, combine(values[r], ONE, difference));
    case 'C P': {
      const [a, b] = r === s ? [ZERO, ZERO] : [values[r], values[s]];
      return values.toSpliced(
        REGISTERS,
        FLAGS.length,
        combine(values[r], ZERO, equal),
        combine(a, b, equal),
        combine(a, b, less),
      );
    }
    case 'P U S':
    case 'C A L L':
      return moveStack(difference);
    case 'P O P':
      return moveStack(sum).with(r, undefined);
    case 'I N T':
      // PUT on the console cannot fail, so R0 is still its descriptor.
      if (r === Interrupt.Put && values[0]?.value === 0) return values.with(1, undefined);
      return systemCall(r)?.errors.length ? values.with(0, undefined).with(1, undefined) : values;
    default:
      return values;
  }
}
