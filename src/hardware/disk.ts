import { Interrupt } from '../isa/interrupts';
import { DISK_WORDS, END_MARK } from '../isa/word';
import type { Settings } from '../settings/settings';
import { assert } from '../state/assert';
import { record } from '../state/record';
import type { Region } from '../state/region';
import { DiskOperation } from '../trace/vocabulary';
import { chance, Stream } from './chance';
import { NEVER, type Device } from './clock';
import type { InterruptController } from './controller';
import type { Memory } from './memory';

export interface DiskCommand {
  readonly operation: DiskOperation;
  readonly diskAddress: number;
  /** Physical. */
  readonly memoryAddress: number;
  /** Words to write, or the most to read or load. */
  readonly count: number;
}

export enum DiskStatus {
  Done,
  /** A load found no words before the mark. */
  Empty,
  /** A load found more words than `count`. */
  TooLong,
  /** A load reached the end of the disk. */
  NoMark,
  /** A write replaced words that belonged to a file. */
  Overwrote,
}

/** A disk and its controller: one operation at a time, transferred by DMA in its last tick. */
export class Disk
  extends record({
    // The command, written by the kernel.
    operation: DiskOperation.Load,
    diskAddress: 0,
    memoryAddress: 0,
    count: 0,
    /** The operation's last tick. */
    dueAt: NEVER,
    // The result, read by the kernel when it serves the interrupt.
    status: DiskStatus.Done,
    transferred: 0,
  })
  implements Device
{
  readonly words: Int32Array;
  /** How long an operation that begins after this tick takes. With a seed, from half to one and a half times the setting. */
  latencyAt: (tick: number) => number;

  constructor(
    region: Region,
    readonly index: number,
    { seed, diskLatency }: Settings,
    private readonly memory: Memory,
    private readonly controller: InterruptController,
  ) {
    super(region);
    this.words = region.words(DISK_WORDS);
    const spread = diskLatency >> 1;
    this.latencyAt = (tick) =>
      seed === null
        ? diskLatency
        : diskLatency - spread + chance(seed, Stream.DiskLatency + index, tick, 2 * spread + 1);
  }

  get busy(): boolean {
    return this.dueAt !== NEVER;
  }

  /** Returns how many ticks after `tick` the operation occupies. */
  start(command: DiskCommand, tick: number): number {
    assert(!this.busy, 'the disk is idle');
    const latency = this.latencyAt(tick);
    this.operation = command.operation;
    this.diskAddress = command.diskAddress;
    this.memoryAddress = command.memoryAddress;
    this.count = command.count;
    this.dueAt = tick + latency;
    return latency;
  }

  work(): void {
    if (this.operation === DiskOperation.Write) this.status = this.write();
    else this.status = this.operation === DiskOperation.Load ? this.load() : this.read(this.count);
    this.dueAt = NEVER;
    this.controller.raise(Interrupt.Disk0 + this.index);
  }

  private load(): DiskStatus {
    const mark = this.words.indexOf(END_MARK, this.diskAddress);
    this.transferred = 0;
    if (mark < 0) return DiskStatus.NoMark;
    if (mark === this.diskAddress) return DiskStatus.Empty;
    return mark - this.diskAddress > this.count ? DiskStatus.TooLong : this.read(mark - this.diskAddress);
  }

  private read(most: number): DiskStatus {
    const { words, diskAddress, memoryAddress } = this;
    let count = 0;
    for (; count < most && diskAddress + count < DISK_WORDS && words[diskAddress + count] !== END_MARK; count++) {
      this.memory.words[memoryAddress + count] = words[diskAddress + count];
    }
    this.transferred = count;
    return DiskStatus.Done;
  }

  private write(): DiskStatus {
    const { words, diskAddress, memoryAddress, count } = this;
    assert(diskAddress + count < DISK_WORDS, 'the words and their mark fit on the disk');
    let overwrote = false;
    for (let offset = 0; offset <= count; offset++) {
      const old = words[diskAddress + offset];
      overwrote ||= old !== 0 && old !== END_MARK;
      words[diskAddress + offset] = offset < count ? this.memory.words[memoryAddress + offset] : END_MARK;
    }
    this.transferred = count;
    return overwrote ? DiskStatus.Overwrote : DiskStatus.Done;
  }
}
