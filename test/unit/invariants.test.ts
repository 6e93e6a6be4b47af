// A checker that cannot fail proves nothing: each test breaks a healthy machine in one way, and expects a complaint.
import assert from 'node:assert/strict';
import type { Machine } from '../../src/engine/machine';
import { Simulation } from '../../src/engine/simulation';
import { NEVER } from '../../src/hardware/clock';
import { BASE, LIMIT } from '../../src/hardware/context';
import { Interrupt } from '../../src/isa/interrupts';
import { Kind } from '../../src/trace/records';
import { End, State } from '../../src/trace/vocabulary';
import { Auditor } from '../support/invariants/auditor';
import { INVARIANTS, Violation, type Invariant } from '../support/invariants/violation';
import { filesAt, MARK, SPIN, systemCall, workloadOf } from '../support/machine';

const reader = [...systemCall(34, 0, 0, 0), ...systemCall(36, 1), 'J P A 4', MARK];
const lines = filesAt({ 0: SPIN, 10: ['I N T 43', MARK], 20: reader });
/** P1 to P4 compute, P5 waits for a semaphore, P6 and P7 read disk 0, and P8 waits for a partition. */
const workload = workloadOf(lines, ['1 0', '1 0', '1 0', '1 0', '1 10', '0 20', '0 20', '0 0'], { partitions: 9 });

/** Audits every tick, with the sabotage before tick 300. Returns the complaint, if there is one. */
function complaintAfter(sabotage: (machine: Machine) => unknown): Violation | undefined {
  const simulation = new Simulation(workload);
  const auditor = new Auditor(simulation);
  const audit = (until: number): void => {
    for (auditor.check(); simulation.tick < until; auditor.check()) simulation.advanceInline(simulation.tick + 1);
  };
  audit(300);
  sabotage(simulation.machine);
  simulation.trace.append(simulation.machine.recorder.drain());
  try {
    audit(400);
    return undefined;
  } catch (error) {
    if (error instanceof Violation) return error;
    throw error;
  }
}

type Sabotage = [name: string, evidence: RegExp, harm: (machine: Machine) => unknown];
const processOf = ({ kernel }: Machine, pid: number) => kernel.partitions.descriptors[pid - 1];
const onDisk = ({ kernel }: Machine, position: number): number => kernel.disks[0].queue.at(position).pid;

const SABOTAGE: Record<Invariant, Sabotage[]> = {
  place: [
    ['dropped from the ready queue', /is nowhere/, ({ kernel }) => kernel.scheduler.ready.take()],
    [
      'ready and running',
      /in the ready queue, running/,
      ({ kernel: { scheduler } }) => scheduler.ready.push(scheduler.cores[0].process),
    ],
    [
      'in two queues',
      /P5 is in semaphore 0 and in the console/,
      (machine) => machine.kernel.input.readers.push(processOf(machine, 5)),
    ],
    ['in the wrong state', /P5 is in semaphore 0, ready/, (machine) => (processOf(machine, 5).state = State.Ready)],
    ['not woken', /waiting for what is there/, ({ kernel }) => (kernel.semaphores.all[0].value = 1)],
    ['dispatched while blocked', /P5 goes from blocked to running/, ({ recorder }) => recorder.record(Kind.Running, 5)],
    ['given a used PID', /P3 arrives out of turn/, ({ recorder }) => recorder.record(Kind.Arrival, 3)],
  ],
  partition: [
    ['given twice', /P8 gets the partition of P1/, ({ recorder }) => recorder.record(Kind.Loading, 8, 0, 0, 2)],
    ['freed under its process', /P1 frees 2/, ({ recorder }) => recorder.record(Kind.Freed, 1, 0, 0, 2)],
    [
      'kept after the end',
      /has ended and keeps/,
      ({ kernel: { scheduler } }) => scheduler.retire(scheduler.ready.at(0), End.Exit),
    ],
    [
      'not handed on',
      /free while a process waits/,
      ({ kernel: { scheduler }, recorder }) => {
        const pcb = scheduler.ready.at(0);
        scheduler.retire(pcb, End.Exit);
        recorder.record(Kind.Freed, pcb.pid, 0, 0, pcb.partition);
        pcb.clear();
      },
    ],
  ],
  interrupt: [
    ['never raised by a disk', /coming and queued/, ({ hardware }) => (hardware.disks[0].dueAt = NEVER)],
    ['raised twice', /coming and queued/, ({ hardware }) => hardware.controller.raise(Interrupt.Disk0)],
    ['lost by the console', /coming and queued/, ({ hardware }) => hardware.console.typed++],
    [
      'served twice',
      /line 7 is served out of turn/,
      ({ recorder }) => recorder.record(Kind.Entry, 0, 0, Interrupt.Console, 7),
    ],
    ['served unraised', /was not raised/, ({ recorder }) => recorder.record(Kind.Entry, 0, 0, Interrupt.Disk1, 1)],
  ],
  request: [
    ['dropped', /the queue of disk 0/, ({ kernel }) => kernel.disks[0].queue.take(1)],
    ['made twice', /has two requests/, (machine) => machine.recorder.record(Kind.DiskRequest, onDisk(machine, 1))],
    ['issued twice', /disk 0 starts for/, (machine) => machine.recorder.record(Kind.DiskIssue, onDisk(machine, 0))],
    [
      'never issued',
      /disk 1 has work, and is idle/,
      (machine) => {
        machine.recorder.record(Kind.DiskRequest, 5, 1);
        machine.kernel.disks[1].queue.push(processOf(machine, 5));
      },
    ],
  ],
  isolation: [
    ['a wrong base', /base and limit of CPU 1/, ({ hardware }) => (hardware.cpus[1].registers[BASE] += 128)],
    ['a wide limit', /base and limit of CPU 0/, ({ hardware }) => hardware.cpus[0].registers[LIMIT]++],
    ['stray DMA', /disk 0 moves 1 words at 256/, ({ hardware }) => (hardware.disks[0].memoryAddress = 256)],
    [
      "a blocked process's word",
      /the word at 768/,
      (machine) => machine.hardware.memory.words[processOf(machine, 5).base]++,
    ],
    ["the system's word", /the word at 5 /, ({ hardware }) => hardware.memory.words[5]++],
  ],
  fairness: [
    [
      'a shuffled queue',
      /the ready queue/,
      ({ kernel: { scheduler } }) => scheduler.ready.push(scheduler.ready.take()),
    ],
    [
      'overtaking',
      /overtakes/,
      ({ kernel, recorder }) => recorder.record(Kind.Running, kernel.scheduler.ready.at(1).pid),
    ],
    [
      'a lost timer interrupt',
      /has had its CPU since|was due a CPU/,
      ({ kernel }) => kernel.scheduler.cores[0].sliceLeft++,
    ],
  ],
};

describe('the invariant checker', () => {
  it('has no complaint about a healthy machine', () =>
    assert.equal(
      complaintAfter(() => undefined),
      undefined,
    ));

  for (const invariant of Object.keys(INVARIANTS) as Invariant[]) {
    for (const [name, evidence, harm] of SABOTAGE[invariant]) {
      it(`finds that "${INVARIANTS[invariant]}" is broken: ${name}`, () => {
        const complaint = complaintAfter(harm);
        assert.equal(complaint?.invariant, invariant, complaint?.message);
        assert.match(complaint.message, evidence);
      });
    }
  }
});
