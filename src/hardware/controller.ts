import { Interrupt } from '../isa/interrupts';
import { DISKS } from '../isa/word';
import { Rank, type Monitor, type Monitors } from '../state/monitor';
import { Queue } from '../state/queue';
import type { Region } from '../state/region';

/** Lines that the console keeps until the kernel has read them. Further ones wait outside the machine. */
export const CONSOLE_LINES = 254;

/** The FIFO of device requests. It has room for all that the devices can have outstanding, so none is ever lost. */
export class InterruptController {
  readonly requests: Queue;
  private readonly monitor: Monitor;

  constructor(region: Region, monitors: Monitors) {
    this.requests = new Queue(region, CONSOLE_LINES + DISKS);
    this.monitor = monitors.create(Rank.Controller);
  }

  /** A hint: another CPU may take the request first. */
  get hasRequest(): boolean {
    return this.requests.length > 0;
  }

  raise(interrupt: Interrupt): void {
    this.monitor.enter();
    this.requests.push(interrupt);
    this.monitor.leave();
  }

  /** The oldest request, or `Interrupt.None`. The monitor keeps two CPUs from serving the same one. */
  take(): Interrupt {
    this.monitor.enter();
    const request = this.hasRequest ? this.requests.take() : Interrupt.None;
    this.monitor.leave();
    return request;
  }
}
