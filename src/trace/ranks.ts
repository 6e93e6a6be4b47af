// A rank is any number, and a record holds one word of it.
import type { Recorder } from './recorder';
import { Kind } from './records';
import type { Trace } from './trace';

const number = new Float64Array(1);
const halves = new Int32Array(number.buffer);

export function recordRank(recorder: Recorder, pid: number, rank: number): void {
  number[0] = rank;
  recorder.record(Kind.Rank, pid, 0, 0, halves[0]);
  recorder.record(Kind.Argument, pid, 0, 0, halves[1]);
}

/** The number of the `Kind.Rank` record at `index`. */
export function rankAt(trace: Trace, index: number): number {
  halves[0] = trace.value(index);
  halves[1] = trace.value(index + 1);
  return number[0];
}
