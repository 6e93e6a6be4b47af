// The goals that concern the whole machine, or one CPU whatever it runs.
import { say } from '../../messages/say';
import { TICKS } from '../../settings/settings';
import { Kind } from '../../trace/records';
import { State } from '../../trace/vocabulary';
import { entryTrigger } from '../breakpoints/places';
import type { Debuggee } from '../debuggee';
import type { Goal } from './forward';
import type { Stop } from './motion';
import { explainStandstill, standstillNow } from './standstill';

/** How long a step waits for something that may never come. */
export const PATIENCE_TICKS = TICKS.default;

/** How a step is taken. */
export interface Manner {
  /** Whether the other CPUs wait. */
  readonly holds: boolean;
  /** By the machine's instructions, and not by the source's statements. */
  readonly byWords: boolean;
}

/** A bit for each CPU but this one that has a user process. */
export function othersThan({ cores }: Debuggee, cpu: number): number {
  return cores.reduce((mask, core, index) => (core.busy && index !== cpu ? mask | (1 << index) : mask), 0);
}

/** Goes on at the chosen speed, on every CPU or `only` on one. With nothing to do it rests; at a deadlock it stops. */
export function keepRunning(debuggee: Debuggee, only?: number): Goal {
  const { simulation, launch } = debuggee;
  return {
    paced: true,
    only,
    plan() {
      if (!simulation.exhausted)
        return only === undefined ? {} : { held: othersThan(debuggee, only), kinds: [Kind.Running] };
      if (launch.noDebug || standstillNow(debuggee) !== 'deadlock') return 'rest';
      return { reason: 'deadlock', cpu: debuggee.focus, why: explainStandstill(debuggee) };
    },
    reached: () => [],
  };
}

/** Goes on until a user process is about to execute for the first time. Nobody wants to watch the wait. */
export function runToEntry(debuggee: Debuggee): Goal {
  return {
    plan: () => (debuggee.simulation.exhausted ? 'rest' : entryTrigger.wires(debuggee)),
    reached: () => entryTrigger.fired(debuggee).map(({ view }) => ({ reason: 'entry', cpu: view.cpu })),
  };
}

/** One tick of the whole machine. A replay keeps the holds that it had. */
export function oneTick(debuggee: Debuggee, cpu: number): Goal {
  return {
    plan: () => ({ until: debuggee.tick + 1 }),
    reached: () => [
      { reason: 'step', cpu, why: debuggee.simulation.exhausted ? explainStandstill(debuggee) : undefined },
    ],
  };
}

/** One instruction on this CPU, and the rest of its shorthand for as long as the process stays there. */
export function stepInto(debuggee: Debuggee, cpu: number, { holds, byWords }: Manner): Goal {
  const core = debuggee.cores[cpu];
  const { pid, busy } = core;
  const isInside = (): boolean => core.busy && core.pid === pid && !debuggee.isAtStatement(core);
  return {
    plan: () => ({ held: holds ? othersThan(debuggee, cpu) : 0, until: debuggee.tick + 1 }),
    reached: () => (busy && !byWords && isInside() ? [] : oneTick(debuggee, cpu).reached()),
  };
}

export function runToTick(debuggee: Debuggee, tick: number, cpu: number): Goal {
  return {
    isLeap: true,
    plan() {
      if (!debuggee.simulation.exhausted) return { until: tick };
      return { reason: 'goto', cpu, why: `${say('stop.beforeTick', { tick })} ${explainStandstill(debuggee)}` };
    },
    reached: () => (debuggee.tick === tick ? [{ reason: 'goto', cpu }] : []),
  };
}

/** A step on an idle CPU. */
export function runToWork(debuggee: Debuggee, cpu: number): Goal {
  let deadline = debuggee.tick + PATIENCE_TICKS;
  const stop = (why?: string): Stop => ({ reason: 'step', cpu, why });
  return {
    plan() {
      const { simulation, processes, tick } = debuggee;
      if (simulation.exhausted) return stop(explainStandstill(debuggee));
      const isComing = simulation.hasLinesToCome || processes.some((pcb) => pcb.state === State.Loading);
      if (isComing) deadline = tick + PATIENCE_TICKS;
      if (tick >= deadline) return stop(say('stop.noWork', { cpu, ticks: PATIENCE_TICKS }));
      return { held: 0, until: deadline, words: [debuggee.cores[cpu].locate('occupant')] };
    },
    reached: () => (debuggee.cores[cpu].busy ? [stop()] : []),
  };
}
