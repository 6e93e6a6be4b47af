// Step Over and Step Out, which follow a process wherever the kernel puts it.
import type { Statement } from '../../assembly/symbols';
import { PC } from '../../hardware/context';
import { decode } from '../../isa/instructions';
import { PARTITION_WORDS } from '../../isa/word';
import type { Pcb } from '../../kernel/process';
import { say } from '../../messages/say';
import { times } from '../../state/region';
import { Kind } from '../../trace/records';
import { State, Wait } from '../../trace/vocabulary';
import type { Debuggee } from '../debuggee';
import { callsOf } from '../inspecting/calls';
import type { Goal, Plan } from './forward';
import { othersThan, PATIENCE_TICKS, type Manner } from './goals';
import type { Stop } from './motion';
import { explainStandstill } from './standstill';

const LEAVING = [Kind.Ready, Kind.Blocked, Kind.Ended];

/** The process's next instruction that is in no more than this many calls, and is no part of that statement. */
interface Destination {
  readonly calls: number;
  readonly beyond?: Statement;
}

export function stepOver(debuggee: Debuggee, cpu: number, { holds, byWords }: Manner): Goal {
  const { process } = debuggee.cores[cpu];
  const statement = byWords ? undefined : shownStatements(debuggee, cpu).at(-1);
  const first = statement && debuggee.machine.hardware.memory.words[process.base + statement.address - process.address];
  // One instruction is done when it has executed, even if it jumps to itself.
  const beyond = statement?.length === decode(first ?? 0)?.size ? undefined : statement;
  return new ProcessStep(debuggee, cpu, holds, { calls: callsOf(debuggee, process).length, beyond });
}

/** Out of a macro, or else of a routine, or else of the CPU. */
export function stepOut(debuggee: Debuggee, cpu: number, { holds, byWords }: Manner): Goal {
  const calls = callsOf(debuggee, debuggee.cores[cpu].process).length;
  const beyond = byWords ? undefined : shownStatements(debuggee, cpu).at(-2);
  return new ProcessStep(
    debuggee,
    cpu,
    holds,
    beyond ? { calls, beyond } : calls > 0 ? { calls: calls - 1 } : 'leaving',
  );
}

function shownStatements(debuggee: Debuggee, cpu: number): Statement[] {
  const { process, cpu: hardware } = debuggee.cores[cpu];
  return debuggee.statementsAt(process, hardware.registers[PC], true);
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
    private readonly destination: Destination | 'leaving',
  ) {
    this.pcb = debuggee.cores[cpu].process;
    this.pid = this.pcb.pid;
    this.start = debuggee.tick;
    this.deadline = this.start + PATIENCE_TICKS;
  }

  plan(): Plan | Stop {
    const { debuggee } = this;
    const obstacle = this.obstacle();
    if (obstacle) return this.stop(obstacle);
    const holding = this.holds && !this.hasLeft;
    return {
      held: holding ? othersThan(debuggee, this.cpu) : 0,
      until: debuggee.tick === this.start ? this.start + 1 : this.deadline,
      // While the others are held, an idle CPU that picks up a process must be held too.
      kinds: [Kind.Step, ...(this.hasLeft ? [Kind.Blocked, Kind.Ended] : [...LEAVING, Kind.Running])],
      ...this.wires(),
    };
  }

  reached(): Stop[] {
    const { debuggee, destination, pcb, pid } = this;
    // To follow one process through a schedule would pass the very steps that it is there to show.
    if (debuggee.hasTurnPassed || pcb.pid !== pid || pcb.state === State.Ended) {
      return [this.stop(debuggee.simulation.exhausted ? explainStandstill(debuggee) : undefined)];
    }
    this.hasLeft ||= [...debuggee.recent.records()].some(
      (record) => record.pid === pid && LEAVING.includes(record.kind),
    );
    if (destination === 'leaving') return this.hasLeft ? [this.stop()] : [];
    if (pcb.state !== State.Running) return [];
    this.cpu = pcb.unit;
    return this.isThere ? [this.stop()] : [];
  }

  /** Whether the step is over as soon as the process has a CPU. */
  private get isThere(): boolean {
    const { debuggee, destination, pcb } = this;
    if (destination === 'leaving' || callsOf(debuggee, pcb).length > destination.calls) return false;
    return this.isBeyond(debuggee.machine.contextOf(pcb)[PC], destination);
  }

  private isBeyond(address: number, { beyond }: Destination): boolean {
    const onDisk = this.pcb.address + address;
    return !beyond || onDisk < beyond.address || onDisk >= beyond.address + beyond.length;
  }

  private wires(): Pick<Plan, 'words' | 'addresses'> {
    const { debuggee, destination, pcb } = this;
    if (destination === 'leaving') return {};
    if (callsOf(debuggee, pcb).length > destination.calls) {
      return { words: [debuggee.machine.hardware.memory.calls.locate(pcb.base, destination.calls + 1)] };
    }
    const outside = times(PARTITION_WORDS, (address) => address).filter((address) =>
      this.isBeyond(address, destination),
    );
    return {
      addresses: outside.map((address) => pcb.base + address),
      words: this.isThere ? [pcb.locate('state')] : [],
    };
  }

  /** Why the step will not finish by itself. */
  private obstacle(): string | undefined {
    const { debuggee, pcb, pid } = this;
    const { simulation, machine, tick } = debuggee;
    const waitsFor = (wait: Wait): boolean => pcb.state === State.Blocked && pcb.wait === wait;
    if (simulation.exhausted) return `${say('stop.cannotFinish')}\n${explainStandstill(debuggee)}`;
    if (waitsFor(Wait.Console)) {
      const isComing = simulation.hasLinesToCome || machine.hardware.console.lines.length > 0;
      if (!isComing) return `${say('stop.cannotFinish')}\n${say('rest.input', { processes: `P${pid}` })}`;
    }
    // A process that waits for the next instruction is not going round in circles.
    if (this.isThere && (waitsFor(Wait.Disk) || waitsFor(Wait.Console))) this.deadline = tick + PATIENCE_TICKS;
    return tick >= this.deadline ? say('stop.tooLong', { pid, ticks: PATIENCE_TICKS }) : undefined;
  }

  private stop(why?: string): Stop {
    return { reason: 'step', cpu: this.cpu, why };
  }
}
