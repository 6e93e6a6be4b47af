// Exception filters. They stop before the faulting word executes, while the process is still there to inspect.
import { foresee, foreseeRefusal } from '../../engine/foresight';
import { addressAtFault, PC } from '../../hardware/context';
import { Interrupt } from '../../isa/interrupts';
import type { Core } from '../../kernel/core';
import { CHECKED_CALLS, rejectionOf, type Rejection } from '../../kernel/rejections';
import { quote, UserError } from '../../messages/errors';
import { say } from '../../messages/say';
import { causeOf, Notice } from '../../trace/notices';
import { End, END_NAMES } from '../../trace/vocabulary';
import type { Debuggee } from '../debuggee';
import type { Trigger } from './trigger';

/** By the filters' identifiers. */
export const FAULT_FILTERS = new Map<string, End>(
  [End.IllegalAccess, End.IllegalInstruction].map((end) => [END_NAMES[end], end]),
);

export interface Fault {
  readonly end: End;
  readonly explanation: string;
}

/** What the next instruction of this CPU will end its process for, if anything. */
export function comingFault(debuggee: Debuggee, core: Core): Fault | undefined {
  const found = core.busy && !core.doomed ? rejectionAhead(debuggee, core) : undefined;
  if (!found) return undefined;
  const cause = causeOf(found.notice, found.values);
  return { end: found.end, explanation: say('stop.fault', { pid: core.pid, cause }) };
}

export function faultTrigger(filter: string): Trigger {
  const end = FAULT_FILTERS.get(filter);
  if (end === undefined) throw new UserError(say('session.badArgument', { name: quote(filter) }));
  return {
    reason: 'exception',
    wires: () => ({ traps: [Interrupt.IllegalAccess, Interrupt.IllegalInstruction], rejections: CHECKED_CALLS }),
    fired: (debuggee) =>
      debuggee.arrivals.flatMap((core) => {
        const fault = comingFault(debuggee, core);
        return fault?.end === end ? [{ view: debuggee.viewFrom(core.cpu.index), why: fault.explanation }] : [];
      }),
  };
}

function rejectionAhead({ machine }: Debuggee, core: Core): Rejection | undefined {
  const { registers } = core.cpu;
  const { words } = machine.hardware.memory;
  const trap = foresee(registers, words);
  if (trap === Interrupt.IllegalInstruction) {
    const word = words[core.process.base + registers[PC]];
    return { end: End.IllegalInstruction, notice: Notice.IllegalInstruction, values: [word] };
  }
  if (trap !== Interrupt.IllegalAccess) return rejectionOf(trap, core);
  const notice = addressAtFault(registers) === registers[PC] ? Notice.IllegalAccess : Notice.IllegalFetch;
  return { end: End.IllegalAccess, notice, values: [foreseeRefusal(registers, words)] };
}
