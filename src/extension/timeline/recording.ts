import { recordsIn } from '../../debug/packing';
import type { CustomEvents } from '../../debug/protocol';
import { UserError } from '../../messages/errors';
import { say } from '../../messages/say';
import type { ConsoleLine, RecordedRun, RunInfo, RunStatus } from '../../trace/run';
import type { ToPage } from '../../timeline/messages';
import { Trace } from '../../trace/trace';

/** The extension's copy of a debugged run. It outlives both the debug session and the panel. */
export class Recording implements RecordedRun {
  readonly trace = new Trace();
  status?: RunStatus;
  console: readonly ConsoleLine[] = [];
  private cuts = 0;

  constructor(readonly info: RunInfo) {}

  get ticks(): number {
    return this.status?.horizon ?? 0;
  }

  update({ status, from, records, packed, console }: CustomEvents['sopa/progress']): void {
    if (from < this.trace.length) this.cuts++;
    this.trace.truncate(from);
    this.trace.append(recordsIn({ records, packed }));
    this.trace.fullAt = status.fullAt;
    this.status = status;
    this.console = console ?? this.console;
  }

  /** For a reader that takes its time. The run may go on meanwhile, but records that it is reading must not go. */
  *whileUncut<Piece>(pieces: Iterable<Piece>): Iterable<Piece> {
    const { cuts } = this;
    for (const piece of pieces) {
      yield piece;
      if (this.cuts !== cuts) throw new UserError(say('timeline.changed'));
    }
  }

  end(): void {
    this.status &&= { ...this.status, activity: 'ended' };
  }
}

/** A megabyte: the page takes that in without missing many frames. */
const RECORDS_A_MESSAGE = 65_536;

/** Keeps a page's copy of a recording up to date, with one message on its way at a time. */
export class Feed {
  /** Whether the page has been sent the whole run as it stood at some moment, and so can draw it. */
  whole = false;
  private recording?: Recording;
  private sent = 0;
  private behind = false;
  private awaitingReceipt = false;

  constructor(private readonly post: (message: ToPage) => void) {}

  show(recording: Recording): void {
    this.recording = recording;
    this.whole = false;
    this.post({ type: 'run', info: recording.info });
    this.changed(0);
  }

  /** The recording has changed, but not its first `kept` records. */
  changed(kept = Infinity): void {
    this.sent = Math.min(this.sent, kept);
    this.behind = true;
    this.pump();
  }

  received(): void {
    this.awaitingReceipt = false;
    this.pump();
  }

  private pump(): void {
    if (!this.recording || !this.behind || this.awaitingReceipt) return;
    const { trace, status, console } = this.recording;
    const from = this.sent;
    this.sent = Math.min(trace.length, from + RECORDS_A_MESSAGE);
    this.behind = this.sent < trace.length;
    this.whole ||= !this.behind;
    this.awaitingReceipt = true;
    const records = Buffer.from(trace.words(from, this.sent).buffer).toString('base64');
    this.post({ type: 'update', from, records, state: status && !this.behind ? { status, console } : undefined });
  }
}
