import { DISKS, REGISTERS } from '../isa/word';
import { times } from '../state/region';
import { Kind, RECORD_WORDS } from './records';
import type { Trace } from './trace';
import { DUMMY_PID, ReadyCause, State, type End } from './vocabulary';

/** A process's life. Times are the ticks in which things happened, or null. */
export interface ProcessRow {
  readonly pid: number;
  readonly disk: number;
  readonly address: number;
  readonly priority: number;
  readonly arrived: number;
  state: State;
  end: End | null;
  loaded: number | null;
  firstRun: number | null;
  ended: number | null;
  cpuTicks: number;
  readyTicks: number;
  /** Known once it has ended. */
  registers: number[] | null;
}

interface CpuAccount {
  pid: number;
  /** The first tick that has not been charged yet. */
  since: number;
  busyTicks: number;
  /** Who executed last, and in which tick that process left. */
  previous: number;
  leftAt: number;
}

/** Folds records into a row for each process and the totals of each CPU and disk, at a fixed cost for each record. */
export class ProcessLog {
  /** Records folded so far. */
  length = 0;
  /** Times that a CPU was given to a process other than the one that had just executed on it. */
  switches = 0;
  private readonly rows: ProcessRow[] = [];
  /** By PID: the tick in which it became ready, or the CPU on which it runs. */
  private readonly whereabouts: number[] = [0];
  private readonly cpus: CpuAccount[];
  private readonly disks = times(DISKS, () => ({ busyTicks: 0, until: 0 }));
  private held = 0;

  constructor(cpus: number) {
    this.cpus = times(cpus, () => ({ pid: DUMMY_PID, since: 0, busyTicks: 0, previous: DUMMY_PID, leftAt: -1 }));
  }

  /** Folds the records of a trace that are new, up to `to`. After the trace is cut, start a new log. */
  update(trace: Trace, to = trace.length): this {
    while (this.length < to) this.add(trace.words(this.length, Math.min(to, this.length + 4096)));
    return this;
  }

  /** Folds whole records, as `Trace.append` takes them. */
  add(words: Int32Array): void {
    for (let at = 0; at < words.length; at += RECORD_WORDS) {
      const header = words[at + 1];
      // A third of the records are entries, which change no account.
      if ((header & 255) === Kind.Entry) continue;
      this.fold(words[at], header & 255, (header >>> 8) & 255, header >>> 16, words[at + 2], words[at + 3]);
    }
    this.length += words.length / RECORD_WORDS;
  }

  get count(): number {
    return this.rows.length;
  }

  /** A process when `ticks` ticks have been executed: no fewer than the records cover. */
  row(pid: number, ticks: number): ProcessRow {
    const row = { ...this.rows[pid - 1] };
    if (row.state === State.Ready) row.readyTicks += Math.max(0, ticks - 1 - this.whereabouts[pid]);
    if (row.state === State.Running) this.charge(row, this.whereabouts[pid], ticks);
    return row;
  }

  /** By PID. */
  processes(ticks: number): ProcessRow[] {
    return this.rows.map(({ pid }) => this.row(pid, ticks));
  }

  /** For each CPU, the ticks in which it executed a user process. */
  cpuBusyTicks(ticks: number): number[] {
    return this.cpus.map(({ busyTicks }, cpu) => busyTicks + this.uncharged(cpu, ticks));
  }

  diskBusyTicks(ticks: number): number[] {
    return this.disks.map(({ busyTicks, until }) => busyTicks - Math.max(0, until - ticks));
  }

  private fold(tick: number, kind: Kind, unit: number, detail: number, pid: number, value: number): void {
    switch (kind) {
      case Kind.Ready:
        this.change(pid, State.Ready, tick);
        this.whereabouts[pid] = tick;
        if (detail === ReadyCause.Loaded) this.rows[pid - 1].loaded = tick;
        return;
      case Kind.Running:
        this.change(pid, State.Running, tick);
        return this.dispatch(pid, unit, tick);
      case Kind.Blocked:
        return this.change(pid, State.Blocked, tick);
      case Kind.Loading:
        return this.change(pid, State.Loading, tick);
      case Kind.Register:
        (this.rows[pid - 1].registers ??= times(REGISTERS, () => 0))[unit] = value;
        return;
      case Kind.Ended: {
        this.change(pid, State.Ended, tick);
        const row = this.rows[pid - 1];
        Object.assign(row, { end: detail, ended: tick, registers: row.registers ?? times(REGISTERS, () => 0) });
        return;
      }
      case Kind.Arrival:
        return this.arrive(pid, unit, value, detail, tick);
      case Kind.DiskIssue:
        this.disks[unit].busyTicks += value;
        this.disks[unit].until = tick + 1 + value;
        return;
      case Kind.Hold:
        this.cpus.forEach((_, cpu) => this.settle(cpu, tick));
        this.held = value;
        return;
      default:
        return;
    }
  }

  private arrive(pid: number, disk: number, address: number, priority: number, arrived: number): void {
    this.rows.push({
      pid,
      disk,
      address,
      priority,
      state: State.WaitingMemory,
      end: null,
      arrived,
      loaded: null,
      firstRun: null,
      ended: null,
      cpuTicks: 0,
      readyTicks: 0,
      registers: null,
    });
    this.whereabouts.push(0);
  }

  private change(pid: number, state: State, tick: number): void {
    const row = this.rows[pid - 1];
    if (row.state === State.Ready) row.readyTicks += tick - this.whereabouts[pid];
    if (row.state === State.Running) {
      const cpu = this.whereabouts[pid];
      const account = this.cpus[cpu];
      account.busyTicks += this.charge(row, cpu, tick + 1);
      account.pid = DUMMY_PID;
      account.previous = pid;
      account.leftAt = tick;
    }
    row.state = state;
  }

  private dispatch(pid: number, cpu: number, tick: number): void {
    const account = this.cpus[cpu];
    if (account.previous !== pid || account.leftAt !== tick) this.switches++;
    account.pid = pid;
    account.since = tick + 1;
    this.whereabouts[pid] = cpu;
  }

  /** Charges a CPU's ticks before `until` to its process. */
  private settle(cpu: number, until: number): void {
    const account = this.cpus[cpu];
    if (account.pid !== DUMMY_PID) account.busyTicks += this.charge(this.rows[account.pid - 1], cpu, until);
    account.since = until;
  }

  private charge(row: ProcessRow, cpu: number, until: number): number {
    const ticks = this.uncharged(cpu, until);
    if (ticks > 0) row.firstRun ??= this.cpus[cpu].since;
    row.cpuTicks += ticks;
    return ticks;
  }

  private uncharged(cpu: number, until: number): number {
    const { pid, since } = this.cpus[cpu];
    return pid === DUMMY_PID || this.held & (1 << cpu) ? 0 : Math.max(0, until - since);
  }
}
