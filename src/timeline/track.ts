import { Kind } from '../trace/records';
import type { Trace } from '../trace/trace';
import { IntList, NONE, RecordList } from './lists';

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

/**
 * The records that change what one lane shows. It keeps running totals, so that the exact share of each class in any
 * stretch of time costs two searches, however many spans the stretch holds.
 */
export class Track extends RecordList {
  /** For each whole stride, the ticks of each class up to its end. */
  private totals?: IntList;

  constructor(
    trace: Trace,
    readonly classes: Classes,
  ) {
    super(trace);
  }

  override push(record: number): void {
    super.push(record);
    const last = this.length - 1;
    if (last === 0 || last % STRIDE !== 0) return;
    const totals = this.sum(last - 1, Infinity);
    this.totals ??= new IntList();
    for (const total of totals) this.totals.push(total);
  }

  override cut(count: number): void {
    super.cut(count);
    if (this.totals) this.totals.length = Math.floor(Math.max(0, this.length - 1) / STRIDE) * this.classes.count;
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
    return this.sum(position, tick);
  }

  /** Sums the spans up to and including the one at `last`, cut at `tick`. */
  private sum(last: number, tick: number): number[] {
    const { trace, classes } = this;
    const strides = Math.floor(Math.max(0, last) / STRIDE);
    const sums: number[] = [];
    for (let slot = 0; slot < classes.count; slot++) {
      sums.push(strides === 0 ? 0 : this.totals!.get((strides - 1) * classes.count + slot));
    }
    let from = this.startOf(strides * STRIDE);
    for (let position = strides * STRIDE; position <= last; position++) {
      const next = this.startOf(position + 1);
      const slot = next > from ? classes.of(trace, this.get(position)) : NONE;
      if (slot !== NONE) sums[slot] += Math.min(tick, this.endOf(position, next)) - from;
      from = next;
    }
    return sums;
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
