// The words around a CPU's lane in a Gantt chart: every boundary's time below, and the names that fit no bar above.
import { colourOf, lineColour } from '../colours';
import { FONTS, type Frame, type Row } from '../frame';
import { NONE } from '../lists';
import { spansIn, sum, type Piece } from '../pieces';
import type { RunIndex } from '../run-index';
import { estimateWidth, LabelRow } from '../scene';
import type { Span } from '../track';
import { shortName, timeText } from '../words';

const GAP = 6;
const WIDEST_NAME = 90;
/** From the lane to the end of a label's stem, and to its middle. */
const [STEM, OFFSET] = [5, 12];

interface Tag {
  readonly text: string;
  /** What it points to. */
  readonly x: number;
  /** Of its stem. */
  readonly colour?: string;
}

function barsOf(pieces: readonly Piece[]): Span[] {
  return pieces.filter((piece): piece is Span => 'record' in piece && piece.record !== NONE);
}

function boundariesOf(bars: readonly Span[], end: number): number[] {
  return [...new Set([0, ...bars.flatMap(({ from, to }) => [from, to])])].filter((tick) => tick <= end);
}

export function labelGantt(frame: Frame, row: Row, pieces: readonly Piece[]): void {
  const { index, scene } = frame;
  const bars = barsOf(pieces);
  const times = boundariesOf(bars, frame.end).filter((tick) => frame.shows(tick));
  writeTags(
    frame,
    times.map((tick) => ({ text: timeText(index.info, tick), x: frame.x(tick) })),
    row.y + row.height,
    1,
  );
  if (row.lane.type !== 'cpu') return;
  const names = bars.flatMap(({ record, from, to }) => {
    const [{ x, width }, name] = [frame.area(row, from, to), shortName(index.info, index.trace.pid(record))];
    if (width === 0 || scene.fits(name, width, FONTS.bar)) return [];
    return {
      text: scene.shorten(name, WIDEST_NAME, FONTS.plain),
      x: x + width / 2,
      colour: lineColour(colourOf(index.trace.pid(record))),
    };
  });
  writeTags(frame, names, row.y, -1);
}

/** The pixels that the plot needs to have room for all those words, or nothing if that is more than `most`. */
export function roomForLabels(index: RunIndex, most: number): number | undefined {
  if (index.cpus.some(({ length }) => length * GAP > most)) return undefined;
  const widthOf = (texts: string[]): number =>
    sum(texts.map((text) => Math.min(WIDEST_NAME, estimateWidth(text, FONTS.bar)) + 2 * GAP));
  const needs = index.cpus.flatMap((track) => {
    const bars = barsOf(spansIn(track, 0, index.ticks));
    const times = boundariesOf(bars, index.ticks).map((tick) => timeText(index.info, tick));
    return [widthOf(times), widthOf(bars.map(({ record }) => shortName(index.info, index.trace.pid(record))))];
  });
  return Math.max(...needs) <= most ? Math.ceil(Math.max(...needs)) : undefined;
}

/** Writes tags in a row beside `edge`, each with a stem to its place. If there is no room for all, some are left out. */
function writeTags({ scene, theme, left }: Frame, tags: readonly Tag[], edge: number, side: 1 | -1): void {
  const [from, to] = [left - 12, scene.width - 1];
  const widths = tags.map(({ text }) => scene.measure(text, FONTS.plain));
  const row = new LabelRow(from, to);
  const fits = sum(widths) + GAP * (tags.length - 1) <= to - from;
  const starts = fits ? spread(tags, widths, from, to) : tags.map(({ x }, at) => row.claim(x, widths[at], GAP));
  for (const [at, { text, x, colour = theme.muted }] of tags.entries()) {
    const start = starts[at];
    if (start === undefined) continue;
    scene.write(text, start, edge + side * OFFSET, FONTS.plain, theme.text, 'middle');
    scene.lines([[x, edge, start + widths[at] / 2, edge + side * STEM]], { stroke: colour });
  }
}

/** Where each tag starts, so that none touches the next and together they stray least from their places. */
function spread(tags: readonly Tag[], widths: readonly number[], from: number, to: number): number[] {
  let packed = 0;
  const offsets = widths.map((width) => (packed += width + GAP) - width - GAP);
  // A run of tags that touch moves as one, by the mean of the shifts that its members want.
  const runs: { shift: number; count: number }[] = [];
  tags.forEach(({ x }, at) => {
    let run = { shift: x - widths[at] / 2 - offsets[at], count: 1 };
    while (runs.length > 0 && runs.at(-1)!.shift > run.shift) {
      const { shift, count } = runs.pop()!;
      run = { shift: (shift * count + run.shift * run.count) / (count + run.count), count: count + run.count };
    }
    runs.push(run);
  });
  const shifts = runs.flatMap(({ shift, count }) => new Array<number>(count).fill(shift));
  return offsets.map((offset, at) => offset + Math.max(from, Math.min(shifts[at], to - packed + GAP)));
}
