import { BASE, IR, LIMIT } from '../../hardware/context';
import { DISK_WORDS, GENERAL_REGISTERS, PARTITION_WORDS, SYSTEM_PARTITIONS } from '../../isa/word';
import { basename } from '../../messages/paths';
import { say } from '../../messages/say';
import { times } from '../../state/region';
import type { Debuggee } from '../debuggee';
import { diskCell, ramCell, type Viewpoint } from '../expressions/cells';
import { dataLabelsOf, dataVariables } from './data';
import type { Ending } from './departure';
import { processVariables } from './processes';
import { queueVariables } from './queues';
import { memoryVariables, registerVariables, wordVariables, type Variable } from './variable';
import { disassemble, DOT, showValue } from './words';

export interface Scope {
  readonly name: string;
  readonly children: () => Variable[];
}

/** What the Variables view shows for a frame, which may be that of a process's `ending`. */
export function scopesOf(debuggee: Debuggee, view: Viewpoint, ending?: Ending): Scope[] {
  const registers = {
    name: 'Registers',
    children: () => (ending ? lastRegisters(ending) : cpuVariables(debuggee, view)),
  };
  const tables = [
    { name: 'Processes', children: () => processVariables(debuggee) },
    { name: 'Queues', children: () => queueVariables(debuggee) },
  ];
  if (debuggee.info.table) return [...tables, registers];
  const hasData = dataLabelsOf(debuggee, view.process).length > 0;
  return [
    // Below the registers it would be out of sight.
    ...(hasData ? [{ name: 'Data', children: () => dataVariables(debuggee, view) }] : []),
    registers,
    ...tables,
    { name: 'Memory', children: () => memoryVariables(view) },
    { name: 'Partitions', children: () => partitionVariables(debuggee) },
    { name: 'Disks', children: () => diskVariables(debuggee) },
  ];
}

function cpuVariables(debuggee: Debuggee, view: Viewpoint): Variable[] {
  const { process, sliceLeft, cpu } = debuggee.cores[view.cpu];
  const unit = debuggee.info.table ? 'cpu.timeLeft' : 'cpu.sliceLeft';
  const { registers } = cpu;
  const variables = registerVariables(view);
  // A process that is on no CPU has only its saved context.
  if (view.process !== process) return variables;
  return [
    ...variables,
    {
      name: 'IR',
      about: say('register.ir'),
      value: [registers[IR], say('cpu.lastFetched', { word: disassemble([registers[IR]], 0) })].join(DOT),
    },
    {
      name: 'slice',
      about: say('register.slice'),
      value: [debuggee.timeOf(sliceLeft), say(sliceLeft > 0 ? unit : 'cpu.noSlice')].join(DOT),
    },
    { name: 'base', value: [registers[BASE], say('register.base')].join(DOT) },
    { name: 'limit', value: [registers[LIMIT], say('register.limit')].join(DOT) },
  ];
}

function lastRegisters({ pc, registers }: Ending): Variable[] {
  return ['PC', ...GENERAL_REGISTERS].map((name, at) => ({ name, value: showValue([pc, ...registers][at]) }));
}

function partitionVariables(debuggee: Debuggee): Variable[] {
  const { machine, info } = debuggee;
  const occupantOf = (partition: number): string => {
    if (partition < SYSTEM_PARTITIONS) return say(partition === 0 ? 'partition.dummy' : 'partition.kernel');
    const pcb = machine.kernel.partitions.descriptors[partition - SYSTEM_PARTITIONS];
    return pcb.pid === 0 ? say('partition.free') : debuggee.titleOf(pcb);
  };
  return times(info.settings.partitions, (partition) => ({
    name: `[${partition}]`,
    value: occupantOf(partition),
    children: () =>
      wordVariables(PARTITION_WORDS, (address) => ramCell(machine, partition * PARTITION_WORDS + address)),
    length: PARTITION_WORDS,
  }));
}

function diskVariables({ machine, sources }: Debuggee): Variable[] {
  return sources.byDisk.map(({ path }, disk) => ({
    name: `disk${disk}`,
    value: basename(path),
    children: () => wordVariables(DISK_WORDS, (address) => diskCell(machine, disk, address)),
    length: DISK_WORDS,
  }));
}
