import { PARTITION_WORDS, STARTING_REGISTERS } from '../../isa/word';
import { fail, succeed } from '../../kernel/results';
import { times } from '../../state/region';
import { Failure } from '../../trace/failures';
import { Futures } from './futures';
import { Liveness } from './liveness';
import { Action, CONTROL_WORDS, Stage } from './stage';
import { Rows, Tuples, type Meter } from './tables';

/** How long a process may compute without a call. */
export const MOST_INSTRUCTIONS = 1_000_000;

const PIECE_WORDS = 16;
const PIECES = PARTITION_WORDS / PIECE_WORDS;
const PROCESS = CONTROL_WORDS + PIECES;
const UNKNOWN = -1;

export enum Local {
  Action,
  First,
  Second,
  /** Of the call, in the process's memory. */
  Address,
  /** How many times the process had jumped back when it first came here. */
  Laps,
  /** Its place in `Futures`. */
  Node,
  Next,
  /** The words that a write leaves on the disk. */
  Written,
  Columns,
}

/**
 * The local states of the processes, numbered as they are met. One is all that a process has to itself, stopped at its
 * next call. What follows it depends only on the call's answer, so it is computed once, however often the search comes by.
 */
export class Locals {
  readonly facts: Rows;
  readonly futures: Futures;
  mostInstructions = MOST_INSTRUCTIONS;
  private readonly stage = new Stage();
  private readonly liveness?: Liveness;
  private readonly states: Tuples;
  /** Pieces of memory, and the words of writes. */
  private readonly lists: Tuples;
  /** A local state with an answer to its call, and by the same number what follows. */
  private readonly questions: Tuples;
  private readonly answers: Rows;
  private readonly packed = new Int32Array(PROCESS + 1);
  private readonly pieces = times(PIECES, (at) => this.stage.memory.subarray(at * PIECE_WORDS, (at + 1) * PIECE_WORDS));
  /** The memory that the pieces named in `packed` hold. Most steps change none of it. */
  private readonly known = new Int32Array(PARTITION_WORDS);
  /** The local state that the stage and `packed` hold. */
  private staged = UNKNOWN;

  /** `forgets` clears the registers that a process will not read again. */
  constructor(meter: Meter, forgets: boolean) {
    if (forgets) this.liveness = new Liveness();
    this.facts = new Rows(Local.Columns, meter);
    this.futures = new Futures(meter);
    this.states = new Tuples(meter);
    this.lists = new Tuples(meter);
    this.questions = new Tuples(meter);
    this.answers = new Rows(1, meter);
  }

  /** The first local state of a process, unless its program cannot be loaded. */
  start(process: number, disk: ArrayLike<number>, address: number): number | undefined {
    this.staged = UNKNOWN;
    if (!this.stage.load(disk, address)) return undefined;
    this.packed.fill(0).set(STARTING_REGISTERS);
    this.packed[PROCESS] = process;
    this.stage.memory.forEach((word, at) => (this.known[at] = ~word));
    this.stage.restore(this.packed);
    return this.goOn();
  }

  /** What follows a call whose answer does not depend on other processes. */
  next(local: number): number {
    const { facts } = this;
    if (facts.get(local, Local.Next) !== UNKNOWN) return facts.get(local, Local.Next);
    this.restore(local);
    const action: Action = facts.get(local, Local.Action);
    const written = action < Action.SemInit ? this.stage.call() : undefined;
    if (written) facts.set(local, Local.Written, this.lists.add(written));
    const next = this.follow(local);
    facts.set(local, Local.Next, next);
    return next;
  }

  /**
   * What follows a call with an answer. `question` is the local state, then the words that a read finds, the word of
   * input, or whether there is a victim.
   */
  answered(question: Int32Array, length: number): number {
    const id = this.questions.add(question, length);
    if (id < this.answers.count) return this.answers.get(id, 0);
    const [local, answer] = question;
    const { registers } = this.stage;
    this.restore(local);
    const action: Action = this.facts.get(local, Local.Action);
    if (action === Action.Read) this.stage.call(question.subarray(1, length));
    else if (action === Action.Input) succeed(registers, answer);
    else if (answer) succeed(registers);
    else fail(registers, Failure.NoSuchProcess);
    const next = this.follow(local);
    this.answers.set(this.answers.add(), 0, next);
    return next;
  }

  /** Unpacks what a write leaves on the disk, its mark included, and returns how many words that is. */
  written(local: number, words: Int32Array): number {
    this.next(local);
    const id = this.facts.get(local, Local.Written);
    return id === UNKNOWN ? 0 : this.lists.read(id, words);
  }

  /** Orders the local states, mostly as a process comes to them. No cycle of them can keep rising in it. */
  isFurther(next: number, local: number): boolean {
    const rise = (column: Local): number => this.facts.get(next, column) - this.facts.get(local, column);
    return (rise(Local.Laps) || rise(Local.Address)) > 0;
  }

  /** The CPU's registers as the call is made. Valid until the next use of this object. */
  registersAt(local: number): Int32Array {
    this.restore(local);
    return this.stage.registers;
  }

  private restore(local: number): void {
    if (this.staged === local) return;
    this.staged = local;
    this.states.read(local, this.packed);
    this.stage.restore(this.packed);
    for (let at = 0; at < PIECES; at++) this.lists.read(this.packed[CONTROL_WORDS + at], this.pieces[at]);
    this.known.set(this.stage.memory);
  }

  private follow(local: number): number {
    const { facts } = this;
    const fresh = facts.count;
    const next = this.goOn();
    const jumpedBack = facts.get(next, Local.Address) <= facts.get(local, Local.Address);
    if (next === fresh) facts.set(next, Local.Laps, facts.get(local, Local.Laps) + Number(jumpedBack));
    this.futures.link(facts.get(local, Local.Node), facts.get(next, Local.Node));
    return next;
  }

  private goOn(): number {
    const { stage, packed, known, facts } = this;
    stage.compute(this.mostInstructions);
    if (this.liveness && stage.isAtCall) stage.keepOnly(this.liveness.at(packed[PROCESS], stage.address, stage.memory));
    stage.save(packed);
    for (let at = 0; at < PARTITION_WORDS; at++) {
      if (stage.memory[at] === known[at]) continue;
      const piece = Math.floor(at / PIECE_WORDS);
      packed[CONTROL_WORDS + piece] = this.lists.add(this.pieces[piece]);
      known.set(this.pieces[piece], piece * PIECE_WORDS);
    }
    const local = (this.staged = this.states.add(packed));
    if (local < facts.count) return local;

    const [action, first = 0, second = 0] = stage.intent();
    facts.add();
    facts.set(local, Local.Action, action);
    facts.set(local, Local.First, first);
    facts.set(local, Local.Second, second);
    facts.set(local, Local.Address, stage.address);
    facts.set(local, Local.Node, this.futures.nodeOf(packed[PROCESS], stage.address, action, first, second));
    facts.set(local, Local.Next, UNKNOWN);
    facts.set(local, Local.Written, UNKNOWN);
    return local;
  }
}
