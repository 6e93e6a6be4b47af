// Step Over and Step Out, which follow a process wherever the kernel puts it.
import { PC } from '../../hardware/context';
import { decode } from '../../isa/instructions';
import { PARTITION_WORDS, STACK_POINTER } from '../../isa/word';
import type { Pcb } from '../../kernel/process';
import { say } from '../../messages/say';
import { Kind } from '../../trace/records';
import { State, Wait } from '../../trace/vocabulary';
import type { Debuggee } from '../debuggee';
import { callersOf, type Caller } from '../inspecting/calls';
import type { Goal, Plan } from './forward';
import { othersThan, PATIENCE_TICKS } from './goals';
import type { Stop } from './motion';
import { explainStandstill } from './standstill';

const LEAVING = [Kind.Ready, Kind.Blocked, Kind.Ended];

/** The process's next instruction; its leaving the CPU; or its return to a caller. */
type Destination = 'next' | 'leaving' | Caller;

export function stepOver(debuggee: Debuggee, cpu: number, holds: boolean): Goal {
  const {
    process,
    cpu: { registers },
  } = debuggee.cores[cpu];
  const pc = registers[PC];
  const isCall =
    pc >= 0 &&
    pc < PARTITION_WORDS &&
    decode(debuggee.machine.hardware.memory.words[process.base + pc])?.flow === 'call';
  const destination = isCall ? { returnAddress: pc + 2, slot: registers[STACK_POINTER] - 1 } : 'next';
  return new ProcessStep(debuggee, cpu, holds, destination);
}

export function stepOut(debuggee: Debuggee, cpu: number, holds: boolean): Goal {
  return new ProcessStep(debuggee, cpu, holds, callersOf(debuggee.viewFrom(cpu)).at(0) ?? 'leaving');
}

class ProcessStep implements Goal {
  private readonly pcb: Pcb;
  /** The descriptor goes to another process when this one ends. */
  private readonly pid: number;
  private readonly start: number;
  private deadline: number;
  private hasLeft = false;

  constructor(
    private readonly debuggee: Debuggee,
    /** Where the process ran last. */
    private cpu: number,
    private readonly holds: boolean,
    private readonly destination: Destination,
  ) {
    this.pcb = debuggee.cores[cpu].process;
    this.pid = this.pcb.pid;
    this.start = debuggee.tick;
    this.deadline = this.start + PATIENCE_TICKS;
  }

  plan(): Plan | Stop {
    const { debuggee, destination, pcb } = this;
    const obstacle = this.obstacle();
    if (obstacle) return this.stop(obstacle);
    const holding = this.holds && !this.hasLeft;
    return {
      held: holding ? othersThan(debuggee, this.cpu) : 0,
      until: destination === 'next' && debuggee.tick === this.start ? this.start + 1 : this.deadline,
      // While the others are held, an idle CPU that picks up a process must be held too.
      kinds: this.hasLeft ? [Kind.Blocked, Kind.Ended] : [...LEAVING, Kind.Running],
      addresses: typeof destination === 'object' ? [pcb.base + destination.returnAddress] : [],
      words: destination === 'next' ? [pcb.locate('state')] : [],
    };
  }

  reached(): Stop[] {
    const { debuggee, destination, pcb, pid } = this;
    if (pcb.pid !== pid || pcb.state === State.Ended) {
      return [this.stop(debuggee.simulation.exhausted ? explainStandstill(debuggee) : undefined)];
    }
    this.hasLeft ||= [...debuggee.recent.records()].some(
      (record) => record.pid === pid && LEAVING.includes(record.kind),
    );
    if (destination === 'leaving') return this.hasLeft ? [this.stop()] : [];
    if (pcb.state !== State.Running) return [];
    this.cpu = pcb.unit;
    const { registers } = debuggee.cores[this.cpu].cpu;
    // In a recursion the same address comes up in deeper calls, whose stack is longer.
    const arrived =
      destination === 'next' ||
      (registers[PC] === destination.returnAddress && registers[STACK_POINTER] > destination.slot);
    return arrived ? [this.stop()] : [];
  }

  /** Why the step will not finish by itself. */
  private obstacle(): string | undefined {
    const { debuggee, pcb, pid } = this;
    const { simulation, machine, tick } = debuggee;
    const waitsFor = (wait: Wait): boolean => pcb.state === State.Blocked && pcb.wait === wait;
    if (simulation.exhausted) return `${say('stop.cannotFinish')} ${explainStandstill(debuggee)}`;
    if (waitsFor(Wait.Console)) {
      const isComing = simulation.hasLinesToCome || machine.hardware.console.lines.length > 0;
      if (!isComing) return `${say('stop.cannotFinish')} ${say('rest.input', { processes: `P${pid}` })}`;
    }
    // A process that waits for the next instruction is not going round in circles.
    const isSure = this.destination === 'next' && (waitsFor(Wait.Disk) || waitsFor(Wait.Console));
    if (isSure) this.deadline = tick + PATIENCE_TICKS;
    return tick >= this.deadline ? say('stop.tooLong', { pid, ticks: PATIENCE_TICKS }) : undefined;
  }

  private stop(why?: string): Stop {
    return { reason: 'step', cpu: this.cpu, why };
  }
}
