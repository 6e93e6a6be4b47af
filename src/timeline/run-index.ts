import { Interrupt } from '../isa/interrupts';
import { DISKS, SEMAPHORES } from '../isa/word';
import { times } from '../state/region';
import { Kind } from '../trace/records';
import { programName, type RecordedRun, type RunInfo } from '../trace/run';
import type { Trace } from '../trace/trace';
import { DUMMY_PID, Wait } from '../trace/vocabulary';
import { PALETTE, slotOf } from './colours';
import { NONE, RecordList } from './lists';
import { Track, type Classes } from './track';

export interface Lane {
  readonly type: 'cpu' | 'disk' | 'process' | 'semaphore' | 'schedule';
  /** Which CPU, disk or semaphore, or the PID. */
  readonly number: number;
}

export function isDevice({ type }: Lane): boolean {
  return type === 'cpu' || type === 'disk';
}

/** The families of kernel entries, the most notable first. Each has a shape and a filter. */
export const FAMILIES = ['fault', 'call', 'console', 'disk', 'slice'] as const;
export type Family = (typeof FAMILIES)[number];

export function familyOf(interrupt: Interrupt): Family {
  if (interrupt === Interrupt.Timer) return 'slice';
  if (interrupt >= Interrupt.Exit) return 'call';
  if (interrupt === Interrupt.Console) return 'console';
  return interrupt === Interrupt.Disk0 || interrupt === Interrupt.Disk1 ? 'disk' : 'fault';
}

const BY_COLOUR: Classes = {
  count: PALETTE.length,
  of(trace, record) {
    const kind = trace.kind(record);
    const isBar = kind === Kind.Running || kind === Kind.DiskIssue || kind === Kind.Step;
    return isBar && trace.pid(record) !== DUMMY_PID ? slotOf(trace.pid(record)) : NONE;
  },
};

/** Running, ready, and waiting for anything else. */
const BY_STATE: Classes = {
  count: 3,
  of(trace, record) {
    const kind = trace.kind(record);
    if (kind === Kind.Ended) return NONE;
    return kind === Kind.Running ? 0 : kind === Kind.Ready ? 1 : 2;
  },
};

/** Above zero, and zero. */
const BY_VALUE: Classes = { count: 2, of: (trace, record) => (trace.value(record) > 0 ? 0 : 1) };

/** A trace's records sorted into lanes, so that any moment of a run is a few binary searches away. */
export class RunIndex {
  /** Ticks that the trace tells of. */
  ticks = 0;
  /** Each CPU's dispatches, and the records by which processes left it. */
  readonly cpus: Track[];
  readonly entries: Record<Family, RecordList>[];
  /** Each disk's operations. */
  readonly disks: Track[];
  readonly requests: RecordList[];
  /** The interrupts that end the operations in `disks`, position for position. */
  readonly completions: RecordList[];
  /** Who took each partition, and who freed it. */
  readonly partitions: RecordList[];
  /** Each semaphore's values, from the first call on it. */
  readonly semaphores: Track[];
  /** The steps of a replayed schedule, and then its end. */
  readonly steps: Track;
  readonly holds: RecordList;
  /** P1's first: the kernel gives PIDs in order. */
  readonly arrivals: RecordList;
  /** Whether the policy has been seen to rank jobs. */
  hasRanks = false;
  private readonly states: Track[] = [];
  private indexed = 0;

  constructor(
    readonly info: RunInfo,
    readonly trace: Trace,
  ) {
    const list = (): RecordList => new RecordList(trace);
    const track = (): Track => new Track(trace, BY_COLOUR);
    const { cpus, partitions } = info.settings;
    this.cpus = times(cpus, track);
    this.entries = times(cpus, () => ({ fault: list(), call: list(), console: list(), disk: list(), slice: list() }));
    this.disks = times(DISKS, track);
    this.requests = times(DISKS, list);
    this.completions = times(DISKS, list);
    this.partitions = times(partitions, list);
    this.semaphores = times(SEMAPHORES, () => new Track(trace, BY_VALUE));
    this.steps = track();
    this.holds = list();
    this.arrivals = list();
  }

  static of(run: RecordedRun): RunIndex {
    const index = new RunIndex(run.info, run.trace);
    index.advance(run.ticks);
    return index;
  }

  /** Takes in the records that the trace has gained, up to `count` in all. */
  advance(ticks: number, count = this.trace.length): void {
    while (this.indexed < count) this.add(this.indexed++);
    this.ticks = Math.min(ticks, this.trace.fullAt ?? Infinity);
  }

  /** Cuts the trace back to `count` records, at a cost that depends on what goes and not on what stays. */
  cut(count: number): void {
    if (count < this.indexed) {
      for (let record = count; record < this.indexed; record++) this.states[this.trace.pid(record) - 1]?.cut(count);
      const entries = this.entries.flatMap((families) => Object.values(families));
      const lists = [this.cpus, entries, this.disks, this.requests, this.completions, this.partitions].flat();
      for (const list of [...lists, ...this.semaphores, this.steps, this.holds, this.arrivals]) list.cut(count);
      this.states.length = this.arrivals.length;
      this.indexed = count;
    }
    this.trace.truncate(count);
  }

  /** The CPUs and then the disks. A job table has one disk, if its jobs take turns at it. */
  machineLanes(): Lane[] {
    const { table, settings } = this.info;
    const sharesDisk = settings.io === 'disk' && table?.jobs.some(({ bursts }) => bursts.length > 1);
    return [
      ...this.cpus.map((_, number): Lane => ({ type: 'cpu', number })),
      ...times(table ? Number(sharesDisk) : DISKS, (number): Lane => ({ type: 'disk', number })),
    ];
  }

  /** Those that have been used. */
  semaphoreLanes(): Lane[] {
    return this.semaphores.flatMap((track, number) => (track.length > 0 ? { type: 'semaphore', number } : []));
  }

  trackOf({ type, number }: Lane): Track {
    if (type === 'schedule') return this.steps;
    if (type === 'process') return this.statesOf(number);
    return (type === 'cpu' ? this.cpus : type === 'disk' ? this.disks : this.semaphores)[number];
  }

  statesOf(pid: number): Track {
    return this.states[pid - 1];
  }

  /** The name that the image gives to the program of `pid`. It is a user's text. A job goes by its own. */
  programOf(pid: number): string | undefined {
    if (this.info.table) return undefined;
    const arrival = this.arrivals.get(pid - 1);
    return programName(this.info, { disk: this.trace.unit(arrival), address: this.trace.value(arrival) });
  }

  private add(record: number): void {
    const { trace } = this;
    switch (trace.kind(record)) {
      case Kind.Arrival:
        this.states.push(new Track(trace, BY_STATE));
        return this.arrivals.push(record);
      case Kind.Loading:
        this.partitions[trace.value(record)].push(record);
        // A job is resident, and has no life before it arrives.
        return this.info.table ? undefined : this.addState(record);
      case Kind.Running:
        this.addState(record);
        return this.cpus[trace.unit(record)].push(record);
      case Kind.WaitingMemory:
      case Kind.Ready:
      case Kind.Ended:
        return this.addState(record);
      case Kind.Blocked:
        return this.addBlocked(record);
      case Kind.Freed:
        return this.partitions[trace.value(record)].push(record);
      case Kind.Entry:
        return this.addEntry(record);
      case Kind.DiskRequest:
        return this.requests[trace.unit(record)].push(record);
      case Kind.DiskIssue:
        return this.disks[trace.unit(record)].push(record);
      case Kind.Semaphore:
        return this.semaphores[trace.unit(record)].push(record);
      case Kind.Step:
        return this.steps.push(record);
      case Kind.Rank:
        return void (this.hasRanks = true);
      case Kind.Hold:
        return this.holds.push(record);
    }
  }

  private addState(record: number): void {
    const states = this.statesOf(this.trace.pid(record));
    const before = states.at(states.length - 1);
    if (before !== NONE && this.trace.kind(before) === Kind.Running) this.cpus[this.trace.unit(before)].push(record);
    states.push(record);
  }

  /** A wait for a semaphore that nobody has set shows it at 0, which is the record's value. */
  private addBlocked(record: number): void {
    const values = this.trace.detail(record) === Wait.Semaphore ? this.semaphores[this.trace.unit(record)] : undefined;
    if (values?.length === 0) values.push(record);
    this.addState(record);
  }

  private addEntry(record: number): void {
    const interrupt: Interrupt = this.trace.detail(record);
    const family = familyOf(interrupt);
    this.entries[this.trace.unit(record)][family].push(record);
    if (family === 'disk') this.completions[interrupt - Interrupt.Disk0].push(record);
  }
}
