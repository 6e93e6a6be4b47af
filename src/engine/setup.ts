// Setup lines run alone, one after another, before any other line.
import type { Kernel } from '../kernel/kernel';
import { quote, UserError } from '../messages/errors';
import { say } from '../messages/say';
import { record } from '../state/record';
import { messageAt, type Sources } from '../trace/notices';
import { Kind, packHeader, RECORD_WORDS } from '../trace/records';
import type { Trace } from '../trace/trace';
import { End } from '../trace/vocabulary';
import { waitText } from '../trace/wording';

const EXITED = packHeader(Kind.Ended, 0, End.Exit);

/** The host's, but kept in the machine's state so that it goes back with it. */
export class SetupProgress extends record({
  /** Setup lines whose process has exited. */
  exited: 0,
  /** The tick after the last of them, from which the other lines' `@TICK` counts. */
  origin: 0,
}) {
  /** Takes the records of a batch of the setup, which ended before `tick`. */
  follow(words: Int32Array, tick: number): void {
    for (let at = 0; at < words.length; at += RECORD_WORDS) if (words[at + 1] === EXITED) this.exited++;
    this.origin = tick;
  }
}

export function setupError(line: string, why: string): UserError {
  return new UserError(say('setup.ended', { line: quote(line), why }));
}

/** Why a setup process that can do no more has not exited: it waits, or the kernel has said what ended it. */
export function whyNoExit(pid: number, kernel: Kernel, trace: Trace, sources: Sources): string {
  const pcb = kernel.partitions.find(pid);
  if (pcb) return say('setup.waits', { pid, what: waitText(pcb.wait, pcb.unit) });
  let index = trace.length - 1;
  while (index >= 0 && trace.kind(index) !== Kind.Notice) index--;
  return index < 0 ? '' : messageAt(trace, index, sources).text;
}
