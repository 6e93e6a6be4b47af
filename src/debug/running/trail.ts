import type { Debuggee } from '../debuggee';
import type { Motion } from './motion';

const MOST_STEPS = 10_000;

interface Step {
  readonly from: number;
  readonly to: number;
  /** Where it began. */
  readonly cpu: number;
}

/** The steps that the user has taken, so that Step Back can undo one whole, however many ticks it took. */
export class Trail {
  private steps: Step[] = [];

  /** The same motion, which is remembered when it stops. */
  follow(debuggee: Debuggee, cpu: number, motion: Motion): Motion {
    const from = debuggee.tick;
    const proceed: Motion['proceed'] = async (ticks) => {
      const progress = await motion.proceed(ticks);
      if (progress !== 'rest' && progress.length > 0 && debuggee.tick > from) {
        this.forgetAfter(from);
        this.steps = [...this.steps.slice(-MOST_STEPS), { from, to: debuggee.tick, cpu }];
      }
      return progress;
    };
    return { ...motion, proceed };
  }

  stepTo(tick: number): Step | undefined {
    return this.steps.findLast(({ to }) => to === tick);
  }

  forgetAfter(tick: number): void {
    this.steps = this.steps.filter(({ to }) => to <= tick);
  }
}
