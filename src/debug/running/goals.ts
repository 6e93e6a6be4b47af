// The goals that concern the whole machine, or one CPU whatever it runs.
import { say } from '../../messages/say';
import { TICKS } from '../../settings/settings';
import { Kind } from '../../trace/records';
import { State } from '../../trace/vocabulary';
import type { Debuggee } from '../debuggee';
import type { Goal } from './forward';
import type { Milestones } from './milestones';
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

/** A bit for each CPU but this one that has a user process. A hold would change a table's answer, so it has none. */
export function othersThan({ cores, info }: Debuggee, cpu: number): number {
  if (info.table) return 0;
  return cores.reduce((mask, core, index) => (core.busy && index !== cpu ? mask | (1 << index) : mask), 0);
}

/** Goes on at the chosen speed, on every CPU or `only` on one. With nothing to do it rests, unless no line could help. */
export function keepRunning(debuggee: Debuggee, only?: number): Goal {
  const { simulation, launch, info } = debuggee;
  return {
    paced: true,
    only,
    isLeap: info.table !== undefined,
    plan() {
      if (!simulation.exhausted)
        return only === undefined ? {} : { held: othersThan(debuggee, only), kinds: [Kind.Running] };
      const isFinal = info.table || standstillNow(debuggee) === 'deadlock';
      return isFinal && !launch.noDebug ? lastStop(debuggee) : 'rest';
    },
    reached: () => [],
  };
}

/** Goes on until a process other than the setup's is about to execute. Nobody wants to watch the wait. */
export function runToEntry(debuggee: Debuggee): Goal {
  const setups = debuggee.launch.workload.setup?.length ?? 0;
  const reached = (): Stop[] =>
    debuggee.arrivals
      .filter(({ busy, pid }) => busy && pid > setups)
      .map(({ cpu }) => ({ reason: 'entry', cpu: cpu.index }));
  // A table's first job may have a CPU before the first tick.
  return {
    plan: () => reached().at(0) ?? (debuggee.simulation.exhausted ? 'rest' : { kinds: [Kind.Running] }),
    reached,
  };
}

/** To the next step of a schedule, or decision on a table. */
export function runToMilestone(debuggee: Debuggee, milestones: Milestones): Goal {
  return {
    isLeap: true,
    plan() {
      if (debuggee.simulation.exhausted) return lastStop(debuggee);
      return milestones.remain ? milestones.wires() : { reason: 'step', cpu: debuggee.focus, why: say('turn.noMore') };
    },
    reached: () => (debuggee.simulation.exhausted ? [lastStop(debuggee)] : milestones.stops()),
  };
}

function lastStop(debuggee: Debuggee): Stop {
  const reason = standstillNow(debuggee) === 'deadlock' ? 'deadlock' : 'step';
  return { reason, cpu: debuggee.focus, why: explainStandstill(debuggee) };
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
      return {
        reason: 'goto',
        cpu,
        why: `${debuggee.info.table ? '' : say('stop.beforeTick', { tick })} ${explainStandstill(debuggee)}`.trim(),
      };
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
