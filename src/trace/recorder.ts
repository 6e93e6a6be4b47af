import type { Interrupt } from '../isa/interrupts';
import { REGISTERS } from '../isa/word';
import { assert } from '../state/assert';
import type { Region } from '../state/region';
import { Failure } from './failures';
import type { Notice } from './notices';
import { Kind, packHeader, RECORD_WORDS } from './records';
import type { End } from './vocabulary';

const CAPACITY_RECORDS = 12_288;
/** More than one tick can write: eight CPUs that each rank every job twice, or free every waiter and end a few. */
const RESERVE_RECORDS = 2_560;
const NEARLY_FULL_WORDS = (CAPACITY_RECORDS - RESERVE_RECORDS) * RECORD_WORDS;

/** Where the kernel writes its records, in shared memory, until the host moves them to the trace between ticks. */
export class Recorder {
  /** The count of words written, in the place of one record so that the rest are aligned for copying; then the records. */
  private readonly words: Int32Array;

  constructor(
    region: Region,
    private readonly clock: { readonly tick: number },
    private readonly concurrent: boolean,
  ) {
    this.words = region.words((1 + CAPACITY_RECORDS) * RECORD_WORDS);
  }

  /** Records waiting to be drained. */
  get length(): number {
    return this.words[0] / RECORD_WORDS;
  }

  get nearlyFull(): boolean {
    return this.words[0] > NEARLY_FULL_WORDS;
  }

  kindAt(index: number): Kind {
    return this.words[(1 + index) * RECORD_WORDS + 1] & 255;
  }

  record(kind: Kind, pid: number, unit = 0, detail = 0, value = 0): void {
    this.write(this.reserve(1), packHeader(kind, unit, detail), pid, value);
  }

  /** An ended process leaves the kernel's tables, so its last registers, and the PC after them, are kept here. */
  end(pid: number, end: End, registers: ArrayLike<number>): void {
    for (let register = 0; register < REGISTERS; register++) {
      if (registers[register] !== 0) this.record(Kind.Register, pid, register, 0, registers[register]);
    }
    this.record(Kind.Ended, pid, 0, end, registers[REGISTERS] ?? 0);
  }

  /** To be called while the registers still hold the call's arguments. */
  failure(pid: number, call: Interrupt, failure: Failure, registers: Int32Array): void {
    const register = failure === Failure.NoSuchDisk ? 1 : failure === Failure.NoSuchAddress ? 2 : 0;
    this.record(Kind.Failed, pid, call, failure, registers[register]);
  }

  /** Tells the operator something. The arguments stay together even while another CPU records. */
  notice(notice: Notice, pid: number, ...values: number[]): void {
    const start = this.reserve(Math.max(1, values.length));
    this.write(start, packHeader(Kind.Notice, 0, notice), pid, values[0] ?? 0);
    for (let index = 1; index < values.length; index++) {
      this.write(start + index * RECORD_WORDS, Kind.Argument, pid, values[index]);
    }
  }

  /** Empties the recorder. The result is valid until the next record. */
  drain(): Int32Array {
    const written = this.words.subarray(RECORD_WORDS, RECORD_WORDS + this.words[0]);
    this.words[0] = 0;
    return written;
  }

  private reserve(records: number): number {
    const size = records * RECORD_WORDS;
    const end = this.concurrent ? Atomics.add(this.words, 0, size) + size : (this.words[0] += size);
    assert(end + RECORD_WORDS <= this.words.length, 'the recorder has room');
    return RECORD_WORDS + end - size;
  }

  private write(at: number, header: number, pid: number, value: number): void {
    const words = this.words;
    words[at] = this.clock.tick;
    words[at + 1] = header;
    words[at + 2] = pid;
    words[at + 3] = value;
  }
}
