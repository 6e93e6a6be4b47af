import { MOST_TICKS, type Settings } from '../../settings/settings';
import type { Pcb } from '../process';
import { quantumOf, type Policy } from './policy';

const LOWEST_LEVEL = 2;
const BOOST_QUANTA = 20;

/**
 * Multilevel feedback queue. A process starts at level 0 and sinks one level when it uses a whole slice; the slice
 * doubles with each level. Every 20 quanta all return to level 0, so that none starves.
 */
export function mlfq(settings: Settings): Policy {
  const periodAt = (tick: number): number => Math.floor(tick / (BOOST_QUANTA * quantumOf(settings)));
  // A level (`policyValue`) counts only in the period in which it was earned (`policyTime`). That is the boost.
  const levelOf = (pcb: Pcb, tick: number): number => (pcb.policyTime === periodAt(tick) ? pcb.policyValue : 0);

  return {
    preemptive: true,
    dispatch: (pcb, { tick }) => Math.min(MOST_TICKS, settings.slice * 2 ** levelOf(pcb, tick)),
    rank: (pcb, { tick }) => levelOf(pcb, tick),
    sliceEnded(pcb, tick) {
      pcb.policyValue = Math.min(LOWEST_LEVEL, levelOf(pcb, tick) + 1);
      pcb.policyTime = periodAt(tick);
    },
  };
}
