// Who changed a watched word in the last tick. The machine stops after that, when the process has moved on.
import { PC } from '../../hardware/context';
import { spell } from '../../isa/disassemble';
import { Interrupt } from '../../isa/interrupts';
import { PARTITION_WORDS } from '../../isa/word';
import type { Pcb } from '../../kernel/process';
import { plain } from '../../messages/errors';
import { basename } from '../../messages/paths';
import { say } from '../../messages/say';
import { offsetOf } from '../../state/region';
import { Kind } from '../../trace/records';
import type { Debuggee } from '../debuggee';
import type { Cell } from '../expressions/cells';
import { accountsOf } from '../inspecting/situation';

/** A sentence that names the process, its word and the line. */
export function writerOf(debuggee: Debuggee, cell: Cell): string {
  const { machine, simulation, tick } = debuggee;
  const offset = offsetOf(cell.words, cell.index);
  if (simulation.journal.editsAt(tick).some((edit) => edit.offset === offset)) return say('writer.user');
  const process = cell.kind === 'disk' ? servedBy(debuggee, cell) : cell.owner;
  if (!process) return say('writer.kernel');
  if (accountsOf(debuggee, process).cpuTicks === 0) return say('writer.load', { pid: process.pid });

  const executed = debuggee.arrivals
    .map(({ cpu }) => machine.tripwires.executed[cpu.index] - process.base)
    .find((address) => address >= 0 && address < PARTITION_WORDS);
  // A process that executed nothing was waiting in a call, which has now been done.
  const address = executed ?? machine.contextOf(process)[PC] - 1;
  const statement = debuggee.statementsAt(process, address).at(0);
  const place = debuggee.placeOf(process, address);
  return say(executed === undefined ? 'writer.call' : 'writer.process', {
    pid: process.pid,
    word: plain(statement?.text.replace(/\s+/g, ' ') ?? spell(machine.hardware.memory.words[process.base + address])),
    place: place ? say('writer.line', { line: place.line, name: plain(basename(place.path)) }) : `+${address}`,
  });
}

/** The process whose operation a disk finished in the last tick. Its interrupt may not have been served yet. */
function servedBy({ machine: { hardware, kernel }, lastRecords }: Debuggee, { words }: Cell): Pcb | undefined {
  const disk = hardware.disks.findIndex((each) => each.words === words);
  const entry = lastRecords.find(({ kind, detail }) => kind === Kind.Entry && detail === Interrupt.Disk0 + disk);
  return kernel.partitions.find(entry?.value ?? kernel.disks[disk].queue.toArray()[0]?.pid);
}
