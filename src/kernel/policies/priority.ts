// The policies that go by a process's priority number.
import { State } from '../../trace/vocabulary';
import { NO_SLICE, quantumOf, type Policy, type PolicySettings } from './policy';

/** The most urgent goes next, and keeps its CPU until it blocks or ends. */
export function priorityCooperative({ urgent }: PolicySettings): Policy {
  return { dispatch: () => NO_SLICE, rank: (pcb) => (urgent === 'high' ? -pcb.priority : pcb.priority) };
}

/** The most urgent runs, at once. Given a quantum, equals take turns. */
export function priorityPreemptive(settings: PolicySettings): Policy {
  const slice = settings.quantum === undefined ? NO_SLICE : settings.slice;
  return { ...priorityCooperative(settings), preemptive: true, dispatch: () => slice };
}

/**
 * Preemptive priority, with round-robin among equals. A process gains one level, up to 0, for each quantum since it
 * joined the ready queue (`policyTime`). It goes on ageing on the CPU, or an equal behind it would overtake it there.
 */
export function priority(settings: PolicySettings): Policy {
  const [least, greatest] = settings.priorities;
  const [isReversed, quantum] = [settings.urgent === 'high', quantumOf(settings)];

  return {
    preemptive: true,
    dispatch(pcb, { tick, waited }) {
      pcb.policyTime = tick - waited;
      return settings.slice;
    },
    rank(pcb, { tick, waited }) {
      const level = isReversed ? greatest - pcb.priority : pcb.priority - least;
      const age = pcb.state === State.Running ? tick - pcb.policyTime : waited;
      return Math.max(0, level - Math.floor(age / quantum));
    },
  };
}
