// The run report, format 1. Its fields are a contract: add to them, and change none.
import { REGISTERS, STARTING_REGISTERS } from '../isa/word';
import type { Settings } from '../settings/settings';
import { errorNumberOf, explainFailure } from '../trace/failures';
import { jobsOf, type JobResult } from '../trace/jobs';
import { messageAt, type KernelMessage } from '../trace/notices';
import type { ProcessRow } from '../trace/processes';
import { Kind } from '../trace/records';
import { eventsOf, indexesOf, spansOf, type KernelEvent, type Span } from '../trace/spans';
import { END_NAMES, STATE_NAMES } from '../trace/vocabulary';
import type { Machine } from './machine';
import type { Run, Stop } from './run';
import { semaphoreWaits, type SemaphoreWait } from './standstill';

export interface Print {
  readonly tick: number;
  readonly pid: number;
  readonly word: number;
}

export interface FailedCall {
  readonly tick: number;
  readonly pid: number;
  /** The interrupt's number. */
  readonly call: number;
  /** What the program found in R0. */
  readonly error: number;
  readonly text: string;
}

export interface ProcessReport extends Omit<ProcessRow, 'state' | 'end' | 'registers'> {
  readonly state: (typeof STATE_NAMES)[number];
  readonly end: (typeof END_NAMES)[number] | null;
  readonly registers: readonly number[];
}

export interface Report {
  readonly format: 1;
  readonly ticks: number;
  readonly stop: Stop;
  readonly settings: Settings;
  readonly prints: readonly Print[];
  readonly processes: readonly ProcessReport[];
  readonly spans: readonly Span[];
  readonly events: readonly KernelEvent[];
  readonly messages: readonly KernelMessage[];
  readonly failedCalls: readonly FailedCall[];
  readonly disks: readonly (readonly number[])[];
  readonly usage: { readonly cpus: readonly number[]; readonly disks: readonly number[]; readonly switches: number };
  /** Only for a job table, and in its units. */
  readonly jobs?: readonly JobResult[];
  /** Empty unless `stop` is `deadlock`. */
  readonly deadlock: readonly SemaphoreWait[];
  /** Set if the trace filled up: the long lists end at `fromTick`. */
  readonly dropped: { readonly fromTick: number; readonly records: number } | null;
}

type LongList = 'prints' | 'spans' | 'events' | 'messages' | 'failedCalls';
type LazyReport = Omit<Report, LongList> & { [List in LongList]: Iterable<Report[List][number]> };

export function* printsOf({ trace }: Run): Generator<Print> {
  for (const index of indexesOf(trace, Kind.Print)) {
    yield { tick: trace.tick(index), pid: trace.pid(index), word: trace.value(index) };
  }
}

export function* messagesOf({ trace, simulation }: Run): Generator<KernelMessage> {
  for (const index of indexesOf(trace, Kind.Notice)) yield messageAt(trace, index, simulation);
}

function* failedCallsOf({ trace }: Run): Generator<FailedCall> {
  for (const index of indexesOf(trace, Kind.Failed)) {
    const record = trace.at(index);
    const { tick, pid, unit: call, detail } = record;
    yield { tick, pid, call, error: errorNumberOf(detail), text: explainFailure(record) };
  }
}

export function processesOf({ log, ticks, simulation, info: { table } }: Run): ProcessReport[] {
  return log.processes(ticks).map((row) => ({
    ...row,
    ...(table && { arrived: row.loaded ?? row.arrived, priority: table.jobs[row.pid - 1].priority }),
    state: STATE_NAMES[row.state],
    end: row.end === null ? null : END_NAMES[row.end],
    registers: row.registers ?? liveRegisters(simulation.machine, row.pid),
  }));
}

export function disksOf({ simulation }: Run): number[][] {
  return simulation.machine.hardware.disks.map((disk) => [...disk.words]);
}

export function reportOf(run: Run): Report {
  const report = lazyReport(run);
  const { prints, spans, events, messages, failedCalls } = report;
  return {
    ...report,
    prints: [...prints],
    spans: [...spans],
    events: [...events],
    messages: [...messages],
    failedCalls: [...failedCalls],
  };
}

/** The report as JSON, a piece at a time, with a line for each item of a list. */
export function* reportChunks(run: Run): Generator<string> {
  let separator = '{';
  for (const [key, value] of Object.entries<unknown>(lazyReport(run))) {
    yield `${separator}\n  "${key}": `;
    separator = ',';
    if (typeof value === 'object' && value !== null && Symbol.iterator in value)
      yield* listChunks(value as Iterable<unknown>);
    else yield JSON.stringify(value);
  }
  yield '\n}\n';
}

function* listChunks(items: Iterable<unknown>): Generator<string> {
  let separator = '[';
  for (const item of items) {
    yield `${separator}\n    ${JSON.stringify(item)}`;
    separator = ',';
  }
  yield separator === '[' ? '[]' : '\n  ]';
}

function lazyReport(run: Run): LazyReport {
  const { ticks, stop, trace, simulation } = run;
  const { cpuUse, diskUse, switches } = run.metrics;
  return {
    format: 1,
    ticks,
    stop,
    settings: simulation.workload.settings,
    prints: printsOf(run),
    processes: processesOf(run),
    spans: spansOf(run),
    events: eventsOf(trace),
    messages: messagesOf(run),
    failedCalls: failedCallsOf(run),
    disks: disksOf(run),
    usage: { cpus: cpuUse, disks: diskUse, switches },
    ...(run.info.table && { jobs: jobsOf(run) }),
    deadlock: stop === 'deadlock' ? semaphoreWaits(simulation.machine.kernel) : [],
    dropped: trace.fullAt === null ? null : { fromTick: trace.fullAt, records: trace.dropped },
  };
}

function liveRegisters(machine: Machine, pid: number): readonly number[] {
  const pcb = machine.kernel.partitions.find(pid);
  return pcb ? [...machine.contextOf(pcb).subarray(0, REGISTERS)] : STARTING_REGISTERS;
}
