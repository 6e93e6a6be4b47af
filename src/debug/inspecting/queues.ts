// Every queue of the kernel and the hardware, head first.
import { interruptName } from '../../isa/interrupts';
import type { DiskQueue } from '../../kernel/disk-queue';
import { say } from '../../messages/say';
import { operationName, shortName } from '../../timeline/words';
import type { Debuggee } from '../debuggee';
import type { Variable } from './variable';
import { DOT } from './words';

const MOST_LISTED = 32;

function list(items: readonly (string | number)[]): string {
  const more = items.length > MOST_LISTED ? `, … (${items.length})` : '';
  return items.slice(0, MOST_LISTED).join(', ') + more || say('queue.empty');
}

function pidsIn({ info }: Debuggee, queue: { toArray(): { pid: number }[] }): string {
  return list(queue.toArray().map(({ pid }) => shortName(info, pid)));
}

export function queueVariables(debuggee: Debuggee): Variable[] {
  const { kernel, hardware } = debuggee.machine;
  const semaphores = kernel.semaphores.all;
  const ready = { name: 'ready', value: pidsIn(debuggee, kernel.scheduler.ready) };
  if (debuggee.info.table) return [ready, { name: 'disk0', value: pidsIn(debuggee, kernel.disks[0].queue) }];
  return [
    ready,
    { name: 'memory', value: pidsIn(debuggee, kernel.partitions.waiting) },
    ...kernel.disks.map((queue, disk) => diskVariable(debuggee, queue, disk)),
    { name: 'interrupts', value: list(hardware.controller.requests.toArray().map(interruptName)) },
    { name: 'console', value: pidsIn(debuggee, kernel.input.readers) },
    { name: 'input', value: list(kernel.input.words.toArray()) },
    {
      name: 'semaphores',
      value: semaphores.map(({ value }) => value).join(' '),
      children: () =>
        semaphores.map(({ value, waiters, lastTaker }, index) => {
          const waiting = waiters.length > 0 ? [say('queue.waiters', { processes: pidsIn(debuggee, waiters) })] : [];
          const taker = lastTaker !== 0 ? [say('queue.lastTaker', { pid: lastTaker })] : [];
          const name = debuggee.semaphoreName(index) ?? [];
          return { name: `[${index}]`, value: [value, name, ...waiting, ...taker].flat().join(DOT) };
        }),
    },
  ];
}

function diskVariable(debuggee: Debuggee, { queue }: DiskQueue, index: number): Variable {
  const { machine, tick } = debuggee;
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
  return { name: `disk${index}`, value: pidsIn(debuggee, queue), children: queue.length > 0 ? requests : undefined };
}
