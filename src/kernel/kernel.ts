import type { InterruptHandler } from '../hardware/cpu';
import type { Hardware } from '../hardware/hardware';
import { Interrupt } from '../isa/interrupts';
import { SYSTEM_PARTITIONS, wordOf } from '../isa/word';
import type { Settings } from '../settings/settings';
import { assert } from '../state/assert';
import type { Monitors } from '../state/monitor';
import { times, type Region } from '../state/region';
import { Failure } from '../trace/failures';
import type { Recorder } from '../trace/recorder';
import { Kind } from '../trace/records';
import { DiskOperation } from '../trace/vocabulary';
import type { Core } from './core';
import { DiskQueue } from './disk-queue';
import { Endings } from './endings';
import { Files } from './files';
import { Input } from './input';
import { Operator } from './operator';
import { Partitions } from './partitions';
import { NO_SLICE, type Policy } from './policies/policy';
import { CONSOLE_DESCRIPTOR, Pcb } from './process';
import { rejectionOf } from './rejections';
import { fail, succeed } from './results';
import { Scheduler } from './scheduler';
import { Semaphores } from './semaphores';

/** `J P A 0`, at address 0 of partition 0. */
const DUMMY_PROGRAM = wordOf([...'JPA\0'].map((letter) => letter.charCodeAt(0)));

/**
 * SOPA. It is re-entrant: every CPU may be inside at once, each table behind its own monitor (see `Rank` for their
 * order). The hardware sees only `enter`. Whoever else looks at the tables does so between ticks.
 */
export class Kernel implements InterruptHandler {
  readonly scheduler: Scheduler;
  readonly disks: readonly DiskQueue[];
  readonly partitions: Partitions;
  readonly semaphores: Semaphores;
  readonly input: Input;
  readonly endings: Endings;
  private readonly files: Files;
  private readonly operator: Operator;

  constructor(
    region: Region,
    monitors: Monitors,
    settings: Settings,
    policy: Policy,
    private readonly hardware: Hardware,
    private readonly trace: Recorder,
  ) {
    const users = settings.partitions - SYSTEM_PARTITIONS;
    const partitionOf = (slot: number): number => (slot < users ? SYSTEM_PARTITIONS + slot : 0);
    const table = times(users + settings.cpus, (slot) => new Pcb(region, slot, partitionOf(slot)));
    const environment = { region, monitors, settings, hardware, trace, table };

    this.scheduler = new Scheduler(environment, policy);
    this.disks = hardware.disks.map((disk) => new DiskQueue(environment, disk, this.scheduler));
    this.partitions = new Partitions(environment, this.disks);
    this.semaphores = new Semaphores(environment, this.scheduler);
    this.input = new Input(environment, this.scheduler);
    this.endings = new Endings(this, trace);
    this.files = new Files(this.disks, trace);
    this.operator = new Operator(hardware.console, this.input, this.partitions, this.endings, trace);
  }

  /** Writes the dummy's program and hands it every CPU. */
  boot(): void {
    this.hardware.memory.words[0] = DUMMY_PROGRAM;
    for (const pcb of this.partitions.descriptors) pcb.clear();
    for (const core of this.scheduler.cores) {
      core.dummy.clear();
      core.install(core.dummy, NO_SLICE);
    }
  }

  enter(interrupt: Interrupt, cpu: number): void {
    const core = this.scheduler.cores[cpu];
    if (core.doomed) this.endings.reap(core);

    if (interrupt === Interrupt.Timer) this.scheduler.onTimer(core);
    else if (interrupt === Interrupt.None) this.scheduler.dispatch(core);
    else if (interrupt === Interrupt.Console) this.operator.onInterrupt(core);
    else if (interrupt === Interrupt.Disk0 || interrupt === Interrupt.Disk1) this.onDisk(core, interrupt);
    else if (core.busy) this.onTrap(core, interrupt);
  }

  private onDisk(core: Core, interrupt: Interrupt): void {
    const ended = this.disks[interrupt - Interrupt.Disk0].onInterrupt(core);
    if (ended) this.partitions.release(ended);
  }

  /** A fault or a system call of the running process. */
  private onTrap(core: Core, interrupt: Interrupt): void {
    const registers = core.cpu.registers;
    const r0 = registers[0];
    this.trace.record(Kind.Entry, core.pid, core.cpu.index, interrupt, r0);
    const rejection = rejectionOf(interrupt, core);
    if (rejection) return this.endings.rejectCall(core, rejection);

    switch (interrupt) {
      case Interrupt.IllegalInstruction:
      case Interrupt.IllegalAccess:
        return this.endings.fault(core, interrupt);
      case Interrupt.Exit:
        return this.endings.exit(core);
      case Interrupt.Kill:
        if (this.endings.kill(r0)) return succeed(registers);
        this.trace.failure(core.pid, interrupt, Failure.NoSuchProcess, registers);
        return fail(registers, Failure.NoSuchProcess);
      case Interrupt.Open:
        return this.files.open(core);
      case Interrupt.Close:
        return this.files.close(core);
      case Interrupt.Get:
        return r0 === CONSOLE_DESCRIPTOR ? this.input.get(core) : this.files.moveWord(core, DiskOperation.Read);
      case Interrupt.Put:
        if (r0 !== CONSOLE_DESCRIPTOR) return this.files.moveWord(core, DiskOperation.Write);
        this.print(core, registers[1]);
        return succeed(registers);
      case Interrupt.Read:
        return this.files.moveBlock(core, DiskOperation.Read);
      case Interrupt.Write:
        return this.files.moveBlock(core, DiskOperation.Write);
      case Interrupt.Print:
        return this.print(core, r0);
      case Interrupt.SemInit:
        return this.semaphores.initialise(r0, registers[1], core);
      case Interrupt.P:
        return this.semaphores.p(r0, core);
      default:
        assert(interrupt === Interrupt.V, 'the CPU raises only the interrupts that exist');
        return this.semaphores.v(r0, core);
    }
  }

  private print(core: Core, word: number): void {
    this.trace.record(Kind.Print, core.pid, 0, 0, word);
  }
}
