import { LEAST_URGENT } from '../hardware/command';
import { residentsOf, type Resident } from '../jobs/residents';
import type { PolicySettings } from '../kernel/policies/policy';
import { language, type Language } from '../messages/say';
import type { TimedTable } from '../trace/run';
import type { PolicyModule } from '../workload/policy/module';
import { machineSettingsOf, timedTableOf, type Workload } from '../workload/workload';
import type { Schedule } from './directors/schedule';

/** Enough for the largest settings. Pages that are never touched cost nothing. */
const BUFFER_BYTES = 512 * 1024;

/** All that a thread needs to find the same machine. */
export interface Blueprint {
  readonly buffer: SharedArrayBuffer;
  readonly settings: PolicySettings;
  /** Whether CPUs take their kernel turns at the same time. */
  readonly concurrent: boolean;
  /** For the errors of a user's policy, which any thread may meet. */
  readonly language: Language;
  readonly policyModule?: PolicyModule;
  readonly schedule?: Schedule;
  readonly table?: TimedTable;
  readonly residents?: readonly Resident[];
}

export function blueprintOf(workload: Workload, concurrent: boolean): Blueprint {
  const { setup = [], exec, schedule: pids = [], policyModule } = workload;
  const table = timedTableOf(workload);
  const numbers = table?.jobs.map(({ priority }) => priority) ?? [LEAST_URGENT];
  return {
    buffer: new SharedArrayBuffer(BUFFER_BYTES),
    settings: { ...machineSettingsOf(workload, table), priorities: [Math.min(0, ...numbers), Math.max(...numbers)] },
    concurrent,
    language: language(),
    policyModule,
    schedule: pids.length > 0 ? { pids, setupLines: setup.length, lines: setup.length + exec.length } : undefined,
    table,
    residents: table && residentsOf(table),
  };
}
