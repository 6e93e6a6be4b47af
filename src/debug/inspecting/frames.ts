// Threads and their stacks.
import type { DebugProtocol } from '@vscode/debugprotocol';
import { addressAtFault, PC } from '../../hardware/context';
import { meaning, spell } from '../../isa/disassemble';
import { PARTITION_WORDS } from '../../isa/word';
import type { Pcb } from '../../kernel/process';
import { plain } from '../../messages/errors';
import { say } from '../../messages/say';
import { decimal } from '../../timeline/words';
import { programName } from '../../trace/run';
import { threadOf, type Client } from '../client';
import type { Debuggee } from '../debuggee';
import { viewOf, type Viewpoint } from '../expressions/cells';
import type { SourcePlace } from '../sources/source-file';
import { referenceOf } from './addresses';
import { callsOf } from './calls';
import { lastDeparture, type Ending } from './departure';
import { idleFramesOf } from './idle-frames';
import { remainingOf } from './situation';
import { DOT } from './words';

// A frame's identifier tells what it shows, so one from an earlier stop still works: the thread in thousands, and
// then its depth or, from `BYSTANDER` on, the slot of a process that an idle CPU shows.
const THREAD = 1000;
const BYSTANDER = 500;

export interface Frame {
  readonly name: string;
  readonly place?: SourcePlace;
  /** The physical address of its instruction. */
  readonly index?: number;
  readonly bystander?: Pcb;
}

/** A request may have no frame, or a stale one. */
export function viewOfFrame(debuggee: Debuggee, frameId = -1): Viewpoint {
  const cpu = Math.floor(frameId / THREAD) - 1;
  const view = debuggee.viewFrom(cpu in debuggee.cores ? cpu : debuggee.focus);
  const bystander = debuggee.processes.find(({ slot }) => BYSTANDER + slot === frameId % THREAD);
  return bystander ? viewOf(bystander, view) : view;
}

/** Set for the frame of a process that has ended, which an idle CPU shows under the dummy's. */
export function endingOfFrame(debuggee: Debuggee, frameId: number): Ending | undefined {
  const { cpu } = viewOfFrame(debuggee, frameId);
  return frameId % THREAD === 1 && !debuggee.cores[cpu].busy ? lastDeparture(debuggee, cpu)?.ending : undefined;
}

/** A client reads the names once, so they tell who runs only while that cannot change. */
export function threadsOf(debuggee: Debuggee, isPaused: boolean): DebugProtocol.Thread[] {
  return debuggee.cores.map(({ busy, process }, cpu) => ({
    id: threadOf(cpu),
    name: [`CPU ${cpu}`, ...(isPaused ? [busy ? debuggee.titleOf(process) : say('cpu.idle')] : [])].join(DOT),
  }));
}

export function framesOf(debuggee: Debuggee, client: Client, cpu: number): DebugProtocol.StackFrame[] {
  const { machine, cores } = debuggee;
  const { words } = machine.hardware.memory;
  const frames = cores[cpu].busy ? stackOf(debuggee, cpu).slice(0, BYSTANDER) : idleFramesOf(debuggee, cpu);
  return frames.map(({ name, place, index, bystander }, depth) => ({
    id: threadOf(cpu) * THREAD + (bystander ? BYSTANDER + bystander.slot : depth),
    name,
    ...(place ? client.place(place) : { line: 0, column: 0, presentationHint: 'label' }),
    instructionPointerReference: index === undefined ? undefined : referenceOf(machine, { words, index }),
  }));
}

function stackOf(debuggee: Debuggee, cpu: number): Frame[] {
  const { process, cpu: hardware } = debuggee.cores[cpu];
  const { words } = debuggee.machine.hardware.memory;
  const { pid, base, disk } = process;
  if (debuggee.info.table) {
    const left = say('job.left', { time: decimal(remainingOf(debuggee, process), 2) });
    return [{ name: `${debuggee.titleOf(process)}${DOT}${left}`, place: debuggee.positionOf(process) }];
  }
  const file = debuggee.sources.byDisk[disk];
  const [pc, next] = [hardware.registers[PC], addressAtFault(hardware.registers)];
  const calls = callsOf(debuggee, process);
  return [next, ...calls].flatMap((address, depth): Frame[] => {
    const index = base + address;
    const strayed = depth === 0 && address !== pc ? say('cpu.strayed', { pc }) : undefined;
    const statements = debuggee.statementsAt(process, address, depth === 0 && !strayed);
    if (statements.length === 0) {
      const operand = address + 1 < PARTITION_WORDS ? words[index + 1] : undefined;
      const remark = strayed ?? meaning(words[index], operand) ?? spell(words[index]);
      return [{ name: `P${pid} +${address}${DOT}${remark}`, place: debuggee.placeOf(process, address), index }];
    }
    const routine =
      depth < calls.length
        ? (file.labelAt(process.address, words[base + calls[depth] + 1])?.name ?? `+${address}`)
        : (programName(debuggee.info, process) ?? `+${address}`);
    // Each macro that the word is in has a frame, as a routine has.
    const frames = statements.map(({ macro, text }, level) => ({
      name: plain(`P${pid} ${macro ?? routine}${DOT}${strayed ?? text.replace(/\s+/g, ' ')}`),
      place: file.placeOf(process.address + address, level),
      index,
    }));
    return frames.reverse();
  });
}
