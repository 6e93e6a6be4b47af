import type { RunStatus, Speed, Stepping } from '../../trace/run';
import type { Client } from '../client';
import type { Debuggee } from '../debuggee';
import type { Motion, Progress } from './motion';
import { narrate, outsetOf, type Outset } from './narration';
import { Pace } from './pace';
import { Reporter } from './reporter';
import { explainStandstill } from './standstill';

/** The longest that a request should wait for the machine. */
const SHIFT_MS = 10;
const FEWEST_BATCH_TICKS = 16;
const MOST_BATCH_TICKS = 65_536;

/** Carries out one motion at a time, in short shifts between which requests are served. It sleeps when it can. */
export class Runner {
  readonly reporter: Reporter;
  stepping: Stepping;
  activity: RunStatus['activity'] = 'paused';
  private readonly pace: Pace;
  private motion?: Motion;
  private outset: Outset;
  private announced = false;
  /** The motion has not done its first piece yet. */
  private isNew = false;
  private batchTicks = 256;
  private cancelShift?: () => void;

  constructor(
    private readonly debuggee: Debuggee,
    client: Client,
    /** Does work when no request is being served. */
    private readonly takeTurn: (work: () => Promise<void>) => void,
  ) {
    this.pace = new Pace(debuggee.launch.speed);
    this.stepping = debuggee.launch.stepping;
    this.outset = outsetOf(debuggee);
    this.reporter = new Reporter(debuggee, client, () => this.status);
  }

  private get status(): RunStatus {
    const { tick, simulation, canRewind } = this.debuggee;
    const { activity, stepping, pace } = this;
    return {
      // A failure can leave the machine in the middle of a batch, of which nothing was recorded.
      tick: Math.min(tick, simulation.horizon),
      horizon: simulation.horizon,
      activity,
      speed: pace.speed,
      stepping,
      canRewind,
      fullAt: simulation.trace.fullAt,
    };
  }

  /** A motion's first piece never waits, so that Pause or a step works however far behind the client is. */
  private get waitsForClient(): boolean {
    return this.reporter.feed.behind && !this.isNew;
  }

  /** Begins a motion, in place of any that is under way. */
  start(motion: Motion): void {
    if (this.activity === 'paused' || !motion.interrupts) this.outset = outsetOf(this.debuggee);
    if (this.activity === 'paused') this.announced = false;
    this.motion = motion;
    this.isNew = true;
    this.wake();
  }

  /** Has a resting or sleeping motion look again. */
  wake(): void {
    if (!this.motion) return;
    const wasResting = this.activity === 'resting';
    this.activity = 'running';
    if (wasResting) this.reporter.send();
    this.pace.restart();
    this.schedule(0);
  }

  setSpeed(speed: Speed): void {
    this.pace.speed = speed;
    if (this.activity === 'running') this.wake();
  }

  end(): void {
    this.cancelShift?.();
    this.motion = undefined;
    this.activity = 'ended';
  }

  private schedule(waitMs: number): void {
    this.cancelShift?.();
    const begin = (): void => this.takeTurn(() => this.workShift());
    if (waitMs > 0) {
      const timer = setTimeout(begin, waitMs);
      this.cancelShift = () => clearTimeout(timer);
    } else {
      const immediate = setImmediate(begin);
      this.cancelShift = () => clearImmediate(immediate);
    }
  }

  private async workShift(): Promise<void> {
    const { motion, reporter, pace, debuggee } = this;
    if (!motion || this.activity !== 'running') return;
    const end = performance.now() + SHIFT_MS;
    let progress: Progress = [];
    while (progress !== 'rest' && progress.length === 0 && performance.now() < end && !this.waitsForClient) {
      // A machine with nothing to do should say so at once, however slow its pace.
      const ticks = motion.paced && !debuggee.simulation.exhausted ? pace.ticksDue : Infinity;
      if (ticks === 0) break;
      progress = await this.proceed(motion, Math.min(ticks, this.batchTicks));
    }

    if (progress !== 'rest' && progress.length > 0) {
      this.motion = undefined;
      this.activity = 'paused';
      return reporter.stopped(
        progress,
        narrate(
          debuggee,
          this.outset,
          progress.some(({ reason }) => reason === 'step'),
        ),
      );
    }
    if (!this.announced) reporter.resumed(motion.only);
    this.announced = true;
    if (progress === 'rest') {
      this.activity = 'resting';
      reporter.tell(explainStandstill(debuggee));
      return reporter.send();
    }
    const reportMs = reporter.waitMs(motion.isLeap);
    const waitMs = reporter.feed.behind ? reportMs : motion.paced ? pace.waitMs : 0;
    if (reportMs === 0 || (waitMs > 2 * reportMs && !reporter.feed.behind)) reporter.send();
    this.schedule(waitMs);
  }

  /** Does one piece of a motion, and sizes the next so that it takes about half a shift. */
  private async proceed(motion: Motion, ticks: number): Promise<Progress> {
    const { debuggee } = this;
    const [began, tick] = [performance.now(), debuggee.tick];
    this.isNew = false;
    const progress = await motion.proceed(ticks);
    const tookMs = performance.now() - began;
    if (tookMs > SHIFT_MS) this.batchTicks = Math.max(FEWEST_BATCH_TICKS, this.batchTicks >> 1);
    else if (tookMs < SHIFT_MS / 4 && debuggee.tick - tick === this.batchTicks)
      this.batchTicks = Math.min(MOST_BATCH_TICKS, 2 * this.batchTicks);
    if (motion.paced) this.pace.spend(debuggee.tick - tick);
    return progress;
  }
}
