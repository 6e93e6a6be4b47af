import { NONE } from './lists';
import type { Span, Track } from './track';

/** Spans too many to draw, summed up: the share of the time that went to each of the track's classes. */
export interface Crowd {
  readonly shares: readonly number[];
  readonly from: number;
  readonly to: number;
}

export type Piece = Span | Crowd;

/** The spans that meet the ticks from `from` to `to`, uncut. */
export function spansIn(track: Track, from: number, to: number): Span[] {
  const spans: Span[] = [];
  let count = track.countBeforeTick(from);
  for (let tick = from; tick < to;) {
    // Few records share a tick, so the next span is nearly always within reach of a short search.
    const near = Math.min(count + 4, track.length);
    count = track.countBeforeTick(tick, count, near);
    if (count === near) count = track.countBeforeTick(tick, count);
    const span = track.spanAt(tick, count - 1);
    spans.push(span);
    tick = span.to;
  }
  return spans;
}

/**
 * A lane from `from` to `to`, in steps of `step` ticks. A span of two steps or more stays itself; the rest are summed
 * up. Steps begin at multiples of their length, so that the picture does not shimmer as it moves.
 */
export function crowdsIn(track: Track, from: number, to: number, step: number): Piece[] {
  const pieces: Piece[] = [];
  let tick = Math.floor(from / step) * step;
  let count = track.countBeforeTick(tick);
  let before = track.ticksBefore(tick, count - 1);
  const isLong = (span: Span): boolean => Math.min(span.to, to) - span.from >= 2 * step;
  let span = track.spanAt(tick, count - 1);
  while (tick < to) {
    const whole = isLong(span) ? span : undefined;
    let end = Math.min(whole?.to ?? (Math.floor(tick / step) + 1) * step, to);
    count = track.countBeforeTick(end, count);
    span = track.spanAt(end, count - 1);
    if (!whole && isLong(span)) end = span.from;
    const after = track.ticksBefore(end, count - 1);
    const length = end - tick;
    pieces.push(whole ?? { shares: after.map((ticks, slot) => (ticks - before[slot]) / length), from: tick, to: end });
    [tick, before] = [end, after];
  }
  return pieces;
}

export function isBusy(piece: Piece): boolean {
  return 'shares' in piece ? piece.shares.some((share) => share > 0) : piece.record !== NONE;
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

/** The ticks from `from` to `to` that went to each of the track's classes. */
export function ticksIn(track: Track, from: number, to: number): number[] {
  const before = track.ticksBefore(from);
  return track.ticksBefore(to).map((ticks, slot) => ticks - before[slot]);
}
