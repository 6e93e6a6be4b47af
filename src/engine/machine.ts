import { NEVER } from '../hardware/clock';
import { Hardware } from '../hardware/hardware';
import { Kernel } from '../kernel/kernel';
import { BUILT_IN_POLICIES } from '../kernel/policies';
import type { Pcb } from '../kernel/process';
import type { PolicyName } from '../settings/settings';
import { Monitors } from '../state/monitor';
import { record } from '../state/record';
import { Region } from '../state/region';
import { Recorder } from '../trace/recorder';
import { State } from '../trace/vocabulary';
import type { Blueprint } from './blueprint';
import type { Director } from './directors/director';
import { JobDirector } from './directors/jobs';
import { ScheduleDirector } from './directors/schedule';
import { OwnPolicy } from './own-policy';
import { SetupProgress } from './setup';
import { Tripwires } from './tripwires';

/** The hardware's clock, with the debugger's means of stopping it for some of the CPUs. */
class Clock extends record({
  tick: 0,
  /** A bit for each CPU that is held: it executes nothing and takes no kernel turn. */
  held: 0,
  /** `held` as the trace last told it. */
  heldOnRecord: 0,
}) {}

/** One thread's view of the hardware and the kernel. No object here keeps state of its own: it is all in the buffer. */
export class Machine {
  readonly clock: Clock;
  readonly hardware: Hardware;
  readonly kernel: Kernel;
  readonly recorder: Recorder;
  readonly tripwires: Tripwires;
  readonly director?: Director;
  readonly setup: SetupProgress;
  /** Every word that decides what happens next. A copy of it is a snapshot. */
  readonly state: Int32Array;

  constructor(readonly blueprint: Blueprint) {
    const { buffer, settings, concurrent, residents, schedule, policyModule } = blueprint;
    const region = new Region(buffer);
    const monitors = new Monitors(region, concurrent);
    this.clock = new Clock(region);
    this.hardware = new Hardware(region, monitors, this.clock, settings);
    // The second half of the buffer holds what passes between the machine and its host, and is no part of the state.
    const outside = new Region(buffer, buffer.byteLength / 8);
    this.recorder = new Recorder(outside, this.clock, concurrent);
    const policy = policyModule
      ? new OwnPolicy(region, policyModule, blueprint)
      : BUILT_IN_POLICIES[settings.policy as PolicyName](settings);
    this.kernel = new Kernel(region, monitors, settings, policy, this.hardware, this.recorder);
    this.tripwires = new Tripwires(outside, this.hardware, this.recorder, this.kernel.scheduler.cores);
    if (residents) this.director = new JobDirector(region, this, residents);
    else if (schedule) this.director = new ScheduleDirector(region, this, schedule);
    this.setup = new SetupProgress(region);
    this.state = new Int32Array(buffer, 0, region.used);
  }

  static boot(blueprint: Blueprint, disks: readonly ArrayLike<number>[]): Machine {
    const machine = new Machine(blueprint);
    machine.hardware.powerOn(disks);
    machine.kernel.boot();
    machine.director?.boot?.();
    return machine;
  }

  /** Where a process's registers are at present. */
  contextOf(pcb: Pcb): Int32Array {
    return pcb.state === State.Running ? this.hardware.cpus[pcb.unit].registers : pcb.context;
  }

  /** The first tick in which there is more to do than instructions, their traps and the timer. */
  get calmUntil(): number {
    const { cpus, disks, console, timer, controller } = this.hardware;
    if (controller.hasRequest) return 0;
    for (let cpu = 0; cpu < cpus.length; cpu++) if (cpus[cpu].attention !== 0) return 0;
    return Math.min(disks[0].dueAt, disks[1].dueAt, console.dueAt, timer.dueAt, this.director?.dueAt ?? NEVER);
  }

  /** Nothing can happen until a new line is typed. */
  get quiet(): boolean {
    const { cores, ready } = this.kernel.scheduler;
    for (let cpu = 0; cpu < cores.length; cpu++) if (cores[cpu].busy) return false;
    return this.hardware.idle && ready.length === 0 && (this.director?.dueAt ?? NEVER) === NEVER;
  }
}
