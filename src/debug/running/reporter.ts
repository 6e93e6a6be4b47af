import { say } from '../../messages/say';
import type { RunStatus } from '../../trace/run';
import { consoleLineAt, isOnConsole, showConsoleLine, stamped } from '../../trace/transcript';
import { threadOf, type Client } from '../client';
import type { Debuggee } from '../debuggee';
import { placesOf } from '../inspecting/processes';
import { Feed } from './feed';
import { asOne, byThread, type Reason, type Stop } from './motion';
import { sentenceOf } from './narration';
import { inLines, Output } from './output';

/** While running, the client hears from the machine no more often than this. */
const INTERVAL_MS = 40;
const BUSY_WAIT_MS = 5;
/** These say less than where the run stands. */
const MUNDANE: readonly Reason[] = ['entry', 'step', 'goto', 'pause'];
const CATEGORIES = { program: 'stdout', operator: 'console', kernel: 'stderr' } as const;

/** Everything that the client is told of a run without asking. */
export class Reporter {
  readonly feed: Feed;
  private readonly output: Output;
  private lastSent = 0;
  private toldFull = false;
  /** The furthest tick reached, which a new input in the past takes back. */
  private horizon = 0;
  /** The kernel's last line on the console since the last stop, which that of the next need not repeat. */
  private lastWarning?: string;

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
  waitMs(isLeap = false): number {
    const dueMs = isLeap && this.feed.behind ? 0 : this.lastSent + INTERVAL_MS - performance.now();
    return Math.max(this.feed.clientIsBusy ? BUSY_WAIT_MS : 0, dueMs);
  }

  /** Takes the console's lines from a batch that was no replay. */
  private collect(): void {
    const { recent, simulation } = this.debuggee;
    this.horizon = simulation.horizon;
    const indexes: number[] = [];
    for (let index = 0; index < recent.length; index++) if (isOnConsole(recent, index)) indexes.push(index);
    this.output.add(indexes.length, (position) => {
      const line = consoleLineAt(recent, indexes[position], simulation);
      if (line.source === 'kernel') this.lastWarning = line.text;
      return {
        category: CATEGORIES[line.source],
        text: showConsoleLine({ ...line, tick: this.debuggee.timeOf(line.tick) }),
      };
    });
  }

  /** A logpoint's line. */
  log(text: string): void {
    this.output.add(1, () => ({ category: 'console', text: this.stamped(text) }));
  }

  /** The debugger's own remark, which is never left out. */
  tell(text: string): void {
    this.output.flush();
    this.client.output('console', this.stamped(inLines(text)));
  }

  send(): void {
    const status = this.status();
    if (status.activity !== 'running' || !this.output.isFlooded) this.output.flush();
    if (status.fullAt !== null && !this.toldFull)
      this.tell(say('debug.traceFull', { moment: this.momentOf(status.fullAt) }));
    this.toldFull = status.fullAt !== null;
    this.feed.send(status);
    this.lastSent = performance.now();
  }

  /** A new input has cut the trace to this many records. */
  branched(recorded: number): void {
    this.feed.cut(recorded);
    this.tell(say('debug.branched', { moment: this.momentOf(this.horizon) }));
    this.horizon = this.debuggee.tick;
  }

  /** A motion, of all CPUs or `only` of one, is taking long enough for the client to show it. */
  resumed(only?: number): void {
    const threadId = threadOf(only ?? this.debuggee.focus);
    this.client.event('continued', { threadId, allThreadsContinued: only === undefined });
    // Nothing else has VS Code read the threads' names again, which tell who ran at the last stop.
    if (this.client.isVsCode) this.client.event('thread', { reason: 'started', threadId });
    this.client.custom('sopa/places', { places: [] });
  }

  places(): void {
    this.client.custom('sopa/places', { places: placesOf(this.debuggee) });
  }

  /** `news` is what the kernel did on the way, in clauses. */
  stopped(stops: readonly Stop[], news: readonly string[]): void {
    const threads = byThread(stops);
    this.debuggee.focus = threads[0].cpu;
    const untold = sentenceOf(news.filter((clause) => !this.lastWarning?.startsWith(clause)));
    const milestone = this.debuggee.milestones?.describe();
    const told = [untold, milestone?.text, ...new Set(threads.map(({ why }) => why))].filter(Boolean).join('\n');
    this.lastWarning = undefined;
    if (told) this.tell(told);
    this.send();
    this.places();
    // Other clients take a second event for a new stop, and some answer it by going on.
    (this.client.isVsCode ? threads : [asOne(threads)]).forEach(({ reason, cpu, why, breakpointIds }, index) => {
      const body = {
        reason,
        description: (MUNDANE.includes(reason) && milestone?.title) || say(`reason.${reason}`),
        text: [why, sentenceOf(news), milestone?.text].filter(Boolean).join(' ') || undefined,
        threadId: threadOf(cpu),
        allThreadsStopped: true,
        preserveFocusHint: index > 0,
        hitBreakpointIds: reason === 'exception' ? undefined : breakpointIds,
      };
      this.client.event('stopped', body);
    });
  }

  private stamped(text: string): string {
    return stamped(this.debuggee.timeOf(this.debuggee.tick), text);
  }

  private momentOf(tick: number): string {
    return say(this.debuggee.info.table ? 'debug.time' : 'debug.tick', { time: this.debuggee.timeText(tick) });
  }
}
