// Threads and their stacks.
import type { DebugProtocol } from '@vscode/debugprotocol';
import { addressAtFault, PC } from '../../hardware/context';
import { meaning, spell } from '../../isa/disassemble';
import { PARTITION_WORDS } from '../../isa/word';
import { say } from '../../messages/say';
import { threadOf, type Client, type ClientPlace } from '../client';
import type { Debuggee } from '../debuggee';
import { referenceOf } from './addresses';
import { callersOf } from './calls';
import { DOT } from './words';

/** More than a stack can hold. A frame's identifier tells its CPU, so one from an earlier stop still works. */
const FRAMES_A_CPU = 1000;

export function cpuOfFrame(frameId: number): number {
  return Math.floor(frameId / FRAMES_A_CPU) - 1;
}

export function threadsOf(debuggee: Debuggee): DebugProtocol.Thread[] {
  return debuggee.cores.map(({ busy, process }, cpu) => ({
    id: threadOf(cpu),
    name: `CPU ${cpu}${DOT}${busy ? debuggee.nameOf(process) : say('cpu.idle')}`,
  }));
}

/** The dummy's program is on no disk. It is given a text all the same, or an idle CPU could not take the focus. */
export function dummyText(): string {
  return `${say('cpu.dummyText').replace(/^/gm, '// ')}\nJ P A 0\n`;
}

function dummyPlace(client: Client): ClientPlace {
  const place = client.place({ path: 'dummy.disk', line: dummyText().split('\n').length - 1, column: 1 });
  return { ...place, source: { name: place.source.name, sourceReference: 1 } };
}

export function framesOf(debuggee: Debuggee, client: Client, cpu: number): DebugProtocol.StackFrame[] {
  const {
    busy,
    process,
    cpu: { registers },
  } = debuggee.cores[cpu];
  const { words } = debuggee.machine.hardware.memory;
  const calls = callersOf(debuggee.viewFrom(cpu)).map(({ returnAddress }) => returnAddress - 2);
  return [addressAtFault(registers), ...calls].map((address, depth) => {
    const index = process.base + address;
    const operand = address + 1 < PARTITION_WORDS ? words[index + 1] : undefined;
    const strayed = depth === 0 && address !== registers[PC];
    const doing = strayed
      ? say('cpu.strayed', { pc: registers[PC] })
      : (meaning(words[index], operand) ?? spell(words[index]));
    const written = busy ? debuggee.placeOf(process, address) : undefined;
    return {
      id: threadOf(cpu) * FRAMES_A_CPU + depth,
      name: `${busy ? `P${process.pid}` : 'dummy'} +${address}${DOT}${doing}`,
      ...(written ? client.place(written) : busy ? { line: 0, column: 0 } : dummyPlace(client)),
      instructionPointerReference: referenceOf(debuggee.machine, { words, index }),
    };
  });
}
