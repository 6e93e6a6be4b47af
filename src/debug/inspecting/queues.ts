// Every queue of the kernel and the hardware, head first.
import { interruptName } from '../../isa/interrupts';
import type { DiskQueue } from '../../kernel/disk-queue';
import { say } from '../../messages/say';
import { operationName } from '../../timeline/words';
import type { Debuggee } from '../debuggee';
import type { Variable } from './variable';
import { DOT } from './words';

const MOST_LISTED = 32;

function list(items: readonly (string | number)[]): string {
  const more = items.length > MOST_LISTED ? `, … (${items.length})` : '';
  return items.slice(0, MOST_LISTED).join(', ') + more || say('queue.empty');
}

function pidsIn(queue: { toArray(): { pid: number }[] }): string {
  return list(queue.toArray().map(({ pid }) => `P${pid}`));
}

export function queueVariables(debuggee: Debuggee): Variable[] {
  const { kernel, hardware } = debuggee.machine;
  const semaphores = kernel.semaphores.all;
  return [
    { name: 'ready', value: pidsIn(kernel.scheduler.ready) },
    { name: 'memory', value: pidsIn(kernel.partitions.waiting) },
    ...kernel.disks.map((queue, disk) => diskVariable(debuggee, queue, disk)),
    { name: 'interrupts', value: list(hardware.controller.requests.toArray().map(interruptName)) },
    { name: 'console', value: pidsIn(kernel.input.readers) },
    { name: 'input', value: list(kernel.input.words.toArray()) },
    {
      name: 'semaphores',
      value: semaphores.map(({ value }) => value).join(' '),
      children: () =>
        semaphores.map(({ value, waiters, lastTaker }, index) => {
          const waiting = waiters.length > 0 ? [say('queue.waiters', { processes: pidsIn(waiters) })] : [];
          const taker = lastTaker !== 0 ? [say('queue.lastTaker', { pid: lastTaker })] : [];
          const name = debuggee.semaphoreName(index) ?? [];
          return { name: `[${index}]`, value: [value, name, ...waiting, ...taker].flat().join(DOT) };
        }),
    },
  ];
}

function diskVariable({ machine, tick }: Debuggee, { queue }: DiskQueue, index: number): Variable {
  const disk = machine.hardware.disks[index];
  const requests = (): Variable[] =>
    queue.toArray().map(({ pid, transfer }, position) => {
      const request = say('queue.request', {
        operation: operationName(transfer.operation),
        address: transfer.diskAddress,
      });
      const service = disk.busy ? say('queue.ticksLeft', { ticks: disk.dueAt + 1 - tick }) : say('queue.finished');
      return { name: `P${pid}`, value: [request, position === 0 ? service : say('queue.waiting')].join(DOT) };
    });
  return { name: `disk${index}`, value: pidsIn(queue), children: queue.length > 0 ? requests : undefined };
}
