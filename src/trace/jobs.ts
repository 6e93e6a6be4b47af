// The answer to a job table, in the table's units.
import { timesOf, type Times } from './metrics';
import { ProcessLog } from './processes';
import { Kind } from './records';
import type { RecordedRun } from './run';

/** An item of the run report's `jobs`. Its fields are a contract. Times are null where the job has not come that far. */
export interface JobResult extends Times {
  readonly name: string;
  readonly pid: number;
  readonly arrival: number;
  readonly completion: number | null;
  /** Each longest stay on a CPU, as from and to. A job that goes straight on to another CPU is still in the same one. */
  readonly runs: readonly (readonly [number, number])[];
}

/** In the table's order; empty for any other workload. `log` is for a caller whose own is whole when the trace is not. */
export function jobsOf(run: RecordedRun & { readonly log?: ProcessLog }): JobResult[] {
  const { info, trace, ticks } = run;
  if (!info.table) return [];
  const { jobs, ticksPerUnit } = info.table;
  const log = run.log ?? new ProcessLog(info.settings.cpus).update(trace, trace.indexOfTick(ticks));
  const runs = runsOf(run, log.count, ticksPerUnit);
  return log.processes(ticks).map((row, index) => ({
    name: jobs[index].name,
    pid: row.pid,
    arrival: jobs[index].arrival,
    completion: row.ended === null ? null : (row.ended + 1) / ticksPerUnit,
    ...timesOf(row, ticksPerUnit),
    runs: runs[index],
  }));
}

function runsOf({ trace, ticks }: RecordedRun, count: number, ticksPerUnit: number): [number, number][][] {
  const runs = Array.from({ length: count }, (): [number, number][] => []);
  const end = Math.min(ticks, trace.fullAt ?? ticks);
  const isRunning = new Uint8Array(count);
  for (let index = 0; index < trace.length && trace.tick(index) + 1 < end; index++) {
    const [kind, job] = [trace.kind(index), trace.pid(index) - 1];
    const time = (trace.tick(index) + 1) / ticksPerUnit;
    if (kind === Kind.Running) {
      const last = runs[job].at(-1);
      if (last?.[1] === time) last[1] = end / ticksPerUnit;
      else runs[job].push([time, end / ticksPerUnit]);
      isRunning[job] = 1;
    } else if (isRunning[job] && (kind === Kind.Ready || kind === Kind.Blocked || kind === Kind.Ended)) {
      runs[job].at(-1)![1] = time;
      isRunning[job] = 0;
    }
  }
  return runs;
}
