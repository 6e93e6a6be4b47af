// What a CPU's next instruction will raise, found by executing it on a spare processor.
import { BASE, LIMIT, PC, REFUSED, REGISTER_WORDS } from '../hardware/context';
import { Memory } from '../hardware/memory';
import { Processor } from '../hardware/processor';
import { decode } from '../isa/instructions';
import { Interrupt } from '../isa/interrupts';
import { PARTITION_WORDS } from '../isa/word';
import { SETTINGS } from '../settings/settings';
import { Region } from '../state/region';

/** What these raise depends on more than their word and its address: on a register, or on the word after them. */
const INDIRECT = ['L I', 'W I', 'L D M', 'W R M', 'P U S', 'P O P', 'C A L L', 'R E T C'];
const VARIES = -1;
const MOST_WORDS = SETTINGS.partitions.most * PARTITION_WORDS;

const region = new Region(new SharedArrayBuffer(4096));
const spareMemory = new Memory(region, PARTITION_WORDS);
const spare = new Processor(region, spareMemory);
/** By physical address, the word that was last foreseen there and what it raises: a rehearsal costs several ticks. */
const knownWords = new Int32Array(MOST_WORDS);
const knownTraps = new Int8Array(MOST_WORDS).fill(VARIES);

/** `registers` are a CPU's, and `words` the physical memory. */
export function foresee(registers: Int32Array, words: Int32Array): Interrupt {
  const pc = registers[PC];
  if (pc < 0 || pc >= registers[LIMIT]) return Interrupt.IllegalAccess;
  const address = registers[BASE] + pc;
  const word = words[address];
  if (word !== knownWords[address]) {
    knownWords[address] = word;
    knownTraps[address] = INDIRECT.includes(decode(word)?.mnemonic ?? '') ? VARIES : rehearse(registers, words);
  }
  return knownTraps[address] === VARIES ? rehearse(registers, words) : knownTraps[address];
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
