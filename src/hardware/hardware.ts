import { DISKS, PARTITION_WORDS } from '../isa/word';
import type { Settings } from '../settings/settings';
import type { Monitors } from '../state/monitor';
import { times, type Region } from '../state/region';
import type { Clock, Device } from './clock';
import { Console } from './console';
import { InterruptController } from './controller';
import { Cpu } from './cpu';
import { Disk } from './disk';
import { Memory } from './memory';
import { Timer } from './timer';

/** The parts of the Má-Quina, wired together. */
export class Hardware {
  readonly memory: Memory;
  readonly controller: InterruptController;
  readonly cpus: readonly Cpu[];
  readonly disks: readonly Disk[];
  readonly console: Console;
  readonly timer: Timer;
  /** In the order in which they work in a tick. */
  readonly devices: readonly Device[];

  constructor(
    region: Region,
    monitors: Monitors,
    readonly clock: Clock,
    settings: Settings,
  ) {
    this.memory = new Memory(region, settings.partitions * PARTITION_WORDS);
    this.controller = new InterruptController(region, monitors);
    this.cpus = times(settings.cpus, (index) => {
      region.skipCacheLine();
      return new Cpu(region, index, this.memory, this.controller);
    });
    region.skipCacheLine();
    this.disks = times(DISKS, (index) => new Disk(region, index, settings, this.memory, this.controller));
    this.console = new Console(region, this.controller);
    this.timer = new Timer(region, settings);
    this.devices = [...this.disks, this.console, this.timer];
  }

  /** No device is at work, or waits for the kernel. */
  get idle(): boolean {
    const { disks, controller, console } = this;
    return !disks[0].busy && !disks[1].busy && !controller.hasRequest && console.unannounced === 0;
  }

  powerOn(images: readonly ArrayLike<number>[]): void {
    for (const disk of this.disks) {
      disk.reset();
      disk.words.set(images[disk.index]);
    }
  }
}
