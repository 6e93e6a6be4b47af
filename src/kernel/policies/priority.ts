import type { Settings } from '../../settings/settings';
import { State } from '../../trace/vocabulary';
import { quantumOf, type Policy } from './policy';

/**
 * Preemptive priority, with round-robin among equals. A process gains one level, up to 0, for each quantum since it
 * joined the ready queue (`policyTime`). It goes on ageing on the CPU, or an equal behind it would overtake it there.
 */
export function priority(settings: Settings): Policy {
  return {
    dispatch(pcb, { tick, waited }) {
      pcb.policyTime = tick - waited;
      return settings.slice;
    },
    rank(pcb, { tick, waited }) {
      const age = pcb.state === State.Running ? tick - pcb.policyTime : waited;
      return Math.max(0, pcb.priority - Math.floor(age / quantumOf(settings)));
    },
  };
}
