import { BASE, LIMIT, PC, TRAP } from '../hardware/context';
import type { Hardware } from '../hardware/hardware';
import { Processor } from '../hardware/processor';
import { Interrupt } from '../isa/interrupts';
import type { Core } from '../kernel/core';
import { rejectionOf } from '../kernel/rejections';
import { record } from '../state/record';
import { offsetOf, type Region } from '../state/region';
import type { Recorder } from '../trace/recorder';
import type { Kind } from '../trace/records';
import { foresee } from './foresight';

/** When the clock should halt, so that the debugger can take a closer look. */
export interface Wires {
  /** Before a CPU executes one of these physical addresses. */
  readonly addresses: readonly number[];
  /** Before an instruction that will raise one of these. */
  readonly traps: readonly Interrupt[];
  /** Before one of these system calls, if its arguments will end the process. */
  readonly rejections: readonly Interrupt[];
  /** After a tick that made a record of one of these kinds. */
  readonly kinds: readonly Kind[];
  /** After a tick that changed one of these words of the machine's state, each an array and an index. */
  readonly words: readonly (readonly [Int32Array, number])[];
}

/** With more, the clock halts after every tick. */
const MOST_WORDS = 64;

/** When a trap halts the clock. */
enum Halt {
  Never,
  IfRejected,
  Always,
}

/**
 * Like a real CPU's debug registers, these let the threads run at full speed between places of interest, with no round
 * trip to the debugger for each tick. They only halt the clock, so they cannot change a run.
 */
export class Tripwires extends record({ armed: 0, kinds: 0, addressCount: 0, trapCount: 0, wordCount: 0 }) {
  /** While words are watched: for each CPU, the physical address of its instruction in the last tick. */
  readonly executed: Int32Array;
  private readonly addresses: Int32Array;
  private readonly traps: Int32Array;
  /** For each watched word, its index in `buffer` and its value. */
  private readonly watched: Int32Array;
  private readonly buffer: Int32Array;
  private readonly processors: readonly Processor[];
  private readonly memory: Int32Array;

  constructor(
    region: Region,
    { cpus, memory }: Hardware,
    private readonly recorder: Recorder,
    private readonly cores: readonly Core[],
  ) {
    super(region);
    this.executed = region.words(cpus.length);
    this.addresses = region.words(memory.words.length);
    this.traps = region.words(Interrupt.Print + 1);
    this.watched = region.words(2 * MOST_WORDS);
    this.buffer = new Int32Array(region.buffer);
    this.processors = cpus.map((cpu) => cpu.processor);
    this.memory = memory.words;
  }

  /** Whether a wire can trip in a tick in which the kernel does nothing. */
  get watchesInstructions(): boolean {
    return this.addressCount + this.trapCount + this.wordCount > 0;
  }

  /** Sets the wires for the batches that follow, or removes them. */
  arm({ addresses = [], traps = [], rejections = [], kinds = [], words = [] }: Partial<Wires> = {}): void {
    if (this.addressCount > 0) this.addresses.fill(0);
    this.traps.fill(Halt.Never);
    this.kinds = kinds.reduce((mask, kind) => mask | (1 << kind), 0);
    this.addressCount = addresses.length;
    this.trapCount = traps.length + rejections.length;
    this.wordCount = words.length;
    this.armed = Number(this.kinds !== 0 || this.watchesInstructions);
    for (const address of addresses) this.addresses[address] = 1;
    for (const call of rejections) this.traps[call] = Halt.IfRejected;
    for (const trap of traps) this.traps[trap] = Halt.Always;
    words.slice(0, MOST_WORDS).forEach(([array, index], position) => {
      this.watched[2 * position] = offsetOf(array, index);
      this.watched[2 * position + 1] = array[index];
    });
    this.noteAddresses();
  }

  /** Asked after a tick, whose records begin at `firstRecord`. */
  tripped(firstRecord: number): boolean {
    for (let index = firstRecord; index < this.recorder.length; index++) {
      if (this.kinds & (1 << this.recorder.kindAt(index))) return true;
    }
    return this.watchesInstructions && this.isTouched(this.wordCount);
  }

  /** `Processor.run` on every CPU, which also ends after an instruction that comes to a wire. */
  run(ticks: number): number {
    const { processors, wordCount } = this;
    if (!this.watchesInstructions) return Processor.run(processors, ticks);
    for (let tick = 1; ; tick++) {
      Processor.run(processors, 1);
      if (tick >= ticks) return tick;
      for (let cpu = 0; cpu < processors.length; cpu++) if (processors[cpu].registers[TRAP] !== 0) return tick;
      if (this.isTouched(wordCount)) return tick;
    }
  }

  /** Whether a word has changed, or a CPU is at a wire. If not, another tick follows. */
  private isTouched(wordCount: number): boolean {
    const { processors, watched, buffer } = this;
    for (let cpu = 0; cpu < processors.length; cpu++) if (this.isAtWire(cpu)) return true;
    if (wordCount === 0) return false;
    if (wordCount > MOST_WORDS) return true;
    for (let at = 0; at < 2 * wordCount; at += 2) if (buffer[watched[at]] !== watched[at + 1]) return true;
    this.noteAddresses();
    return false;
  }

  private isAtWire(cpu: number): boolean {
    const { registers } = this.processors[cpu];
    const pc = registers[PC];
    if (pc >= 0 && pc < registers[LIMIT] && this.addresses[registers[BASE] + pc] === 1) return true;
    const trap = foresee(registers, this.memory);
    const halt: Halt = this.traps[trap];
    return halt !== Halt.Never && (halt === Halt.Always || rejectionOf(trap, this.cores[cpu]) !== undefined);
  }

  private noteAddresses(): void {
    for (let cpu = 0; cpu < this.processors.length; cpu++) {
      const { registers } = this.processors[cpu];
      this.executed[cpu] = registers[BASE] + registers[PC];
    }
  }
}
