import type { Settings } from '../../settings/settings';
import type { Policy } from './policy';

/** Round-robin: in order of arrival, one slice each. */
export function rr({ slice }: Settings): Policy {
  return { dispatch: () => slice };
}
