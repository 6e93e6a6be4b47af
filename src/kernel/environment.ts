import type { Hardware } from '../hardware/hardware';
import type { Settings } from '../settings/settings';
import type { Monitors } from '../state/monitor';
import type { Region } from '../state/region';
import type { Recorder } from '../trace/recorder';
import type { Pcb } from './process';

/** What every part of the kernel is built from. */
export interface Environment {
  readonly region: Region;
  readonly monitors: Monitors;
  readonly settings: Settings;
  readonly hardware: Hardware;
  readonly trace: Recorder;
  /** Every descriptor, by slot: first those of the user partitions, then the dummies. */
  readonly table: readonly Pcb[];
}
