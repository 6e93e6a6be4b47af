// Follows a program's control flow from its first word. Addresses here count from that word.
import { decode, type Decoded } from '../isa/instructions';
import { Interrupt } from '../isa/interrupts';
import { addressRegister, after, AT_START, common, isAlwaysTaken, NOTHING_KNOWN } from './values';
import type { Known, Memory, Values } from './values';

export interface Flow {
  /** What each word would be if it were executed. */
  readonly decoded: readonly (Decoded | undefined)[];
  /** The words that can be executed, each with what is known just before it. */
  readonly reached: ReadonlyMap<number, Values>;
  /** For each address that execution runs on to, with no jump, the instruction before it. */
  readonly fallsFrom: ReadonlyMap<number, number>;
  /** The constants that end up in a register that is used as an address. */
  readonly pointers: readonly Known[];
  /** The words that some path reaches with R0 set to 0, which as a descriptor is the console. */
  readonly withZeroInR0: ReadonlySet<number>;
  /** Whether the program may write an instruction at an address, so that the image does not say what runs there. */
  readonly isPatched: (address: number) => boolean;
}

/** The address, target or constant that an instruction spells, in its last byte or in the next word. */
export function spelledOperand({ size, operands }: Decoded, nextWord: number | undefined): number | undefined {
  return size === 2 ? nextWord : operands.at(-1);
}

function isStore({ mnemonic }: Decoded): boolean {
  return mnemonic === 'W M' || mnemonic === 'W R M';
}

function isCallOf({ flow, operands }: Decoded, call: Interrupt): boolean {
  return flow === 'system' && operands[0] === call;
}

/** What the program may change of itself, judged from every word that could be an instruction. */
function memoryOf(words: readonly number[], decoded: Flow['decoded']): Memory & Pick<Flow, 'isPatched'> {
  const stored = new Set<number>();
  let storesAnywhere = false;
  let loadsCode = false;
  decoded.forEach((instruction, at) => {
    if (!instruction) return;
    const operand = spelledOperand(instruction, words[at + 1]) ?? 0;
    if (isStore(instruction)) stored.add(operand);
    storesAnywhere ||= instruction.mnemonic === 'W I' || isCallOf(instruction, Interrupt.Read);
    if (instruction.mnemonic === 'L D C') loadsCode ||= decoded[at + 1] !== undefined;
    if (instruction.mnemonic === 'L M' || instruction.mnemonic === 'L D M')
      loadsCode ||= decoded[operand] !== undefined;
  });
  const isOperand = (address: number): boolean => decoded[address - 1]?.size === 2;
  return {
    words,
    isConstant: (address) => address in words && !stored.has(address) && (!storesAnywhere || isOperand(address)),
    isPatched: (address) => loadsCode && stored.has(address),
  };
}

/** `isBroken` tells the words that could not be read: nothing is assumed of what follows them. */
export function followFlow(words: readonly number[], isBroken: (address: number) => boolean): Flow {
  const decoded = words.map((word) => decode(word));
  const memory = memoryOf(words, decoded);
  const reached = new Map<number, Values>();
  const fallsFrom = new Map<number, number>();
  const pointers: Known[] = [];
  const withZeroInR0 = new Set<number>();
  const pending: number[] = [];
  // What follows a call is reached only if some routine returns.
  const calls = new Set<number>();
  let returns = false;

  function reach(address: number | undefined, values: Values): void {
    if (address === undefined || !(address in words) || isBroken(address) || memory.isPatched(address)) return;
    if (values[0]?.value === 0) withZeroInR0.add(address);
    const before = reached.get(address);
    const now = before ? common(before, values) : values;
    if (now === before) return;
    reached.set(address, now);
    pending.push(address);
  }

  function runOn(at: number, values: Values): void {
    const next = at + (decoded[at]?.size ?? 1);
    fallsFrom.set(next, at);
    reach(next, values);
  }

  function execute(at: number, instruction: Decoded, before: Values): void {
    const { flow } = instruction;
    const register = addressRegister(instruction);
    const pointer = register === undefined ? undefined : before[register];
    if (pointer?.origin) pointers.push(pointer);
    const values = after(instruction, at, before, memory);
    // A branch's target is followed even if it is never taken: what its author means to run is worth checking.
    if (flow === 'jump' || flow === 'branch' || flow === 'call') {
      reach(register === undefined ? spelledOperand(instruction, words[at + 1]) : pointer?.value, values);
    }
    if (flow === 'call') {
      calls.add(at);
      if (returns) runOn(at, NOTHING_KNOWN);
    } else if (flow === 'return' && !returns) {
      returns = true;
      for (const call of calls) runOn(call, NOTHING_KNOWN);
    } else if (runsOn(instruction, before, decoded[at + 1])) runOn(at, values);
  }

  reach(0, AT_START);
  for (let at = pending.pop(); at !== undefined; at = pending.pop()) {
    const instruction = decoded[at];
    if (instruction) execute(at, instruction, reached.get(at) ?? NOTHING_KNOWN);
    // Go on past a slip in the midst of code, so that one mistake does not hide the next.
    else if (decoded[at + 1]) reach(at + 1, NOTHING_KNOWN);
  }
  return { decoded, reached, fallsFrom, pointers, withZeroInR0, isPatched: memory.isPatched };
}

/** Where the program can make any of these system calls, in order. */
export function callsOf({ decoded, reached }: Flow, ...calls: Interrupt[]): number[] {
  return decoded.flatMap((instruction, at) =>
    instruction && reached.has(at) && calls.some((call) => isCallOf(instruction, call)) ? at : [],
  );
}

function runsOn(instruction: Decoded, values: Values, next: Decoded | undefined): boolean {
  if (instruction.flow === 'branch') return !isAlwaysTaken(instruction, values);
  // A program may end by killing itself.
  if (isCallOf(instruction, Interrupt.Kill)) return next !== undefined;
  return instruction.flow === 'next' || (instruction.flow === 'system' && !isCallOf(instruction, Interrupt.Exit));
}
