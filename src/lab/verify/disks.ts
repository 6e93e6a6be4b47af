import { DISK_WORDS, DISKS } from '../../isa/word';
import { times } from '../../state/region';
import { Tuples, type Meter } from './tables';

const BITS = 4;
const FAN = 1 << BITS;
const LEVELS = 3;

/**
 * Every content that the disks have had, each known by a number. A content is a tree, and a write makes only the nodes
 * above its word anew. An address here runs through both disks: disk × 1024 + the address on it.
 */
export class DiskVersions {
  readonly first: number;
  private readonly nodes: Tuples;
  /** By level, from the leaves up, the node that was last unpacked, and its number. */
  private readonly path = times(LEVELS, () => new Int32Array(FAN));
  private readonly unpacked = times(LEVELS, () => -1);

  constructor(disks: readonly ArrayLike<number>[], meter: Meter) {
    this.nodes = new Tuples(meter);
    const build = (level: number, from: number): number => {
      if (level < 0) return disks[Math.floor(from / DISK_WORDS)]?.[from % DISK_WORDS] ?? 0;
      const children = times(FAN, (child) => build(level - 1, from + (child << (BITS * level))));
      return this.nodes.add(Int32Array.from(children));
    };
    this.first = build(LEVELS - 1, 0);
  }

  get(version: number, address: number): number {
    let found = version;
    for (let level = LEVELS - 1; level >= 0; level--) {
      if (this.unpacked[level] !== found) this.nodes.read((this.unpacked[level] = found), this.path[level]);
      found = this.path[level][(address >> (BITS * level)) & (FAN - 1)];
    }
    return found;
  }

  /** The version in which one word is different. */
  with(version: number, address: number, word: number): number {
    if (this.get(version, address) === word) return version;
    let made = word;
    for (let level = 0; level < LEVELS; level++) {
      this.path[level][(address >> (BITS * level)) & (FAN - 1)] = made;
      made = this.unpacked[level] = this.nodes.add(this.path[level]);
    }
    return made;
  }

  /** By disk. */
  wordsOf(version: number): number[][] {
    return times(DISKS, (disk) => times(DISK_WORDS, (address) => this.get(version, disk * DISK_WORDS + address)));
  }
}
