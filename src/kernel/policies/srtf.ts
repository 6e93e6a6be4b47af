import type { Settings } from '../../settings/settings';
import type { Pcb } from '../process';
import { NO_SLICE, quantumOf, type Policy } from './policy';

/**
 * Shortest remaining time first. The first burst is predicted to last one quantum, and each later one
 * (`policyValue`) the mean of the last burst and its prediction, rounded up: exponential averaging with α = ½.
 */
export function srtf(settings: Settings): Policy {
  const predicted = (pcb: Pcb): number => pcb.policyValue || quantumOf(settings);

  return {
    dispatch: () => NO_SLICE,
    rank(pcb, { burst }) {
      // A burst that outlasts its prediction would have nothing left, and could never be preempted: so double it.
      let expected = predicted(pcb);
      while (expected <= burst) expected *= 2;
      return expected - burst;
    },
    burstEnded(pcb, burst) {
      pcb.policyValue = Math.ceil((predicted(pcb) + burst) / 2);
    },
  };
}
