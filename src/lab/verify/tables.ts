// The search's storage: typed arrays that grow by pages, so that nothing is copied and every byte is counted.

/** The bytes that some tables hold together. */
export class Meter {
  bytes = 0;
}

const ROW_BITS = 12;
const ROW_MASK = (1 << ROW_BITS) - 1;

/** A table of numbers that only grows. A new row is all zeros. */
export class Rows {
  count = 0;
  private readonly pages: Int32Array[] = [];

  constructor(
    private readonly width: number,
    private readonly meter: Meter,
  ) {}

  add(): number {
    if ((this.count & ROW_MASK) === 0) {
      this.pages.push(new Int32Array(this.width << ROW_BITS));
      this.meter.bytes += (4 * this.width) << ROW_BITS;
    }
    return this.count++;
  }

  get(row: number, column: number): number {
    return this.pages[row >> ROW_BITS][(row & ROW_MASK) * this.width + column];
  }

  set(row: number, column: number, value: number): void {
    this.pages[row >> ROW_BITS][(row & ROW_MASK) * this.width + column] = value;
  }
}

const PAGE_BITS = 16;
const PAGE_BYTES = 1 << PAGE_BITS;
const MOST_BYTES_A_WORD = 5;

enum Entry {
  Place,
  Hash,
  Columns,
}

/**
 * Numbers lists of words from 0, giving equal lists the same number. Most words are small, so each is packed seven bits
 * to a byte, with its sign in the lowest bit.
 */
export class Tuples {
  private readonly entries: Rows;
  private readonly pages: Uint8Array[] = [];
  private used = PAGE_BYTES;
  /** Open addressing. A slot holds one more than a number, or 0. */
  private slots = new Int32Array(256);

  constructor(private readonly meter: Meter) {
    this.entries = new Rows(Entry.Columns, meter);
  }

  get count(): number {
    return this.entries.count;
  }

  /** The number of the first `length` words. It is the old `count` if they are new. */
  add(words: Int32Array, length = words.length): number {
    if (this.used + (length + 1) * MOST_BYTES_A_WORD > PAGE_BYTES) this.turnPage();
    // The list is packed after the last one, and stays there only if it is new.
    const { slots, entries, used: start } = this;
    const page = this.pages[this.pages.length - 1];
    let end = start;
    let hash = 0;
    for (let index = -1; index < length; index++) {
      const word = index < 0 ? length : words[index];
      hash = Math.imul(hash ^ word, 0x9e3779b1);
      hash ^= hash >>> 15;
      let rest = (word << 1) ^ (word >> 31);
      for (; rest >>> 7 !== 0; rest >>>= 7) page[end++] = rest | 128;
      page[end++] = rest;
    }

    const mask = slots.length - 1;
    let slot = hash & mask;
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const id = slots[slot] - 1;
      if (entries.get(id, Entry.Hash) === hash && this.holds(id, page, start, end)) return id;
    }
    const id = entries.add();
    entries.set(id, Entry.Place, ((this.pages.length - 1) << PAGE_BITS) | start);
    entries.set(id, Entry.Hash, hash);
    slots[slot] = id + 1;
    this.used = end;
    if (2 * id > mask) this.rehash();
    return id;
  }

  /** Unpacks a list, and returns its length. */
  read(id: number, words: Int32Array): number {
    const place = this.entries.get(id, Entry.Place);
    const page = this.pages[place >> PAGE_BITS];
    let at = place & (PAGE_BYTES - 1);
    let length = 0;
    for (let index = -1; index < length; index++) {
      let packed = 0;
      for (let shift = 0, byte = 128; byte >= 128; shift += 7) packed |= ((byte = page[at++]) & 127) << shift;
      const word = (packed >>> 1) ^ -(packed & 1);
      if (index < 0) length = word;
      else words[index] = word;
    }
    return length;
  }

  private holds(id: number, bytes: Uint8Array, start: number, end: number): boolean {
    const place = this.entries.get(id, Entry.Place);
    const page = this.pages[place >> PAGE_BITS];
    let at = place & (PAGE_BYTES - 1);
    for (let index = start; index < end; index++) if (page[at++] !== bytes[index]) return false;
    return true;
  }

  private turnPage(): void {
    this.pages.push(new Uint8Array(PAGE_BYTES));
    this.meter.bytes += PAGE_BYTES;
    this.used = 0;
  }

  private rehash(): void {
    this.meter.bytes += this.slots.byteLength;
    const slots = (this.slots = new Int32Array(2 * this.slots.length));
    const mask = slots.length - 1;
    for (let id = 0; id < this.count; id++) {
      let slot = this.entries.get(id, Entry.Hash) & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = id + 1;
    }
  }
}
