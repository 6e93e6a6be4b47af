import type { Input } from '../workload/inputs';
import { assert } from '../state/assert';
import { offsetOf } from '../state/region';
import type { Sources } from '../trace/notices';
import { Kind, RECORD_WORDS } from '../trace/records';
import { Trace } from '../trace/trace';
import { DUMMY_PID } from '../trace/vocabulary';
import type { Engine } from './engine';
import { History } from './history';
import { InlineDriver } from './inline';
import { Journal } from './journal';
import { Machine } from './machine';
import { runTicks, type Batch } from './ticks';
import { readCommand, readTimedLine } from '../workload/lines';
import { imagesByDisk, type Workload } from '../workload/workload';

export interface SimulationOptions {
  /** For the `free` engine. */
  readonly concurrent?: boolean;
  /** Keeps the snapshots that `rewind` needs. */
  readonly reversible?: boolean;
  readonly trace?: Trace;
  /** Sees every new record, also those for which the trace has no room. */
  readonly onRecords?: (words: Int32Array) => void;
}

/** A machine as its host sees it: inputs go in through the journal, and records come out into the trace. */
export class Simulation implements Sources {
  readonly machine: Machine;
  /** By disk. */
  readonly images: readonly Input[];
  readonly journal: Journal;
  readonly trace: Trace;
  readonly history?: History;
  /** The furthest tick reached. Before it, going forward is a replay. */
  horizon = 0;
  /** How many records the ticks before the current one made. */
  recorded = 0;
  /** The records of the last batch, even of a replay or with a full trace. Valid until the next batch. */
  latest: Int32Array = new Int32Array();
  /** Told the number of records that stay, when a new input drops the old future. */
  onBranch?: (recorded: number) => void;
  private readonly inline: InlineDriver;
  /** Whether a line has been entered since the machine came to this tick. */
  private enteredHere = false;

  constructor(
    readonly workload: Workload,
    private readonly options: SimulationOptions = {},
  ) {
    this.images = imagesByDisk(workload);
    this.journal = new Journal(workload.exec);
    const disks = this.images.map(({ image }) => image.words);
    this.machine = Machine.boot(disks, workload.settings, options.concurrent ?? false);
    this.inline = new InlineDriver(this.machine);
    this.trace = options.trace ?? new Trace();
    this.history = options.reversible ? new History() : undefined;
    this.arrive();
  }

  /** The next tick to execute. */
  get tick(): number {
    return this.machine.clock.tick;
  }

  /** Nothing more can happen unless there is a new input. */
  get exhausted(): boolean {
    return this.machine.quiet && !this.hasMoreToCome;
  }

  /** Some console line has not reached the machine yet. */
  get hasLinesToCome(): boolean {
    return this.machine.hardware.console.typed < this.journal.lines.length;
  }

  line(serial: number): string {
    return this.journal.lines[serial].text;
  }

  /** Executes at least one tick, and none from `until` on. */
  async advance(engine: Engine, until: number): Promise<void> {
    await engine.run(this.prepare(until));
    this.collect();
  }

  /** `advance`, on the calling thread. */
  advanceInline(until: number): void {
    runTicks(this.machine, this.inline, this.prepare(until));
    this.collect();
  }

  /** Enters a console line, due now or, with `@TICK`, later. */
  enter(line: string): void {
    const { tick, text } = readTimedLine(line);
    this.branch();
    // What was typed here on an earlier visit has not reached the machine yet: it belongs to the old future.
    if (!this.enteredHere) this.journal.dropLinesFrom(this.tick);
    this.enteredHere = true;
    this.journal.addLine({ tick: Math.max(tick, this.tick), text, entered: this.tick });
  }

  /** Sets `words[index]`, where `words` is any part of the machine's state. */
  edit(words: Int32Array, index: number, value: number): void {
    assert(words.buffer === this.machine.state.buffer && index in words, 'the word belongs to the machine');
    if (words[index] === value) return;
    this.branch();
    this.journal.edits.push({ tick: this.tick, offset: offsetOf(words, index), value });
    words[index] = value;
  }

  /** Holds the CPUs whose bits are set, until the next call. Asking for what the journal has anyway is no new input. */
  hold(cpus: number): void {
    this.edit(...this.machine.clock.locate('held'), cpus);
  }

  /** Goes to a tick that has been reached before. */
  rewind(tick: number): void {
    assert(this.history !== undefined && tick >= 0 && tick <= this.horizon, 'the tick is in the history');
    const snapshot = this.history.nearest(tick);
    if (tick < this.tick || snapshot.tick > this.tick) {
      this.machine.state.set(snapshot.state);
      this.recorded = snapshot.recorded;
      this.arrive();
    }
    this.machine.tripwires.arm();
    while (this.tick < tick) this.advanceInline(tick);
  }

  private get hasMoreToCome(): boolean {
    return this.tick < this.horizon || this.hasLinesToCome;
  }

  private branch(): void {
    if (this.tick === this.horizon) return;
    this.horizon = this.tick;
    this.journal.dropAfter(this.tick);
    this.history?.dropAfter(this.tick);
    this.trace.truncate(this.recorded);
    this.onBranch?.(this.recorded);
  }

  /** Gives the machine the inputs of this tick, and ends the batch where the host next has something to do. */
  private prepare(until: number): Batch {
    const { clock, hardware, recorder } = this.machine;
    const { tick, journal } = this;
    assert(until > tick, 'a batch has a tick to execute');
    const nextLineTick = (): number => journal.lines[hardware.console.typed]?.tick ?? Infinity;
    while (nextLineTick() <= tick && !hardware.console.lines.full)
      hardware.console.type(readCommand(this.line(hardware.console.typed)));
    if (clock.held !== clock.heldOnRecord)
      recorder.record(Kind.Hold, DUMMY_PID, 0, 0, (clock.heldOnRecord = clock.held));

    const replayEnd = tick < this.horizon ? this.horizon : Infinity;
    const snapshotTick = this.history?.nextTick ?? Infinity;
    return {
      until: Math.min(until, Math.max(tick + 1, nextLineTick()), journal.nextEditAfter(tick), replayEnd, snapshotTick),
      haltWhenQuiet: !this.hasMoreToCome,
    };
  }

  private collect(): void {
    const words = (this.latest = this.machine.recorder.drain());
    this.recorded += words.length / RECORD_WORDS;
    if (this.tick > this.horizon) {
      this.horizon = this.tick;
      this.trace.append(words);
      this.options.onRecords?.(words);
    }
    this.arrive();
  }

  /** Edits set words outright, so it does no harm to apply one to a snapshot that already has it. */
  private arrive(): void {
    const { state } = this.machine;
    this.enteredHere = false;
    for (const { offset, value } of this.journal.editsAt(this.tick)) state[offset] = value;
    if (this.tick === this.history?.nextTick) {
      this.history.add({ tick: this.tick, state: state.slice(), recorded: this.recorded });
    }
  }
}
