import { NEVER } from '../../hardware/clock';
import { Interrupt } from '../../isa/interrupts';
import type { Core } from '../../kernel/core';
import { NO_SLICE } from '../../kernel/policies/policy';
import { say } from '../../messages/say';
import { record } from '../../state/record';
import type { Region } from '../../state/region';
import { Kind } from '../../trace/records';
import { DUMMY_PID, State } from '../../trace/vocabulary';
import { waitText } from '../../trace/wording';
import type { Machine } from '../machine';
import type { Director } from './director';

export interface Schedule {
  readonly pids: readonly number[];
  /** How many console lines run before it as usual, and how many there are in all. */
  readonly setupLines: number;
  readonly lines: number;
}

/** Loads every process, lets those of a list take one step each on CPU 0, and then leaves the rest to the policy. */
export class ScheduleDirector
  extends record({
    /** Steps begun. */
    position: 0,
    /** 1 until the step's system call or fault. */
    stepping: 0,
    /** 1 if the process at `position` cannot step. */
    stuck: 0,
    over: 0,
  })
  implements Director
{
  readonly dueAt = NEVER;

  constructor(
    region: Region,
    private readonly machine: Machine,
    private readonly schedule: Schedule,
  ) {
    super(region);
  }

  get active(): boolean {
    return !this.over && this.machine.hardware.console.typed > this.schedule.setupLines;
  }

  /** Why the schedule cannot go on, if it cannot. */
  get refusal(): string | undefined {
    if (!this.stuck) return undefined;
    const pid = this.schedule.pids[this.position];
    return say('schedule.stuck', { place: this.position + 1, pid, why: this.obstacleOf(pid) });
  }

  takeTurns(held: number): void {
    const { kernel, hardware } = this.machine;
    const [core] = kernel.scheduler.cores;
    if (held & 1) return;
    if (core.cpu.trap !== Interrupt.None) {
      kernel.enter(core.cpu.trap, 0);
      this.stepping = 0;
    }
    for (const cpu of hardware.cpus) if (!(held & (1 << cpu.index))) cpu.serveDevice(kernel);
    if (core.doomed) kernel.endings.reap(core);
    this.stepping &= Number(core.busy);

    const isDue = !this.stepping && this.isSettled;
    if (isDue && this.position === this.schedule.pids.length) return this.handOver(held);
    if (!this.stepping) kernel.scheduler.monitor.guard(() => this.passTurn(core, isDue));
    for (const cpu of hardware.cpus) cpu.attention = 0;
  }

  /** A step takes effect whole, so the next one waits for its transfer; the first, for every line and load. */
  private get isSettled(): boolean {
    const { hardware } = this.machine;
    return hardware.console.typed >= this.schedule.lines && hardware.idle;
  }

  private passTurn(core: Core, isDue: boolean): void {
    const { scheduler, partitions } = this.machine.kernel;
    const next = isDue ? partitions.find(this.schedule.pids[this.position]) : undefined;
    const canStep = next?.state === State.Ready || next?.state === State.Running;
    if (core.busy && core.process !== next) scheduler.preempt(core);
    if (canStep) {
      this.machine.recorder.record(Kind.Step, next.pid, 0, 0, this.position++);
      this.stepping = 1;
    }
    if (next?.state === State.Ready) {
      scheduler.ready.remove(next);
      scheduler.run(core, next);
      core.sliceLeft = NO_SLICE;
    }
    if (!core.busy) core.install(core.dummy, NO_SLICE);
    this.stuck = Number(isDue && !canStep);
  }

  private handOver(held: number): void {
    const { scheduler } = this.machine.kernel;
    const [first] = scheduler.cores;
    this.over = 1;
    this.machine.recorder.record(Kind.Step, DUMMY_PID, 0, 0, this.position);
    if (first.busy) scheduler.monitor.guard(() => scheduler.preempt(first));
    for (const core of scheduler.cores) {
      if (held & (1 << core.cpu.index)) core.cpu.attention = 1;
      else scheduler.dispatch(core);
    }
  }

  private obstacleOf(pid: number): string {
    const { partitions } = this.machine.kernel;
    const pcb = partitions.find(pid);
    if (pcb) return say('schedule.waits', { what: waitText(pcb.wait, pcb.unit) });
    if (partitions.waiting.positionOf('pid', pid) >= 0) return say('schedule.noMemory');
    return say(pid > partitions.lastPid ? 'schedule.unknown' : 'schedule.ended');
  }
}
