// How a process stands, in the user's words and unit of time.
import type { Job } from '../../kernel/partitions';
import type { Pcb } from '../../kernel/process';
import { say } from '../../messages/say';
import { isPolicyFile } from '../../settings/settings';
import { State, Wait } from '../../trace/vocabulary';
import { stateText, waitText } from '../../trace/wording';
import type { Debuggee } from '../debuggee';

/** "ready", "blocked on disk 1", "running on CPU 0". */
export function situationOf(debuggee: Debuggee, { state, wait, unit }: Pcb): string {
  if (state === State.Running) return say('state.runningOn', { cpu: unit });
  if (debuggee.info.table && state !== State.Ready) return say(state === State.Loading ? 'job.toCome' : 'job.inIo');
  if (state !== State.Blocked) return stateText(state);
  // The views that show this are narrow, so a semaphore that has a name goes without its number.
  const name = wait === Wait.Semaphore ? debuggee.semaphoreName(unit) : undefined;
  return say('state.blockedOn', { what: name ?? waitText(wait, unit) });
}

/** The kernel brings a process's accounts up to date only when its state changes. These are in the user's unit. */
export function accountsOf(debuggee: Debuggee, pcb: Pcb): { cpuTicks: number; readyTicks: number } {
  const waiting = pcb.state === State.Ready ? debuggee.tick - 1 - pcb.since : 0;
  return {
    cpuTicks: debuggee.timeOf(ticksOnCpu(debuggee, pcb)),
    readyTicks: debuggee.timeOf(pcb.readyTicks + waiting),
  };
}

/** Undefined under a policy that ignores it. */
export function priorityOf({ info }: Debuggee, { priority }: Job): number | undefined {
  const { policy } = info.settings;
  return policy.startsWith('priority') || (isPolicyFile(policy) && info.table?.hasPriorities) ? priority : undefined;
}

/** What is left of a job's burst, or of its next, in the table's units. */
export function remainingOf(debuggee: Debuggee, pcb: Pcb): number {
  return debuggee.timeOf(pcb.statedBurst + pcb.burstStart - ticksOnCpu(debuggee, pcb));
}

function ticksOnCpu({ tick }: Debuggee, pcb: Pcb): number {
  return pcb.cpuTicks + (pcb.state === State.Running ? tick - 1 - pcb.since : 0);
}
