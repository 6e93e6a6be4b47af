import { firstNotBefore } from '../state/search';
import { RECORD_WORDS, type Kind, type TraceRecord } from './records';

const CHUNK_BITS = 16;
const CHUNK_RECORDS = 1 << CHUNK_BITS;
const SHORT_RUN_RECORDS = 4_096;
/** 96 MiB: ten million ticks of two busy CPUs at the default settings. */
export const MOST_RECORDS = 96 * CHUNK_RECORDS;

/** The records of one run, in order of tick. When it is full it keeps its start, and counts what it drops. */
export class Trace {
  length = 0;
  dropped = 0;
  /** The tick of the first record that was dropped. The trace is whole before it. */
  fullAt: number | null = null;
  /** Only the last chunk is less than full; the first starts small, so that a short run costs little. */
  private readonly chunks: Int32Array[] = [new Int32Array(256 * RECORD_WORDS)];

  constructor(readonly capacity = MOST_RECORDS) {}

  /** Adds whole records, as `words` returns them. */
  append(words: Int32Array): void {
    const offered = words.length / RECORD_WORDS;
    let taken = this.fullAt === null ? Math.min(offered, this.capacity - this.length) : 0;
    // A tick is kept whole or not at all: half of one could be a message without its arguments.
    while (taken > 0 && taken < offered && words[(taken - 1) * RECORD_WORDS] === words[taken * RECORD_WORDS]) taken--;
    for (let done = 0; done < taken;) {
      const start = this.length % CHUNK_RECORDS;
      const count = Math.min(taken - done, CHUNK_RECORDS - start);
      const part = words.subarray(done * RECORD_WORDS, (done + count) * RECORD_WORDS);
      this.chunkWithRoom(start + count).set(part, start * RECORD_WORDS);
      this.length += count;
      done += count;
    }
    if (taken < offered) {
      this.dropped += offered - taken;
      this.fullAt ??= words[taken * RECORD_WORDS];
    }
  }

  /** Forgets all but the first `count` of the records that were offered. */
  truncate(count: number): void {
    this.dropped = Math.min(this.dropped, Math.max(0, count - this.length));
    if (this.dropped === 0) this.fullAt = null;
    this.length = Math.min(this.length, count);
    this.chunks.length = Math.min(this.chunks.length, (this.length >>> CHUNK_BITS) + 1);
  }

  /** A copy of the records from `from` up to `to`, to send elsewhere. */
  words(from: number, to: number): Int32Array {
    const words = new Int32Array((to - from) * RECORD_WORDS);
    for (let index = from; index < to;) {
      const start = index % CHUNK_RECORDS;
      const count = Math.min(to - index, CHUNK_RECORDS - start);
      const part = this.chunks[index >>> CHUNK_BITS].subarray(start * RECORD_WORDS, (start + count) * RECORD_WORDS);
      words.set(part, (index - from) * RECORD_WORDS);
      index += count;
    }
    return words;
  }

  /** The index of the first record of tick `tick` or later. */
  indexOfTick(tick: number): number {
    return firstNotBefore(0, this.length, (index) => this.tick(index) < tick);
  }

  at(index: number): TraceRecord {
    return {
      tick: this.tick(index),
      kind: this.kind(index),
      unit: this.unit(index),
      detail: this.detail(index),
      pid: this.pid(index),
      value: this.value(index),
    };
  }

  *records(from = 0, to = this.length): Generator<TraceRecord> {
    for (let index = from; index < to; index++) yield this.at(index);
  }

  tick(index: number): number {
    return this.field(index, 0);
  }

  kind(index: number): Kind {
    return this.field(index, 1) & 255;
  }

  unit(index: number): number {
    return (this.field(index, 1) >>> 8) & 255;
  }

  detail(index: number): number {
    return this.field(index, 1) >>> 16;
  }

  pid(index: number): number {
    return this.field(index, 2);
  }

  value(index: number): number {
    return this.field(index, 3);
  }

  private field(index: number, word: number): number {
    return this.chunks[index >>> CHUNK_BITS][(index % CHUNK_RECORDS) * RECORD_WORDS + word];
  }

  private chunkWithRoom(records: number): Int32Array {
    const last = this.length >>> CHUNK_BITS;
    const chunk = (this.chunks[last] ??= new Int32Array(CHUNK_RECORDS * RECORD_WORDS));
    if (chunk.length >= records * RECORD_WORDS) return chunk;
    this.chunks[last] = new Int32Array((records > SHORT_RUN_RECORDS ? CHUNK_RECORDS : 2 * records) * RECORD_WORDS);
    this.chunks[last].set(chunk);
    return this.chunks[last];
  }
}
