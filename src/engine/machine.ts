import { Clock } from '../hardware/clock';
import { Hardware } from '../hardware/hardware';
import { Kernel } from '../kernel/kernel';
import type { Settings } from '../settings/settings';
import { Monitors } from '../state/monitor';
import { Region } from '../state/region';
import { Recorder } from '../trace/recorder';
import { Tripwires } from './tripwires';

/** Enough for the largest settings. Pages that are never touched cost nothing. */
const BUFFER_BYTES = 512 * 1024;

/** All that a thread needs to find the same machine. */
export interface Blueprint {
  readonly buffer: SharedArrayBuffer;
  readonly settings: Settings;
  /** Whether CPUs take their kernel turns at the same time. */
  readonly concurrent: boolean;
}

/** One thread's view of the hardware and the kernel. No object here keeps state of its own: it is all in the buffer. */
export class Machine {
  readonly clock: Clock;
  readonly hardware: Hardware;
  readonly kernel: Kernel;
  readonly recorder: Recorder;
  readonly tripwires: Tripwires;
  /** Every word that decides what happens next. A copy of it is a snapshot. */
  readonly state: Int32Array;

  constructor(readonly blueprint: Blueprint) {
    const { buffer, settings, concurrent } = blueprint;
    const region = new Region(buffer);
    const monitors = new Monitors(region, concurrent);
    this.clock = new Clock(region);
    this.hardware = new Hardware(region, monitors, this.clock, settings);
    // The second half of the buffer holds what passes between the machine and its host, and is no part of the state.
    const outside = new Region(buffer, BUFFER_BYTES / 8);
    this.recorder = new Recorder(outside, this.clock, concurrent);
    this.kernel = new Kernel(region, monitors, settings, this.hardware, this.recorder);
    this.tripwires = new Tripwires(outside, this.hardware, this.recorder);
    this.state = new Int32Array(buffer, 0, region.used);
  }

  static boot(disks: readonly ArrayLike<number>[], settings: Settings, concurrent: boolean): Machine {
    const machine = new Machine({ buffer: new SharedArrayBuffer(BUFFER_BYTES), settings, concurrent });
    machine.hardware.powerOn(disks);
    machine.kernel.boot();
    return machine;
  }

  /** Nothing can happen until a new line is typed. */
  get quiet(): boolean {
    const { cores, ready } = this.kernel.scheduler;
    for (let cpu = 0; cpu < cores.length; cpu++) if (cores[cpu].busy) return false;
    const { disks, controller, console } = this.hardware;
    return (
      !disks[0].busy && !disks[1].busy && !controller.hasRequest && console.unannounced === 0 && ready.length === 0
    );
  }
}
