import type { Cpu, InterruptHandler } from '../../hardware/cpu';
import { InlineDriver } from '../inline';
import type { Machine } from '../machine';
import type { Driver } from '../ticks';
import { Order, type Mailbox } from './switchboard';

/**
 * CPU 0's thread also keeps time, which saves a handover in every tick. It wakes another thread only when that part
 * has something to do, and waits for it before the next phase.
 */
export class Conductor implements Driver {
  private readonly cpus: readonly Cpu[];
  private readonly concurrent: boolean;
  /**
   * With more threads than the host has cores, every handover costs a sleep. This thread then stands in for the two
   * chores that are not worth one: the dummy's jump, and a turn in which no process would come or go.
   */
  private readonly standsIn: boolean;
  /** A lone CPU has nobody to keep step with, and runs straight to its next event. */
  private readonly alone?: Driver;

  /** `shares` has, for each of the CPUs' threads, a bit for each CPU that it serves. */
  constructor(
    private readonly machine: Machine,
    private readonly kernel: InterruptHandler,
    private readonly mailboxes: readonly Mailbox[],
    private readonly shares: readonly number[],
    private readonly spin: boolean,
  ) {
    this.cpus = machine.hardware.cpus;
    this.concurrent = machine.blueprint.concurrent;
    this.standsIn = !spin && !this.concurrent;
    this.alone = this.cpus.length === 1 ? new InlineDriver(machine) : undefined;
  }

  work(device: number): void {
    const mailbox = this.mailboxes[this.shares.length + device];
    mailbox.send(Order.Work);
    // The device's thread is asleep, and may need this very core.
    mailbox.awaitReply(false);
  }

  execute(held: number, tick: number, latest: number): number {
    if (this.alone) return this.alone.execute(held, tick, latest);
    let awake = ~held;
    for (let cpu = 1; this.standsIn && cpu < this.cpus.length; cpu++) {
      if (!(awake & (1 << cpu)) || this.machine.kernel.scheduler.cores[cpu].busy) continue;
      this.cpus[cpu].execute();
      awake &= ~(1 << cpu);
    }
    this.together(awake, Order.Work);
    return tick;
  }

  takeTurns(held: number, timerFired: boolean, first: number): void {
    const order = timerFired ? Order.TurnWithTimer : Order.Turn;
    let gathered = 0;
    for (let turn = 0; turn < this.cpus.length; turn++) {
      const cpu = this.cpus[(first + turn) % this.cpus.length];
      const bit = 1 << cpu.index;
      if (held & bit || !cpu.needsTurn(timerFired)) continue;
      if (this.concurrent) gathered |= bit;
      else if (this.standsIn && this.isUneventful(cpu)) obey(this.cpus, bit, this.kernel, order);
      else this.together(bit, order);
    }
    if (gathered !== 0) this.together(gathered, order);
  }

  private isUneventful(cpu: Cpu): boolean {
    const { scheduler } = this.machine.kernel;
    const core = scheduler.cores[cpu.index];
    if (core.busy) return !cpu.needsTurn(false) && core.sliceLeft !== 1;
    return scheduler.ready.length === 0 && !this.machine.hardware.controller.hasRequest;
  }

  /** Has the CPUs whose bits are set in `chosen` obey an order, each thread's at the same time as the others'. */
  private together(chosen: number, order: Order): void {
    const { shares, mailboxes } = this;
    for (let at = 1; at < shares.length; at++) if (chosen & shares[at]) mailboxes[at].send(order, chosen & shares[at]);
    obey(this.cpus, chosen & shares[0], this.kernel, order);
    for (let at = 1; at < shares.length; at++) if (chosen & shares[at]) mailboxes[at].awaitReply(this.spin);
  }
}

export function obey(cpus: readonly Cpu[], chosen: number, kernel: InterruptHandler, order: Order): void {
  for (let cpu = 0; chosen >> cpu !== 0; cpu++) {
    if (!(chosen & (1 << cpu))) continue;
    if (order === Order.Work) cpus[cpu].execute();
    else cpus[cpu].takeTurn(kernel, order === Order.TurnWithTimer);
  }
}
