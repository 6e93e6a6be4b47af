// The lists of the run report that grow with the run. They are generated, so that a long one need not be held.
import { DISKS } from '../isa/word';
import { Kind } from './records';
import type { RecordedRun } from './run';
import type { Trace } from './trace';
import { DUMMY_PID, OPERATION_NAMES } from './vocabulary';

export interface Span {
  readonly lane: string;
  readonly pid: number;
  readonly from: number;
  /** Exclusive. */
  readonly to: number;
  readonly op?: (typeof OPERATION_NAMES)[number];
}

export interface KernelEvent {
  readonly tick: number;
  readonly cpu: number;
  readonly interrupt: number;
  readonly pid: number;
}

/** By lane, then by time. */
export function* spansOf({ info, trace, ticks }: RecordedRun): Generator<Span> {
  const end = trace.fullAt ?? ticks;
  for (let cpu = 0; cpu < info.settings.cpus; cpu++) yield* cpuSpans(trace, cpu, end);
  for (let disk = 0; disk < DISKS; disk++) {
    for (const index of indexesOf(trace, Kind.DiskIssue)) {
      const { tick, unit, pid, detail, value } = trace.at(index);
      if (unit !== disk || tick + 1 >= end) continue;
      yield {
        lane: `disk${disk}`,
        pid,
        from: tick + 1,
        to: Math.min(end, tick + 1 + value),
        op: OPERATION_NAMES[detail],
      };
    }
  }
}

export function* eventsOf(trace: Trace): Generator<KernelEvent> {
  for (const index of indexesOf(trace, Kind.Entry)) {
    yield { tick: trace.tick(index), cpu: trace.unit(index), interrupt: trace.detail(index), pid: trace.pid(index) };
  }
}

export function* indexesOf(trace: Trace, kind: Kind): Generator<number> {
  for (let index = 0; index < trace.length; index++) if (trace.kind(index) === kind) yield index;
}

/** The longest runs of one PID: a process that comes straight back after its slice continues its span. */
function* cpuSpans(trace: Trace, cpu: number, end: number): Generator<Span> {
  const lane = `cpu${cpu}`;
  let [pid, from] = [DUMMY_PID, 0];
  let next = { pid, from };
  for (const change of handovers(trace, cpu, end)) {
    // Of the handovers in one turn, only the last one lasts.
    if (change.from > next.from && next.pid !== pid) {
      yield { lane, pid, from, to: next.from };
      ({ pid, from } = next);
    }
    next = change;
  }
  if (from < end) yield { lane, pid, from, to: end };
}

/** Each time that a CPU changes hands, and then the run's end. */
function* handovers(trace: Trace, cpu: number, end: number): Generator<{ pid: number; from: number }> {
  let pid = DUMMY_PID;
  for (let index = 0; index < trace.length && trace.tick(index) + 1 < end; index++) {
    const kind = trace.kind(index);
    const arrives = kind === Kind.Running && trace.unit(index) === cpu;
    const leaves = trace.pid(index) === pid && (kind === Kind.Ready || kind === Kind.Blocked || kind === Kind.Ended);
    if (!arrives && !leaves) continue;
    pid = arrives ? trace.pid(index) : DUMMY_PID;
    yield { pid, from: trace.tick(index) + 1 };
  }
  yield { pid, from: end };
}
