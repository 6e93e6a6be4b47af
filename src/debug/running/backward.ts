// Going back. The machine cannot run in reverse: it restores a snapshot and replays.
import type { Wires } from '../../engine/tripwires';
import { PARTITION_WORDS } from '../../isa/word';
import { say } from '../../messages/say';
import { times } from '../../state/region';
import { Kind } from '../../trace/records';
import type { Breakpoints } from '../breakpoints/breakpoints';
import { joinWires } from '../breakpoints/trigger';
import type { Debuggee } from '../debuggee';
import { lastDeparture } from '../inspecting/departure';
import { accountsOf } from '../inspecting/situation';
import type { Motion, Stop } from './motion';

/** What is sought is usually near, so a search begins with a short stretch, and each is this many times the last. */
const FIRST_STRETCH_TICKS = 8;
const GROWTH = 8;

/** A kind of place in the past. */
export interface Sought {
  /** Where the clock must halt for `stops` to miss none. */
  wires(): Partial<Wires>;
  /** Empty unless the machine is at one. */
  stops(): Stop[];
}

/** Goes to a tick that has been reached before. */
export function jumpTo({ simulation }: Debuggee, tick: number, stop: Stop): Motion {
  return {
    proceed() {
      // Staying put needs no history, and so works on every engine.
      if (tick !== simulation.tick) simulation.rewind(Math.min(tick, simulation.horizon));
      return [stop];
    },
  };
}

/** Goes to the last place of a kind, or else to the start. Each piece replays one stretch, the latest first. */
export function searchBack(debuggee: Debuggee, sought: Sought): Motion {
  const { simulation, machine } = debuggee;
  /** The latest tick that is still to be searched. */
  let last = debuggee.tick - 1;
  let stretch = FIRST_STRETCH_TICKS;
  return {
    async proceed() {
      if (last < 1) {
        simulation.rewind(0);
        return [{ reason: 'entry', cpu: debuggee.focus, why: say('stop.start') }];
      }
      const from = Math.max(last - stretch, simulation.history?.nearest(last - 1).tick ?? 0);
      let found = { tick: from, stops: [] as Stop[] };
      simulation.rewind(from);
      while (debuggee.tick < last) {
        machine.tripwires.arm(sought.wires());
        await debuggee.advance(last);
        const stops = sought.stops();
        if (stops.length > 0) found = { tick: debuggee.tick, stops };
      }
      simulation.rewind(found.tick);
      last = from;
      stretch *= GROWTH;
      return found.stops;
    },
  };
}

/** Goes to the last place at which Continue would have stopped. */
export function reverseContinue(debuggee: Debuggee, breakpoints: Breakpoints): Motion {
  return searchBack(debuggee, {
    wires: () => joinWires(breakpoints.wires(debuggee)),
    stops: () => breakpoints.check(debuggee, undefined),
  });
}

/**
 * Goes to before the previous statement, or word, of the process that this CPU has or last had, on whichever CPU that
 * was. If there is none it goes back a tick. In a schedule it is that of whoever had the turn.
 */
export function toPreviousInstruction(debuggee: Debuggee, cpu: number, byWords: boolean): Motion {
  const { cores, machine, tick } = debuggee;
  const { partitions } = machine.kernel;
  const pid = cores[cpu].busy ? cores[cpu].pid : lastDeparture(debuggee, cpu)?.pid;
  const isInSchedule = debuggee.turn !== undefined || debuggee.hasTurnPassed;
  const isMeant = (process: { pid: number }): boolean => isInSchedule || process.pid === pid;
  const process = partitions.find(pid ?? 0);
  const isFirst = pid === undefined || (process && accountsOf(debuggee, process).cpuTicks === 0);
  if (isFirst && (!isInSchedule || debuggee.turn?.step === 1)) {
    const why = tick === 0 ? say('stop.start') : undefined;
    return jumpTo(debuggee, Math.max(0, tick - 1), { reason: 'step', cpu, why });
  }
  return searchBack(debuggee, {
    wires: () => ({
      addresses: debuggee.processes.filter(isMeant).flatMap(({ base }) => times(PARTITION_WORDS, (at) => base + at)),
      kinds: [Kind.Loading],
    }),
    stops() {
      const core = cores.find((each) => each.busy && isMeant(each));
      if (!core || machine.clock.held & (1 << core.cpu.index)) return [];
      return byWords || debuggee.isAtStatement(core) ? [{ reason: 'step', cpu: core.cpu.index }] : [];
    },
  });
}
