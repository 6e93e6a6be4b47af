import type { Cpu, InterruptHandler } from '../../hardware/cpu';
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
   * With more CPUs than the host has cores, every handover costs a sleep. This thread then stands in for the two chores
   * that are not worth one: the dummy's jump, and a turn in which no process would come or go.
   */
  private readonly standsIn: boolean;

  constructor(
    private readonly machine: Machine,
    private readonly kernel: InterruptHandler,
    private readonly mailboxes: readonly Mailbox[],
    private readonly spin: boolean,
  ) {
    this.cpus = machine.hardware.cpus;

    this.concurrent = machine.blueprint.concurrent;
    this.standsIn = !spin && !this.concurrent;
  }

  work(device: number): void {
    const mailbox = this.mailboxes[this.cpus.length + device];
    mailbox.send(Order.Work);
    // The device's thread is asleep, and may need this very core.
    mailbox.awaitReply(false);
  }

  execute(held: number, tick: number): number {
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
      if (held & (1 << cpu.index) || !cpu.needsTurn(timerFired)) continue;
      if (this.concurrent) gathered |= 1 << cpu.index;
      else if (this.standsIn && this.isUneventful(cpu)) obey(cpu, this.kernel, order);
      else this.together(1 << cpu.index, order);
    }
    this.together(gathered, order);
  }

  private isUneventful(cpu: Cpu): boolean {
    const { scheduler } = this.machine.kernel;
    const core = scheduler.cores[cpu.index];
    if (core.busy) return !cpu.needsTurn(false) && core.sliceLeft !== 1;
    return scheduler.ready.length === 0 && !this.machine.hardware.controller.hasRequest;
  }

  /** Has the CPUs whose bits are set in `chosen` obey an order at the same time. */
  private together(chosen: number, order: Order): void {
    const { cpus, mailboxes } = this;
    for (let cpu = 1; cpu < cpus.length; cpu++) if (chosen & (1 << cpu)) mailboxes[cpu].send(order);
    if (chosen & 1) obey(cpus[0], this.kernel, order);
    for (let cpu = 1; cpu < cpus.length; cpu++) if (chosen & (1 << cpu)) mailboxes[cpu].awaitReply(this.spin);
  }
}

export function obey(cpu: Cpu, kernel: InterruptHandler, order: Order): void {
  if (order === Order.Work) cpu.execute();
  else cpu.takeTurn(kernel, order === Order.TurnWithTimer);
}
