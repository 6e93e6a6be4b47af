import type { Settings } from '../../settings/settings';
import { State } from '../../trace/vocabulary';
import type { Pcb } from '../process';
import { quantumOf, type Policy } from './policy';

/**
 * Preemptive priority, with round-robin among equals. A ready process gains one level for each quantum that it
 * waits, up to 0. It keeps that level (`policyValue`) while it has the CPU, or it would be preempted at once.
 */
export function priority(settings: Settings): Policy {
  const aged = (pcb: Pcb, waited: number): number =>
    Math.max(0, pcb.priority - Math.floor(waited / quantumOf(settings)));

  return {
    dispatch(pcb, { waited }) {
      pcb.policyValue = aged(pcb, waited);
      return settings.slice;
    },
    rank: (pcb, { waited }) => (pcb.state === State.Running ? pcb.policyValue : aged(pcb, waited)),
  };
}
