// Going back. The machine cannot run in reverse: it restores a snapshot and replays.
import { say } from '../../messages/say';
import { offsetOf } from '../../state/region';
import type { Breakpoints } from '../breakpoints/breakpoints';
import { joinWires } from '../breakpoints/trigger';
import type { Debuggee } from '../debuggee';
import type { Motion, Stop } from './motion';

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

/** Goes to before this CPU's previous instruction, past the ticks in which it was held. */
export function stepBack(debuggee: Debuggee, cpu: number): Motion {
  const held = offsetOf(...debuggee.machine.clock.locate('held'));
  const holds = debuggee.simulation.journal.edits.filter(({ offset }) => offset === held);
  let tick = debuggee.tick - 1;
  for (const hold of holds.reverse()) {
    if (hold.tick > tick) continue;
    if (!(hold.value & (1 << cpu))) break;
    tick = hold.tick - 1;
  }
  return jumpTo(debuggee, Math.max(0, tick), { reason: 'step', cpu, why: tick < 0 ? say('stop.start') : undefined });
}

/** Goes to the last place at which Continue would have stopped. Each piece searches from one snapshot to the next. */
export function reverseContinue(debuggee: Debuggee, breakpoints: Breakpoints): Motion {
  const { simulation, machine } = debuggee;
  /** The latest tick that is still to be searched. */
  let last = debuggee.tick - 1;
  return {
    async proceed() {
      if (last < 1) {
        simulation.rewind(0);
        return [{ reason: 'entry', cpu: debuggee.focus, why: say('stop.start') }];
      }
      const from = simulation.history?.nearest(last - 1).tick ?? 0;
      let found = { tick: from, stops: [] as Stop[] };
      simulation.rewind(from);
      while (debuggee.tick < last) {
        machine.tripwires.arm(joinWires(breakpoints.wires(debuggee)));
        await debuggee.advance(last);
        const stops = breakpoints.check(debuggee, undefined);
        if (stops.length > 0) found = { tick: debuggee.tick, stops };
      }
      simulation.rewind(found.tick);
      last = from;
      return found.stops;
    },
  };
}
