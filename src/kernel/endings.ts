import { addressAtFault, IR, PC, REFUSED } from '../hardware/context';
import { Interrupt } from '../isa/interrupts';
import { STARTING_REGISTERS } from '../isa/word';
import type { Monitor } from '../state/monitor';
import { Notice } from '../trace/notices';
import type { Recorder } from '../trace/recorder';
import { End, State, Wait } from '../trace/vocabulary';
import type { Core } from './core';
import type { DiskQueue } from './disk-queue';
import type { Input } from './input';
import type { Partitions } from './partitions';
import type { Pcb } from './process';
import type { Rejection } from './rejections';
import type { Scheduler } from './scheduler';
import type { Semaphores } from './semaphores';

/** Every place where a process can be. */
interface Places {
  readonly input: Input;
  readonly partitions: Partitions;
  readonly semaphores: Semaphores;
  readonly disks: readonly DiskQueue[];
  readonly scheduler: Scheduler;
}

/** The ways in which a process ends. Each retires it first and frees its partition after, as the lock order asks. */
export class Endings {
  private readonly allMonitors: readonly Monitor[];

  constructor(
    private readonly places: Places,
    private readonly trace: Recorder,
  ) {
    const { input, partitions, semaphores, disks, scheduler } = places;
    this.allMonitors = [input, partitions, semaphores, ...disks, scheduler].map((table) => table.monitor);
  }

  exit(core: Core): void {
    this.end(core.process, End.Exit);
  }

  /** The CPU refused an instruction. */
  fault({ process, cpu: { registers } }: Core, interrupt: Interrupt): void {
    const address = addressAtFault(registers);
    if (interrupt === Interrupt.IllegalInstruction) {
      this.tell(Notice.IllegalInstruction, process, address, registers[IR]);
      this.end(process, End.IllegalInstruction);
    } else {
      const notice = address === registers[PC] ? Notice.IllegalAccess : Notice.IllegalFetch;
      this.tell(notice, process, address, registers[REFUSED]);
      this.end(process, End.IllegalAccess);
    }
  }

  rejectCall(core: Core, { end, notice, values }: Rejection): void {
    this.tell(notice, core.process, core.cpu.registers[PC] - 1, ...values);
    this.end(core.process, end);
  }

  /** Ends the process of this CPU, which was killed while it ran. */
  reap(core: Core): void {
    this.tell(Notice.Killed, core.process, core.cpu.registers[PC]);
    this.end(core.process, End.Killed);
  }

  /** Returns false if no live user process has that PID. A victim that is running ends when its CPU calls `reap`. */
  kill(pid: number): boolean {
    const { partitions, scheduler } = this.places;
    let freed: Pcb | undefined;
    // The victim could be anywhere, and on its way somewhere else: only with every monitor does it hold still.
    const found = this.insideAll(this.allMonitors, () => {
      const victim = partitions.find(pid);
      if (!victim) return this.killWaiting(pid);
      if (victim.state === State.Running) {
        scheduler.doom(victim);
      } else {
        if (this.withdraw(victim)) freed = victim;
        this.tell(Notice.Killed, victim, victim.context[PC]);
        scheduler.retire(victim, End.Killed);
      }
      return true;
    });
    if (freed) partitions.release(freed);
    return found;
  }

  private killWaiting(pid: number): boolean {
    const { waiting } = this.places.partitions;
    const position = waiting.positionOf('pid', pid);
    if (position < 0) return false;
    const { disk, address } = waiting.take(position);
    this.trace.notice(Notice.Killed, pid, disk, address, 0, 0);
    this.trace.end(pid, End.Killed, STARTING_REGISTERS);
    return true;
  }

  /** Takes a process out of the queue in which it waits. Returns false if a disk is still using its partition. */
  private withdraw(pcb: Pcb): boolean {
    const { disks, input, semaphores } = this.places;
    if (pcb.state === State.Loading) return disks[pcb.disk].withdraw(pcb);
    if (pcb.state !== State.Blocked) return true;
    if (pcb.wait === Wait.Disk) return disks[pcb.unit].withdraw(pcb);
    (pcb.wait === Wait.Console ? input.readers : semaphores.all[pcb.unit].waiters).remove(pcb);
    return true;
  }

  private end(pcb: Pcb, end: End): void {
    this.places.scheduler.retire(pcb, end);
    this.places.partitions.release(pcb);
  }

  private tell(notice: Notice, pcb: Pcb, address: number, ...values: number[]): void {
    this.trace.notice(notice, pcb.pid, pcb.disk, pcb.address, pcb.length, address, ...values);
  }

  private insideAll<Result>([first, ...rest]: readonly Monitor[], body: () => Result): Result {
    return first ? first.guard(() => this.insideAll(rest, body)) : body();
  }
}
