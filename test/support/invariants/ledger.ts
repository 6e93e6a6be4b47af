import { Interrupt } from '../../../src/isa/interrupts';
import { DISKS } from '../../../src/isa/word';
import type { Settings } from '../../../src/settings/settings';
import { times } from '../../../src/state/region';
import { Kind, type TraceRecord } from '../../../src/trace/records';
import { State, STATE_NAMES } from '../../../src/trace/vocabulary';
import { demand } from './violation';

/** The states from which a process may enter each state. */
const ORIGINS: Partial<Record<State, readonly State[]>> = {
  [State.Loading]: [State.WaitingMemory],
  [State.Ready]: [State.Loading, State.Running, State.Blocked],
  [State.Running]: [State.Ready],
  [State.Blocked]: [State.Running],
  [State.Ended]: [State.WaitingMemory, State.Loading, State.Ready, State.Running, State.Blocked],
};

interface DiskAccount {
  /** PIDs, oldest first. */
  readonly requests: number[];
  /** The last tick of the first request's operation, once it has been issued. */
  lastTick?: number;
}

/** What the kernel's tables must hold, worked out from the trace alone. It refuses a record that breaks a rule. */
export class Ledger {
  /** Of the live processes, by PID. */
  readonly states = new Map<number, State>();
  /** PIDs by partition. */
  readonly holders = new Map<number, number>();
  readonly disks = times(DISKS, (): DiskAccount => ({ requests: [] }));
  /** Oldest first, each with the tick by which round-robin must have dispatched it. */
  readonly ready = new Map<number, number>();
  /** The tick of each running process's dispatch. */
  readonly running = new Map<number, number>();
  /** Those that have had a reason to see their memory change since this was last cleared. */
  readonly active = new Set<number>();
  linesServed = 0;
  private lastPid = 0;

  constructor(private readonly settings: Settings) {}

  enter(record: TraceRecord): void {
    const { tick, kind, pid, unit, value } = record;
    switch (kind) {
      case Kind.Arrival:
        demand('place', pid === ++this.lastPid, () => `P${pid} arrives out of turn`);
        this.states.set(pid, State.WaitingMemory);
        return;
      case Kind.Loading:
        demand(
          'partition',
          !this.holders.has(value),
          () => `P${pid} gets the partition of P${this.holders.get(value)}`,
        );
        this.holders.set(value, pid);
        this.active.add(pid);
        return this.move(record, State.Loading);
      case Kind.Freed:
        demand(
          'partition',
          this.holders.get(value) === pid && !this.needsPartition(pid),
          () => `P${pid} frees ${value}`,
        );
        this.holders.delete(value);
        return;
      case Kind.Ready:
        this.move(record, State.Ready);
        // Every CPU takes one of those ahead in each quantum.
        this.ready.set(pid, tick + (Math.floor(this.ready.size / this.settings.cpus) + 1) * this.quantum);
        return;
      case Kind.Running:
        return this.dispatch(record);
      case Kind.Blocked:
        return this.move(record, State.Blocked);
      case Kind.Ended:
        return this.end(record);
      case Kind.DiskRequest:
        demand('request', !this.hasRequest(pid), () => `P${pid} has two requests`);
        this.disks[unit].requests.push(pid);
        return;
      case Kind.DiskIssue:
        return this.issue(record);
      case Kind.Entry:
        return this.serve(record);
    }
  }

  get quantum(): number {
    return this.settings.slice * this.settings.timerPeriod;
  }

  /** A killed process needs its partition until the disk has done with it. */
  needsPartition(pid: number): boolean {
    return this.states.has(pid) || this.hasRequest(pid);
  }

  checkFairness(tick: number): void {
    if (this.settings.policy !== 'rr') return;
    for (const [pid, due] of this.ready) demand('fairness', tick < due, () => `P${pid} was due a CPU in tick ${due}`);
    for (const [pid, since] of this.running) {
      demand('fairness', tick < since + this.quantum, () => `P${pid} has had its CPU since tick ${since}`);
    }
  }

  private hasRequest(pid: number): boolean {
    return this.disks.some(({ requests }) => requests.includes(pid));
  }

  private move({ pid, tick }: TraceRecord, to: State): void {
    const from = this.states.get(pid) ?? State.Ended;
    const change = (): string => `P${pid} goes from ${STATE_NAMES[from]} to ${STATE_NAMES[to]} in tick ${tick}`;
    demand('place', ORIGINS[to]?.includes(from) ?? false, change);
    this.checkFairness(tick - 1);
    this.states.set(pid, to);
    this.ready.delete(pid);
    this.running.delete(pid);
  }

  private dispatch(record: TraceRecord): void {
    const [oldest] = this.ready.keys();
    this.move(record, State.Running);
    demand(
      'fairness',
      this.settings.policy !== 'rr' || record.pid === oldest,
      () => `P${record.pid} overtakes P${oldest}`,
    );
    this.running.set(record.pid, record.tick);
    this.active.add(record.pid);
  }

  private end(record: TraceRecord): void {
    this.move(record, State.Ended);
    this.states.delete(record.pid);
    // A kill takes back a request, unless the disk has begun it.
    for (const { requests } of this.disks)
      if (requests.indexOf(record.pid) > 0) requests.splice(requests.indexOf(record.pid), 1);
  }

  private issue({ tick, pid, unit, value }: TraceRecord): void {
    const disk = this.disks[unit];
    demand('request', disk.lastTick === undefined && disk.requests[0] === pid, () => `disk ${unit} starts for P${pid}`);
    disk.lastTick = tick + value;
    this.active.add(pid);
  }

  private serve({ tick, detail, value }: TraceRecord): void {
    if (detail === Interrupt.Console) {
      demand('interrupt', value === this.linesServed++, () => `console line ${value} is served out of turn`);
    } else if (detail === Interrupt.Disk0 || detail === Interrupt.Disk1) {
      const disk = this.disks[detail - Interrupt.Disk0];
      const raised = disk.lastTick !== undefined && disk.lastTick <= tick;
      demand('interrupt', raised, () => `interrupt ${detail} is served in tick ${tick}, but was not raised`);
      demand('request', disk.requests.shift() === value, () => `P${value} gets the result of another's request`);
      disk.lastTick = undefined;
    }
  }
}
