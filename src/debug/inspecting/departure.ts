// Who left an idle CPU, and where in its program. Only the trace knows that of a process that has ended.
import { isSystemCall } from '../../isa/interrupts';
import { END_MARK, REGISTERS } from '../../isa/word';
import { times } from '../../state/region';
import { Kind, type TraceRecord } from '../../trace/records';
import type { End } from '../../trace/vocabulary';
import type { Debuggee } from '../debuggee';
import type { SourcePlace } from '../sources/source-file';

/** A process that left its CPU longer ago than this is no news. */
const MOST_RECORDS_SEARCHED = 50_000;

export interface Ending {
  readonly end: End;
  /** Of its last word. */
  readonly place?: SourcePlace;
  readonly pc: number;
  readonly registers: readonly number[];
}

export interface Departure {
  readonly pid: number;
  /** Set if the process has ended since. */
  readonly ending?: Ending;
}

/** The last user process that this CPU ran. */
export function lastDeparture(debuggee: Debuggee, cpu: number): Departure | undefined {
  const { trace, recorded } = debuggee.simulation;
  if (recorded > trace.length) return undefined;
  const earliest = Math.max(0, recorded - MOST_RECORDS_SEARCHED);
  let index = recorded - 1;
  while (index >= earliest && !(trace.kind(index) === Kind.Running && trace.unit(index) === cpu)) index--;
  if (index < earliest) return undefined;

  const pid = trace.pid(index);
  const since = [...trace.records(index, recorded)].filter((record) => record.pid === pid);
  const ended = since.find(({ kind }) => kind === Kind.Ended);
  if (!ended) return { pid };
  // A system call has moved the PC on; a fault has not.
  const wasCalling = since.some(
    ({ kind, tick, detail }) => kind === Kind.Entry && tick === ended.tick && isSystemCall(detail),
  );
  while (!(trace.kind(index) === Kind.Arrival && trace.pid(index) === pid)) index--;
  const place = placeIn(debuggee, trace.at(index), ended.value - Number(wasCalling));
  const registers = times(
    REGISTERS,
    (number) => since.find(({ kind, unit }) => kind === Kind.Register && unit === number)?.value ?? 0,
  );
  return { pid, ending: { end: ended.detail, place, pc: ended.value, registers } };
}

/** The process's descriptor is gone, but its arrival tells where its program was. */
function placeIn(debuggee: Debuggee, { unit: disk, value: address }: TraceRecord, pc: number): SourcePlace | undefined {
  const { words } = debuggee.simulation.images[disk].image;
  const mark = words.indexOf(END_MARK, address);
  return debuggee.placeOf({ disk, address, length: (mark < 0 ? words.length - 1 : mark) - address }, Math.max(0, pc));
}
