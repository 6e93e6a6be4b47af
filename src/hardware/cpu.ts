import { Interrupt } from '../isa/interrupts';
import { record } from '../state/record';
import type { Region } from '../state/region';
import { TRAP } from './context';
import type { InterruptController } from './controller';
import type { Memory } from './memory';
import { Processor } from './processor';

/** All that the hardware knows of the kernel: its one entry point. */
export interface InterruptHandler {
  /** `Interrupt.None` answers a request for attention. */
  enter(interrupt: Interrupt, cpu: number): void;
}

/** A processor, and the logic that decides after each instruction whether to call the kernel. */
export class Cpu extends record({
  /** While this is 1, each turn ends with a call to the kernel. With it one CPU interrupts another. */
  attention: 0,
}) {
  readonly processor: Processor;
  readonly registers: Int32Array;

  constructor(
    region: Region,
    readonly index: number,
    memory: Memory,
    private readonly controller: InterruptController,
  ) {
    super(region);
    this.processor = new Processor(region, memory);
    this.registers = this.processor.registers;
  }

  /** The fault or system call of this tick's instruction. */
  get trap(): Interrupt {
    return this.registers[TRAP];
  }

  execute(): void {
    this.processor.execute();
  }

  needsTurn(timerFired: boolean): boolean {
    return timerFired || this.trap !== Interrupt.None || this.attention !== 0 || this.controller.hasRequest;
  }

  /** Calls the kernel for each reason that there is, in a fixed order. */
  takeTurn(kernel: InterruptHandler, timerFired: boolean): void {
    if (this.trap !== Interrupt.None) kernel.enter(this.trap, this.index);
    this.serveDevice(kernel);
    if (timerFired) kernel.enter(Interrupt.Timer, this.index);
    if (this.attention !== 0) kernel.enter(Interrupt.None, this.index);
  }

  /** Serves the oldest request of a device, if there is one. */
  serveDevice(kernel: InterruptHandler): void {
    if (!this.controller.hasRequest) return;
    const request = this.controller.take();
    if (request !== Interrupt.None) kernel.enter(request, this.index);
  }
}
