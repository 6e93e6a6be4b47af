import { interruptName } from '../../isa/interrupts';
import { plain } from '../../messages/errors';
import { times } from '../../state/region';
import { Kind } from '../../trace/records';
import type { RecordedRun, TimedTable } from '../../trace/run';
import { NONE } from '../lists';
import { heldIn } from '../now';
import { hasFailed } from '../operation';
import { sum } from '../pieces';
import { familyOf, RunIndex, type Lane } from '../run-index';
import { fullName, processName, shortName } from '../words';
import { END_NAMES, OPERATION_NAMES, Wait } from '../../trace/vocabulary';

const EVENTS_A_CHUNK = 2000;
const RECORDS_A_CHUNK = 20_000;
/** Perfetto groups tracks by what it calls a process. */
const [MACHINE, PROCESSES] = [1, 2];

/**
 * The run in the JSON trace format that ui.perfetto.dev opens, a microsecond to a tick or a second to a job table's
 * unit. Its names are those of the run report, in every language. It comes in pieces, because a long run does not fit
 * in one string. None takes long, some are empty, and what the trace gains meanwhile is left out.
 */
export function* perfettoChunks(
  run: RecordedRun,
  onProgress?: (done: number, total: number) => void,
): Iterable<string> {
  const { info, trace, ticks } = run;
  const otherData = { title: info.title, ticks, recordedUntil: trace.fullAt, ...info.settings };
  const index = new RunIndex(info, trace);
  for (let indexed = 0, { length } = trace; indexed === 0 || indexed < length; yield '')
    index.advance(ticks, Math.min(length, (indexed += RECORDS_A_CHUNK)));

  const total = recordsToRead(index);
  const reading = { done: 0 };
  let chunk: string[] = [];
  let opening = '{"traceEvents":[\n';
  for (const event of eventsOf(index, reading)) {
    if (chunk.length === EVENTS_A_CHUNK) {
      onProgress?.(reading.done, total);
      yield opening + chunk.join(',\n');
      [chunk, opening] = [[], ',\n'];
    }
    if (info.table) inUnits(event, info.table);
    chunk.push(JSON.stringify(event));
  }
  yield `${opening}${chunk.join(',\n')}\n],"otherData":${JSON.stringify(otherData)}}\n`;
}

function inUnits(event: { ts?: number; dur?: number }, { ticksPerUnit }: TimedTable): void {
  for (const key of ['ts', 'dur'] as const) event[key] &&= event[key] * (1_000_000 / ticksPerUnit);
}

/** Counts the records that have been read from the index's lists. */
interface Reading {
  done: number;
}

function recordsToRead(index: RunIndex): number {
  const processes = times(index.arrivals.length, (at) => index.statesOf(at + 1));
  const entries = (index.info.table ? [] : index.entries).flatMap((families) => Object.values(families));
  return sum([index.cpus, index.disks, index.semaphores, processes, entries].flat().map(({ length }) => length));
}

function* eventsOf(index: RunIndex, reading: Reading): Generator<object> {
  yield { ph: 'M', name: 'process_name', pid: MACHINE, args: { name: plain(index.info.title) } };
  yield { ph: 'M', name: 'process_name', pid: PROCESSES, args: { name: 'processes' } };
  let tid = 100;
  for (const lane of index.machineLanes()) {
    const track = { pid: MACHINE, tid: ++tid };
    yield { ph: 'M', name: 'thread_name', ...track, args: { name: `${lane.type}${lane.number}` } };
    yield* slicesOf(index, lane, track, reading);
    if (lane.type === 'cpu' && !index.info.table)
      yield* kernelOf(index, lane.number, { pid: MACHINE, tid: ++tid }, reading);
  }
  for (const { number } of index.semaphoreLanes()) yield* valuesOf(index, number, reading);
  for (let number = 1; number <= index.arrivals.length; number++) {
    const track = { pid: PROCESSES, tid: 1000 + number };
    yield { ph: 'M', name: 'thread_name', ...track, args: { name: fullName(index, number) } };
    yield* slicesOf(index, { type: 'process', number }, track, reading);
  }
}

function* slicesOf(index: RunIndex, lane: Lane, track: object, reading: Reading): Generator<object> {
  const { trace } = index;
  const spans = index.trackOf(lane);
  for (let position = 0; position < spans.length; position++, reading.done++) {
    const record = spans.get(position);
    const { from, to } = spans.spanOf(record, position);
    const dur = Math.min(to, index.ticks) - from;
    if (lane.type === 'process' && trace.kind(record) === Kind.Ended) {
      yield { ph: 'i', s: 't', name: END_NAMES[trace.detail(record)], ...track, ts: from };
    } else if (dur > 0 && spans.classes.of(trace, record) !== NONE) {
      yield { ph: 'X', name: sliceName(index, lane, record), cat: lane.type, ...track, ts: from, dur };
    }
  }
}

function* valuesOf({ info, trace, semaphores }: RunIndex, number: number, reading: Reading): Generator<object> {
  for (let position = 0; position < semaphores[number].length; position++, reading.done++) {
    const { tick, value } = trace.at(semaphores[number].get(position));
    yield {
      ph: 'C',
      name: plain(info.semaphores?.[number] ?? `semaphore${number}`),
      pid: MACHINE,
      ts: tick + 1,
      args: { value },
    };
  }
}

function sliceName({ info, trace }: RunIndex, lane: Lane, record: number): string {
  const { kind, unit, detail, pid } = trace.at(record);
  if (lane.type === 'cpu' || (lane.type === 'disk' && info.table)) return shortName(info, pid);
  if (kind === Kind.Blocked && info.table) return 'io';
  if (lane.type === 'disk') return `${processName(pid)} ${OPERATION_NAMES[detail]}`;
  if (kind === Kind.Running) return `running cpu${unit}`;
  if (kind === Kind.Blocked) return `blocked ${Wait[detail].toLowerCase()}${detail === Wait.Console ? '' : unit}`;
  return kind === Kind.Ready ? 'ready' : kind === Kind.Loading ? 'loading' : 'waiting-memory';
}

/** A track of its own, so that a hold that crosses the end of a slice overlaps nothing. */
function* kernelOf(index: RunIndex, cpu: number, track: object, reading: Reading): Generator<object> {
  const { trace } = index;
  yield { ph: 'M', name: 'thread_name', ...track, args: { name: `cpu${cpu} interrupts` } };
  for (const { from, to } of heldIn(index, cpu, 0, index.ticks))
    yield { ph: 'X', name: 'held', ...track, ts: from, dur: to - from };
  for (const list of Object.values(index.entries[cpu])) {
    for (let position = 0; position < list.length; position++, reading.done++) {
      const record = list.get(position);
      const { tick, detail, pid } = trace.at(record);
      const args = { tick, interrupt: detail, pid, failed: hasFailed(index, record) || undefined };
      yield { ph: 'i', s: 't', name: interruptName(detail), cat: familyOf(detail), ...track, ts: tick + 1, args };
    }
  }
}
