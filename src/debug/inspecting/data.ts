// The words of a program that its source has given labels.
import type { Label } from '../../assembly/symbols';
import { printed } from '../../isa/word';
import type { Pcb } from '../../kernel/process';
import { DUMMY_PID } from '../../trace/vocabulary';
import type { Debuggee } from '../debuggee';
import { memoryCell, readCell, type Cell, type Viewpoint } from '../expressions/cells';
import { cellVariable, wordVariables, type Variable } from './variable';

const MOST_PREVIEWED = 8;

export function dataLabelsOf({ sources }: Debuggee, { pid, disk, address }: Pcb): Label[] {
  const labels = pid === DUMMY_PID ? [] : (sources.byDisk[disk].symbols?.labels ?? []);
  return labels.filter(({ file, dataLength, macro }) => file === address && dataLength > 0 && !macro);
}

export function dataVariables(debuggee: Debuggee, view: Viewpoint): Variable[] {
  return dataLabelsOf(debuggee, view.process).map(({ name, at, dataLength }) => {
    const cellAt = (offset: number): Cell => ({ ...memoryCell(view, at + offset), isData: true });
    if (dataLength === 1) return cellVariable(name, cellAt(0));
    const words = Array.from({ length: dataLength }, (_, offset) => readCell(cellAt(offset)));
    return { name, value: preview(words), children: () => wordVariables(dataLength, cellAt), length: dataLength };
  });
}

/** `P1.mem[total]` or `P1.mem[buffer + 2]`, where the source has a label for the word. */
export function labelledName(debuggee: Debuggee, { name, kind, owner, index }: Cell): string {
  if (kind !== 'memory' || !owner) return name;
  const address = index - owner.base;
  const label = dataLabelsOf(debuggee, owner).find(({ at, dataLength }) => address >= at && address < at + dataLength);
  if (!label) return name;
  return `P${owner.pid}.mem[${label.name}${address > label.at ? ` + ${address - label.at}` : ''}]`;
}

function preview(words: readonly number[]): string {
  const text = words.map(printed).join('');
  if (text.length === 4 * words.length) return `"${text}"`;
  return `[${[...words.slice(0, MOST_PREVIEWED), ...(words.length > MOST_PREVIEWED ? ['…'] : [])].join(', ')}]`;
}
