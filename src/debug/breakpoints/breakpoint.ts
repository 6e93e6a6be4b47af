import { plain, UserError } from '../../messages/errors';
import { say } from '../../messages/say';
import { SETTINGS } from '../../settings/settings';
import type { Viewpoint } from '../expressions/cells';
import { compile } from '../expressions/compile';
import type { Expression, Names } from '../expressions/names';
import type { Stop } from '../running/motion';
import { HitCount } from './hit-count';
import type { Firing, Trigger } from './trigger';

export interface Options {
  readonly condition?: string;
  readonly hitCondition?: string;
  readonly logMessage?: string;
}

/** Takes a logpoint's line. Absent when running backwards, which logs nothing and counts no hits. */
export type Log = ((text: string) => void) | undefined;

/** Orders the hits of a run: by tick, then by CPU. */
function momentOf(tick: number, cpu: number): number {
  return tick * SETTINGS.cpus.most + cpu;
}

/** A trigger of any kind, with what decides whether its firing stops the machine. */
export class Breakpoint {
  private readonly condition?: Expression;
  private readonly hitCount?: HitCount;
  private readonly message?: readonly (string | Expression)[];
  /** So that a replay does not log again. */
  private firstUnlogged = 0;

  /** Throws a `UserError` for an option that cannot be read. */
  constructor(
    readonly id: number,
    readonly trigger: Trigger,
    { condition, hitCondition, logMessage }: Options,
    names: Names,
  ) {
    if (condition?.trim()) this.condition = compile(condition, names);
    if (hitCondition?.trim()) this.hitCount = new HitCount(hitCondition);
    if (logMessage)
      this.message = logMessage
        .split(/\{([^{}]*)\}/)
        .map((part, index) => (index % 2 ? compile(part, names) : plain(part)));
  }

  consider({ view, why }: Firing, log: Log): Stop | undefined {
    const stop = { reason: this.trigger.reason, cpu: view.cpu, why, breakpointIds: [this.id] };
    try {
      if (this.condition?.value(view) === 0) return undefined;
    } catch (error) {
      // Passing in silence would hide the mistake.
      if (error instanceof UserError) return { ...stop, why: say('stop.badCondition', { cause: error.message }) };
      throw error;
    }
    const moment = momentOf(view.machine.clock.tick, view.cpu);
    if (this.hitCount && !(log ? this.hitCount.add(moment) : this.hitCount.recall(moment))) return undefined;
    if (!this.message) return stop;
    if (log && moment >= this.firstUnlogged) {
      this.firstUnlogged = moment + 1;
      log(this.message.map((part) => shown(part, view)).join(''));
    }
    return undefined;
  }

  /** A new input has dropped what came after this tick. */
  forgetAfter(tick: number): void {
    const moment = momentOf(tick + 1, 0);
    this.hitCount?.dropFrom(moment);
    this.firstUnlogged = Math.min(this.firstUnlogged, moment);
  }
}

function shown(part: string | Expression, view: Viewpoint): string {
  try {
    return typeof part === 'string' ? part : String(part.value(view));
  } catch (error) {
    if (error instanceof UserError) return `<${error.message}>`;
    throw error;
  }
}
