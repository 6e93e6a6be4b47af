import type { Device } from '../hardware/clock';
import type { Cpu } from '../hardware/cpu';
import type { Kernel } from '../kernel/kernel';
import type { Machine } from './machine';
import type { Driver } from './ticks';

/** Plays every part on the calling thread. */
export class InlineDriver implements Driver {
  private readonly cpus: readonly Cpu[];
  private readonly devices: readonly Device[];
  private readonly kernel: Kernel;

  constructor({ hardware, kernel }: Machine) {
    this.cpus = hardware.cpus;
    this.devices = hardware.devices;
    this.kernel = kernel;
  }

  work(device: number, tick: number): void {
    this.devices[device].work(tick);
  }

  execute(held: number): void {
    const { cpus } = this;
    for (let cpu = 0; cpu < cpus.length; cpu++) if (!(held & (1 << cpu))) cpus[cpu].execute();
  }

  takeTurns(held: number, timerFired: boolean, first: number): void {
    const { cpus, kernel } = this;
    for (let turn = first; turn < first + cpus.length; turn++) {
      const cpu = turn < cpus.length ? turn : turn - cpus.length;
      if (!(held & (1 << cpu))) cpus[cpu].takeTurn(kernel, timerFired);
    }
  }
}
