import { Interrupt } from '../isa/interrupts';
import { printed } from '../isa/word';
import { plain } from '../messages/errors';
import { messageAt, type Sources } from './notices';
import { Kind } from './records';
import type { ConsoleLine } from './run';
import type { Trace } from './trace';
import { DUMMY_PID } from './vocabulary';

/** Whether the record at `index` shows on the machine's console. */
export function isOnConsole(trace: Trace, index: number): boolean {
  const kind = trace.kind(index);
  return (
    kind === Kind.Print || kind === Kind.Notice || (kind === Kind.Entry && trace.detail(index) === Interrupt.Console)
  );
}

export function consoleLineAt(trace: Trace, index: number, sources: Sources): ConsoleLine {
  const { tick, kind, pid, value } = trace.at(index);
  if (kind === Kind.Print) return { tick, pid, source: 'program', text: printed(value) };
  if (kind === Kind.Notice) return { ...messageAt(trace, index, sources), source: 'kernel' };
  return { tick, pid: DUMMY_PID, source: 'operator', text: plain(sources.line(value).slice(0, 200)) };
}

/** What the console showed, from the record at `from` up to the one at `to`. */
export function* transcriptOf(trace: Trace, sources: Sources, from = 0, to = trace.length): Generator<ConsoleLine> {
  for (let index = from; index < to; index++) if (isOnConsole(trace, index)) yield consoleLineAt(trace, index, sources);
}

export function showConsoleLine({ tick, pid, source, text }: ConsoleLine): string {
  const speaker = { operator: '>', program: `P${pid}:`, kernel: 'SOPA:' }[source];
  return stamped(tick, `${speaker} ${text}`);
}

/** Whole lines, the first with the tick in its margin. */
export function stamped(tick: number, text: string): string {
  const margin = `[${tick}] `.padStart(9);
  return `${margin}${text.replaceAll('\n', `\n${' '.repeat(margin.length)}`)}\n`;
}
