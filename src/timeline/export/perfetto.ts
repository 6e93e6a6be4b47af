import { interruptName } from '../../isa/interrupts';
import { plain } from '../../messages/errors';
import { Kind } from '../../trace/records';
import type { RecordedRun } from '../../trace/run';
import { NONE } from '../lists';
import { heldIn } from '../now';
import { familyOf, RunIndex, type Lane } from '../run-index';
import { fullName, processName } from '../words';
import { END_NAMES, OPERATION_NAMES, Wait } from '../../trace/vocabulary';

const EVENTS_A_CHUNK = 2000;
/** Perfetto groups tracks by what it calls a process. */
const [MACHINE, PROCESSES] = [1, 2];

/**
 * The run in the JSON trace format that ui.perfetto.dev opens, a tick to a microsecond. Its names are those of the run
 * report, in every language. It comes in pieces, because a long run does not fit in one string.
 */
export function* perfettoChunks(run: RecordedRun): Iterable<string> {
  let chunk: string[] = [];
  let opening = '{"traceEvents":[\n';
  for (const event of eventsOf(RunIndex.of(run))) {
    if (chunk.length === EVENTS_A_CHUNK) {
      yield opening + chunk.join(',\n');
      [chunk, opening] = [[], ',\n'];
    }
    chunk.push(JSON.stringify(event));
  }
  const otherData = { title: run.info.title, ticks: run.ticks, recordedUntil: run.trace.fullAt, ...run.info.settings };
  yield `${opening}${chunk.join(',\n')}\n],"otherData":${JSON.stringify(otherData)}}\n`;
}

function* eventsOf(index: RunIndex): Generator<object> {
  yield { ph: 'M', name: 'process_name', pid: MACHINE, args: { name: plain(index.info.title) } };
  yield { ph: 'M', name: 'process_name', pid: PROCESSES, args: { name: 'processes' } };
  let tid = 100;
  for (const lane of index.machineLanes()) {
    const track = { pid: MACHINE, tid: ++tid };
    yield { ph: 'M', name: 'thread_name', ...track, args: { name: `${lane.type}${lane.number}` } };
    yield* slicesOf(index, lane, track);
    if (lane.type === 'cpu') yield* kernelOf(index, lane.number, { pid: MACHINE, tid: ++tid });
  }
  for (let number = 1; number <= index.arrivals.length; number++) {
    const track = { pid: PROCESSES, tid: 1000 + number };
    yield { ph: 'M', name: 'thread_name', ...track, args: { name: fullName(index, number) } };
    yield* slicesOf(index, { type: 'process', number }, track);
  }
}

function* slicesOf(index: RunIndex, lane: Lane, track: object): Generator<object> {
  const { trace } = index;
  const spans = index.trackOf(lane);
  for (let position = 0; position < spans.length; position++) {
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

function sliceName({ trace }: RunIndex, lane: Lane, record: number): string {
  const { kind, unit, detail, pid } = trace.at(record);
  if (lane.type === 'cpu') return processName(pid);
  if (lane.type === 'disk') return `${processName(pid)} ${OPERATION_NAMES[detail]}`;
  if (kind === Kind.Running) return `running cpu${unit}`;
  if (kind === Kind.Blocked) return `blocked ${Wait[detail].toLowerCase()}${detail === Wait.Console ? '' : unit}`;
  return kind === Kind.Ready ? 'ready' : kind === Kind.Loading ? 'loading' : 'waiting-memory';
}

/** A track of its own, so that a hold that crosses the end of a slice overlaps nothing. */
function* kernelOf(index: RunIndex, cpu: number, track: object): Generator<object> {
  const { trace } = index;
  yield { ph: 'M', name: 'thread_name', ...track, args: { name: `cpu${cpu} interrupts` } };
  for (const { from, to } of heldIn(index, cpu, 0, index.ticks))
    yield { ph: 'X', name: 'held', ...track, ts: from, dur: to - from };
  for (let record = 0; record < trace.length; record++) {
    if (trace.kind(record) !== Kind.Entry || trace.unit(record) !== cpu) continue;
    const { tick, detail, pid } = trace.at(record);
    const args = { tick, interrupt: detail, pid };
    yield { ph: 'i', s: 't', name: interruptName(detail), cat: familyOf(detail), ...track, ts: tick + 1, args };
  }
}
