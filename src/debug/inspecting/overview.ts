// The kernel's tables at a glance, for a view that stays in sight while the machine runs.
import { PC } from '../../hardware/context';
import type { Job } from '../../kernel/partitions';
import { say } from '../../messages/say';
import { programName } from '../../trace/run';
import { State, Wait } from '../../trace/vocabulary';
import { stateText, waitText } from '../../trace/wording';
import type { Debuggee } from '../debuggee';
import type { Overview, ProcessOverview, QueueOverview } from '../protocol';
import { standstillNow } from '../running/standstill';
import type { SourcePlace } from '../sources/source-file';
import { accountsOf, priorityOf, situationOf } from './situation';

const MOST_PROCESSES = 64;

export function overviewOf(debuggee: Debuggee): Overview {
  const standstill = standstillNow(debuggee);
  return {
    processes: processesOf(debuggee),
    queues: queuesOf(debuggee),
    schedule: debuggee.turn,
    standstill: standstill === 'done' ? 'finished' : (standstill ?? null),
  };
}

function processesOf(debuggee: Debuggee): ProcessOverview[] {
  const { partitions } = debuggee.machine.kernel;
  const identify = (job: Job, place?: SourcePlace): Pick<ProcessOverview, 'pid' | 'name' | 'place' | 'priority'> => ({
    pid: job.pid,
    name: programName(debuggee.info, job),
    place: place && { path: place.path, line: place.line },
    priority: priorityOf(debuggee, job),
  });
  const resident = debuggee.processes.map((pcb) => ({
    ...identify(pcb, debuggee.positionOf(pcb)),
    ...accountsOf(debuggee, pcb),
    state: situationOf(debuggee, pcb),
    cpu: pcb.state === State.Running ? pcb.unit : null,
    pc: debuggee.info.table ? null : debuggee.machine.contextOf(pcb)[PC],
  }));
  const waiting = partitions.waiting.toArray().slice(0, Math.max(0, MOST_PROCESSES - resident.length));
  const unstarted = { state: stateText(State.WaitingMemory), cpu: null, pc: null, cpuTicks: 0, readyTicks: 0 };
  return [...resident, ...waiting.map((job) => ({ ...identify(job, debuggee.placeOf(job, 0)), ...unstarted }))];
}

function queuesOf(debuggee: Debuggee): QueueOverview[] {
  const { scheduler, disks, input, partitions, semaphores } = debuggee.machine.kernel;
  const queue = (name: string, members: { toArray(): { pid: number }[] }): QueueOverview => ({
    name,
    pids: members.toArray().map(({ pid }) => pid),
  });
  const isUsed = ({ pids }: QueueOverview): boolean => pids.length > 0;
  const ready = queue(say('queue.ready'), scheduler.ready);
  const { table, settings } = debuggee.info;
  const usesDisk = settings.io !== 'parallel' && table?.jobs.some(({ bursts }) => bursts.length > 1);
  if (table) return [ready, ...(usesDisk ? [queue(say('queue.disk'), disks[0].queue)] : [])];
  return [
    ready,
    ...disks.map((disk, unit) => queue(waitText(Wait.Disk, unit), disk.queue)),
    ...[queue('console', input.readers), queue(say('queue.memory'), partitions.waiting)].filter(isUsed),
    ...semaphores.all.flatMap(({ value, waiters, lastTaker }, unit) => {
      const name = debuggee.semaphoreName(unit);
      const isTouched = value !== 0 || waiters.length > 0 || lastTaker !== 0;
      return name || isTouched ? [{ ...queue(name ?? `sem ${unit}`, waiters), value }] : [];
    }),
  ];
}
