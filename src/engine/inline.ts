import type { Cpu } from '../hardware/cpu';
import type { Hardware } from '../hardware/hardware';
import { Processor } from '../hardware/processor';
import type { Kernel } from '../kernel/kernel';
import type { Machine } from './machine';
import type { Driver } from './ticks';

/** Plays every part on the calling thread. */
export class InlineDriver implements Driver {
  private readonly cpus: readonly Cpu[];
  private readonly processors: readonly Processor[];
  private readonly hardware: Hardware;
  private readonly kernel: Kernel;

  constructor({ hardware, kernel }: Machine) {
    this.cpus = hardware.cpus;
    this.processors = hardware.cpus.map((cpu) => cpu.processor);
    this.hardware = hardware;
    this.kernel = kernel;
  }

  work(device: number, tick: number): void {
    this.hardware.devices[device].work(tick);
  }

  /**
   * In most ticks the kernel would only count a timer interrupt against each slice. Like a tickless kernel, this runs
   * through them and has it count them all at once. The threaded engines deliver every one, with the same result.
   */
  execute(held: number, tick: number, latest: number): number {
    const { cpus, hardware } = this;
    if (latest === tick) {
      for (let cpu = 0; cpu < cpus.length; cpu++) if (!(held & (1 << cpu))) cpus[cpu].execute();
      return tick;
    }
    const { scheduler } = this.kernel;
    const sliceEnd = hardware.timer.tickOfPulse(scheduler.shortestSlice);
    const last = tick + Processor.run(this.processors, Math.min(latest, sliceEnd) - tick + 1) - 1;
    scheduler.countTimerInterrupts(hardware.timer.skipTo(last));
    return last;
  }

  takeTurns(held: number, timerFired: boolean, first: number): void {
    const { cpus, kernel } = this;
    for (let turn = first; turn < first + cpus.length; turn++) {
      const cpu = turn < cpus.length ? turn : turn - cpus.length;
      if (!(held & (1 << cpu))) cpus[cpu].takeTurn(kernel, timerFired);
    }
  }
}
