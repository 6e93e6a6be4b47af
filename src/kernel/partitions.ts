import type { Memory } from '../hardware/memory';
import { PARTITION_WORDS } from '../isa/word';
import { assert } from '../state/assert';
import { Rank, type Monitor } from '../state/monitor';
import { RecordQueue } from '../state/queue';
import { record } from '../state/record';
import type { Recorder } from '../trace/recorder';
import { Kind } from '../trace/records';
import { State } from '../trace/vocabulary';
import type { DiskQueue } from './disk-queue';
import type { Environment } from './environment';
import type { Pcb } from './process';

const MOST_WAITING = 1024;

const JOB_FIELDS = ['pid', 'disk', 'address', 'priority'] as const;
/** A process that has no partition yet. It has done nothing, so this is all there is to know of it. */
export type Job = Record<(typeof JOB_FIELDS)[number], number>;

/** Fixed partitions, each with its descriptor, and the queue of processes that wait for one. */
export class Partitions extends record({ lastPid: 0 }) {
  readonly monitor: Monitor;
  /** The descriptors of the user partitions, lowest first. */
  readonly descriptors: readonly Pcb[];
  readonly waiting: RecordQueue<keyof Job>;
  private readonly memory: Memory;
  private readonly trace: Recorder;

  constructor(
    { region, monitors, settings, hardware, trace, table }: Environment,
    private readonly disks: readonly DiskQueue[],
  ) {
    super(region);
    this.monitor = monitors.create(Rank.Partitions);
    this.descriptors = table.slice(0, -settings.cpus);
    this.waiting = new RecordQueue(region, MOST_WAITING, JOB_FIELDS);
    this.memory = hardware.memory;
    this.trace = trace;
  }

  /** The descriptor of a live process that has a partition. */
  find(pid: number): Pcb | undefined {
    return this.descriptors.find((pcb) => pid > 0 && pcb.pid === pid && pcb.state !== State.Ended);
  }

  /** Creates a process, unless too many are waiting already. */
  create(disk: number, address: number, priority: number): boolean {
    return this.monitor.guard(() => {
      if (this.waiting.full) return false;
      const job = { pid: ++this.lastPid, disk, address, priority };
      this.trace.record(Kind.Arrival, job.pid, disk, priority, address);
      const free = this.descriptors.find((pcb) => pcb.pid === 0);
      if (free) {
        this.admit(job, free);
      } else {
        this.waiting.push(job);
        this.trace.record(Kind.WaitingMemory, job.pid);
      }
      return true;
    });
  }

  /** Frees the partition of an ended process. Handing it on inside the monitor keeps a newcomer from jumping the queue. */
  release(pcb: Pcb): void {
    this.monitor.guard(() => {
      assert(pcb.state === State.Ended, 'only an ended process gives up its partition');
      this.trace.record(Kind.Freed, pcb.pid, 0, 0, pcb.partition);
      pcb.clear();
      if (this.waiting.length > 0) this.admit(this.waiting.take(), pcb);
    });
  }

  private admit(job: Job, pcb: Pcb): void {
    Object.assign(pcb, job);
    pcb.state = State.Loading;
    this.memory.clear(pcb.base, PARTITION_WORDS);
    this.trace.record(Kind.Loading, pcb.pid, 0, 0, pcb.partition);
    this.disks[job.disk].load(pcb);
  }
}
