import { record } from '../../state/record';
import { Region, times } from '../../state/region';
import type { Blueprint } from '../blueprint';
import { Signal } from './signal';

export const SWITCHBOARD_BYTES = 4096;
/** In the order of `Hardware.devices`. */
export const DEVICE_NAMES = ['disk0', 'disk1', 'console', 'timer'];

/** What a worker is started with. Parts are numbered with the CPUs' threads first, then the devices. */
export interface Assignment {
  readonly blueprint: Blueprint;
  readonly switchboard: SharedArrayBuffer;
  readonly part: number;
  /** For each of the CPUs' threads, a bit for each CPU that it serves. */
  readonly shares: readonly number[];
  /** Whether every such thread can have a core of its own. */
  readonly spin: boolean;
}

export enum Order {
  /** Execute an instruction or, for a device, do this tick's work. For CPU 0, from the host: run a batch. */
  Work,
  Turn,
  TurnWithTimer,
}
/** An order's word has the `Order`, then a bit for each CPU that is to obey it, and then a serial number. */
const [ORDER_MASK, CPUS_SHIFT, CPUS_MASK, ALL_BUT_SERIAL] = [3, 2, 255, 1023];

/** Orders to one thread, and its replies. An order is sent only when the last one has been answered. */
export class Mailbox {
  private readonly orders: Signal;
  private readonly replies: Signal;
  /** This side's copies of the last two orders. No two in a row are equal. */
  private previous = 0;
  private last = 0;

  constructor(region: Region) {
    this.orders = new Signal(region);
    this.replies = new Signal(region);
  }

  send(order: Order, cpus = 0): void {
    this.previous = this.last;
    this.last = ((this.last | ALL_BUT_SERIAL) + 1) | (cpus << CPUS_SHIFT) | order;
    this.orders.post(this.last);
  }

  awaitReply(spin: boolean): void {
    this.replies.wait(this.previous, spin);
  }

  replied(): Promise<void> {
    return this.replies.changed(this.previous);
  }

  /** Obeys orders until the thread is terminated. */
  serve(spin: boolean, obey: (order: Order, cpus: number) => void): never {
    for (;;) {
      this.last = this.orders.wait(this.last, spin);
      obey(this.last & ORDER_MASK, (this.last >> CPUS_SHIFT) & CPUS_MASK);
      this.replies.post(this.last);
    }
  }
}

/** The shared memory through which the host directs CPU 0's thread, and that thread the others. */
export class Switchboard extends record({ until: 0, haltWhenQuiet: 0 }) {
  /** By part. */
  readonly mailboxes: readonly Mailbox[];
  private readonly visitors: Int32Array;

  constructor(buffer: SharedArrayBuffer, cpuThreads: number) {
    const region = new Region(buffer);
    super(region);
    this.visitors = region.words(1);
    region.skipCacheLine();
    this.mailboxes = times(cpuThreads + DEVICE_NAMES.length, () => new Mailbox(region));
  }

  /** How many CPUs are inside the kernel at this moment. Counted only under `free`. */
  get insideKernel(): number {
    return Atomics.load(this.visitors, 0);
  }

  countVisit(change: 1 | -1): void {
    Atomics.add(this.visitors, 0, change);
  }
}
