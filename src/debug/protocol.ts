// What the adapter and the extension say to each other beyond the Debug Adapter Protocol.
import type { ConsoleLine, RunInfo, RunStatus, Speed, Stepping } from '../trace/run';

export interface Place {
  readonly path: string;
  /** From 1. */
  readonly line: number;
}

export interface ProcessPlace extends Place {
  readonly pid: number;
  /** Translated: "ready", "blocked on disk 1", "running on CPU 0". */
  readonly state: string;
  /** Null unless it is running. */
  readonly cpu: number | null;
}

export interface ProcessOverview {
  readonly pid: number;
  readonly name?: string;
  /** Translated, as in `ProcessPlace`. */
  readonly state: string;
  readonly cpu: number | null;
  readonly place?: Place;
  /** Null while it waits for a partition, and for a table's job. */
  readonly pc: number | null;
  /** For a job table, in the table's units. */
  readonly cpuTicks: number;
  readonly readyTicks: number;
  /** Present if the policy uses it. */
  readonly priority?: number;
}

export interface QueueOverview {
  /** Translated: "ready", "disk 0", "sem 3", or the source's name for a semaphore. */
  readonly name: string;
  /** Head first. */
  readonly pids: number[];
  /** A semaphore's. */
  readonly value?: number;
}

export interface Overview {
  /** The live ones, by PID: the first 64. */
  readonly processes: ProcessOverview[];
  /** The ready queue, and the others that are in use. */
  readonly queues: QueueOverview[];
  /** The step of the launch's schedule that is in progress, from 1. */
  readonly schedule?: { readonly step: number; readonly steps: number };
  /** Why nothing can happen without the user, paused or not. It is `finished` also when nothing was started. */
  readonly standstill: 'finished' | 'input' | 'deadlock' | null;
}

export interface CustomEvents {
  /** Once, after a launch that succeeds. `disks` has the path of each of the two disks' images. */
  'sopa/started': { info: RunInfo; disks: string[] };
  /** A few dozen times a second at most while running, and before every `stopped`. */
  'sopa/progress': {
    /** Counts these events from 1. */
    serial: number;
    status: RunStatus;
    /** The machine at `status.tick`. */
    overview: Overview;
    /** Cut the copy of the trace to this many records, then append `records`. */
    from: number;
    /** The bytes of `Trace.words`, in base 64. */
    records: string;
    /** They are packed, as the client asked in `sopa/received`. packing.ts reads either form. */
    packed?: true;
    /** The last hundred lines before `status.tick`. Absent when they have not changed. */
    console?: ConsoleLine[];
  };
  /** At every stop, where each live process will go on, or the call in which it waits. Empty when the machine resumes. */
  'sopa/places': { places: ProcessPlace[] };
}

/** Each fails with a translated message for the user. */
export interface CustomRequests {
  /** Stops before that tick executes, earlier or later, and sends `stopped`, for the thread of `cpu` if it is given. */
  'sopa/goToTick': { args: { tick: number; cpu?: number }; body: undefined };
  /** Executes one tick of the whole machine, and sends `stopped`. */
  'sopa/stepTick': { args: undefined; body: undefined };
  /** Goes to the next step of a schedule or decision on a job table, or `back` to the last, and sends `stopped`. */
  'sopa/stepEvent': { args: { back?: boolean }; body: undefined };
  /** The client has dealt with this `sopa/progress`. Once it sends these, the machine keeps no further ahead than it can follow. */
  'sopa/received': { args: { serial: number; packed?: boolean }; body: undefined };
  'sopa/setSpeed': { args: { speed: Speed }; body: undefined };
  'sopa/setStepping': { args: { stepping: Stepping }; body: undefined };
  /** Enters a console line, running or paused. */
  'sopa/enterLine': { args: { line: string }; body: undefined };
  /** Writes disk0.disk and disk1.disk. Fails if one of them is a source image, unless `overwrite` is set. */
  'sopa/saveDisks': { args: { folder: string; overwrite?: boolean }; body: { files: string[] } };
  /** The editor's text of an image, whenever it changes during a run, so that lines and words stay paired. */
  'sopa/imageEdited': { args: { path: string; text: string }; body: undefined };
}
