// The places by which some runs are read: the steps of a schedule, and the decisions on a job table.
import { ScheduleDirector } from '../../engine/directors/schedule';
import { say } from '../../messages/say';
import { decisionsAt, type Decision } from '../../timeline/jobs/decisions';
import { RunIndex } from '../../timeline/run-index';
import { Kind } from '../../trace/records';
import type { Debuggee } from '../debuggee';
import type { Sought } from './backward';
import type { Stop } from './motion';

export interface Milestones extends Sought {
  /** Whether another can come. */
  readonly remain: boolean;
  /** Where the run stands among them: a few words, and sentences if there is more to say. */
  describe(): { readonly title: string; readonly text?: string } | undefined;
  /** A new input has cut the trace. */
  forget?(): void;
}

export function milestonesOf(debuggee: Debuggee): Milestones | undefined {
  if (debuggee.info.table) return new Decisions(debuggee);
  const { director } = debuggee.machine;
  return director instanceof ScheduleDirector ? new Turns(debuggee, director) : undefined;
}

/** A process gets its turn, or the schedule hands over to the policy. */
export class Turns implements Milestones {
  constructor(
    private readonly debuggee: Debuggee,
    private readonly director: ScheduleDirector,
  ) {}

  get remain(): boolean {
    return !this.director.over;
  }

  /** The step in progress, from 1. Undefined before the first and after the last. */
  get progress(): { step: number; steps: number } | undefined {
    const { position: step } = this.director;
    return step > 0 && this.remain ? { step, steps: this.debuggee.info.schedule?.length ?? 0 } : undefined;
  }

  wires(): { kinds: Kind[] } {
    return { kinds: [Kind.Step] };
  }

  stops(): Stop[] {
    return this.debuggee.hasTurnPassed ? [{ reason: 'step', cpu: 0 }] : [];
  }

  describe(): ReturnType<Milestones['describe']> {
    const { debuggee, progress } = this;
    const isAtOne = debuggee.hasTurnPassed;
    if (!progress) return isAtOne ? { title: say('turn.over'), text: say('turn.overAbout') } : undefined;
    const title = say('turn.title', progress);
    if (!isAtOne) return { title };
    return { title, text: say('turn.begins', { title, process: debuggee.titleOf(debuggee.cores[0].process) }) };
  }
}

class Decisions implements Milestones {
  readonly remain = true;
  private index?: RunIndex;

  constructor(private readonly debuggee: Debuggee) {}

  wires(): { kinds: Kind[] } {
    return { kinds: [Kind.Ready, Kind.Running] };
  }

  stops(): Stop[] {
    return this.here.slice(0, 1).map(({ cpu }) => ({ reason: 'step', cpu }));
  }

  describe(): ReturnType<Milestones['describe']> {
    const { debuggee } = this;
    // The console has the time in its margin.
    const text = this.here.map((decision) => decision.text.replace(/^.*?: /, '')).join('\n');
    return { title: say('decision.title', { time: debuggee.timeText(debuggee.tick) }), text };
  }

  forget(): void {
    this.index = undefined;
  }

  private get here(): Decision[] {
    const { info, simulation, tick } = this.debuggee;
    // Indexing a long run takes a while, and its answer should not wait for that.
    if (simulation.exhausted) return [];
    this.index ??= new RunIndex(info, simulation.trace);
    this.index.advance(simulation.horizon);
    return decisionsAt(this.index, tick);
  }
}
