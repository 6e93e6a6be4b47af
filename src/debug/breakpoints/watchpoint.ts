import type { Wires } from '../../engine/tripwires';
import { UserError } from '../../messages/errors';
import { say } from '../../messages/say';
import { Kind } from '../../trace/records';
import type { Debuggee } from '../debuggee';
import { readCell, viewOf, type Cell, type Viewpoint } from '../expressions/cells';
import { compileCell } from '../expressions/compile';
import type { Names } from '../expressions/names';
import { labelledName } from '../inspecting/data';
import type { Firing, Trigger } from './trigger';
import { writerOf } from './writer';

/**
 * Stops after a tick that changed a word, whether a CPU, the kernel or DMA did it. The word is known by its name, such
 * as `P2.R0`, so the watchpoint follows a register from CPU to PCB and back, and works again in the next run.
 */
export class Watchpoint implements Trigger {
  readonly reason = 'data breakpoint';
  private readonly locate: (view: Viewpoint) => Cell;
  /** What the cell held before the batch. Undefined while its process does not exist. */
  private before?: { readonly name: string; readonly value: number };

  constructor(name: string, names: Names) {
    this.locate = compileCell(name, names);
  }

  wires(debuggee: Debuggee): Partial<Wires> {
    const cell = this.find(debuggee);
    this.before = cell && { name: cell.name, value: readCell(cell) };
    if (!cell) return { kinds: [Kind.Loading] };
    // A register is stored elsewhere once its process changes its state or its CPU.
    const moves = cell.kind === 'register' && cell.owner ? [cell.owner.locate('state'), cell.owner.locate('unit')] : [];
    return { words: [[cell.words, cell.index], ...moves] };
  }

  fired(debuggee: Debuggee): Firing[] {
    const [cell, before] = [this.find(debuggee), this.before];
    if (!cell || cell.name !== before?.name || readCell(cell) === before.value) return [];
    const view = debuggee.viewFrom(debuggee.focus);
    const change = say('stop.watch', {
      name: labelledName(debuggee, cell),
      before: before.value,
      after: readCell(cell),
    });
    const why = `${change} ${writerOf(debuggee, cell)}`;
    return [{ view: cell.owner ? viewOf(cell.owner, view) : view, why }];
  }

  private find(debuggee: Debuggee): Cell | undefined {
    try {
      return this.locate(debuggee.viewFrom(debuggee.focus));
    } catch (error) {
      if (error instanceof UserError) return undefined;
      throw error;
    }
  }
}
