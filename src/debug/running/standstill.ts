// What to tell a user whose machine has nothing to do.
import { explainDeadlock, semaphoreWaits, standstillOf, type Standstill } from '../../engine/standstill';
import { say } from '../../messages/say';
import type { Debuggee } from '../debuggee';

const MOST_SUGGESTIONS = 4;

/** Undefined while something can still happen. */
export function standstillNow({ simulation, machine }: Debuggee): Standstill | undefined {
  return simulation.exhausted ? standstillOf(machine.kernel) : undefined;
}

/** Why nothing can happen, and what to type. */
export function explainStandstill(debuggee: Debuggee): string {
  const { kernel } = debuggee.machine;
  if (debuggee.info.table) return say('rest.table', { time: debuggee.timeText(debuggee.tick) });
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
      return [...explainDeadlock(waits, debuggee.info.semaphores), say('rest.deadlock', { pid: waits[0].pid })].join(
        '\n',
      );
    }
    default:
      return kernel.partitions.lastPid > 0
        ? say('rest.done')
        : `${say('rest.unstarted')}\n${listPrograms(debuggee, MOST_SUGGESTIONS)}`;
  }
}

/** The console line and the name of each program, a line each. */
export function listPrograms({ programLines }: Debuggee, most = Infinity): string {
  const lines = programLines.slice(0, most).map(({ line, name }) => `${line.padEnd(8)}${name ?? ''}`.trimEnd());
  const shown = [...(lines.length > 0 ? lines : ['0 0']), ...(programLines.length > most ? ['…'] : [])];
  return shown.map((line) => `  ${line}`).join('\n');
}
