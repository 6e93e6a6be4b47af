import type { Pcb } from '../../kernel/process';
import { say } from '../../messages/say';
import { shortName } from '../../timeline/words';
import { endText } from '../../trace/wording';
import type { Debuggee } from '../debuggee';
import { standstillNow } from '../running/standstill';
import { lastDeparture, type Ending } from './departure';
import type { Frame } from './frames';
import { situationOf } from './situation';
import { DOT } from './words';

/**
 * The dummy is in no file, and a text for it would take the place of the user's. So its frame has no source, and a
 * client shows the next: the process that left this CPU last, and then the others.
 */
export function idleFramesOf(debuggee: Debuggee, cpu: number): Frame[] {
  const dummy = { name: `dummy${DOT}${say('cpu.idle')}`, index: 0 };
  if (cpu !== debuggee.focus) return [dummy];
  // In a deadlock what matters is the P at which each process waits.
  const last = standstillNow(debuggee) === 'deadlock' ? undefined : lastDeparture(debuggee, cpu);
  const live = debuggee.processes.sort((a, b) => Number(b.pid === last?.pid) - Number(a.pid === last?.pid));
  const shown = [
    ...(last?.ending ? [endedFrame(debuggee, last.pid, last.ending)] : []),
    ...live.map((process) => liveFrame(debuggee, process)),
  ];
  if (shown.length > 0) return [dummy, ...shown];
  // Without a frame in some file, VS Code would show no variables either.
  const start = debuggee.simulation.images[0].files.at(0)?.address ?? 0;
  return [dummy, { name: say('cpu.noProcess'), place: debuggee.sources.byDisk[0].placeOf(start) }];
}

function endedFrame({ info }: Debuggee, pid: number, { end, place }: Ending): Frame {
  const how = info.table ? say('job.complete') : say('state.endedBy', { end: endText(end) });
  return { name: `${shortName(info, pid)}${DOT}${how}`, place };
}

function liveFrame(debuggee: Debuggee, process: Pcb): Frame {
  const address = debuggee.addressOf(process);
  const hasName = debuggee.info.table || debuggee.statementsAt(process, address).length > 0;
  const title = hasName ? debuggee.titleOf(process) : `P${process.pid} +${address}`;
  return {
    name: `${title}${DOT}${situationOf(debuggee, process)}`,
    place: debuggee.positionOf(process),
    index: process.base + address,
    bystander: process,
  };
}
