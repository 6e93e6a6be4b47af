import type { Clock } from '../hardware/clock';
import { Interrupt } from '../isa/interrupts';
import { assert } from '../state/assert';
import { Rank, type Monitor } from '../state/monitor';
import type { Recorder } from '../trace/recorder';
import { Kind } from '../trace/records';
import { ReadyCause, State, type End, type Wait } from '../trace/vocabulary';
import { Core, Occupant } from './core';
import type { Environment } from './environment';
import { NO_SLICE, type Policy, type Timing } from './policies/policy';
import { ProcessQueue, type Pcb } from './process';

/** Who runs where, and who is next. Every change of a process's state passes through here. */
export class Scheduler {
  readonly monitor: Monitor;
  readonly ready: ProcessQueue;
  readonly cores: readonly Core[];
  private readonly clock: Clock;
  private readonly trace: Recorder;

  constructor(
    { region, monitors, settings, hardware, trace, table }: Environment,
    readonly policy: Policy,
  ) {
    const dummies = table.slice(-settings.cpus);
    this.monitor = monitors.create(Rank.Scheduler);
    this.ready = new ProcessQueue(region, table);
    this.cores = hardware.cpus.map((cpu) => new Core(region, cpu, dummies[cpu.index], table));
    this.clock = hardware.clock;
    this.trace = trace;
  }

  /** Counts a timer interrupt against the slice. `othersComing` says that someone is about to join the queue. */
  onTimer(core: Core, othersComing = false): void {
    if (core.sliceLeft === NO_SLICE || --core.sliceLeft > 0) return;
    this.monitor.enter();
    if (!core.doomed) {
      this.trace.record(Kind.Entry, core.pid, core.cpu.index, Interrupt.Timer);
      this.policy.sliceEnded?.(core.process, this.clock.tick, this.ready.length === 0 && !othersComing);
      this.enqueue(this.takeOff(core), ReadyCause.SliceEnded);
    }
    this.monitor.leave();
  }

  /** Ends a turn: gives the CPU to the process that should have it. */
  dispatch(core: Core): void {
    this.monitor.enter();
    if (!core.doomed) {
      if (core.busy && this.isOutranked(core)) this.preempt(core);
      if (!core.busy && this.ready.length > 0) this.run(core, this.ready.take(this.bestPosition()));
      else if (core.occupant === Occupant.Nobody) core.install(core.dummy, NO_SLICE);
      // Ranks change with time, so under a preemptive policy a busy CPU looks again in every turn.
      core.cpu.attention = core.busy && this.policy.preemptive ? 1 : 0;
    }
    this.monitor.leave();
  }

  /**
   * Blocks the running process; the caller, inside its own monitor, then puts it in the right queue. Returns false if
   * another CPU has just killed the process: that CPU saw it running, and would not look for it in a queue.
   */
  block(core: Core, wait: Wait, unit: number): boolean {
    this.monitor.enter();
    const blocks = !core.doomed;
    if (blocks) {
      const pcb = this.takeOff(core);
      this.policy.burstEnded?.(pcb, pcb.cpuTicks - pcb.burstStart);
      pcb.burstStart = pcb.cpuTicks;
      pcb.state = State.Blocked;
      pcb.wait = wait;
      pcb.unit = unit;
      this.trace.record(Kind.Blocked, pcb.pid, unit, wait);
    }
    this.monitor.leave();
    return blocks;
  }

  wake(pcb: Pcb): void {
    this.monitor.enter();
    assert(pcb.state === State.Blocked || pcb.state === State.Loading, 'only a waiting process is woken');
    this.enqueue(pcb, pcb.state === State.Loading ? ReadyCause.Loaded : ReadyCause.Unblocked);
    this.monitor.leave();
  }

  /** Ends a process that is on the calling CPU, or ready, or already out of the queue in which it waited. */
  retire(pcb: Pcb, end: End): void {
    this.monitor.guard(() => {
      assert(pcb.state !== State.Ended, 'a process ends once');
      if (pcb.state === State.Ready) this.ready.remove(pcb);
      if (pcb.state === State.Running) {
        this.cores[pcb.unit].doomed = 0;
        this.takeOff(this.cores[pcb.unit]);
      }
      pcb.state = State.Ended;
      this.trace.end(pcb.pid, end, pcb.context);
    });
  }

  /** Asks the CPU that runs `pcb` to end it in its next turn. */
  doom(pcb: Pcb): void {
    assert(this.monitor.held && pcb.state === State.Running, 'the victim cannot leave its CPU meanwhile');
    this.cores[pcb.unit].doomed = 1;
    this.cores[pcb.unit].cpu.attention = 1;
  }

  /** Sends the running process back to the ready queue. */
  preempt(core: Core): void {
    assert(this.monitor.held, 'no other CPU is at the queue');
    this.enqueue(this.takeOff(core), ReadyCause.Preempted);
  }

  private takeOff(core: Core): Pcb {
    assert(core.busy, 'a user process is on the CPU');
    const pcb = core.process;
    pcb.cpuTicks += this.clock.tick - pcb.since;
    core.vacate();
    return pcb;
  }

  private enqueue(pcb: Pcb, cause: ReadyCause): void {
    pcb.state = State.Ready;
    pcb.since = this.clock.tick;
    this.ready.push(pcb);
    this.trace.record(Kind.Ready, pcb.pid, 0, cause);
    this.policy.joined?.(pcb, cause, pcb.since);
    for (let cpu = 0; cpu < this.cores.length; cpu++) {
      const core = this.cores[cpu];
      if (core.occupant === Occupant.Dummy) core.cpu.attention = 1;
    }
  }

  /** Gives a free CPU to a process that has been taken from the ready queue. */
  run(core: Core, pcb: Pcb): void {
    assert(pcb.state === State.Ready, 'only a ready process is dispatched');
    const timing = this.timingOf(pcb);
    core.install(pcb, this.policy.dispatch(pcb, timing));
    pcb.readyTicks += timing.waited;
    pcb.state = State.Running;
    pcb.unit = core.cpu.index;
    pcb.since = timing.tick;
    this.trace.record(Kind.Running, pcb.pid, core.cpu.index);
  }

  /** A ready process displaces the worst of those running, and only when no CPU is free to take it. */
  isOutranked(core: Core): boolean {
    if (!this.policy.preemptive || this.ready.length === 0) return false;
    const rank = this.rankOf(core.process);
    if (this.rankOf(this.ready.at(this.bestPosition())) >= rank) return false;
    return this.cores.every((other) => other.busy && this.rankOf(other.process) <= rank);
  }

  private bestPosition(): number {
    const { ready, policy } = this;
    const { tick } = this.clock;
    if (!policy.rank) return 0;
    let best = 0;
    let bestRank = this.rankOf(ready.at(0));
    for (let position = 1, { length } = ready; position < length; position++) {
      const pcb = ready.at(position);
      const rank = policy.rank(pcb, { tick, waited: tick - pcb.since, burst: pcb.cpuTicks - pcb.burstStart });
      if (rank < bestRank || (rank === bestRank && policy.isFinelyBetter?.(pcb, ready.at(best), tick))) {
        best = position;
        bestRank = rank;
      }
    }
    return best;
  }

  rankOf(pcb: Pcb): number {
    return this.policy.rank?.(pcb, this.timingOf(pcb)) ?? 0;
  }

  private timingOf(pcb: Pcb): Timing {
    const tick = this.clock.tick;
    const elapsed = tick - pcb.since;
    const running = pcb.state === State.Running;
    return { tick, waited: running ? 0 : elapsed, burst: pcb.cpuTicks - pcb.burstStart + (running ? elapsed : 0) };
  }
}
