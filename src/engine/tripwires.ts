import { BASE, LIMIT, PC } from '../hardware/context';
import type { Cpu } from '../hardware/cpu';
import type { Hardware } from '../hardware/hardware';
import { Interrupt } from '../isa/interrupts';
import { record } from '../state/record';
import { offsetOf, type Region } from '../state/region';
import type { Recorder } from '../trace/recorder';
import type { Kind } from '../trace/records';

/** When the clock should halt, so that the debugger can take a closer look. */
export interface Wires {
  /** Before a CPU executes one of these physical addresses. */
  readonly addresses: readonly number[];
  /** Before an instruction that will raise one of these. */
  readonly traps: readonly Interrupt[];
  /** After a tick that made a record of one of these kinds. */
  readonly kinds: readonly Kind[];
  /** After a tick that changed one of these words of the machine's state, each an array and an index. */
  readonly words: readonly (readonly [Int32Array, number])[];
}

/** With more, the clock halts after every tick. */
const MOST_WORDS = 64;

/**
 * Like a real CPU's debug registers, these let the threads run at full speed between places of interest, with no round
 * trip to the debugger for each tick. They only halt the clock, so they cannot change a run.
 */
export class Tripwires extends record({ armed: 0, kinds: 0, anyTrap: 0, wordCount: 0 }) {
  private readonly addresses: Int32Array;
  private readonly traps: Int32Array;
  /** For each watched word, its index in `buffer` and its value. */
  private readonly watched: Int32Array;
  private readonly buffer: Int32Array;

  constructor(
    region: Region,
    private readonly hardware: Hardware,
    private readonly recorder: Recorder,
  ) {
    super(region);
    this.addresses = region.words(hardware.memory.words.length);
    this.traps = region.words(Interrupt.Print + 1);
    this.watched = region.words(2 * MOST_WORDS);
    this.buffer = new Int32Array(region.buffer);
  }

  /** Sets the wires for the batches that follow, or removes them. */
  arm(wires?: Wires): void {
    this.armed = wires ? 1 : 0;
    if (!wires) return;
    this.kinds = wires.kinds.reduce((mask, kind) => mask | (1 << kind), 0);
    this.anyTrap = wires.traps.length;
    this.addresses.fill(0);
    this.traps.fill(0);
    for (const address of wires.addresses) this.addresses[address] = 1;
    for (const trap of wires.traps) this.traps[trap] = 1;
    this.wordCount = wires.words.length;
    this.watched.set(
      wires.words.slice(0, MOST_WORDS).flatMap(([words, index]) => [offsetOf(words, index), words[index]]),
    );
  }

  /** Asked after a tick, whose records begin at `firstRecord`. */
  tripped(firstRecord: number): boolean {
    for (let index = firstRecord; index < this.recorder.length; index++) {
      if (this.kinds & (1 << this.recorder.kindAt(index))) return true;
    }
    const { watched, wordCount } = this;
    if (wordCount > MOST_WORDS) return true;
    for (let at = 0; at < 2 * wordCount; at += 2) if (this.buffer[watched[at]] !== watched[at + 1]) return true;
    for (const cpu of this.hardware.cpus) if (this.isAtWire(cpu)) return true;
    return false;
  }

  private isAtWire({ registers, processor }: Cpu): boolean {
    const pc = registers[PC];
    if (pc >= 0 && pc < registers[LIMIT] && this.addresses[registers[BASE] + pc] === 1) return true;
    return this.anyTrap !== 0 && this.traps[processor.foresee()] === 1;
  }
}
