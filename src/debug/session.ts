import { UserError } from '../messages/errors';
import { say } from '../messages/say';
import { Breakpoints } from './breakpoints/breakpoints';
import type { Client } from './client';
import { Debuggee } from './debuggee';
import { Arrangement } from './inspecting/arrangement';
import { References } from './inspecting/references';
import type { Launch } from './launch';
import { forward, type Goal } from './running/forward';
import { keepRunning, runToEntry } from './running/goals';
import type { Motion } from './running/motion';
import { Runner } from './running/runner';
import { Trail } from './running/trail';
import { Sources } from './sources/sources';

/** One debug run, from before its launch to its end: what the handlers of requests work on. */
export class Session {
  readonly sources = new Sources();
  readonly breakpoints = new Breakpoints(this.sources);
  readonly references = new References();
  readonly arrangement = new Arrangement();
  readonly trail = new Trail();
  private live?: { readonly debuggee: Debuggee; readonly runner: Runner };
  private configured = false;
  private ended = false;

  constructor(
    readonly client: Client,
    private readonly takeTurn: (work: () => Promise<void>) => void,
  ) {}

  get isLive(): boolean {
    return this.live !== undefined;
  }

  get debuggee(): Debuggee {
    return this.mustBeLive().debuggee;
  }

  get runner(): Runner {
    return this.mustBeLive().runner;
  }

  launch(launch: Launch): void {
    if (this.live || this.ended) throw new UserError(say('session.launched'));
    const debuggee = new Debuggee(launch, this.sources);
    const runner = new Runner(debuggee, this.client, this.takeTurn);
    this.live = { debuggee, runner };
    debuggee.engine.onFailure = (error) => this.takeTurn(() => Promise.reject(error));
    debuggee.simulation.onBranch = (recorded) => {
      runner.reporter.branched(recorded);
      debuggee.milestones?.forget?.();
      this.trail.forgetAfter(debuggee.tick);
      this.breakpoints.forgetAfter(debuggee.tick);
    };
    this.client.custom('sopa/started', {
      info: debuggee.info,
      disks: debuggee.simulation.images.map(({ path }) => path),
    });
    if (this.configured) this.begin();
  }

  /** The launch may come first, but nothing runs until the client has set its breakpoints. */
  configurationDone(): void {
    if (this.live && !this.configured) this.begin();
    this.configured = true;
  }

  move(motion: Motion): void {
    if (!this.configured) throw new UserError(say('session.notConfigured'));
    this.references.clear();
    this.runner.start(motion);
  }

  pursue(goal: Goal): void {
    this.move(this.towards(goal));
  }

  /** Pursues a goal as one step, which Step Back can undo. */
  step(cpu: number, goal: Goal): void {
    this.move(this.trail.follow(this.debuggee, cpu, this.towards(goal)));
  }

  /** Enters console lines, running or paused. */
  enter(lines: readonly string[]): void {
    for (const line of lines) this.debuggee.simulation.enter(line);
    if (this.runner.activity === 'resting') this.runner.wake();
    else this.runner.reporter.send();
  }

  /** The user has changed a word of the machine. */
  edited(): void {
    this.runner.reporter.send();
    const isPaused = this.runner.activity === 'paused';
    if (isPaused) this.runner.reporter.places();
    this.client.invalidate(isPaused ? ['variables', 'stacks'] : ['variables']);
  }

  cpuOfThread(threadId: number): number {
    if (!(threadId - 1 in this.debuggee.cores)) throw new UserError(say('session.noThread', { thread: threadId }));
    return threadId - 1;
  }

  /** Ends the run and its threads. After a `failure` the machine may be in the middle of a tick, and is not saved. */
  async end(failure?: string): Promise<void> {
    if (this.ended) return;
    this.ended = true;
    if (this.live) {
      const { debuggee, runner } = this.live;
      this.live = undefined;
      runner.end();
      runner.reporter.send();
      await debuggee.engine.stop();
      if (failure === undefined && debuggee.launch.saveTo !== undefined) this.save(debuggee, debuggee.launch.saveTo);
    }
    if (failure !== undefined) this.alert(failure);
    this.client.event('terminated');
  }

  /** It heeds the breakpoints, unless this is a run without debugging. */
  private towards(goal: Goal): Motion {
    const { debuggee, runner, breakpoints } = this;
    const lookout = { breakpoints, log: (text: string): void => runner.reporter.log(text) };
    return forward(debuggee, goal, debuggee.launch.noDebug ? undefined : lookout);
  }

  private begin(): void {
    const { stopOnEntry, noDebug } = this.debuggee.launch;
    this.configured = true;
    // A table's first job may be at a breakpoint before the first tick.
    const stops = noDebug ? [] : this.breakpoints.check(this.debuggee, (text) => this.runner.reporter.log(text));
    if (stops.length > 0) return this.move({ proceed: () => stops });
    this.pursue(stopOnEntry && !noDebug ? runToEntry(this.debuggee) : keepRunning(this.debuggee));
  }

  private save(debuggee: Debuggee, folder: string): void {
    try {
      this.client.output('console', say('session.saved', { files: debuggee.saveDisks(folder).join(', ') }));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.alert(error.message);
    }
  }

  /** An `important` output is a notification, which goes away; the console keeps its copy. */
  private alert(text: string): void {
    this.client.output('stderr', text);
    this.client.output('important', text);
  }

  private mustBeLive(): NonNullable<Session['live']> {
    if (!this.live) throw new UserError(say(this.ended ? 'session.ended' : 'session.notLaunched'));
    return this.live;
  }
}
