import { CONTEXT_WORDS } from '../hardware/context';
import { DEFAULT_PRIORITY } from '../hardware/command';
import { PARTITION_WORDS, STARTING_REGISTERS } from '../isa/word';
import { Queue } from '../state/queue';
import { record } from '../state/record';
import { times, type Region } from '../state/region';
import { DiskOperation, State, Wait } from '../trace/vocabulary';

const DESCRIPTORS = 8;
export const CONSOLE_DESCRIPTOR = 0;

export enum Mode {
  Closed,
  Reading,
  Writing,
}

/** Used by the CPU that runs its process or, while that is blocked, by the CPU that serves the disk's interrupt. */
export class OpenFile extends record({ mode: Mode.Closed, disk: 0, start: 0, position: 0, warned: 0 }) {}

/** What a process asks of a disk. Guarded by that disk's monitor. */
class Transfer extends record({
  operation: DiskOperation.Load,
  diskAddress: 0,
  /** Physical, or `IN_REGISTER`. */
  memoryAddress: 0,
  count: 0,
  descriptor: 0,
}) {}

/** GET and PUT move a register, which no disk can reach: the word passes through a buffer of the kernel's. */
export const IN_REGISTER = -1;

/** A process descriptor. There is one for each partition, and one for the dummy on each CPU. */
export class Pcb extends record({
  // Set when the process gets its partition, under the partitions' monitor. A free descriptor has PID 0.
  pid: 0,
  disk: 0,
  address: 0,
  priority: DEFAULT_PRIORITY,
  /** Words loaded. */
  length: 0,

  // Guarded by the scheduler's monitor.
  state: State.Loading,
  /** While running: on which CPU. While blocked: on which disk or semaphore. */
  unit: 0,
  wait: Wait.Disk,
  /** The tick in which it became ready, or got its CPU. */
  since: 0,
  cpuTicks: 0,
  readyTicks: 0,
  /** `cpuTicks` when the process last blocked: what it has used since is its current burst. */
  burstStart: 0,
  /** How long that burst is, if a job table says so; else 0. */
  statedBurst: 0,
  /** For the policy's own use. */
  policyValue: 0,
  policyTime: 0,
}) {
  /** The registers, PC and flags, while the process is not running. */
  readonly context: Int32Array;
  /** By descriptor. 0 is the console, and stays closed here. */
  readonly files: readonly OpenFile[];
  readonly transfer: Transfer;
  readonly base: number;

  constructor(
    region: Region,
    /** Its index in the table of descriptors. */
    readonly slot: number,
    readonly partition: number,
  ) {
    super(region);
    this.context = region.words(CONTEXT_WORDS);
    this.files = times(DESCRIPTORS, () => new OpenFile(region));
    this.transfer = new Transfer(region);
    this.base = partition * PARTITION_WORDS;
  }

  /** Leaves no trace of the process, and closes its files. */
  clear(): void {
    this.reset();
    this.context.fill(0);
    this.context.set(STARTING_REGISTERS);
    for (const file of this.files) file.reset();
  }
}

/** A queue of processes. It holds their slots, which mean the same on every thread. */
export class ProcessQueue {
  private readonly slots: Queue;

  constructor(
    region: Region,
    private readonly table: readonly Pcb[],
  ) {
    this.slots = new Queue(region, table.length);
  }

  get length(): number {
    return this.slots.length;
  }

  at(position: number): Pcb {
    return this.table[this.slots.at(position)];
  }

  push(pcb: Pcb): void {
    this.slots.push(pcb.slot);
  }

  take(position = 0): Pcb {
    return this.table[this.slots.take(position)];
  }

  remove(pcb: Pcb): void {
    this.slots.take(this.slots.positionOf(pcb.slot));
  }

  toArray(): Pcb[] {
    return this.slots.toArray().map((slot) => this.table[slot]);
  }
}
