import type { Statement } from '../assembly/symbols';
import { startEngine, type Engine } from '../engine/engine';
import type { Machine } from '../engine/machine';
import { Simulation } from '../engine/simulation';
import { infoOf } from '../workload/workload';
import { addressAtFault, PC } from '../hardware/context';
import { saveDisks } from '../workload/saving';
import { PARTITION_WORDS } from '../isa/word';
import type { Core } from '../kernel/core';
import type { Job } from '../kernel/partitions';
import type { Pcb } from '../kernel/process';
import { plain, UserError } from '../messages/errors';
import { say } from '../messages/say';
import { shortName, timeText } from '../timeline/words';
import { Kind, type TraceRecord } from '../trace/records';
import { processTitle, type RunInfo } from '../trace/run';
import { Trace } from '../trace/trace';
import { State } from '../trace/vocabulary';
import type { Viewpoint } from './expressions/cells';
import type { Launch } from './launch';
import { milestonesOf, Turns, type Milestones } from './running/milestones';
import type { SourcePlace } from './sources/source-file';
import type { Sources } from './sources/sources';

interface ProgramLine {
  /** The console line that runs it. */
  readonly line: string;
  readonly name?: string;
}

/** The machine that is being debugged, and the questions that every part of the debugger asks of it. */
export class Debuggee {
  readonly simulation: Simulation;
  readonly machine: Machine;
  readonly cores: readonly Core[];
  readonly engine: Engine;
  readonly info: RunInfo;
  readonly milestones?: Milestones;
  /** The records of the last batch. */
  readonly recent = new Trace();
  /** The CPU of the last stop. */
  focus = 0;
  /** Called after a batch that was no replay. */
  onNews?: () => void;
  private knownLines?: ProgramLine[];

  constructor(
    readonly launch: Launch,
    readonly sources: Sources,
  ) {
    const concurrent = launch.engine === 'free';
    this.simulation = new Simulation(launch.workload, { concurrent, reversible: !concurrent && !launch.noDebug });
    this.machine = this.simulation.machine;
    this.cores = this.machine.kernel.scheduler.cores;
    this.engine = startEngine(launch.engine, this.machine);
    this.info = infoOf(launch.workload);
    this.milestones = milestonesOf(this);
    sources.boot(this.simulation.images);
  }

  get tick(): number {
    return this.simulation.tick;
  }

  /** The step of a schedule that is in progress. */
  get turn(): Turns['progress'] {
    return this.milestones instanceof Turns ? this.milestones.progress : undefined;
  }

  /** Whether a step of a schedule ended, or the first began, in the last tick. */
  get hasTurnPassed(): boolean {
    return this.lastRecords.some(({ kind }) => kind === Kind.Step);
  }

  get canRewind(): boolean {
    return this.simulation.history !== undefined;
  }

  /** The programs of each image that was given. */
  get programLines(): readonly ProgramLine[] {
    return (this.knownLines ??= this.launch.workload.images.flatMap(({ files }, disk) =>
      files.filter(({ kind }) => kind === 'program').map(({ address, name }) => ({ line: `${disk} ${address}`, name })),
    ));
  }

  /** The live processes that have a partition, by PID. */
  get processes(): Pcb[] {
    const { descriptors } = this.machine.kernel.partitions;
    return descriptors.filter((pcb) => pcb.pid !== 0 && pcb.state !== State.Ended).sort((a, b) => a.pid - b.pid);
  }

  /** The CPUs that came to their next instruction in the last tick. One that was held has not moved. */
  get arrivals(): Core[] {
    const { heldOnRecord } = this.machine.clock;
    return this.cores.filter((core) => !(heldOnRecord & (1 << core.cpu.index)));
  }

  /** The records of the last tick. Once the trace is full, only a batch that has just executed it has them. */
  get lastRecords(): TraceRecord[] {
    const { tick, simulation, recent } = this;
    const trace = tick > (simulation.trace.fullAt ?? Infinity) ? recent : simulation.trace;
    return [...trace.records(trace.indexOfTick(tick - 1), trace.indexOfTick(tick))];
  }

  /** Executes a batch. A replay needs no threads, and a leap that nobody watches is much quicker without. */
  async advance(until: number, isLeap = false): Promise<void> {
    const { simulation, recent } = this;
    const { horizon } = simulation;
    const isReplay = this.tick < horizon;
    try {
      if (isReplay || (isLeap && this.launch.engine !== 'free')) simulation.advanceInline(until);
      else await simulation.advance(this.engine, until);
    } finally {
      // A setup or a schedule that fails does so after a batch, whose console lines may tell why.
      const isNews = simulation.horizon > horizon;
      recent.truncate(0);
      if (isReplay || isNews) recent.append(simulation.latest);
      if (isNews) this.onNews?.();
    }
  }

  /** Ticks in the user's unit, which for a job table is the table's. */
  timeOf(ticks: number): number {
    return ticks / (this.info.table?.ticksPerUnit ?? 1);
  }

  timeText(ticks: number): string {
    return this.info.table ? timeText(this.info, ticks) : String(ticks);
  }

  /** `P2 copy`, or a job's name. */
  titleOf(process: Job): string {
    return this.info.table ? shortName(this.info, process.pid) : processTitle(this.info, process);
  }

  /** What the source calls a semaphore. */
  semaphoreName(unit: number): string | undefined {
    return plain(this.info.semaphores?.[unit] ?? '') || undefined;
  }

  viewFrom(cpu: number): Viewpoint {
    return { machine: this.machine, cpu, process: this.cores[cpu].process };
  }

  /** The word that an address of a process was loaded from. Past the program that is its end mark. */
  placeOf(
    { disk, address: start, length }: Pick<Job, 'disk' | 'address'> & { length?: number },
    address: number,
  ): SourcePlace | undefined {
    return this.sources.byDisk[disk].placeOf(start + Math.min(address, length ?? 0));
  }

  /** The statements that made a word of a process: all, or only those that it has `entered` when it is about to execute it. */
  statementsAt({ disk, address: start, length }: Pcb, address: number, entered = false): Statement[] {
    const file = this.sources.byDisk[disk];
    if (address < 0 || address >= Math.max(1, length)) return [];
    return entered ? file.statementsEnteredAt(start + address) : file.statementsAt(start + address);
  }

  /** False in the middle of a statement of several instructions. */
  isAtStatement({ process, cpu: { registers } }: Core): boolean {
    const statement = this.statementsAt(process, registers[PC]).at(-1);
    return !statement || statement.address === process.address + registers[PC];
  }

  /** The word that a process executes next; or the call in which it waits, or the jump that left its partition. */
  addressOf(process: Pcb): number {
    const context = this.machine.contextOf(process);
    if (process.state !== State.Blocked) return addressAtFault(context, PARTITION_WORDS);
    // The user may have set the PC of a blocked process to anything.
    return Math.min(Math.max(context[PC] - 1, 0), PARTITION_WORDS - 1);
  }

  positionOf(process: Pcb): SourcePlace | undefined {
    return this.placeOf(process, this.addressOf(process));
  }

  saveDisks(folder: string, overwrite = false): string[] {
    if (this.info.table) throw new UserError(say('session.noDisks'));
    const disks = this.machine.hardware.disks.map((disk) => disk.words);
    return saveDisks(folder, disks, this.launch.workload.images, overwrite);
  }
}
