import type { Theme } from './colours';
import type { Family, Lane, RunIndex } from './run-index';
import type { Rectangle, Scene } from './scene';

/** The ticks in sight. They need not be whole. */
export interface View {
  readonly from: number;
  readonly to: number;
}

/** What the legend can hide: a family of marks, the timer's plain ticks, or the lanes of processes or semaphores. */
export type Filter = Family | 'timer' | 'processes' | 'semaphores';

/** A lane and where its bars go. */
export interface Row {
  readonly lane: Lane;
  readonly y: number;
  readonly height: number;
}

export const FONTS = {
  heading: { size: 12, bold: true },
  bar: { size: 12, bold: true },
  plain: { size: 11 },
  small: { size: 10 },
} as const;

/** What all parts of one picture share: the run, the scene to draw on, and the map from ticks to pixels. */
export class Frame {
  readonly pixelsPerTick: number;
  /** The whole ticks in sight that the trace tells of. */
  readonly first: number;
  readonly end: number;

  constructor(
    readonly index: RunIndex,
    readonly scene: Scene,
    readonly theme: Theme,
    readonly view: View,
    readonly left: number,
    readonly right: number,
  ) {
    this.pixelsPerTick = (right - left) / (view.to - view.from);
    this.end = Math.min(index.ticks, Math.ceil(view.to));
    this.first = Math.min(this.end, Math.max(0, Math.floor(view.from)));
  }

  /** Where a tick begins, kept inside the plot. */
  x(tick: number): number {
    return Math.max(this.left, Math.min(this.right, this.left + (tick - this.view.from) * this.pixelsPerTick));
  }

  shows(tick: number): boolean {
    return tick >= this.view.from && tick <= this.view.to;
  }

  /** The part of a row between two ticks that is both in sight and recorded. */
  area({ y, height }: Pick<Row, 'y' | 'height'>, from: number, to: number): Rectangle {
    const x = this.x(from);
    return { x, y, width: Math.max(0, this.x(Math.min(to, this.end)) - x), height };
  }

  /** The least power of two ticks that is `pixels` wide. */
  step(pixels: number): number {
    return 2 ** Math.max(0, Math.ceil(Math.log2(pixels / this.pixelsPerTick)));
  }
}
