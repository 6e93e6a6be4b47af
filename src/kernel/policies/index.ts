import type { PolicyName } from '../../settings/settings';
import { hrrn, sjf, srtf } from './bursts';
import { fcfs } from './fcfs';
import { feedback, feedbackDoubling } from './feedback';
import { mlfq } from './mlfq';
import type { Policy, PolicySettings } from './policy';
import { priority, priorityCooperative, priorityPreemptive } from './priority';
import { rr } from './rr';

export const BUILT_IN_POLICIES: Record<PolicyName, (settings: PolicySettings) => Policy> = {
  rr,
  fcfs,
  sjf,
  srtf,
  hrrn,
  priority,
  'priority-cooperative': priorityCooperative,
  'priority-preemptive': priorityPreemptive,
  mlfq,
  feedback,
  'feedback-doubling': feedbackDoubling,
};
