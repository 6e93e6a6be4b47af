import type { Input } from '../workload/inputs';
import { UserError } from '../messages/errors';
import { say } from '../messages/say';
import { assert } from '../state/assert';
import { offsetOf } from '../state/region';
import type { Sources } from '../trace/notices';
import { Kind, RECORD_WORDS } from '../trace/records';
import { Trace } from '../trace/trace';
import { DUMMY_PID } from '../trace/vocabulary';
import { blueprintOf } from './blueprint';
import type { Engine } from './engine';
import { History } from './history';
import { InlineDriver } from './inline';
import { Journal } from './journal';
import { Machine } from './machine';
import { setupError, whyNoExit } from './setup';
import { runTicks, type Batch } from './ticks';
import { commandOf, readTimedLine } from '../workload/lines';
import { imagesByDisk, type Workload } from '../workload/workload';

export interface SimulationOptions {
  /** For the `free` engine. */
  readonly concurrent?: boolean;
  /** Keeps the snapshots that `rewind` needs. */
  readonly reversible?: boolean;
  readonly trace?: Trace;
  /** A setup that has not exited by this tick is an error. */
  readonly tickLimit?: number;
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
    this.journal = new Journal(workload);
    // A table's jobs are resident, and on no disk.
    const disks = this.images.map(({ image, table }) => (table ? [] : image.words));
    this.machine = Machine.boot(blueprintOf(workload, options.concurrent ?? false), disks);
    this.inline = new InlineDriver(this.machine);
    this.trace = options.trace ?? new Trace();
    this.history = options.reversible ? new History() : undefined;
    this.keep(this.machine.recorder.drain());
    this.recorded = this.trace.length + this.trace.dropped;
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
    if (this.machine.blueprint.table) throw new UserError(say('table.noConsole'));
    const { tick, text } = readTimedLine(line);
    const due = this.isInSetup ? tick : Math.max(tick, this.tick) - this.machine.setup.origin;
    this.branch();
    this.enteredHere = true;
    this.journal.addLine({ tick: due, text, entered: this.tick });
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

  private get isInSetup(): boolean {
    return this.machine.setup.exited < (this.workload.setup?.length ?? 0);
  }

  /** When the console should get its next line. */
  private get nextLineTick(): number {
    const { hardware, setup } = this.machine;
    if (this.isInSetup) return hardware.console.typed === setup.exited ? 0 : Infinity;
    return setup.origin + (this.journal.lines[hardware.console.typed]?.tick ?? Infinity);
  }

  /** Throws if the run cannot go on as it was asked to. */
  private checkCourse(): void {
    const { director, setup, hardware, kernel, quiet } = this.machine;
    if (director?.refusal) throw new UserError(director.refusal);
    if (!this.isInSetup || hardware.console.typed === setup.exited) return;
    const line = this.line(setup.exited);
    if (quiet) throw setupError(line, whyNoExit(setup.exited + 1, kernel, this.trace, this));
    if (this.tick >= (this.options.tickLimit ?? Infinity))
      throw setupError(line, say('setup.endless', { ticks: this.tick }));
  }

  private branch(): void {
    // What was typed here on an earlier visit has not reached the machine yet: it belongs to the old future.
    if (!this.enteredHere) this.journal.dropLinesFrom(this.tick);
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
    this.checkCourse();
    while (this.nextLineTick <= tick && !hardware.console.lines.full)
      hardware.console.type(commandOf(this.line(hardware.console.typed), this.images));
    if (clock.held !== clock.heldOnRecord)
      recorder.record(Kind.Hold, DUMMY_PID, 0, 0, (clock.heldOnRecord = clock.held));

    const replayEnd = tick < this.horizon ? this.horizon : Infinity;
    const snapshotTick = this.history?.nextTick ?? Infinity;
    return {
      until: Math.min(
        until,
        Math.max(tick + 1, this.nextLineTick),
        journal.nextEditAfter(tick),
        replayEnd,
        snapshotTick,
      ),
      haltWhenQuiet: this.isInSetup || !this.hasMoreToCome,
    };
  }

  private collect(): void {
    const words = (this.latest = this.machine.recorder.drain());
    this.recorded += words.length / RECORD_WORDS;
    if (this.isInSetup) this.machine.setup.follow(words, this.tick);
    const isNew = this.tick > this.horizon;
    if (isNew) this.keep(words);
    this.arrive();
    if (isNew) this.checkCourse();
  }

  private keep(words: Int32Array): void {
    this.horizon = this.tick;
    this.trace.append(words);
    this.options.onRecords?.(words);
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
