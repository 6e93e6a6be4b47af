// The one table of instructions. Disassembly, analysis, the grammar, hovers, completion and the manual come from it.
import { say, type Code } from '../messages/say';
import { isSystemCall } from './interrupts';
import { bytesOf, REGISTERS } from './word';

/** Where execution goes next. A `branch` is a jump on a flag; `system` enters the kernel, which may end the process. */
export type Flow = 'next' | 'jump' | 'branch' | 'call' | 'return' | 'system';
/** An `address` is read or written; a `target` is jumped to. Both count from the program's first word. */
export type OperandKind = 'register' | 'address' | 'target' | 'constant' | 'call';

export interface Instruction {
  /** Four bytes as the manual writes them, with operands in lower case: `L M r m`. */
  readonly form: string;
  /** The bytes that never vary, which come first: `L M`, `J C A 0`. */
  readonly mnemonic: string;
  /** What the remaining bytes are. */
  readonly operandKinds: readonly OperandKind[];
  /** What the next word is, if the instruction takes two. */
  readonly nextWord?: OperandKind;
  readonly size: 1 | 2;
  readonly flow: Flow;
  readonly advanced: boolean;
  readonly about: Code;
  /** Takes the operands as they are to be shown, the next word last. */
  readonly effect: (...operands: string[]) => string;
}

export interface Decoded extends Instruction {
  /** The bytes after the mnemonic. */
  readonly operands: readonly number[];
}

type Effect = Instruction['effect'];
type Row = readonly [form: string, flow: Flow, about: Code, effect: Effect];

const move: Effect = (to, value) => `${to} ← ${value}`;
const load: Effect = (to, address) => `${to} ← mem[${address}]`;
const store: Effect = (from, address) => `mem[${address}] ← ${from}`;
const jump: Effect = (target) => `PC ← ${target}`;
const jumpIf = (flag: string): Effect => {
  return (target) => say('effect.jumpIf', { target, flag });
};

// r and s are registers, m an address, c a constant, n a system call. After the comma stands the next word.
const BASIC: readonly Row[] = [
  ['L M r m', 'next', 'instruction.load', load],
  ['L C r c', 'next', 'instruction.constant', move],
  ['W M r m', 'next', 'instruction.store', store],
  ['A D r s', 'next', 'instruction.add', (r, s) => `${r} ← ${r} + ${s}`],
  ['S U r s', 'next', 'instruction.subtract', (r, s) => `${r} ← ${r} − ${s}`],
  ['I N C r', 'next', 'instruction.increment', (r) => `${r} ← ${r} + 1`],
  ['D E C r', 'next', 'instruction.decrement', (r) => `${r} ← ${r} − 1`],
  ['C P r s', 'next', 'instruction.compare', (r, s) => say('effect.compare', { r, s })],
  ['J P A m', 'jump', 'instruction.jump', jump],
  ['J P Z m', 'branch', 'instruction.jumpIfZero', jumpIf('Z')],
  ['J P E m', 'branch', 'instruction.jumpIfEqual', jumpIf('E')],
  ['J P L m', 'branch', 'instruction.jumpIfLess', jumpIf('L')],
  ['I N T n', 'system', 'instruction.system', (call) => call],
];

const ADVANCED: readonly Row[] = [
  ['L D M r, m', 'next', 'instruction.load', load],
  ['L D C r, c', 'next', 'instruction.wideConstant', move],
  ['W R M r, m', 'next', 'instruction.store', store],
  ['L I r s', 'next', 'instruction.loadIndirect', load],
  ['W I r s', 'next', 'instruction.storeIndirect', store],
  ['J C A 0, m', 'jump', 'instruction.jump', jump],
  ['J C Z 0, m', 'branch', 'instruction.jumpIfZero', jumpIf('Z')],
  ['J C E 0, m', 'branch', 'instruction.jumpIfEqual', jumpIf('E')],
  ['J C L 0, m', 'branch', 'instruction.jumpIfLess', jumpIf('L')],
  ['J R A r', 'jump', 'instruction.jump', jump],
  ['J R Z r', 'branch', 'instruction.jumpIfZero', jumpIf('Z')],
  ['J R E r', 'branch', 'instruction.jumpIfEqual', jumpIf('E')],
  ['J R L r', 'branch', 'instruction.jumpIfLess', jumpIf('L')],
  ['C A L L, m', 'call', 'instruction.call', (target) => say('effect.call', { target })],
  ['R E T C', 'return', 'instruction.return', () => say('effect.return')],
  ['P U S r', 'next', 'instruction.push', (r) => say('effect.push', { r })],
  ['P O P r', 'next', 'instruction.pop', (r) => say('effect.pop', { r })],
];

/** The supervisor's instructions, which no program may execute. */
export const PRIVILEGED = ['I N 0 0', 'O U 0 0', 'M E B r', 'M E L r', 'R E T I', 'I O F F', 'I O N x', 'T A S m'];

/** The start of a form, up to its first operand. */
export function mnemonicOf(form: string): string {
  return form.replace(/( [a-z])+$/, '');
}

function instructionOf([forms, flow, about, effect]: Row, advanced: boolean): Instruction {
  const [form, next] = forms.split(', ');
  const kinds: Record<string, OperandKind> = {
    r: 'register',
    s: 'register',
    m: flow === 'next' ? 'address' : 'target',
    c: 'constant',
    n: 'call',
  };
  const operandKinds = form.split(' ').flatMap((letter) => kinds[letter] ?? []);
  const size = next ? 2 : 1;
  return { form, mnemonic: mnemonicOf(form), operandKinds, nextWord: kinds[next], size, flow, advanced, about, effect };
}

export const INSTRUCTIONS: readonly Instruction[] = [
  ...BASIC.map((row) => instructionOf(row, false)),
  ...ADVANCED.map((row) => instructionOf(row, true)),
];

/** Finds the item whose mnemonic a word starts with. */
function finder<Item>(items: readonly Item[], mnemonic: (item: Item) => string): (word: number) => Item | undefined {
  const byteOf = (letter: string): number => (letter === '0' ? 0 : letter.charCodeAt(0));
  // Mnemonics of two, three and four bytes have values in separate ranges, so one map holds them all.
  const valueOf = (letters: string[]): number => letters.reduce((value, letter) => value * 256 + byteOf(letter), 0);
  const byValue = new Map(items.map((item) => [valueOf(mnemonic(item).split(' ')), item]));
  return (word) =>
    word >>> 24 ? (byValue.get(word >>> 16) ?? byValue.get(word >>> 8) ?? byValue.get(word)) : undefined;
}

// These have the shape of a result already, because adding a field to a copy is many times slower than changing one.
const findInstruction = finder(
  INSTRUCTIONS.map((instruction): Decoded => ({ ...instruction, operands: [] })),
  (instruction) => instruction.mnemonic,
);
/** The form of the privileged instruction that a word is, if any. */
export const privilegedForm = finder(PRIVILEGED, mnemonicOf);

/** The instruction that a word's letters name, whether or not its operands are legal. */
export function recognise(word: number): Decoded | undefined {
  const instruction = findInstruction(word);
  return instruction && { ...instruction, operands: bytesOf(word).slice(4 - instruction.operandKinds.length) };
}

/** Which operand makes the instruction illegal, or −1. */
export function illegalOperand({ operandKinds, operands }: Decoded): number {
  return operandKinds.findIndex(
    (kind, index) =>
      (kind === 'register' && operands[index] >= REGISTERS) || (kind === 'call' && !isSystemCall(operands[index])),
  );
}

/** The instruction that a word is, or undefined if executing it is illegal. */
export function decode(word: number): Decoded | undefined {
  const decoded = recognise(word);
  return decoded && illegalOperand(decoded) < 0 ? decoded : undefined;
}
