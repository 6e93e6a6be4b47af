import { Interrupt } from '../isa/interrupts';
import { printed } from '../isa/word';
import { plain } from '../messages/errors';
import { explainFailure, Failure } from './failures';
import { messageAt, type Sources } from './notices';
import { Kind } from './records';
import type { ConsoleLine } from './run';
import type { Trace } from './trace';
import { DUMMY_PID } from './vocabulary';

const REMEMBERED_RECORDS = 256;

/** Whether the record at `index` shows on the machine's console. */
export function isOnConsole(trace: Trace, index: number): boolean {
  const kind = trace.kind(index);
  if (kind === Kind.Failed) return isNews(trace, index);
  return (
    kind === Kind.Print || kind === Kind.Notice || (kind === Kind.Entry && trace.detail(index) === Interrupt.Console)
  );
}

/** The end of a file is how reading ends, and a loop that fails in the same way each time is told once. */
function isNews(trace: Trace, index: number): boolean {
  const { pid, unit, detail, value } = trace.at(index);
  if (detail === Failure.EndOfFile) return false;
  for (let earlier = index - 1; earlier >= Math.max(0, index - REMEMBERED_RECORDS); earlier--) {
    if (trace.kind(earlier) !== Kind.Failed || trace.pid(earlier) !== pid) continue;
    if (trace.unit(earlier) === unit && trace.detail(earlier) === detail && trace.value(earlier) === value)
      return false;
  }
  return true;
}

export function consoleLineAt(trace: Trace, index: number, sources: Sources): ConsoleLine {
  const { tick, kind, pid, value } = trace.at(index);
  if (kind === Kind.Print) return { tick, pid, source: 'program', text: printed(value) };
  if (kind === Kind.Failed) return { tick, pid, source: 'kernel', text: explainFailure(trace.at(index)) };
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
