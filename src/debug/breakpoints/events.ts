// Function breakpoints, whose names are kernel events.
import { foresee } from '../../engine/foresight';
import { SYSTEM_CALLS } from '../../isa/calls';
import { Interrupt, interruptName } from '../../isa/interrupts';
import { quote, UserError } from '../../messages/errors';
import { say } from '../../messages/say';
import { Kind, type TraceRecord } from '../../trace/records';
import type { Trigger } from './trigger';

const TRAPS = [Interrupt.IllegalInstruction, Interrupt.IllegalAccess, ...SYSTEM_CALLS.map((call) => call.number)];
const DEVICES = [Interrupt.Timer, Interrupt.Disk0, Interrupt.Disk1, Interrupt.Console];
const SWITCH = 'switch';

const EVENT_NAMES = [...[...TRAPS, ...DEVICES].map(interruptName), SWITCH];

/** Takes a name, `INT 36`, `I N T 36` or `36`, in any case. */
export function eventTrigger(name: string): Trigger {
  const squeezed = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, '');
  const wanted = squeezed(name).replace(/^int(?=\d)/, '');
  if (wanted === SWITCH) return switchTrigger;
  const matches = (interrupt: Interrupt): boolean =>
    [squeezed(interruptName(interrupt)), `${interrupt}`].includes(wanted);
  const [trap, device] = [TRAPS.find(matches), DEVICES.find(matches)];
  if (trap) return trapTrigger(trap);
  if (device) return deviceTrigger(device);
  throw new UserError(say('breakpoint.noEvent', { name: quote(name), names: EVENT_NAMES.join(', ') }));
}

/** Stops before the instruction, with the arguments still in the registers. */
function trapTrigger(trap: Interrupt): Trigger {
  return {
    reason: 'function breakpoint',
    wires: () => ({ traps: [trap] }),
    fired: (debuggee) =>
      debuggee.arrivals
        .filter(({ busy, cpu }) => busy && foresee(cpu.registers, debuggee.machine.hardware.memory.words) === trap)
        .map(({ cpu, pid }) => ({
          view: debuggee.viewFrom(cpu.index),
          why: say('stop.trap', { pid, name: interruptName(trap), number: trap }),
        })),
  };
}

/** Stops after the tick in which the kernel served it. As in the trace, a timer interrupt counts if it ends a slice. */
function deviceTrigger(interrupt: Interrupt): Trigger {
  return {
    reason: 'function breakpoint',
    wires: () => ({ kinds: [Kind.Entry] }),
    fired: (debuggee) =>
      debuggee.lastRecords
        .filter(({ kind, detail }) => kind === Kind.Entry && detail === interrupt)
        .map(({ unit: cpu }) => ({
          view: debuggee.viewFrom(cpu),
          why: say('stop.interrupt', { cpu, name: interruptName(interrupt), number: interrupt }),
        })),
  };
}

/** A process that comes straight back after its slice is no switch. */
const switchTrigger: Trigger = {
  reason: 'function breakpoint',
  wires: () => ({ kinds: [Kind.Running] }),
  fired(debuggee) {
    const records = debuggee.lastRecords;
    const executed = ({ pid, unit }: TraceRecord): boolean =>
      records.some((entry) => entry.kind === Kind.Entry && entry.unit === unit && entry.pid === pid);
    return records
      .filter((record) => record.kind === Kind.Running && !executed(record))
      .map(({ unit: cpu, pid }) => ({ view: debuggee.viewFrom(cpu), why: say('stop.switch', { cpu, pid }) }));
  },
};
