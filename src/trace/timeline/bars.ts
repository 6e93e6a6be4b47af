import { say } from '../../messages/say';
import { Kind } from '../records';
import { End } from '../vocabulary';
import { colourOf, inkOf, PALETTE } from './colours';
import { FONTS, type Frame, type Row } from './frame';
import { drawBar, drawEnd, drawHatch, drawIdle, drawOperation, drawState, READY_TINT } from './glyphs';
import { NONE } from './lists';
import { heldIn } from './now';
import { crowdsIn, isBusy, spansIn, type Crowd, type Piece } from './pieces';
import { LabelRow, type Rectangle, type Style } from './scene';
import type { Span } from './track';
import { endName, figure, fullName, operationName, processName, stateNames } from './words';

/** With fewer pixels than this for each record in sight, a lane is summed up. */
const PIXELS_A_RECORD = 2;
const CROWD_PIXELS = 6;
/** No label fits in a narrower bar, so none is composed for it. */
const LEAST_FOR_LABEL = 10;

export function piecesOf(frame: Frame, { lane }: Row): Piece[] {
  const { first, end } = frame;
  const track = frame.index.trackOf(lane);
  const records = track.countBeforeTick(end) - track.countBeforeTick(first);
  const fits = records * PIXELS_A_RECORD <= (end - first) * frame.pixelsPerTick || records < 32;
  return fits ? spansIn(track, first, end) : crowdsIn(track, first, end, frame.step(CROWD_PIXELS));
}

/** Draws one lane's bars, and makes each a region. */
export function drawLane(frame: Frame, row: Row): void {
  const { scene } = frame;
  const { lane } = row;
  const pieces = piecesOf(frame, row);
  if (lane.type !== 'process') drawIdle(scene, frame.area(row, frame.first, frame.end), frame.theme);
  drawCrowds(
    frame,
    row,
    pieces.filter((piece) => 'shares' in piece),
  );
  const labels: (() => void)[] = [];
  for (const piece of pieces) {
    const area = frame.area(row, piece.from, piece.to);
    if (area.width === 0 || (lane.type === 'process' && !isBusy(piece))) continue;
    if ('shares' in piece) {
      scene.region(area, { type: 'crowd', lane, from: piece.from, to: piece.to });
      continue;
    }
    scene.region(area, { type: 'span', lane, record: piece.record, from: piece.from, to: piece.to });
    const room = piece.record === NONE ? area : drawSpan(frame, row, piece, area);
    if (room.width >= LEAST_FOR_LABEL) labels.push(() => labelSpan(frame, row, piece, room));
  }
  if (lane.type === 'cpu') drawHolds(frame, row);
  for (const label of labels) label();
  if (lane.type === 'process') drawProcessEnd(frame, row);
  if (lane.type === 'cpu') numberEdges(frame, row, pieces);
}

/** Returns the room for the span's label. */
function drawSpan(
  { index: { trace }, scene, theme }: Frame,
  { lane }: Row,
  { record }: Span,
  area: Rectangle,
): Rectangle {
  const colour = colourOf(trace.pid(record));
  if (lane.type === 'disk') return drawOperation(scene, area, trace.detail(record), colour, theme);
  if (lane.type === 'cpu') drawBar(scene, area, colour, theme);
  else drawState(scene, area, trace.kind(record), colour, theme);
  return area;
}

function labelSpan(frame: Frame, row: Row, span: Span, room: Rectangle): void {
  const { index, scene, theme } = frame;
  const { trace } = index;
  const { lane } = row;
  const { record } = span;
  if (record === NONE) {
    if (room.width > 60) scene.writeIn(room, [say('timeline.idle')], FONTS.small, theme.muted);
    return;
  }
  const pid = trace.pid(record);
  if (lane.type === 'process') {
    const colour = trace.kind(record) === Kind.Running ? inkOf(pid) : theme.text;
    return scene.writeIn(
      { ...room, x: room.x + 2, width: room.width - 4 },
      stateNames(trace, record),
      FONTS.small,
      colour,
    );
  }
  const name = processName(pid);
  if (lane.type === 'disk') {
    const texts = [`${name} ${operationName(trace.detail(record))}`, name, String(pid)];
    return scene.writeIn(room, texts, FONTS.plain, inkOf(pid));
  }
  const clear = clearOfHolds(frame, row, span);
  const texts = [...(clear.width > 140 ? [fullName(index, pid)] : []), name, String(pid)];
  if (clear.width >= 24 || clear.width === room.width) scene.writeIn(clear, texts, FONTS.bar, inkOf(pid));
  else scene.writeIn(room, texts, FONTS.bar, theme.text);
}

/** The widest part of a CPU's bar that is not hatched. */
function clearOfHolds(frame: Frame, row: Row, { from, to }: Span): Rectangle {
  const holds = heldIn(frame.index, row.lane.number, from, Math.min(to, frame.end));
  const parts = [from, ...holds.map((hold) => hold.to)].map((start, at) =>
    frame.area(row, start, holds[at]?.from ?? to),
  );
  return parts.reduce((widest, part) => (part.width > widest.width ? part : widest));
}

function drawHolds(frame: Frame, row: Row): void {
  for (const { from, to } of heldIn(frame.index, row.lane.number, frame.first, frame.end)) {
    const area = frame.area(row, from, to);
    if (area.width >= 1) drawHatch(frame.scene, area, frame.theme);
  }
}

/** Stacks each class's share from the bottom up, in whole pixels, and joins neighbours that come out equal. */
function drawCrowds(frame: Frame, row: Row, crowds: readonly Crowd[]): void {
  const colour = row.lane.type === 'process' ? colourOf(row.lane.number) : undefined;
  const styles: Style[] = colour
    ? [{ fill: colour }, { fill: colour, opacity: READY_TINT }, { fill: frame.theme.text, opacity: 0.08 }]
    : PALETTE.map((fill) => ({ fill }));
  const edges = crowds.map(({ from, to }) => [Math.round(frame.x(from)), Math.round(frame.x(to))]);
  const stacked = crowds.map(() => 0);
  // Any use at all shows as one pixel.
  const pixels = (share: number): number => (share === 0 ? 0 : Math.max(1, Math.round(share * row.height)));
  for (const [slot, style] of styles.entries()) {
    const boxes: { x: number; y: number; width: number; height: number }[] = [];
    crowds.forEach(({ shares }, at) => {
      const [base, top] = [pixels(stacked[at]), pixels((stacked[at] += shares[slot]))];
      const [x, right] = edges[at];
      if (top === base || right === x) return;
      const [y, height, last] = [row.y + row.height - top, top - base, boxes.at(-1)];
      if (last?.y === y && last.height === height && last.x + last.width === x) last.width += right - x;
      else boxes.push({ x, y, width: right - x, height });
    });
    for (const box of boxes) frame.scene.box(box, style);
  }
}

function drawProcessEnd(frame: Frame, { lane, y, height }: Row): void {
  const { index, scene, theme } = frame;
  const record = index.statesOf(lane.number).lastBefore(index.ticks);
  if (record === NONE || index.trace.kind(record) !== Kind.Ended || !frame.shows(index.trace.tick(record) + 1)) return;
  const x = frame.x(index.trace.tick(record) + 1);
  const end: End = index.trace.detail(record);
  const colour = end === End.Exit ? theme.text : theme.error;
  drawEnd(scene, x, y, height, colour);
  const text = scene.shorten(endName(end), scene.width - x - 7, FONTS.small);
  const right = text ? scene.write(text, x + 6, y + height / 2, FONTS.small, colour) : x + 6;
  scene.region({ x: x - 1, y, width: right - x + 1, height }, { type: 'mark', lane, record, others: 0 });
}

/** Writes under a CPU's lane the ticks at which it changed hands, as a textbook does, if most of them fit. */
function numberEdges(frame: Frame, row: Row, pieces: readonly Piece[]): void {
  const { scene } = frame;
  const room = scene.measure(figure(frame.end), FONTS.small) + 8;
  if (row.height < 20 || pieces.length * room > (frame.end - frame.first) * frame.pixelsPerTick) return;
  const labels = new LabelRow(frame.left - 8, scene.width);
  const edges = pieces.filter((piece) => !('shares' in piece) && isBusy(piece)).flatMap(({ from, to }) => [from, to]);
  for (const tick of new Set(edges.filter((edge) => edge <= frame.end && frame.shows(edge)))) {
    const x = labels.claim(frame.x(tick), scene.measure(figure(tick), FONTS.small));
    if (x !== undefined) scene.write(figure(tick), x, row.y + row.height + 8, FONTS.small, frame.theme.muted);
  }
}
