import { NEVER } from '../../hardware/clock';
import { Interrupt, isSystemCall } from '../../isa/interrupts';
import type { Resident } from '../../jobs/residents';
import type { Core } from '../../kernel/core';
import { CONSOLE_DESCRIPTOR, IN_REGISTER, type Pcb } from '../../kernel/process';
import { Queue } from '../../state/queue';
import { record } from '../../state/record';
import type { Region } from '../../state/region';
import { recordRank } from '../../trace/ranks';
import { Kind } from '../../trace/records';
import { DiskOperation, State, Wait } from '../../trace/vocabulary';
import type { Machine } from '../machine';
import type { Director } from './director';

/** Ranks explain the choices. More than these would crowd the run itself out of the trace. */
const MOST_RANKS = 50_000;
/** The descriptor through which a job reads the disk. */
const DESCRIPTOR = CONSOLE_DESCRIPTOR + 1;

/**
 * Runs a job table by the books' conventions. The CPUs' own turns would let CPU 0 choose before CPU 1's slice has
 * ended; here everything that happens at one instant happens first, and then the scheduler chooses.
 */
export class JobDirector
  extends record({
    /** How many jobs have arrived. */
    arrived: 0,
    /** The next ticks at whose end a job joins the queue, and a waiting job may have overtaken a running one. */
    joinAt: -1,
    lookAt: NEVER,
    ranksRecorded: 0,
  })
  implements Director
{
  readonly active = true;
  /** By slot, which is the job's row: its place in its list of bursts, and the last tick of its parallel I/O. */
  private readonly burst: Int32Array;
  private readonly backAt: Int32Array;
  /** The slots of those in parallel I/O, in the order in which they left. */
  private readonly away: Queue;
  private readonly slotsByArrival: readonly number[];
  private readonly pcbs: readonly Pcb[];

  constructor(
    region: Region,
    private readonly machine: Machine,
    private readonly jobs: readonly Resident[],
  ) {
    super(region);
    const { kernel, hardware } = machine;
    this.burst = region.words(jobs.length);
    this.backAt = region.words(jobs.length);
    this.away = new Queue(region, jobs.length);
    this.slotsByArrival = [...jobs.keys()].sort((a, b) => jobs[a].arrival - jobs[b].arrival);
    this.pcbs = kernel.partitions.descriptors;
    hardware.disks[0].latencyAt = () => this.ioTicksOf(kernel.disks[0].queue.at(0));
  }

  get dueAt(): number {
    return Math.min(this.joinAt, this.lookAt);
  }

  /** Every job is in memory from the start, and waits there for its arrival. */
  boot(): void {
    const { clock, hardware, kernel, recorder } = this.machine;
    this.reset();
    clock.tick = -1;
    this.jobs.forEach(({ address, words, priority, bursts }, slot) => {
      const pcb = this.pcbs[slot];
      const pid = ++kernel.partitions.lastPid;
      Object.assign(pcb, { pid, address, priority, length: words.length, statedBurst: bursts[0] });
      hardware.memory.words.set(words, pcb.base);
      recorder.record(Kind.Arrival, pid, 0, 0, address);
      recorder.record(Kind.Loading, pid, 0, 0, pcb.partition);
    });
    this.takeTurns(0, false);
    clock.tick = 0;
  }

  takeTurns(held: number, timerFired: boolean): void {
    const { kernel, hardware, clock, recorder, blueprint } = this.machine;
    const { scheduler } = kernel;
    const cores = held === 0 ? scheduler.cores : scheduler.cores.filter(({ cpu }) => !(held & (1 << cpu.index)));
    const recorded = recorder.length;
    const someoneComes = this.joinAt <= clock.tick || hardware.controller.hasRequest;
    const slicesFirst = blueprint.settings.requeue === 'first';

    for (const core of cores) if (core.cpu.trap !== Interrupt.None) this.serveTrap(core);
    if (timerFired && slicesFirst) for (const core of cores) scheduler.onTimer(core, someoneComes);
    if (someoneComes) this.admit(cores[0]);
    if (timerFired && !slicesFirst) for (const core of cores) scheduler.onTimer(core);

    let mustChoose = recorder.length > recorded || this.lookAt <= clock.tick;
    for (const { cpu } of cores) mustChoose ||= cpu.attention !== 0;
    if (mustChoose) this.choose(cores);
  }

  private serveTrap(core: Core): void {
    const { kernel, clock, recorder, blueprint } = this.machine;
    const { cpu, process: pcb } = core;
    const { bursts } = this.jobs[pcb.slot];
    // A job's program calls only GET and EXIT. Whatever an edit in the debugger makes it call, the table decides.
    const isLast = this.burst[pcb.slot] === bursts.length - 1;
    if (!isSystemCall(cpu.trap)) return kernel.enter(cpu.trap, cpu.index);
    if (isLast || cpu.trap === Interrupt.Exit) return kernel.enter(Interrupt.Exit, cpu.index);

    recorder.record(Kind.Entry, pcb.pid, cpu.index, Interrupt.Get, DESCRIPTOR);
    this.burst[pcb.slot] += 2;
    if (blueprint.settings.io === 'parallel') {
      kernel.scheduler.block(core, Wait.Disk, 0);
      this.away.push(pcb.slot);
      this.backAt[pcb.slot] = clock.tick + this.ioTicksOf(pcb);
      this.joinAt = Math.min(this.joinAt, this.backAt[pcb.slot]);
    } else {
      kernel.disks[0].transfer(core, DiskOperation.Read, DESCRIPTOR, IN_REGISTER, 1);
    }
    pcb.statedBurst = bursts[this.burst[pcb.slot]];
  }

  private ioTicksOf({ slot }: Pcb): number {
    return this.jobs[slot].bursts[this.burst[slot] - 1];
  }

  /** Those back from I/O, in the order in which they left; then arrivals, in the table's. */
  private admit(core: Core | undefined): void {
    const { kernel, clock } = this.machine;
    const { away, backAt } = this;
    core?.cpu.serveDevice(kernel);
    let joinAt = NEVER;
    for (let position = 0; position < away.length;) {
      if (backAt[away.at(position)] <= clock.tick) kernel.scheduler.wake(this.pcbs[away.take(position)]);
      else joinAt = Math.min(joinAt, backAt[away.at(position++)]);
    }
    while (this.nextArrival <= clock.tick) kernel.scheduler.wake(this.pcbs[this.slotsByArrival[this.arrived++]]);
    this.joinAt = Math.min(joinAt, this.nextArrival);
  }

  /** The tick at whose end the next job arrives. */
  private get nextArrival(): number {
    return this.arrived < this.jobs.length ? this.jobs[this.slotsByArrival[this.arrived]].arrival - 1 : NEVER;
  }

  /** Free CPUs first; then the worst of those running gives way, for as long as a better job waits. */
  private choose(cores: readonly Core[]): void {
    const { scheduler } = this.machine.kernel;
    const wasFull = cores[0]?.busy;
    for (const core of cores) if (!core.busy) this.dispatch(core);
    // A lone CPU that has just chosen has chosen the best. The count ends a policy that always prefers another.
    for (let left = wasFull || cores.length > 1 ? cores.length : 0; left > 0; left--) {
      const outranked = cores.find((core) => core.busy && scheduler.isOutranked(core));
      if (!outranked) break;
      this.dispatch(outranked);
    }
    for (const { cpu } of cores) cpu.attention = 0;
    this.lookAt = scheduler.policy.preemptive && scheduler.ready.length > 0 ? this.nextLook() : NEVER;
  }

  /** Of the built-in policies, only ageing lets a waiting job overtake by time alone: by a level in each quantum. */
  private nextLook(): number {
    const { clock, kernel, blueprint } = this.machine;
    const { policy, slice } = blueprint.settings;
    const { scheduler } = kernel;
    if (blueprint.policyModule) return clock.tick + 1;
    if (policy !== 'priority' || scheduler.cores.every(({ process }) => scheduler.rankOf(process) === 0)) return NEVER;
    return (
      clock.tick + Math.min(...scheduler.ready.toArray().map(({ since }) => slice - ((clock.tick - since) % slice)))
    );
  }

  private dispatch(core: Core): void {
    const { kernel, recorder } = this.machine;
    const { scheduler } = kernel;
    if (scheduler.policy.rank && scheduler.ready.length > 0 && this.ranksRecorded < MOST_RANKS) {
      const rivals = this.pcbs.filter(
        ({ pid, state }) => pid > 0 && (state === State.Ready || state === State.Running),
      );
      for (const pcb of rivals) recordRank(recorder, pcb.pid, scheduler.rankOf(pcb));
      this.ranksRecorded += rivals.length;
    }
    scheduler.dispatch(core);
  }
}
