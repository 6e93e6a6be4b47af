import { MOST_TICKS, type Settings } from '../../settings/settings';
import type { Policy } from './policy';

/**
 * The lowest level (`policyValue`) goes next. A process starts at 0, and sinks one level when its slice ends, unless
 * no other is ready. It never rises, and nobody is preempted.
 */
export function feedback({ slice }: Settings): Policy {
  return {
    dispatch: () => slice,
    rank: (pcb) => pcb.policyValue,
    sliceEnded(pcb, _tick, alone) {
      if (!alone) pcb.policyValue++;
    },
  };
}

/** The same, with a slice that doubles with each level. */
export function feedbackDoubling(settings: Settings): Policy {
  return { ...feedback(settings), dispatch: (pcb) => Math.min(MOST_TICKS, settings.slice * 2 ** pcb.policyValue) };
}
