// The process table, as the user sees it.
import { PC } from '../../hardware/context';
import { PARTITION_WORDS } from '../../isa/word';
import type { Job } from '../../kernel/partitions';
import { Mode, type Pcb } from '../../kernel/process';
import { basename } from '../../messages/paths';
import { say } from '../../messages/say';
import { programName } from '../../trace/run';
import { State, STATE_NAMES, Wait } from '../../trace/vocabulary';
import { stateText, waitText } from '../../trace/wording';
import type { Debuggee } from '../debuggee';
import { registersOf, viewOf } from '../expressions/cells';
import type { ProcessPlace } from '../protocol';
import type { SourcePlace } from '../sources/source-file';
import { accountsOf, priorityOf, remainingOf, situationOf } from './situation';
import { memoryVariables, registerVariables, type Variable } from './variable';
import { DOT } from './words';

export function placesOf(debuggee: Debuggee): ProcessPlace[] {
  return debuggee.processes.flatMap((pcb) => {
    const place = debuggee.positionOf(pcb);
    const cpu = pcb.state === State.Running ? pcb.unit : null;
    return place ? [{ path: place.path, line: place.line, pid: pcb.pid, state: situationOf(debuggee, pcb), cpu }] : [];
  });
}

/** By PID: those that wait for a partition came last. */
export function processVariables(debuggee: Debuggee): Variable[] {
  const waiting = debuggee.machine.kernel.partitions.waiting
    .toArray()
    .map((job) =>
      processVariable(debuggee, job, stateText(State.WaitingMemory), () => [
        { name: 'state', value: STATE_NAMES[State.WaitingMemory] },
        { name: 'waitsFor', value: say('process.partition') },
        ...originOf(debuggee, job, debuggee.placeOf(job, 0)),
      ]),
    );
  const resident = debuggee.processes.map((pcb) =>
    processVariable(debuggee, pcb, situationOf(debuggee, pcb), () =>
      (debuggee.info.table ? jobFieldsOf : fieldsOf)(debuggee, pcb),
    ),
  );
  return [...resident, ...waiting];
}

function processVariable(debuggee: Debuggee, job: Job, situation: string, children: () => Variable[]): Variable {
  const program = programName(debuggee.info, job);
  return {
    name: `P${job.pid}`,
    value: (debuggee.info.table ? [program, situation] : [situation, program]).filter(Boolean).join(DOT),
    children,
  };
}

function originOf(debuggee: Debuggee, job: Job, place: SourcePlace | undefined): Variable[] {
  const priority = priorityOf(debuggee, job);
  return [
    ...(place ? [{ name: 'source', value: `${basename(place.path)}:${place.line}`, place }] : []),
    { name: 'program', value: say('place.disk', { disk: job.disk, address: job.address }) },
    ...(priority !== undefined ? [{ name: 'priority', value: String(priority) }] : []),
  ];
}

function fieldsOf(debuggee: Debuggee, pcb: Pcb): Variable[] {
  const view = viewOf(pcb, debuggee.viewFrom(debuggee.focus));
  const { state, base } = pcb;
  const files = filesOf(pcb);
  return [
    { name: 'state', value: STATE_NAMES[state] },
    ...(state === State.Running ? [{ name: 'cpu', value: String(pcb.unit) }] : []),
    ...(state === State.Loading ? [{ name: 'waitsFor', value: waitText(Wait.Disk, pcb.disk) }] : []),
    ...(state === State.Blocked
      ? [{ name: 'waitsFor', value: waitText(pcb.wait, pcb.unit, debuggee.info.semaphores) }]
      : []),
    ...originOf(debuggee, pcb, debuggee.positionOf(pcb)),
    {
      name: 'context',
      value: say(state === State.Running ? 'process.liveContext' : 'process.savedContext', {
        pc: registersOf(view)[PC],
      }),
      children: () => registerVariables(view),
    },
    {
      name: 'partition',
      value: [pcb.partition, `ram[${base}…${base + PARTITION_WORDS - 1}]`].join(DOT),
      children: () => memoryVariables(view),
      length: PARTITION_WORDS,
    },
    {
      name: 'files',
      value:
        files.length > 0
          ? say('process.files', { descriptors: files.map(({ name }) => name).join(', ') })
          : say('process.noFiles'),
      children: files.length > 0 ? () => filesOf(pcb) : undefined,
    },
    ...Object.entries(accountsOf(debuggee, pcb)).map(([name, ticks]) => ({ name, value: String(ticks) })),
  ];
}

/** A job's program is SOPA's own, and says nothing to its user. */
function jobFieldsOf(debuggee: Debuggee, pcb: Pcb): Variable[] {
  const job = debuggee.info.table?.jobs[pcb.pid - 1];
  const fields = {
    state: STATE_NAMES[pcb.state],
    arrival: job?.arrival,
    bursts: job?.bursts.join(' '),
    priority: priorityOf(debuggee, pcb),
    remaining: remainingOf(debuggee, pcb),
    ...accountsOf(debuggee, pcb),
  };
  return Object.entries(fields).flatMap(([name, value]) => (value === undefined ? [] : { name, value: String(value) }));
}

function filesOf({ files }: Pcb): Variable[] {
  return files.flatMap(({ mode, disk, start, position }, descriptor) => {
    if (mode === Mode.Closed) return [];
    const value = say(mode === Mode.Reading ? 'process.reading' : 'process.writing', { disk, start, position });
    return [{ name: String(descriptor), value }];
  });
}
