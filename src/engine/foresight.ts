// What a CPU's next instruction will raise, found by executing it on a spare processor.
import { BASE, LIMIT, PC, REFUSED, REGISTER_WORDS } from '../hardware/context';
import { Memory } from '../hardware/memory';
import { Processor } from '../hardware/processor';
import { decode } from '../isa/instructions';
import { Interrupt } from '../isa/interrupts';
import { PARTITION_WORDS, STACK_POINTER } from '../isa/word';
import { SETTINGS } from '../settings/settings';
import { Region } from '../state/region';

/** What an instruction raises depends on its word and its address, and on at most one of these or a register. */
const [NOTHING, NEXT_WORD] = [-1, -2];
const MOST_WORDS = SETTINGS.partitions.most * PARTITION_WORDS;

const region = new Region(new SharedArrayBuffer(4096));
const spareMemory = new Memory(region, PARTITION_WORDS);
const spare = new Processor(region, spareMemory);
// A rehearsal costs several ticks, so the last at each physical address is remembered. The word 0 is illegal anywhere.
const knownWords = new Int32Array(MOST_WORDS);
const knownCauses = new Int8Array(MOST_WORDS).fill(NOTHING);
const knownValues = new Int32Array(MOST_WORDS);
const knownTraps = new Int8Array(MOST_WORDS).fill(Interrupt.IllegalInstruction);

/** `registers` are a CPU's, and `words` the physical memory. */
export function foresee(registers: Int32Array, words: Int32Array): Interrupt {
  const pc = registers[PC];
  if (pc < 0 || pc >= registers[LIMIT]) return Interrupt.IllegalAccess;
  const address = registers[BASE] + pc;
  const word = words[address];
  const isNew = word !== knownWords[address];
  if (isNew) knownCauses[address] = causeOf(word);
  const cause = knownCauses[address];
  const value = cause === NOTHING ? 0 : cause === NEXT_WORD ? words[address + 1] : registers[cause];
  if (isNew || value !== knownValues[address]) {
    knownWords[address] = word;
    knownValues[address] = value;
    knownTraps[address] = rehearse(registers, words);
  }
  return knownTraps[address];
}

/** Where an instruction finds the address that it reads or writes, if that is not in its own word. */
function causeOf(word: number): number {
  const { mnemonic = '', nextWord, operands = [] } = decode(word) ?? {};
  if (['P U S', 'P O P', 'C A L L', 'R E T C'].includes(mnemonic)) return STACK_POINTER;
  if (['L I', 'W I'].includes(mnemonic)) return operands[1];
  return nextWord === 'address' ? NEXT_WORD : NOTHING;
}

/** The address that the MMU will refuse, when an illegal access is foreseen. */
export function foreseeRefusal(registers: Int32Array, words: Int32Array): number {
  rehearse(registers, words);
  return spare.registers[REFUSED];
}

/** The spare needs only the instruction's own words: what it would load has no say in what it raises. */
function rehearse(registers: Int32Array, words: Int32Array): Interrupt {
  const pc = registers[PC];
  for (let index = 0; index < REGISTER_WORDS; index++) spare.registers[index] = registers[index];
  for (let at = Math.max(pc, 0); at < Math.min(pc + 2, PARTITION_WORDS); at++) {
    spareMemory.words[at] = words[registers[BASE] + at];
  }
  spare.registers[BASE] = 0;
  return spare.execute();
}
