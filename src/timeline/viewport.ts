import type { View } from './frame';

const LEAST_SPAN = 8;
const FIRST_SPAN = 40;
/** A schedule's steps are only a few ticks long. */
const FIRST_SPAN_OF_PART = 24;
/** Left to itself, the view widens with the run until a slice of ten ticks has just room for a name; then it scrolls. */
const LEAST_PIXELS_A_TICK = 2.4;
/** A run that has come to rest is shown whole if its slices still have room for a number. */
const LEAST_PIXELS_AT_REST = 1.3;
/** How far across the view a running cursor gets. */
const LEAD = 0.96;

/** Where the run stands, as far as the view cares. */
export interface Progress {
  readonly cursor: number;
  readonly ticks: number;
  /** Where the part that matters begins, if not at 0. Left to itself, the view keeps to that part. */
  readonly start?: number;
  readonly running: boolean;
  /** Nothing more will happen unless the user does something. */
  readonly settled: boolean;
}

/** Which ticks are in sight, and how that changes as the run goes on and the user zooms and pans. */
export class Viewport {
  /** Whether the cursor is kept in sight. Panning ends it. */
  following = true;
  private scale: 'automatic' | 'whole' | 'chosen' = 'automatic';
  private from = 0;
  private span = FIRST_SPAN;
  private progress: Progress = { cursor: 0, ticks: 0, running: false, settled: false };

  get view(): View {
    return { from: this.from, to: this.from + this.span };
  }

  get showsAll(): boolean {
    return this.shows(0) && this.shows(this.progress.ticks);
  }

  /** `pixels` is the width of the plot. */
  update(progress: Progress, pixels: number): void {
    const { cursor, ticks, settled } = progress;
    const before = this.progress.cursor;
    const wasInSight = this.shows(before);
    this.progress = progress;
    if (this.scale === 'whole') return this.set(0, Math.max(ticks, LEAST_SPAN));
    if (this.scale === 'automatic') {
      const start = Math.min(progress.start ?? 0, cursor);
      const length = ticks - start;
      const first = start > 0 ? FIRST_SPAN_OF_PART : FIRST_SPAN;
      // In steps, so that the picture stands still while a class watches it grow.
      const steps = Math.ceil(Math.log(Math.max(1, length / LEAD / first)) / Math.log(1.5));
      const wanted = settled && length > 0 ? length / LEAD : first * 1.5 ** steps;
      const fits = settled && wanted * LEAST_PIXELS_AT_REST <= pixels;
      const span = fits ? wanted : Math.min(wanted, pixels / LEAST_PIXELS_A_TICK);
      this.set(span >= length ? start : Math.min(this.from, ticks - LEAD * span), span);
    } else this.set(this.from, this.span);
    if (this.following && (cursor !== before || wasInSight)) this.keepInSight(cursor, cursor !== before);
  }

  /** Narrows the view by `factor` about the point that is `anchor` of the way across it. */
  zoom(factor: number, anchor?: number): void {
    const { cursor, running } = this.progress;
    const atCursor = this.shows(cursor) && (anchor === undefined || (this.following && running));
    const share = atCursor ? (cursor - this.from) / this.span : (anchor ?? 0.5);
    const span = this.limited(this.span / factor);
    this.scale = 'chosen';
    this.set(this.from + share * (this.span - span), span);
  }

  /** Moves by a share of the view's width. */
  pan(share: number): void {
    this.centreOn(this.from + (share + 0.5) * this.span);
  }

  centreOn(tick: number): void {
    this.following = false;
    this.scale = 'chosen';
    this.set(tick - this.span / 2, this.span);
  }

  /** Shows the whole run, and keeps doing so as it grows. */
  fit(): void {
    this.following = true;
    this.scale = 'whole';
    this.set(0, Math.max(this.progress.ticks, LEAST_SPAN));
  }

  follow(): void {
    this.following = true;
    this.keepInSight(this.progress.cursor, false);
  }

  /** Stays where it is while the run goes on. */
  stay(): void {
    this.pan(0);
  }

  shows(tick: number): boolean {
    return tick >= this.from && tick <= this.from + this.span;
  }

  private keepInSight(cursor: number, moved: boolean): void {
    const atEnd = cursor >= this.progress.ticks;
    const pushesEdge = moved && (atEnd || this.progress.running) && cursor > this.from + LEAD * this.span;
    if (pushesEdge || !this.shows(cursor)) this.set(cursor - (pushesEdge || atEnd ? LEAD : 0.5) * this.span, this.span);
  }

  private limited(span: number): number {
    return Math.max(LEAST_SPAN, Math.min(span, Math.max(FIRST_SPAN, 1.6 * this.progress.ticks)));
  }

  private set(from: number, span: number): void {
    this.span = this.limited(span);
    this.from = Math.max(0, Math.min(from, Math.max(this.progress.start ?? 0, this.progress.ticks - 0.8 * this.span)));
  }
}
