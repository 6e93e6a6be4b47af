// Which registers a process may still read. The others are leftovers, and would only tell like states apart.
import { FLAGS } from '../../hardware/context';
import { spelledOperand } from '../../image/flow';
import { systemCall } from '../../isa/calls';
import { decode, type Decoded } from '../../isa/instructions';
import { Interrupt } from '../../isa/interrupts';
import { PARTITION_WORDS } from '../../isa/word';

/** A set of registers has a bit for each position in a context. */
const EVERYTHING = (1 << (FLAGS + 1)) - 1;
const LOADS = ['L M', 'L C', 'L D M', 'L D C'];
const STORES = ['W M', 'W R M'];
const SUMS = ['A D', 'S U', 'I N C', 'D E C'];

interface Finding {
  readonly live: number;
  /** The addresses and words that it rests on. */
  readonly code: readonly (readonly [number, number])[];
}

export class Liveness {
  private readonly findings = new Map<number, Finding>();

  /** The registers that a process, about to execute the word at `address`, may read before it sets them. */
  at(process: number, address: number, memory: Int32Array): number {
    const key = process * PARTITION_WORDS + address;
    let finding = this.findings.get(key);
    if (!finding?.code.every(([at, word]) => memory[at] === word))
      this.findings.set(key, (finding = walk(address, memory)));
    return finding.live;
  }
}

/** Follows every path, each with the registers that it has not set yet. */
function walk(start: number, memory: Int32Array): Finding {
  const fetched = new Set<number>();
  const stored: number[] = [];
  const tried = new Int32Array(PARTITION_WORDS);
  const paths = [[start, EVERYTHING]];
  let live = 0;
  for (const [address, unset] of paths) {
    if (!(address in tried) || (unset & ~tried[address]) === 0) continue;
    tried[address] |= unset;
    fetched.add(address);
    const instruction = decode(memory[address]);
    if (!instruction) continue;
    const { size, flow, mnemonic, operands } = instruction;
    if (size === 2) fetched.add(address + 1);
    const effect = effectOf(instruction);
    live |= unset & (effect?.reads ?? EVERYTHING);
    if (!effect || (flow === 'system' && operands[0] === Interrupt.Exit)) continue;
    const operand = spelledOperand(instruction, memory[address + 1]) ?? -1;
    if (STORES.includes(mnemonic)) stored.push(operand);
    if (flow === 'jump' || flow === 'branch') paths.push([operand, unset]);
    if (flow !== 'jump') paths.push([address + size, unset & ~effect.sets]);
  }
  // A program that writes over its own code may come to do anything.
  const isPatched = stored.some((address) => fetched.has(address));
  return { live: isPatched ? EVERYTHING : live, code: [...fetched].map((address) => [address, memory[address]]) };
}

/** Nothing for an instruction that may jump or write anywhere, or that is not worth a rule. */
function effectOf({
  mnemonic,
  flow,
  operands,
  operandKinds,
  nextWord,
}: Decoded): { reads: number; sets: number } | undefined {
  const named = operands.reduce(
    (set, operand, at) => (operandKinds[at] === 'register' ? set | (1 << operand) : set),
    0,
  );
  if (LOADS.includes(mnemonic)) return { reads: 0, sets: named };
  if (STORES.includes(mnemonic) || SUMS.includes(mnemonic)) return { reads: named, sets: 0 };
  if (mnemonic === 'C P') return { reads: named, sets: 1 << FLAGS };
  if (flow === 'system' && operands[0] !== Interrupt.Read)
    return { reads: (1 << systemCall(operands[0])!.inputs.length) - 1, sets: 0 };
  const isDirect = (flow === 'jump' || flow === 'branch') && (nextWord ?? operandKinds[0]) === 'target';
  return isDirect ? { reads: flow === 'branch' ? 1 << FLAGS : 0, sets: 0 } : undefined;
}
