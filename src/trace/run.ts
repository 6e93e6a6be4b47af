import { plain } from '../messages/errors';
import type { Settings } from '../settings/settings';
import type { Trace } from './trace';

/** A row of a job table, in the table's units. */
export interface JobRow {
  readonly name: string;
  readonly arrival: number;
  /** CPU and I/O in turn, beginning and ending with CPU. */
  readonly bursts: readonly number[];
  readonly priority: number;
  /** Its other cells, by heading. */
  readonly columns: Readonly<Record<string, string | number>>;
}

export interface JobTable {
  /** Job n is PID n. */
  readonly jobs: readonly JobRow[];
  /** Whether the table has a column of priorities. */
  readonly hasPriorities: boolean;
}

/** A table on a machine. Time t is the instant before tick t × `ticksPerUnit`, so time 0 is told in tick −1. */
export interface TimedTable extends JobTable {
  readonly ticksPerUnit: number;
}

/** What a reader of a trace needs beside it. Plain data, so it can be sent to a webview. */
export interface RunInfo {
  /** The images' file names. */
  readonly title: string;
  /** As the machine has them: a quantum has become a slice of that many ticks. */
  readonly settings: Settings;
  readonly table?: TimedTable;
  /** By number, where a source names them. */
  readonly semaphores?: readonly (string | null)[];
  /** The PIDs that take the first steps. */
  readonly schedule?: readonly number[];
  /** Programs that a comment in their image names. The names are users' text. */
  readonly programs: readonly { readonly disk: number; readonly address: number; readonly name: string }[];
}

/** A run as far as it has come: the input of the timeline, the metrics and the exports. */
export interface RecordedRun {
  readonly info: RunInfo;
  readonly trace: Trace;
  /** Ticks executed. */
  readonly ticks: number;
}

export type Speed = number | 'max';
export type Stepping = 'cpu' | 'machine';

/** Where a debugged run stands. */
export interface RunStatus {
  /** The next tick to execute: the timeline's cursor. */
  readonly tick: number;
  /** Ticks recorded. More than `tick` after going back. */
  readonly horizon: number;
  /** `resting` is running with nothing to do, until the next console line. */
  readonly activity: 'running' | 'resting' | 'paused' | 'ended';
  readonly speed: Speed;
  readonly stepping: Stepping;
  /** False under the `free` engine and without debugging. */
  readonly canRewind: boolean;
  /** Set when the trace is full: the tick from which nothing is recorded. */
  readonly fullAt: number | null;
}

/** A line of the machine's console. */
export interface ConsoleLine {
  readonly tick: number;
  readonly pid: number;
  readonly source: 'operator' | 'program' | 'kernel';
  readonly text: string;
}

/** The name that a comment in the image gives the program at a place on a disk. It is a user's text. */
export function programName(
  { programs }: RunInfo,
  { disk, address }: { disk: number; address: number },
): string | undefined {
  return programs.find((program) => program.disk === disk && program.address === address)?.name;
}

/** `P2 copy`, or `P2` if the image does not name the program. */
export function processTitle(info: RunInfo, process: { pid: number; disk: number; address: number }): string {
  return `P${process.pid} ${plain(programName(info, process) ?? '')}`.trim();
}
