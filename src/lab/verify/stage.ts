import type { Machine } from '../../engine/machine';
import { runInline } from '../../engine/run';
import { addressAtFault, CONTEXT_WORDS, FLAGS, PC, TRAP } from '../../hardware/context';
import { DiskStatus } from '../../hardware/disk';
import { Processor } from '../../hardware/processor';
import { Interrupt, isSystemCall } from '../../isa/interrupts';
import { DISK_WORDS, PARTITION_WORDS, SYSTEM_PARTITIONS } from '../../isa/word';
import type { Core } from '../../kernel/core';
import { Mode, type Pcb } from '../../kernel/process';
import { rejectionOf } from '../../kernel/rejections';
import { readSettings } from '../../settings/settings';
import { DiskOperation, End, State } from '../../trace/vocabulary';
import { parseInput } from '../../workload/inputs';

/** Any program will do to put a process on the CPU. */
const PLACEHOLDER = 'J P A 0\n255 255 255 255';
const TICKS_TO_START = 2;

/** What a step does that matters to other processes, or to the outcome. */
export enum Action {
  /** The process makes no call within the limit, so it has no step. */
  Runaway,
  /** OPEN, CLOSE, and a call on a file that is not open that way. */
  Private,
  End,
  Print,
  Input,
  Kill,
  Read,
  Write,
  SemInit,
  P,
  V,
}

/**
 * An action and its two operands: the `End`; the word to print; the victim; an address in `DiskVersions` and a count of
 * words; or the semaphore and its value.
 */
export type Intent = readonly [Action, number?, number?];

/** The context, the trap, and one word for each descriptor. */
export const CONTROL_WORDS = CONTEXT_WORDS + 1 + 8;

/**
 * A real machine on which one process at a time plays alone. Its processor executes every instruction of a search, and
 * its kernel and disks make every call on a file.
 */
export class Stage {
  readonly registers: Int32Array;
  readonly memory: Int32Array;
  private readonly machine: Machine;
  private readonly core: Core;
  private readonly pcb: Pcb;
  private readonly processors: readonly Processor[];

  constructor() {
    const settings = readSettings({ cpus: 1, partitions: SYSTEM_PARTITIONS + 1, diskLatency: 1 });
    const workload = { images: [parseInput('stage.disk', PLACEHOLDER)], settings, exec: ['0 0'] };
    this.machine = runInline(workload, { ticks: TICKS_TO_START }).simulation.machine;
    const { kernel, hardware } = this.machine;
    [this.core] = kernel.scheduler.cores;
    this.registers = this.core.cpu.registers;
    this.processors = [this.core.cpu.processor];
    this.pcb = this.core.process;
    this.memory = hardware.memory.words.subarray(this.pcb.base, this.pcb.base + PARTITION_WORDS);
  }

  get isAtCall(): boolean {
    return isSystemCall(this.registers[TRAP]);
  }

  /** The address of the call that the process has come to, or of the instruction at fault. */
  get address(): number {
    return this.isAtCall ? this.registers[PC] - 1 : addressAtFault(this.registers);
  }

  /** Loads the file at an address of a disk with these words. Returns false if the load fails. */
  load(words: ArrayLike<number>, diskAddress: number): boolean {
    const { disks, controller } = this.machine.hardware;
    disks[0].words.set(words);
    this.memory.fill(0);
    disks[0].start(
      { operation: DiskOperation.Load, diskAddress, memoryAddress: this.pcb.base, count: PARTITION_WORDS },
      0,
    );
    disks[0].work();
    controller.take();
    return disks[0].status === DiskStatus.Done;
  }

  /** Executes up to and including the next call or fault, but no more than `most` instructions. */
  compute(most: number): void {
    Processor.run(this.processors, most);
  }

  /** What the call or fault that `compute` came to will do. */
  intent(): Intent {
    const { 0: r0, 1: r1, 2: r2 } = this.registers;
    const trap: Interrupt = this.registers[TRAP];
    const rejection = rejectionOf(trap, this.core);
    if (rejection) return [Action.End, rejection.end];
    switch (trap) {
      case Interrupt.None:
        return [Action.Runaway];
      case Interrupt.IllegalInstruction:
        return [Action.End, End.IllegalInstruction];
      case Interrupt.IllegalAccess:
        return [Action.End, End.IllegalAccess];
      case Interrupt.Exit:
        return [Action.End, End.Exit];
      case Interrupt.Kill:
        return [Action.Kill, r0];
      case Interrupt.Get:
        return r0 === 0 ? [Action.Input] : this.transfer(Action.Read, 1);
      case Interrupt.Put:
        return r0 === 0 ? [Action.Print, r1] : this.transfer(Action.Write, 1);
      case Interrupt.Read:
        return this.transfer(Action.Read, r2);
      case Interrupt.Write:
        return this.transfer(Action.Write, r2);
      case Interrupt.Print:
        return [Action.Print, r0];
      case Interrupt.SemInit:
        return [Action.SemInit, r0, r1];
      case Interrupt.P:
        return [Action.P, r0];
      case Interrupt.V:
        return [Action.V, r0];
      default:
        return [Action.Private];
    }
  }

  /**
   * Has the kernel make a call that cannot wait for another process. A read finds `found` on the disk.
   * Returns the part of the disk that a transfer used, with the word after it.
   */
  call(found?: Int32Array): Int32Array | undefined {
    const { pcb, machine } = this;
    machine.kernel.enter(this.registers[TRAP], 0);
    machine.recorder.drain();
    if (pcb.state !== State.Blocked) return undefined;
    const { diskAddress, count } = pcb.transfer;
    const { words } = machine.hardware.disks[pcb.unit];
    if (found) words.set(found, diskAddress);
    this.serveDisk(pcb.unit);
    return words.subarray(diskAddress, diskAddress + count + 1);
  }

  /** Clears the general registers and the flags, but for those with a bit in `live`. */
  keepOnly(live: number): void {
    for (let index = 0; index <= FLAGS; index++)
      if (index !== PC && ((live >> index) & 1) === 0) this.registers[index] = 0;
  }

  /** Copies all that the process has beside its memory. */
  save(control: Int32Array): void {
    const { registers } = this;
    for (let index = 0; index < CONTEXT_WORDS; index++) control[index] = registers[index];
    control[CONTEXT_WORDS] = registers[TRAP];
    this.pcb.files.forEach(({ mode, disk, position }, descriptor) => {
      control[CONTEXT_WORDS + 1 + descriptor] = mode | (disk << 2) | (position << 3);
    });
  }

  restore(control: Int32Array): void {
    const { registers } = this;
    for (let index = 0; index < CONTEXT_WORDS; index++) registers[index] = control[index];
    registers[TRAP] = control[CONTEXT_WORDS];
    this.pcb.files.forEach((file, descriptor) => {
      const packed = control[CONTEXT_WORDS + 1 + descriptor];
      file.mode = packed & 3;
      file.disk = (packed >> 2) & 1;
      file.position = packed >> 3;
    });
  }

  private transfer(action: Action.Read | Action.Write, count: number): Intent {
    const file = this.pcb.files[this.registers[0]];
    if (file?.mode !== (action === Action.Read ? Mode.Reading : Mode.Writing)) return [Action.Private];
    return [action, file.disk * DISK_WORDS + file.position, Math.min(count, DISK_WORDS - file.position)];
  }

  private serveDisk(disk: number): void {
    const { hardware, kernel, recorder } = this.machine;
    hardware.disks[disk].work();
    this.registers[TRAP] = Interrupt.None;
    this.core.cpu.takeTurn(kernel, false);
    recorder.drain();
  }
}
