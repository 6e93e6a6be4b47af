import type { Clock } from '../hardware/clock';
import { DiskStatus, type Disk } from '../hardware/disk';
import type { Memory } from '../hardware/memory';
import { Interrupt } from '../isa/interrupts';
import { PARTITION_WORDS } from '../isa/word';
import { assert } from '../state/assert';
import { Rank, type Monitor } from '../state/monitor';
import { Failure } from '../trace/failures';
import { Notice } from '../trace/notices';
import type { Recorder } from '../trace/recorder';
import { Kind } from '../trace/records';
import { DiskOperation, End, State, Wait } from '../trace/vocabulary';
import type { Core } from './core';
import type { Environment } from './environment';
import { IN_REGISTER, ProcessQueue, type Pcb } from './process';
import { fail, succeed } from './results';
import type { Scheduler } from './scheduler';

const LOAD_FAILURES: Partial<Record<DiskStatus, Notice>> = {
  [DiskStatus.Empty]: Notice.LoadEmpty,
  [DiskStatus.TooLong]: Notice.LoadTooLong,
  [DiskStatus.NoMark]: Notice.LoadNoMark,
};

/** The driver of one disk. Loads, reads and writes wait in one FIFO, whose head is the operation in progress. */
export class DiskQueue {
  readonly monitor: Monitor;
  readonly queue: ProcessQueue;
  /** The physical address, in the kernel's partition, through which a GET or PUT passes. */
  private readonly buffer: number;
  private readonly memory: Memory;
  private readonly clock: Clock;
  private readonly trace: Recorder;

  constructor(
    { region, monitors, hardware, trace, table }: Environment,
    private readonly disk: Disk,
    private readonly scheduler: Scheduler,
  ) {
    this.monitor = monitors.create(Rank.Disk0 + disk.index);
    this.queue = new ProcessQueue(region, table);
    this.buffer = PARTITION_WORDS + disk.index;
    this.memory = hardware.memory;
    this.clock = hardware.clock;
    this.trace = trace;
  }

  load(pcb: Pcb): void {
    this.monitor.guard(() => this.submit(pcb, DiskOperation.Load, pcb.address, pcb.base, PARTITION_WORDS));
  }

  /** Blocks the running process until `count` words have moved between its open file and `memoryAddress`. */
  transfer(core: Core, operation: DiskOperation, descriptor: number, memoryAddress: number, count: number): void {
    this.monitor.enter();
    const pcb = core.process;
    if (this.scheduler.block(core, Wait.Disk, this.disk.index)) {
      pcb.transfer.descriptor = descriptor;
      this.submit(pcb, operation, pcb.files[descriptor].position, memoryAddress, count);
    }
    this.monitor.leave();
  }

  /** Serves the disk's interrupt. Returns the process if it has ended, so that its partition can now be freed. */
  onInterrupt(core: Core): Pcb | undefined {
    this.monitor.enter();
    const pcb = this.queue.take();
    this.trace.record(Kind.Entry, core.pid, core.cpu.index, Interrupt.Disk0 + this.disk.index, pcb.pid);
    // Once woken, the process may run on another CPU: so its fate is decided first, and it is not looked at after.
    const survives = pcb.state !== State.Ended && this.complete(pcb);
    if (survives) this.scheduler.wake(pcb);
    if (this.queue.length > 0) this.issue(this.queue.at(0));
    this.monitor.leave();
    return survives ? undefined : pcb;
  }

  /** Takes back a killed process's request. Returns false if the disk has begun it, and still needs the partition. */
  withdraw(pcb: Pcb): boolean {
    assert(this.monitor.held, 'the queue cannot move meanwhile');
    if (this.queue.at(0) === pcb) return false;
    this.queue.remove(pcb);
    return true;
  }

  private submit(pcb: Pcb, operation: DiskOperation, diskAddress: number, memoryAddress: number, count: number): void {
    const { transfer } = pcb;
    transfer.operation = operation;
    transfer.diskAddress = diskAddress;
    transfer.memoryAddress = memoryAddress;
    transfer.count = count;
    this.trace.record(Kind.DiskRequest, pcb.pid, this.disk.index, operation, diskAddress);
    this.queue.push(pcb);
    if (this.queue.length === 1) this.issue(pcb);
  }

  private issue(pcb: Pcb): void {
    const { operation, diskAddress, memoryAddress, count } = pcb.transfer;
    const buffered = memoryAddress === IN_REGISTER;
    if (buffered && operation === DiskOperation.Write) this.memory.words[this.buffer] = pcb.context[1];
    const command = { operation, diskAddress, memoryAddress: buffered ? this.buffer : memoryAddress, count };
    const latency = this.disk.start(command, this.clock.tick);
    this.trace.record(Kind.DiskIssue, pcb.pid, this.disk.index, operation, latency);
  }

  /** Hands the disk's result to the process. Returns false if that ended it. */
  private complete(pcb: Pcb): boolean {
    const { status, transferred } = this.disk;
    const { operation, memoryAddress, diskAddress, descriptor } = pcb.transfer;
    if (operation === DiskOperation.Load) return this.completeLoad(pcb);

    const file = pcb.files[descriptor];
    file.position += transferred;
    if (status === DiskStatus.Overwrote && !file.warned) {
      file.warned = 1;
      this.trace.notice(Notice.Overwrote, pcb.pid, this.disk.index, diskAddress);
    }
    if (transferred === 0) this.reachEnd(pcb);
    else if (memoryAddress !== IN_REGISTER) succeed(pcb.context, transferred);
    else if (operation === DiskOperation.Read) succeed(pcb.context, this.memory.words[this.buffer]);
    else succeed(pcb.context);
    return true;
  }

  private reachEnd({ pid, context, transfer }: Pcb): void {
    const call = transfer.memoryAddress === IN_REGISTER ? Interrupt.Get : Interrupt.Read;
    this.trace.failure(pid, call, Failure.EndOfFile, context);
    fail(context, Failure.EndOfFile);
  }

  private completeLoad(pcb: Pcb): boolean {
    pcb.length = this.disk.transferred;
    const failure = LOAD_FAILURES[this.disk.status];
    if (failure === undefined) return true;
    this.trace.notice(failure, pcb.pid, pcb.disk, pcb.address);
    this.scheduler.retire(pcb, End.LoadFailed);
    return false;
  }
}
