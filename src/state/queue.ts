import { assert } from './assert';
import { times, type Region } from './region';

/** Where a queue keeps what. */
enum At {
  Head,
  Length,
  Items,
}

/** A first-in, first-out queue of words in shared memory. Its owner guards it with a monitor. */
export class Queue {
  private readonly words: Int32Array;
  /** The ring is a power of two long, so that a position wraps with a mask. */
  private readonly mask: number;

  constructor(
    region: Region,
    readonly capacity: number,
  ) {
    this.mask = (1 << (32 - Math.clz32(capacity - 1))) - 1;
    this.words = region.words(At.Items + this.mask + 1);
  }

  get length(): number {
    return this.words[At.Length];
  }

  get full(): boolean {
    return this.length === this.capacity;
  }

  at(position: number): number {
    return this.words[this.indexOf(position)];
  }

  push(word: number): void {
    const length = this.length;
    assert(length < this.capacity, 'the queue has room');
    this.words[this.indexOf(length)] = word;
    this.words[At.Length] = length + 1;
  }

  /** Removes the word at `position`, the head by default. The others keep their order. */
  take(position = 0): number {
    const length = this.length;
    assert(position >= 0 && position < length, 'the queue has such an item');
    const word = this.at(position);
    for (let gap = position; gap > 0; gap--) this.words[this.indexOf(gap)] = this.at(gap - 1);
    this.words[At.Head] = (this.words[At.Head] + 1) & this.mask;
    this.words[At.Length] = length - 1;
    return word;
  }

  /** −1 if the word is not there. */
  positionOf(word: number): number {
    for (let position = 0; position < this.length; position++) if (this.at(position) === word) return position;
    return -1;
  }

  toArray(): number[] {
    return times(this.length, (position) => this.at(position));
  }

  private indexOf(position: number): number {
    return At.Items + ((this.words[At.Head] + position) & this.mask);
  }
}

/** A queue of small values with named fields, which are copied in and out. */
export class RecordQueue<Field extends string> {
  private readonly columns: Queue[];

  constructor(
    region: Region,
    capacity: number,
    private readonly fields: readonly Field[],
  ) {
    this.columns = fields.map(() => new Queue(region, capacity));
  }

  get length(): number {
    return this.columns[0].length;
  }

  get full(): boolean {
    return this.columns[0].full;
  }

  push(item: Readonly<Record<Field, number>>): void {
    this.fields.forEach((field, column) => this.columns[column].push(item[field]));
  }

  take(position = 0): Record<Field, number> {
    return this.gather((column) => column.take(position));
  }

  positionOf(field: Field, value: number): number {
    return this.columns[this.fields.indexOf(field)].positionOf(value);
  }

  toArray(): Record<Field, number>[] {
    return times(this.length, (position) => this.gather((column) => column.at(position)));
  }

  private gather(read: (column: Queue) => number): Record<Field, number> {
    const entries = this.fields.map((field, column) => [field, read(this.columns[column])]);
    return Object.fromEntries(entries) as Record<Field, number>;
  }
}
