import { Interrupt } from '../isa/interrupts';
import { Kind } from '../trace/records';
import { Wait } from '../trace/vocabulary';
import { NONE } from './lists';
import { effectsOf, sameTick } from './operation';
import type { RunIndex } from './run-index';
import { isOnSemaphore } from './words';

/** A wait for a semaphore from cause to effect, as record numbers. What has not happened is `NONE`. */
export interface Handover {
  /** The call of P. */
  readonly cause: number;
  readonly blocked: number;
  /** The call of V or SEMINIT that ended the wait. */
  readonly release: number;
  /** The process's next `Running`. */
  readonly dispatch: number;
}

/** The wait that a record is part of: its bar, the call that began it, or the call that ended it. */
export function handoverAround(index: RunIndex, record: number): Handover | undefined {
  const { trace } = index;
  const blocked = findWait(index, record);
  if (blocked === NONE) return undefined;
  const callBefore = (effect: number, taking: boolean): number =>
    sameTick(index, effect).findLast((other) => {
      const { kind, detail, value } = trace.at(other);
      const isCall = kind === Kind.Entry && isOnSemaphore(detail) && value === trace.unit(blocked);
      return other < effect && isCall && (detail === Interrupt.P) === taking;
    }) ?? NONE;
  const states = index.statesOf(trace.pid(blocked));
  const later = (steps: number, kind: Kind): number => {
    const state = states.at(states.countBefore(blocked) + steps);
    return state !== NONE && trace.kind(state) === kind ? state : NONE;
  };
  const woken = later(1, Kind.Ready);
  const release = woken === NONE ? NONE : callBefore(woken, false);
  return { cause: callBefore(blocked, true), blocked, release, dispatch: later(2, Kind.Running) };
}

function findWait(index: RunIndex, record: number): number {
  const { trace } = index;
  const isWait = (other: number): boolean =>
    other !== NONE && trace.kind(other) === Kind.Blocked && trace.detail(other) === Wait.Semaphore;
  if (trace.kind(record) !== Kind.Entry || !isOnSemaphore(trace.detail(record))) return isWait(record) ? record : NONE;
  const waits = effectsOf(index, record).map((effect) => {
    if (trace.kind(effect) !== Kind.Ready) return effect;
    const states = index.statesOf(trace.pid(effect));
    return states.at(states.countBefore(effect) - 1);
  });
  return waits.find(isWait) ?? NONE;
}
