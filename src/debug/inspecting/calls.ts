import type { Pcb } from '../../kernel/process';
import type { Debuggee } from '../debuggee';

/** The address of each `C A L L` of a process that has not returned, innermost first. */
export function callsOf({ machine }: Debuggee, { base }: Pcb): number[] {
  const returnAddresses = machine.hardware.memory.calls.returnAddresses(base);
  return returnAddresses.map((address) => address - 2).reverse();
}
