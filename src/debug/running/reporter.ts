import { say } from '../../messages/say';
import type { RunStatus } from '../../trace/run';
import { consoleLineAt, isOnConsole, showConsoleLine, stamped } from '../../trace/transcript';
import { threadOf, type Client } from '../client';
import type { Debuggee } from '../debuggee';
import { placesOf } from '../inspecting/processes';
import { Feed } from './feed';
import { byThread, type Stop } from './motion';
import { inLines } from './narration';
import { Output } from './output';

/** While running, the client hears from the machine no more often than this. */
const INTERVAL_MS = 40;
const BUSY_WAIT_MS = 5;
const CATEGORIES = { program: 'stdout', operator: 'console', kernel: 'stderr' } as const;

/** Everything that the client is told of a run without asking. */
export class Reporter {
  readonly feed: Feed;
  private readonly output: Output;
  private lastSent = 0;
  private toldFull = false;

  constructor(
    private readonly debuggee: Debuggee,
    private readonly client: Client,
    private readonly status: () => RunStatus,
  ) {
    this.feed = new Feed(debuggee, client);
    this.output = new Output(client);
    debuggee.onNews = () => this.collect();
  }

  /** How long until the next report is due. */
  get waitMs(): number {
    return Math.max(this.feed.clientIsBusy ? BUSY_WAIT_MS : 0, this.lastSent + INTERVAL_MS - performance.now());
  }

  /** Takes the console's lines from a batch that was no replay. */
  private collect(): void {
    const { recent, simulation } = this.debuggee;
    const indexes: number[] = [];
    for (let index = 0; index < recent.length; index++) if (isOnConsole(recent, index)) indexes.push(index);
    this.output.add(indexes.length, (position) => {
      const line = consoleLineAt(recent, indexes[position], simulation);
      return { category: CATEGORIES[line.source], text: showConsoleLine(line) };
    });
  }

  /** A logpoint's line. */
  log(text: string): void {
    this.output.add(1, () => ({ category: 'console', text: stamped(this.debuggee.tick, text) }));
  }

  /** The debugger's own remark, which is never left out. */
  tell(text: string): void {
    this.output.flush();
    this.client.output('console', stamped(this.debuggee.tick, text));
  }

  send(): void {
    const status = this.status();
    if (status.activity !== 'running' || !this.output.isFlooded) this.output.flush();
    if (status.fullAt !== null && !this.toldFull) this.tell(say('debug.traceFull', { tick: status.fullAt }));
    this.toldFull = status.fullAt !== null;
    this.feed.send(status);
    this.lastSent = performance.now();
  }

  /** A motion is taking long enough for the client to show it. */
  resumed(): void {
    this.client.event('continued', { threadId: threadOf(this.debuggee.focus), allThreadsContinued: true });
    // This has the client read the threads' names again.
    this.client.event('thread', { reason: 'started', threadId: threadOf(0) });
    this.client.custom('sopa/places', { places: [] });
  }

  places(): void {
    this.client.custom('sopa/places', { places: placesOf(this.debuggee) });
  }

  /** `news` is what the kernel did on the way. */
  stopped(stops: readonly Stop[], news: string): void {
    const threads = byThread(stops);
    this.debuggee.focus = threads[0].cpu;
    const told = [inLines(news), ...new Set(threads.map(({ why }) => why))].filter(Boolean).join('\n');
    if (told) this.tell(told);
    this.send();
    this.places();
    threads.forEach(({ reason, cpu, why, breakpointIds }, index) => {
      const body = {
        reason,
        description: say(`reason.${reason}`),
        text: [why, news].filter(Boolean).join(' ') || undefined,
        threadId: threadOf(cpu),
        allThreadsStopped: true,
        preserveFocusHint: index > 0,
        hitBreakpointIds: reason === 'exception' ? undefined : breakpointIds,
      };
      this.client.event('stopped', body);
    });
  }
}
