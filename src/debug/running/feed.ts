import type { RunStatus } from '../../trace/run';
import { consoleLineAt, isOnConsole } from '../../trace/transcript';
import type { Client } from '../client';
import type { Debuggee } from '../debuggee';
import { overviewOf } from '../inspecting/overview';
import { pack } from '../packing';

const CONSOLE_LINES = 100;
/** A client that is sent much more than this at a time is slow to show a pause. */
const MOST_UNSENT_RECORDS = 32_768;

/** Keeps the client's copy of the trace, and of the machine's console, up to date. The timeline draws from it. */
export class Feed {
  /** The last event that the client has dealt with, if it is one that tells. */
  received = Infinity;
  /** Whether it has asked for packed records. */
  packs = false;
  private serial = 0;
  private sent = 0;
  /** The indexes of the last records on the console before the one at `consoleEnd`. */
  private console: number[] = [];
  private consoleEnd = 0;
  private consoleChanged = false;

  constructor(
    private readonly debuggee: Debuggee,
    private readonly client: Client,
  ) {}

  /** The machine should wait for the next `send`. */
  get behind(): boolean {
    return this.debuggee.simulation.trace.length - this.sent >= MOST_UNSENT_RECORDS;
  }

  /** More events would only queue up in the client, ahead of the one that shows a pause. */
  get clientIsBusy(): boolean {
    return this.received < this.serial;
  }

  /** The trace has been cut to this many records. */
  cut(recorded: number): void {
    this.sent = Math.min(this.sent, recorded);
    this.moveConsole();
  }

  send(status: RunStatus): void {
    const { simulation } = this.debuggee;
    const { trace } = simulation;
    const words = trace.words(this.sent, trace.length);
    this.moveConsole();
    this.client.custom('sopa/progress', {
      serial: ++this.serial,
      status,
      overview: overviewOf(this.debuggee),
      from: this.sent,
      records: (this.packs ? pack(words) : Buffer.from(words.buffer)).toString('base64'),
      packed: this.packs || undefined,
      console: this.consoleChanged ? this.console.map((index) => consoleLineAt(trace, index, simulation)) : undefined,
    });
    this.sent = trace.length;
    this.consoleChanged = false;
  }

  private moveConsole(): void {
    const { trace, recorded } = this.debuggee.simulation;
    const end = Math.min(recorded, trace.length);
    const kept = this.console.filter((index) => index < end);
    const lostSome = kept.length < this.console.length;
    const found: number[] = [];
    for (let index = end - 1; index >= (lostSome ? 0 : this.consoleEnd) && found.length < CONSOLE_LINES; index--) {
      if (isOnConsole(trace, index)) found.unshift(index);
    }
    this.console = lostSome ? found : [...kept, ...found].slice(-CONSOLE_LINES);
    this.consoleChanged ||= lostSome || found.length > 0;
    this.consoleEnd = end;
  }
}
