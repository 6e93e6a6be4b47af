// What to tell a user whose machine has nothing to do.
import { explainDeadlock, semaphoreWaits, standstillOf, type Standstill } from '../../engine/standstill';
import { say } from '../../messages/say';
import type { Debuggee } from '../debuggee';

const MOST_SUGGESTIONS = 6;

/** Undefined while something can still happen. */
export function standstillNow({ simulation, machine }: Debuggee): Standstill | undefined {
  return simulation.exhausted ? standstillOf(machine.kernel) : undefined;
}

/** Why nothing can happen, and what to type. */
export function explainStandstill(debuggee: Debuggee): string {
  const { kernel } = debuggee.machine;
  switch (standstillOf(kernel)) {
    case 'input':
      return say('rest.input', {
        processes: kernel.input.readers
          .toArray()
          .map(({ pid }) => `P${pid}`)
          .join(', '),
      });
    case 'deadlock': {
      const waits = semaphoreWaits(kernel);
      return [...explainDeadlock(waits), say('rest.deadlock', { pid: waits[0].pid })].join('\n');
    }
    default: {
      const programs = debuggee.programLines.map(({ line, name }) => `${line.padEnd(8)}${name ?? ''}`.trimEnd());
      const shown = [...programs.slice(0, MOST_SUGGESTIONS), ...(programs.length > MOST_SUGGESTIONS ? ['…'] : [])];
      return [say('rest.done'), ...(shown.length > 0 ? shown : ['0 0'])].join('\n  ');
    }
  }
}
