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

/** Words of a file, in whichever partitions they are loaded, from either disk. */
export function wordTrigger(file: SourceFile, addresses: readonly number[]): Trigger {
  const offsetsIn = ({ sources }: Debuggee, pcb: Pcb): number[] =>
    (sources.byDisk[pcb.disk] === file ? addresses : [])
      .map((address) => address - pcb.address)
      .filter((offset) => offset >= 0 && offset < PARTITION_WORDS);
  return {
    reason: 'breakpoint',
    wires: (debuggee) => ({
      addresses: debuggee.processes.flatMap((pcb) => offsetsIn(debuggee, pcb).map((offset) => pcb.base + offset)),
      // A process that gets a partition needs a wire of its own.
      kinds: [Kind.Loading],
    }),
    fired: (debuggee) =>
      firingsAt(
        debuggee,
        ({ busy, process }, pc) => busy && pc <= process.length && offsetsIn(debuggee, process).includes(pc),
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
