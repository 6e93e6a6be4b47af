import { chance, Stream } from '../hardware/chance';
import type { Hardware } from '../hardware/hardware';
import type { Machine } from './machine';

/** A stretch of ticks in which the host leaves the machine alone. */
export interface Batch {
  /** The first tick not to execute. */
  readonly until: number;
  readonly haltWhenQuiet: boolean;
}

/** Gets the phases of a tick done, on this thread or on others. `held` has a bit for each CPU to leave out. */
export interface Driver {
  /** `device` is an index into `Hardware.devices`. */
  work(device: number, tick: number): void;
  /**
   * The instructions of `tick`. Until one traps or a slice ends, a driver may go straight on to those of the next, up to
   * `latest`. Returns the tick whose instructions it executed last.
   */
  execute(held: number, tick: number, latest: number): number;
  /** Kernel turns go round from CPU `first`. */
  takeTurns(held: number, timerFired: boolean, first: number): void;
}

/** The definition of time, for every engine. It may return early, but executes at least one tick. */
export function runTicks(machine: Machine, driver: Driver, { until, haltWhenQuiet }: Batch): void {
  const { clock, recorder, tripwires } = machine;
  const { hardware, director } = machine;
  const { cpus, timer } = hardware;
  const { seed } = machine.blueprint.settings;
  const { held } = clock;
  const armed = tripwires.armed !== 0;
  let latest = clock.tick;

  for (let tick = clock.tick; tick < until;) {
    const firstRecord = armed ? recorder.length : 0;
    const { calmUntil } = machine;
    if (calmUntil <= tick) workDevices(hardware, driver, tick);

    clock.tick = tick = driver.execute(held, tick, Math.max(tick, Math.min(latest, calmUntil - 1)));
    if (held !== 0) excuseHeld(machine, held);

    const fired = timer.pulse(tick);
    if (director?.active) director.takeTurns(held, fired);
    else driver.takeTurns(held, fired, seed === null ? 0 : chance(seed, Stream.TurnOrder, tick, cpus.length));
    clock.tick = ++tick;
    if (director?.refusal) return;
    if (recorder.nearlyFull || (haltWhenQuiet && machine.quiet) || (armed && tripwires.tripped(firstRecord))) return;
    // Only a turn can fill the recorder or leave the machine quiet, and the driver looks at the wires itself.
    latest = held !== 0 ? tick : until - 1;
  }
}

/** A process is not charged for a tick in which its CPU was held. */
function excuseHeld({ kernel }: Machine, held: number): void {
  for (const core of kernel.scheduler.cores) if (core.busy && held & (1 << core.cpu.index)) core.process.since++;
}

function workDevices({ disks, console, timer }: Hardware, driver: Driver, tick: number): void {
  if (disks[0].dueAt <= tick) driver.work(0, tick);
  if (disks[1].dueAt <= tick) driver.work(1, tick);
  if (console.dueAt <= tick) driver.work(2, tick);
  if (timer.dueAt <= tick) driver.work(3, tick);
}
