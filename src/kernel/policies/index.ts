import type { PolicyName, Settings } from '../../settings/settings';
import { fcfs } from './fcfs';
import { mlfq } from './mlfq';
import type { Policy } from './policy';
import { priority } from './priority';
import { rr } from './rr';
import { srtf } from './srtf';

const policies: Record<PolicyName, (settings: Settings) => Policy> = { rr, fcfs, priority, srtf, mlfq };

export function policyFor(settings: Settings): Policy {
  return policies[settings.policy](settings);
}
