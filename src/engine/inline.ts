import { NEVER } from '../hardware/clock';
import type { Cpu } from '../hardware/cpu';
import type { Hardware } from '../hardware/hardware';
import { Processor } from '../hardware/processor';
import type { Core } from '../kernel/core';
import type { Kernel } from '../kernel/kernel';
import { NO_SLICE } from '../kernel/policies/policy';
import type { Machine } from './machine';
import type { Driver } from './ticks';
import type { Tripwires } from './tripwires';

/** Plays every part on the calling thread. */
export class InlineDriver implements Driver {
  private readonly cpus: readonly Cpu[];
  private readonly cores: readonly Core[];
  private readonly processors: readonly Processor[];
  private readonly hardware: Hardware;
  private readonly kernel: Kernel;
  private readonly tripwires: Tripwires;

  constructor({ hardware, kernel, tripwires }: Machine) {
    this.cpus = hardware.cpus;
    this.cores = kernel.scheduler.cores;
    this.processors = hardware.cpus.map((cpu) => cpu.processor);
    this.hardware = hardware;
    this.kernel = kernel;
    this.tripwires = tripwires;
  }

  work(device: number, tick: number): void {
    this.hardware.devices[device].work(tick);
  }

  /**
   * In most ticks the kernel would only count a timer interrupt against each slice. Like a tickless kernel, this runs
   * through them and counts them all at once. Threads that share the CPUs deliver every one, with the same result.
   */
  execute(held: number, tick: number, latest: number): number {
    const { cpus, tripwires } = this;
    if (latest === tick) {
      for (let cpu = 0; cpu < cpus.length; cpu++) if (!(held & (1 << cpu))) cpus[cpu].execute();
      return tick;
    }
    const most = Math.min(latest, this.firstSliceEnd) - tick + 1;
    const last = tick + (tripwires.armed ? tripwires.run(most) : Processor.run(this.processors, most)) - 1;
    this.countPulsesBefore(last);
    return last;
  }

  takeTurns(held: number, timerFired: boolean, first: number): void {
    const { cpus, kernel } = this;
    for (let turn = first; turn < first + cpus.length; turn++) {
      const cpu = turn < cpus.length ? turn : turn - cpus.length;
      if (!(held & (1 << cpu))) cpus[cpu].takeTurn(kernel, timerFired);
    }
  }

  /** The tick of the next timer interrupt that ends a slice. */
  private get firstSliceEnd(): number {
    const { cores } = this;
    const { timer } = this.hardware;
    let shortest = NEVER;
    for (let cpu = 0; cpu < cores.length; cpu++) shortest = Math.min(shortest, cores[cpu].sliceLeft || NEVER);
    return Math.min(NEVER, timer.next + (shortest - 1) * timer.period);
  }

  private countPulsesBefore(tick: number): void {
    const { cores } = this;
    const { timer } = this.hardware;
    const count = ((tick - timer.next + timer.period - 1) / timer.period) | 0;
    timer.next += count * timer.period;
    for (let cpu = 0; cpu < cores.length; cpu++) if (cores[cpu].sliceLeft !== NO_SLICE) cores[cpu].sliceLeft -= count;
  }
}
