import { SEMAPHORES } from '../../isa/word';
import { Action } from './stage';
import { Rows, Tuples, type Meter } from './tables';

export const ALL_SEMAPHORES = (1 << SEMAPHORES) - 1;

/** The bits of `Column.Uses`. The first three are each the lowest of eight, one for each semaphore. */
export enum Use {
  P = 1,
  V = 1 << 8,
  SemInit = 1 << 16,
  Input = 1 << 24,
  Print = 1 << 25,
  Kill = 1 << 26,
  /** Every step has it. */
  Step = 1 << 27,
}

/** A footprint: what some steps touch. The words of the disks share 32 bits, which can only add conflicts. */
export enum Column {
  Uses,
  Reads,
  Writes,
  Columns,
}

const WORD_BITS = 32;
/** What a node and a link cost on the heap, roughly. */
const NODE_BYTES = 250;
const LINK_BYTES = 30;

/**
 * What each process may yet touch. No program is analysed: a node is a call at an address with a footprint, and two are
 * linked once the search has seen one follow the other. So an answer may be too small, and `revise` tells if one was.
 *
 * A search in which none was too small has missed nothing. Were there a link that it never saw, take a schedule that
 * ends with the first such. Up to there it uses only known nodes, so the search covered it, and saw the link after all.
 */
export class Futures {
  /** By node. */
  readonly own: Rows;
  /** The footprints that `of` has given. */
  readonly ahead: Rows;
  private readonly nodes: Tuples;
  private readonly links: Set<number>[] = [];
  /** By node × 256 + passable, the row of `ahead`. */
  private readonly asked = new Map<number, number>();
  private readonly bitOfWord = new Map<number, number>();
  private readonly key = new Int32Array(Column.Columns + 2);
  private linkedSinceRevision = false;

  constructor(private readonly meter: Meter) {
    this.own = new Rows(Column.Columns, meter);
    this.ahead = new Rows(Column.Columns, meter);
    this.nodes = new Tuples(meter);
  }

  nodeOf(process: number, address: number, action: Action, first: number, second: number): number {
    const { key, own } = this;
    key[Column.Uses] = action === Action.Runaway ? 0 : Use.Step | useOf(action, first);
    key[Column.Reads] = action === Action.Read ? this.bitsOf(first, second) : 0;
    key[Column.Writes] = action === Action.Write ? this.bitsOf(first, second + 1) : 0;
    key[Column.Columns] = process;
    key[Column.Columns + 1] = address;
    const node = this.nodes.add(key);
    if (node < own.count) return node;
    own.add();
    for (let column = 0; column < Column.Columns; column++) own.set(node, column, key[column]);
    this.links.push(new Set());
    this.meter.bytes += NODE_BYTES;
    return node;
  }

  link(from: number, to: number): void {
    if (this.links[from].has(to)) return;
    this.links[from].add(to);
    this.meter.bytes += LINK_BYTES;
    this.linkedSinceRevision = true;
  }

  /** The row of `ahead` for all steps from a node on, if a P gets past only the semaphores in `passable`. */
  of(node: number, passable: number): number {
    const question = (node << SEMAPHORES) | passable;
    let row = this.asked.get(question);
    if (row === undefined) {
      this.asked.set(question, (row = this.ahead.add()));
      this.meter.bytes += LINK_BYTES;
      this.gather(question, row);
    }
    return row;
  }

  /** Brings the answers up to date, and returns whether any had been too small. */
  *revise(): Generator<void, boolean> {
    let grew = false;
    if (!this.linkedSinceRevision) return grew;
    this.linkedSinceRevision = false;
    for (const [question, row] of this.asked) {
      grew = this.gather(question, row) || grew;
      yield;
    }
    return grew;
  }

  private gather(question: number, row: number): boolean {
    const { own, ahead } = this;
    const barred = ~question & ALL_SEMAPHORES;
    const reached = new Set([question >> SEMAPHORES]);
    let grew = false;
    for (const node of reached) {
      for (let column = 0; column < Column.Columns; column++) {
        const known = ahead.get(row, column);
        grew ||= (own.get(node, column) & ~known) !== 0;
        ahead.set(row, column, known | own.get(node, column));
      }
      if ((own.get(node, Column.Uses) & barred) === 0) for (const next of this.links[node]) reached.add(next);
    }
    return grew;
  }

  private bitsOf(from: number, count: number): number {
    let bits = 0;
    for (let word = from; word < from + count; word++) {
      if (!this.bitOfWord.has(word)) this.bitOfWord.set(word, 1 << (this.bitOfWord.size % WORD_BITS));
      bits |= this.bitOfWord.get(word)!;
    }
    return bits;
  }
}

function useOf(action: Action, semaphore: number): number {
  if (action === Action.P) return Use.P << semaphore;
  if (action === Action.V) return Use.V << semaphore;
  if (action === Action.SemInit) return Use.SemInit << semaphore;
  if (action === Action.Input) return Use.Input;
  if (action === Action.Print) return Use.Print;
  return action === Action.Kill ? Use.Kill : 0;
}
