import { Kind } from '../trace/records';
import type { Trace } from '../trace/trace';
import { NONE, RecordList } from './lists';

/** A stretch of one lane, `to` exclusive. `record` began it; it is `NONE` where the lane is idle. */
export interface Span {
  readonly record: number;
  readonly from: number;
  readonly to: number;
}

/** How a track's time is divided when it is summed up. */
export interface Classes {
  readonly count: number;
  /** The class of the span that a record begins, or `NONE` if it begins idle time. */
  of(trace: Trace, record: number): number;
}

/** Records between two running totals: the most that a sum has to walk. */
const STRIDE = 16;
const NO_TOTALS = new Int32Array();

/**
 * The records that change what one lane shows. It keeps running totals, so that the exact share of each class in any
 * stretch of time costs two searches, however many spans the stretch holds.
 */
export class Track extends RecordList {
  /** For each whole stride, the ticks of each class before it. They are worked out when a sum first needs them. */
  private totals = NO_TOTALS;
  private strides = 0;

  constructor(
    trace: Trace,
    readonly classes: Classes,
  ) {
    super(trace);
  }

  override cut(count: number): void {
    super.cut(count);
    this.strides = Math.min(this.strides, Math.floor(Math.max(0, this.length - 1) / STRIDE));
  }

  /** The span that holds `tick`. The last one has no end. */
  spanAt(tick: number, position = this.countBeforeTick(tick) - 1): Span {
    const next = this.startOf(position + 1);
    if (position < 0) return { record: NONE, from: 0, to: next };
    const record = this.get(position);
    const [from, to] = [this.startOf(position), this.endOf(position, next)];
    if (tick >= to) return { record: NONE, from: to, to: next };
    return { record: this.classes.of(this.trace, record) === NONE ? NONE : record, from, to };
  }

  /** The span that `record`, one of this track's, begins. It may last no time. */
  spanOf(record: number, position = this.countBefore(record)): Span {
    return { record, from: this.startOf(position), to: this.endOf(position, this.startOf(position + 1)) };
  }

  /** The ticks before `tick` that went to each class. */
  ticksBefore(tick: number, position = this.countBeforeTick(tick) - 1): number[] {
    const { count } = this.classes;
    const stride = Math.floor(Math.max(0, position) / STRIDE);
    if (stride > this.strides) this.totalUpTo(stride);
    const sums: number[] = [];
    for (let slot = 0; slot < count; slot++) sums.push(stride === 0 ? 0 : this.totals[stride * count + slot]);
    this.addSpans(sums, 0, stride * STRIDE, position, tick);
    return sums;
  }

  private totalUpTo(stride: number): void {
    const { count } = this.classes;
    if (this.totals.length <= stride * count) {
      const larger = new Int32Array(Math.ceil((1.25 * this.length) / STRIDE + 1) * count);
      larger.set(this.totals);
      this.totals = larger;
    }
    const { totals } = this;
    for (let done = this.strides; done < stride; done++) {
      for (let at = done * count; at < (done + 1) * count; at++) totals[at + count] = totals[at];
      this.addSpans(totals, (done + 1) * count, done * STRIDE, (done + 1) * STRIDE - 1, Infinity);
    }
    this.strides = stride;
  }

  /** Adds the spans from `first` to `last`, cut at `tick`, to the sums that begin at `offset`. */
  private addSpans(sums: number[] | Int32Array, offset: number, first: number, last: number, tick: number): void {
    const { trace, classes } = this;
    let from = this.startOf(first);
    for (let position = first; position <= last; position++) {
      const next = this.startOf(position + 1);
      const slot = next > from ? classes.of(trace, this.get(position)) : NONE;
      if (slot !== NONE) sums[offset + slot] += Math.min(tick, this.endOf(position, next)) - from;
      from = next;
    }
  }

  private startOf(position: number): number {
    return position < this.length ? this.trace.tick(this.get(position)) + 1 : Infinity;
  }

  /** A disk operation says how long it lasts; all else lasts until the next record. */
  private endOf(position: number, next: number): number {
    const record = this.get(position);
    return this.trace.kind(record) === Kind.DiskIssue ? this.startOf(position) + this.trace.value(record) : next;
  }
}
