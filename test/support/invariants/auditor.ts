import type { Machine } from '../../../src/engine/machine';
import type { Simulation } from '../../../src/engine/simulation';
import { BASE, LIMIT } from '../../../src/hardware/context';
import { Interrupt } from '../../../src/isa/interrupts';
import { DISKS, PARTITION_WORDS } from '../../../src/isa/word';
import type { Pcb } from '../../../src/kernel/process';
import { Kind } from '../../../src/trace/records';
import { State, STATE_NAMES } from '../../../src/trace/vocabulary';
import { Ledger } from './ledger';
import { demand, demandEqual } from './violation';

/** In the kernel's partition, a word for each disk through which GET and PUT pass. */
function isKernelBuffer(address: number): boolean {
  return address >= PARTITION_WORDS && address < PARTITION_WORDS + DISKS;
}

/**
 * Checks the invariants of a run that no debugger interferes with. It calls no logic of the kernel's: it keeps its own
 * ledger from the trace, and compares the tables and the hardware with that. The more often it is asked, the more
 * narrowly it can tell who had a right to change memory.
 */
export class Auditor {
  readonly ledger: Ledger;
  private readonly machine: Machine;
  private readonly memory: Int32Array;
  private audited = 0;

  constructor(private readonly simulation: Simulation) {
    this.ledger = new Ledger(simulation.workload.settings);
    this.machine = simulation.machine;
    this.memory = this.machine.hardware.memory.words.slice();
  }

  /** Between ticks. Throws a `Violation`. */
  check(): void {
    const { ledger } = this;
    const { trace, tick } = this.simulation;
    const heldBefore = [...ledger.holders];
    const mayChange = new Set<number>();
    ledger.active.clear();
    for (const pid of [...ledger.running.keys(), ...ledger.disks.map(({ requests }) => requests[0])])
      ledger.active.add(pid);
    for (const record of trace.records(this.audited)) {
      ledger.enter(record);
      if (record.kind === Kind.Loading) mayChange.add(record.value);
    }
    for (const [partition, pid] of heldBefore) if (ledger.active.has(pid)) mayChange.add(partition);
    this.audited = trace.length;

    this.checkRequests();
    this.checkPlaces();
    this.checkPartitions();
    this.checkInterrupts();
    this.checkBounds();
    this.checkMemory(mayChange);
    ledger.checkFairness(tick - 1);
    const ready = this.machine.kernel.scheduler.ready.toArray();
    demandEqual('fairness', 'the ready queue', pidsOf(ready), [...ledger.ready.keys()]);
  }

  private checkRequests(): void {
    this.ledger.disks.forEach(({ requests, lastTick }, disk) => {
      demandEqual(
        'request',
        `the queue of disk ${disk}`,
        pidsOf(this.machine.kernel.disks[disk].queue.toArray()),
        requests,
      );
      demand('request', requests.length === 0 || lastTick !== undefined, () => `disk ${disk} has work, and is idle`);
    });
  }

  private checkPlaces(): void {
    const { scheduler, disks, semaphores, input, partitions } = this.machine.kernel;
    const found = new Map<number, string>();
    const find = (place: string, pid: number, state: State, ...fitting: State[]): void => {
      demand('place', !found.has(pid), () => `P${pid} is in ${found.get(pid)} and in ${place}`);
      found.set(pid, place);
      const fits = fitting.includes(state) && state === (this.ledger.states.get(pid) ?? State.Ended);
      demand('place', fits, () => `P${pid} is in ${place}, ${STATE_NAMES[state]}`);
    };
    const search = (place: string, pcbs: readonly Pcb[], ...fitting: State[]): void =>
      pcbs.forEach(({ pid, state }) => find(place, pid, state, ...fitting));

    for (const { pid } of partitions.waiting.toArray())
      find('the memory queue', pid, State.WaitingMemory, State.WaitingMemory);
    search('the ready queue', scheduler.ready.toArray(), State.Ready);
    scheduler.cores.forEach((core, cpu) => search(`CPU ${cpu}`, core.busy ? [core.process] : [], State.Running));
    disks.forEach(({ queue }, disk) =>
      search(`disk ${disk}`, queue.toArray(), State.Loading, State.Blocked, State.Ended),
    );
    semaphores.all.forEach(({ waiters }, index) => search(`semaphore ${index}`, waiters.toArray(), State.Blocked));
    search("the console's queue", input.readers.toArray(), State.Blocked);
    for (const pid of this.ledger.states.keys()) demand('place', found.has(pid), () => `P${pid} is nowhere`);

    const overlooked = [
      ...semaphores.all.flatMap(({ value, waiters }) => (value > 0 ? waiters.toArray() : [])),
      ...(input.words.length > 0 ? input.readers.toArray() : []),
    ];
    demandEqual('place', 'waiting for what is there', pidsOf(overlooked), []);
  }

  private checkPartitions(): void {
    const { descriptors, waiting } = this.machine.kernel.partitions;
    const holders = descriptors.map(({ partition }) => this.ledger.holders.get(partition) ?? 0);
    demandEqual('partition', 'the holders', pidsOf(descriptors), holders);
    for (const pid of holders) {
      if (pid === 0) demand('partition', waiting.length === 0, () => 'one is free while a process waits');
      else demand('partition', this.ledger.needsPartition(pid), () => `P${pid} has ended and keeps its own`);
    }
  }

  /** Every interrupt that a device owes is on its way: not raised yet, or queued once. */
  private checkInterrupts(): void {
    const { controller, disks, console } = this.machine.hardware;
    const queued = controller.requests.toArray();
    const count = (interrupt: Interrupt): number => queued.filter((other) => other === interrupt).length;
    const { tick } = this.simulation;
    const got = [
      ...disks.flatMap(({ busy, index }) => [Number(busy), count(Interrupt.Disk0 + index)]),
      console.unannounced + count(Interrupt.Console),
    ];
    const want = [
      ...this.ledger.disks.flatMap(({ lastTick }) =>
        lastTick === undefined ? [0, 0] : lastTick < tick ? [0, 1] : [1, 0],
      ),
      console.typed - this.ledger.linesServed,
    ];
    demandEqual('interrupt', "coming and queued for each disk, and the console's", got, want);
  }

  /** No MMU and no DMA transfer reaches outside the partition of the process that it works for. */
  private checkBounds(): void {
    const { kernel, hardware } = this.machine;
    const baseOf = (pid: number): number =>
      ([...this.ledger.holders].find(([, holder]) => holder === pid)?.[0] ?? 0) * PARTITION_WORDS;
    for (const { cpu, pid } of kernel.scheduler.cores) {
      const mmu = [cpu.registers[BASE], cpu.registers[LIMIT]];
      demandEqual('isolation', `base and limit of CPU ${cpu.index}`, mmu, [baseOf(pid), PARTITION_WORDS]);
    }
    for (const { busy, index, memoryAddress, count } of hardware.disks) {
      if (!busy || (isKernelBuffer(memoryAddress) && count === 1)) continue;
      const offset = memoryAddress - baseOf(this.ledger.disks[index].requests[0]);
      const inside = offset >= 0 && offset + count <= PARTITION_WORDS;
      demand('isolation', inside, () => `disk ${index} moves ${count} words at ${memoryAddress}`);
    }
  }

  private checkMemory(mayChange: ReadonlySet<number>): void {
    const { words } = this.machine.hardware.memory;
    for (let address = 0; address < words.length; address++) {
      if (words[address] === this.memory[address]) continue;
      const allowed = mayChange.has(Math.floor(address / PARTITION_WORDS)) || isKernelBuffer(address);
      demand('isolation', allowed, () => `the word at ${address} changed while its owner did nothing`);
      this.memory[address] = words[address];
    }
  }
}

function pidsOf(pcbs: readonly Pcb[]): number[] {
  return pcbs.map(({ pid }) => pid);
}
