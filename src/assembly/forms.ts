// The one table of statements. The assembler, its messages, the grammar, completion and hovers come from it.
import { SYSTEM_CALLS, type SystemCall } from '../isa/calls';
import { INSTRUCTIONS, type Instruction, type OperandKind } from '../isa/instructions';
import { Interrupt } from '../isa/interrupts';
import { say, sayWith, type Code } from '../messages/say';

export interface Slot {
  /** `either` is a register or a value; `call` is a value or a call's name. */
  readonly takes: 'register' | 'value' | 'either' | 'call' | 'text';
  readonly name: Code;
}

/** A statement that makes words. */
export type Form = {
  readonly name: string;
  readonly slots: readonly Slot[];
  readonly about: Code;
  /** The operands of an example. */
  readonly example: string;
} & (
  | { readonly kind: 'instruction'; readonly instruction: Instruction }
  | { readonly kind: 'call'; readonly call: SystemCall }
  | { readonly kind: 'move' | 'word' | 'text' | 'space' }
);

const REGISTER: Slot = { takes: 'register', name: 'operand.register' };
const VALUE: Slot = { takes: 'value', name: 'operand.value' };

const OPERANDS: Record<OperandKind, readonly [Slot, example: string]> = {
  register: [REGISTER, 'R'],
  address: [{ takes: 'value', name: 'operand.address' }, 'total'],
  target: [{ takes: 'value', name: 'operand.label' }, 'loop'],
  constant: [VALUE, '5'],
  call: [{ takes: 'call', name: 'operand.call' }, 'PRINT'],
};

/** `J C A 0` is written `JCA`. */
export function nameOf({ mnemonic }: Pick<Instruction, 'mnemonic'>): string {
  return mnemonic.replace(/[ 0]/g, '');
}

function instructionForm(instruction: Instruction): Form {
  const { operandKinds, nextWord, about } = instruction;
  const operands = [...operandKinds, ...(nextWord ? [nextWord] : [])].map((kind) => OPERANDS[kind]);
  const example = operands.map(([slot, text], index) => (slot === REGISTER ? text + (index + 1) : text)).join(', ');
  const slots = operands.map(([slot]) => slot);
  return { kind: 'instruction', name: nameOf(instruction), slots, about, example, instruction };
}

const CALL_EXAMPLES: Partial<Record<Interrupt, string>> = {
  [Interrupt.Kill]: '2',
  [Interrupt.Open]: 'READING, 0, poem',
  [Interrupt.Close]: 'R3',
  [Interrupt.Get]: 'R3',
  [Interrupt.Put]: 'R3, R4',
  [Interrupt.Read]: 'R3, buffer, 4',
  [Interrupt.Write]: 'R3, buffer, 4',
  [Interrupt.SemInit]: 'MUTEX, 1',
  [Interrupt.P]: 'MUTEX',
  [Interrupt.V]: 'MUTEX',
  [Interrupt.Print]: '"ok"',
};

function callForm(call: SystemCall): Form {
  const slots = call.inputs.map((input): Slot => ({
    takes: 'either',
    name: `operand.${input.slice('argument.'.length)}` as Code,
  }));
  return { kind: 'call', name: call.name, slots, about: call.about, example: CALL_EXAMPLES[call.number] ?? '', call };
}

const SOURCE: Slot = { takes: 'either', name: 'operand.either' };
const TEXT: Slot = { takes: 'text', name: 'operand.text' };
const COUNT: Slot = { takes: 'value', name: 'operand.count' };

const ALL_FORMS: readonly Form[] = [
  { kind: 'move', name: 'MOV', slots: [REGISTER, SOURCE], about: 'statement.move', example: 'R1, 1000' },
  ...SYSTEM_CALLS.map(callForm),
  ...INSTRUCTIONS.map(instructionForm),
  { kind: 'word', name: 'word', slots: [VALUE], about: 'statement.word', example: '1, 2, 3' },
  { kind: 'text', name: 'text', slots: [TEXT], about: 'statement.text', example: '"Hello, world"' },
  { kind: 'space', name: 'space', slots: [COUNT], about: 'statement.space', example: '8' },
];

/** By key. */
export const FORMS: ReadonlyMap<string, Form> = new Map(ALL_FORMS.map((form) => [form.name.toLowerCase(), form]));

/** The statements that make no words, but give the source its shape. */
export const DIRECTIVES = ['program', 'data', 'const', 'macro', 'end', 'unmarked'] as const;
export type Directive = (typeof DIRECTIVES)[number];

export function isDirective(key: string): key is Directive {
  return (DIRECTIVES as readonly string[]).includes(key);
}

export function isData({ kind }: Form): boolean {
  return kind === 'word' || kind === 'text' || kind === 'space';
}

export function takesCount({ kind, slots }: Form, count: number): boolean {
  return kind === 'word' ? count > 0 : count === slots.length || (kind === 'call' && count === 0);
}

/** `LM register, address` */
export function usageOf({ kind, name, slots }: Form): string {
  const operands = slots.map((slot) => sayWith(slot.name, {})).join(', ');
  return `${name} ${operands}${kind === 'word' ? ', …' : ''}`.trimEnd();
}

/** The sentence that ends a message about a statement's operands. */
export function expected(form: Form | Directive): string {
  if (form === 'end' || form === 'unmarked') return say('assembly.expectedAlone', { name: form });
  if (typeof form === 'string') {
    return say('assembly.expected', { usage: say(`usage.${form}`), example: say(`example.${form}`) });
  }
  if (form.slots.length === 0) return say('assembly.expectedAlone', { name: form.name });
  return say('assembly.expected', { usage: usageOf(form), example: `${form.name} ${form.example}` });
}
