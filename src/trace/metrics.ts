import type { ProcessLog, ProcessRow } from './processes';

/** The textbook's three times, in ticks or a job table's units. Null where the process has not come that far. */
export interface Times {
  readonly turnaround: number | null;
  readonly waiting: number | null;
  readonly response: number | null;
}

export const TIMES = ['turnaround', 'waiting', 'response'] as const;

export interface Metrics {
  readonly processes: readonly (ProcessRow & Times)[];
  /** Each over the processes that have it. */
  readonly average: Times;
  /** From 0 to 1. The dummy does not count as use. */
  readonly cpuUse: readonly number[];
  readonly diskUse: readonly number[];
  readonly switches: number;
}

export function timesOf({ loaded, ended, firstRun, readyTicks }: ProcessRow, ticksPerUnit = 1): Times {
  if (loaded === null) return { turnaround: null, waiting: null, response: null };
  return {
    turnaround: ended === null ? null : (ended - loaded) / ticksPerUnit,
    waiting: readyTicks / ticksPerUnit,
    response: firstRun === null ? null : (firstRun - loaded - 1) / ticksPerUnit,
  };
}

export function metricsOf(log: ProcessLog, ticks: number, ticksPerUnit = 1): Metrics {
  const processes = log.processes(ticks).map((row) => Object.assign(timesOf(row, ticksPerUnit), row));
  const mean = (time: keyof Times): number | null => {
    // Whole ticks add up exactly, which decimals do not.
    const known = processes.flatMap((process) => timesOf(process)[time] ?? []);
    return known.length > 0 ? known.reduce((sum, value) => sum + value) / (known.length * ticksPerUnit) : null;
  };
  const share = (busyTicks: number): number => (ticks > 0 ? busyTicks / ticks : 0);
  return {
    processes,
    average: { turnaround: mean('turnaround'), waiting: mean('waiting'), response: mean('response') },
    cpuUse: log.cpuBusyTicks(ticks).map(share),
    diskUse: log.diskBusyTicks(ticks).map(share),
    switches: log.switches,
  };
}
