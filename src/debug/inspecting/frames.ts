// Threads and their stacks.
import type { DebugProtocol } from '@vscode/debugprotocol';
import { addressAtFault, PC } from '../../hardware/context';
import { meaning, spell } from '../../isa/disassemble';
import { PARTITION_WORDS } from '../../isa/word';
import type { Pcb } from '../../kernel/process';
import { say } from '../../messages/say';
import { processTitle } from '../../trace/run';
import { DUMMY_PID } from '../../trace/vocabulary';
import { threadOf, type Client, type ClientPlace } from '../client';
import type { Debuggee } from '../debuggee';
import { viewOf, type Viewpoint } from '../expressions/cells';
import { standstillNow } from '../running/standstill';
import { referenceOf } from './addresses';
import { callersOf } from './calls';
import { situationOf } from './processes';
import { DOT } from './words';

// A frame's identifier tells what it shows, so one from an earlier stop still works: the thread in thousands, and
// then the depth of a call or, from `WAITER` on, the slot of a deadlocked process.
const THREAD = 1000;
const WAITER = 500;

interface Frame {
  readonly number: number;
  readonly process: Pcb;
  readonly address: number;
  /** In place of the instruction's meaning. */
  readonly remark?: string;
}

/** A request may have no frame, or a stale one. */
export function viewOfFrame(debuggee: Debuggee, frameId = -1): Viewpoint {
  const cpu = Math.floor(frameId / THREAD) - 1;
  const view = debuggee.viewFrom(cpu in debuggee.cores ? cpu : debuggee.focus);
  const waiter = debuggee.processes.find(({ slot }) => WAITER + slot === frameId % THREAD);
  return waiter ? viewOf(waiter, view) : view;
}

/** A client reads the names once, so they tell who runs only while that cannot change. */
export function threadsOf(debuggee: Debuggee, isPaused: boolean): DebugProtocol.Thread[] {
  return debuggee.cores.map(({ busy, process }, cpu) => ({
    id: threadOf(cpu),
    name: [`CPU ${cpu}`, ...(isPaused ? [busy ? processTitle(debuggee.info, process) : say('cpu.idle')] : [])].join(
      DOT,
    ),
  }));
}

/** The dummy's program is on no disk. It is given a text all the same, or an idle CPU could not take the focus. */
export function dummyText(): string {
  return `${say('cpu.dummyText').replace(/^/gm, '// ')}\nJ P A 0\n`;
}

export function framesOf(debuggee: Debuggee, client: Client, cpu: number): DebugProtocol.StackFrame[] {
  const { words } = debuggee.machine.hardware.memory;
  const waiters = cpu === debuggee.focus && standstillNow(debuggee) === 'deadlock' ? waitersOf(debuggee) : [];
  return [...stackOf(debuggee, cpu), ...waiters].map(({ number, process, address, remark }) => {
    const index = process.base + address;
    const operand = address + 1 < PARTITION_WORDS ? words[index + 1] : undefined;
    const isDummy = process.pid === DUMMY_PID;
    const written = debuggee.placeOf(process, address);
    return {
      id: threadOf(cpu) * THREAD + number,
      name: `${isDummy ? 'dummy' : `P${process.pid}`} +${address}${DOT}${remark ?? meaning(words[index], operand) ?? spell(words[index])}`,
      ...(isDummy ? dummyPlace(client) : written ? client.place(written) : { line: 0, column: 0 }),
      instructionPointerReference: referenceOf(debuggee.machine, { words, index }),
      // The client then shows the first waiter's line instead.
      presentationHint: isDummy && waiters.length > 0 ? 'subtle' : undefined,
    };
  });
}

function stackOf(debuggee: Debuggee, cpu: number): Frame[] {
  const view = debuggee.viewFrom(cpu);
  const { process } = view;
  const { registers } = debuggee.cores[cpu].cpu;
  const address = addressAtFault(registers);
  const remark = address === registers[PC] ? undefined : say('cpu.strayed', { pc: registers[PC] });
  const callers = callersOf(view).map(({ returnAddress }, depth) => ({
    number: depth + 1,
    process,
    address: returnAddress - 2,
  }));
  return [{ number: 0, process, address, remark }, ...callers];
}

/** In a deadlock every CPU is idle, and what matters is the P at which each process waits. */
function waitersOf(debuggee: Debuggee): Frame[] {
  return debuggee.processes.map((process) => ({
    number: WAITER + process.slot,
    process,
    address: debuggee.addressOf(process),
    remark: situationOf(debuggee, process),
  }));
}

function dummyPlace(client: Client): ClientPlace {
  const place = client.place({ path: 'dummy.disk', line: dummyText().split('\n').length - 1, column: 1 });
  return { ...place, source: { name: place.source.name, sourceReference: 1 } };
}
