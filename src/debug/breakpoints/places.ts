// Triggers that fire before a certain word executes.
import { PC } from '../../hardware/context';
import { PARTITION_WORDS } from '../../isa/word';
import type { Core } from '../../kernel/core';
import type { Pcb } from '../../kernel/process';
import { Kind } from '../../trace/records';
import type { Debuggee } from '../debuggee';
import type { SourceFile } from '../sources/source-file';
import type { Firing, Trigger } from './trigger';

function firingsAt(debuggee: Debuggee, isThere: (core: Core, pc: number) => boolean): Firing[] {
  const there = debuggee.arrivals.filter((core) => isThere(core, core.cpu.registers[PC]));
  return there.map((core) => ({ view: debuggee.viewFrom(core.cpu.index) }));
}

/** A word of an image, in whichever partitions it is loaded, from either disk. */
export function wordTrigger(file: SourceFile, address: number): Trigger {
  const offsetIn = ({ sources }: Debuggee, pcb: Pcb): number[] => {
    const offset = address - pcb.address;
    return sources.byDisk[pcb.disk] === file && offset >= 0 && offset < PARTITION_WORDS ? [offset] : [];
  };
  return {
    reason: 'breakpoint',
    wires: (debuggee) => ({
      addresses: debuggee.processes.flatMap((pcb) => offsetIn(debuggee, pcb).map((offset) => pcb.base + offset)),
      // A process that gets a partition needs a wire of its own.
      kinds: [Kind.Loading],
    }),
    fired: (debuggee) =>
      firingsAt(
        debuggee,
        ({ busy, process }, pc) => busy && pc <= process.length && offsetIn(debuggee, process)[0] === pc,
      ),
  };
}

/** A physical address, from the disassembly view. */
export function instructionTrigger(address: number): Trigger {
  return {
    reason: 'instruction breakpoint',
    wires: () => ({ addresses: [address] }),
    fired: (debuggee) =>
      firingsAt(debuggee, ({ process }, pc) => pc >= 0 && pc < PARTITION_WORDS && process.base + pc === address),
  };
}

/** The first instruction of a user process. */
export const entryTrigger: Trigger = {
  reason: 'entry',
  wires: () => ({ kinds: [Kind.Running] }),
  fired: (debuggee) => firingsAt(debuggee, (core) => core.busy),
};
