import type { Wires } from '../../engine/tripwires';
import { say } from '../../messages/say';
import { MOST_TICKS } from '../../settings/settings';
import type { Breakpoints } from '../breakpoints/breakpoints';
import { joinWires } from '../breakpoints/trigger';
import type { Debuggee } from '../debuggee';
import type { Motion, Progress, Stop } from './motion';

export interface Plan extends Partial<Wires> {
  /** A bit for each CPU to hold. Without it a replay keeps the holds that it had, and new ticks have none. */
  readonly held?: number;
  /** The first tick not to execute in this batch. */
  readonly until?: number;
}

/** Where a forward motion is going. */
export interface Goal extends Pick<Motion, 'paced' | 'only' | 'isLeap'> {
  /** How to run the next batch; or, if the goal is out of reach, what to do instead. */
  plan(): Plan | Stop | 'rest';
  /** Asked after each batch. */
  reached(): Stop[];
}

/** What a motion heeds on its way. */
export interface Lookout {
  readonly breakpoints: Breakpoints;
  log(text: string): void;
}

/** Runs batches towards a goal, and stops sooner at a breakpoint. Without a lookout it passes them all. */
export function forward(debuggee: Debuggee, goal: Goal, lookout?: Lookout): Motion {
  const { simulation, machine } = debuggee;
  return {
    paced: goal.paced,
    only: goal.only,
    isLeap: goal.isLeap,
    async proceed(ticks): Promise<Progress> {
      const plan = goal.plan();
      if (plan === 'rest') return plan;
      if ('reason' in plan) return [plan];
      if (debuggee.tick >= MOST_TICKS) return [{ reason: 'pause', cpu: debuggee.focus, why: say('stop.lastTick') }];

      if (plan.held !== undefined || debuggee.tick === simulation.horizon) simulation.hold(plan.held ?? 0);
      machine.tripwires.arm(joinWires([plan, ...(lookout?.breakpoints.wires(debuggee) ?? [])]));
      await debuggee.advance(Math.min(plan.until ?? Infinity, debuggee.tick + ticks, MOST_TICKS), goal.isLeap);
      return [...(lookout?.breakpoints.check(debuggee, lookout.log) ?? []), ...goal.reached()];
    },
  };
}
