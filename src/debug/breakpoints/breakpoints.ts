import type { Wires } from '../../engine/tripwires';
import { UserError } from '../../messages/errors';
import type { Debuggee } from '../debuggee';
import type { Names } from '../expressions/names';
import type { Stop } from '../running/motion';
import type { SourceFile } from '../sources/source-file';
import { Breakpoint, type Log, type Options } from './breakpoint';
import { FAULT_FILTERS, faultTrigger } from './faults';
import type { Trigger } from './trigger';

/** A client sets all the breakpoints of one group at a time. */
export type Group = SourceFile | 'exception' | 'data' | 'function' | 'instruction';

export interface Target {
  /** Equal for the same word or event. */
  readonly key: string | number;
  readonly trigger: Trigger;
}

export type Outcome<Bound> =
  | { readonly id: number; readonly verified: true; readonly target: Bound }
  | { readonly id: number; readonly verified: false; readonly message: string };

/** Every breakpoint of a session, of every kind. */
export class Breakpoints {
  private readonly groups = new Map<Group, Map<string, Breakpoint>>();
  private all: Breakpoint[] = [];
  private lastId = 0;

  constructor(private readonly names: Names) {
    // On until the client says otherwise.
    this.setFilters([...FAULT_FILTERS.keys()]);
  }

  setFilters(filters: readonly string[]): Outcome<Target>[] {
    return this.replace(
      'exception',
      filters.map((key) => ({ key })),
      ({ key }) => ({ key, trigger: faultTrigger(key) }),
    );
  }

  /**
   * `bind` finds what a request means, or throws a `UserError` that says why it cannot be set. A breakpoint that was
   * there before stays as it is, with its hits: the client sends them all again whenever one changes.
   */
  replace<Request, Bound extends Target>(
    group: Group,
    requests: readonly (Request & Options)[],
    bind: (request: Request) => Bound,
  ): Outcome<Bound>[] {
    const [old, kept] = [this.groups.get(group), new Map<string, Breakpoint>()];
    const outcomes = requests.map((request): Outcome<Bound> => {
      try {
        const target = bind(request);
        let key = JSON.stringify([target.key, request.condition, request.hitCondition, request.logMessage]);
        // Two lines can mean one word, and each needs an identifier of its own.
        while (kept.has(key)) key += '+';
        const breakpoint = old?.get(key) ?? new Breakpoint(++this.lastId, target.trigger, request, this.names);
        kept.set(key, breakpoint);
        return { id: breakpoint.id, verified: true, target };
      } catch (error) {
        if (error instanceof UserError) return { id: ++this.lastId, verified: false, message: error.message };
        throw error;
      }
    });
    this.groups.set(group, kept);
    this.all = [...this.groups.values()].flatMap((breakpoints) => [...breakpoints.values()]);
    return outcomes;
  }

  /** The identifiers of the breakpoints in images other than these. */
  outside(files: readonly SourceFile[]): number[] {
    const others = [...this.groups].filter(([group]) => typeof group !== 'string' && !files.includes(group));
    return others.flatMap(([, breakpoints]) => [...breakpoints.values()].map(({ id }) => id));
  }

  wires(debuggee: Debuggee): Partial<Wires>[] {
    return this.all.map(({ trigger }) => trigger.wires(debuggee));
  }

  /** What the last tick of a batch stops for. */
  check(debuggee: Debuggee, log: Log): Stop[] {
    return this.all.flatMap((breakpoint) =>
      breakpoint.trigger.fired(debuggee).flatMap((firing) => breakpoint.consider(firing, log) ?? []),
    );
  }

  forgetAfter(tick: number): void {
    for (const breakpoint of this.all) breakpoint.forgetAfter(tick);
  }
}
