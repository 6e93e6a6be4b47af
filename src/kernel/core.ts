import { BASE, copyContext, LIMIT } from '../hardware/context';
import type { Cpu } from '../hardware/cpu';
import { PARTITION_WORDS } from '../isa/word';
import { record } from '../state/record';
import type { Region } from '../state/region';
import type { Pcb } from './process';

export enum Occupant {
  Dummy,
  User,
  /** The process left in this turn, which ends with a dispatch. */
  Nobody,
}

/** What the kernel knows of one CPU. Written inside the scheduler's monitor, except as noted. */
export class Core extends record({
  occupant: Occupant.Dummy,
  /** The descriptor and PID of the last dispatch: who executed in this tick, even if it has since left. */
  slot: 0,
  pid: 0,
  /** 1 once the process has been killed from elsewhere. Only its own CPU can take it off. */
  doomed: 0,
  /** Timer interrupts left; 0 for no limit. Only this CPU touches it, so the timer needs no monitor. */
  sliceLeft: 0,
}) {
  constructor(
    region: Region,
    readonly cpu: Cpu,
    readonly dummy: Pcb,
    private readonly table: readonly Pcb[],
  ) {
    super(region);
  }

  get process(): Pcb {
    return this.table[this.slot];
  }

  get busy(): boolean {
    return this.occupant === Occupant.User;
  }

  /** The first half of a context switch. */
  vacate(): void {
    copyContext(this.cpu.registers, this.process.context);
    this.occupant = Occupant.Nobody;
    this.sliceLeft = 0;
    this.cpu.attention = 1;
  }

  /** The second half. */
  install(pcb: Pcb, slice: number): void {
    const registers = this.cpu.registers;
    copyContext(pcb.context, registers);
    registers[BASE] = pcb.base;
    registers[LIMIT] = PARTITION_WORDS;
    this.occupant = pcb === this.dummy ? Occupant.Dummy : Occupant.User;
    this.slot = pcb.slot;
    this.pid = pcb.pid;
    this.sliceLeft = slice;
  }
}
