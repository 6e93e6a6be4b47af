import { say } from '../messages/say';
import { Kind } from '../trace/records';
import { End, State } from '../trace/vocabulary';
import { endText, stateText } from '../trace/wording';
import { colourOf, inkOf } from './colours';
import { drawCrowds } from './crowds';
import { FONTS, type Frame, type Row } from './frame';
import { drawBar, drawEnd, drawHatch, drawIdle, drawOperation, drawState, drawValue } from './glyphs';
import { NONE } from './lists';
import { endingOf, heldIn } from './now';
import { crowdsIn, isBusy, spansIn, type Piece } from './pieces';
import { isDevice } from './run-index';
import type { Rectangle } from './scene';
import type { Span } from './track';
import { figure, fullName, laneName, operationName, shortName, stateNames, timeText } from './words';

/** With fewer pixels than this for each record in sight, a lane is summed up. */
const PIXELS_A_RECORD = 3;
const CROWD_PIXELS = 6;
/** No label fits in a narrower bar, so none is composed for it. */
const LEAST_FOR_LABEL = 10;

function piecesOf(frame: Frame, { lane }: Row, coarseness: number): Piece[] {
  const { first, end } = frame;
  const track = frame.index.trackOf(lane);
  const records = track.countBeforeTick(end) - track.countBeforeTick(first);
  const few = frame.index.info.table && isDevice(lane) ? 128 : 32;
  const fits = records < few || records * PIXELS_A_RECORD * coarseness <= (end - first) * frame.pixelsPerTick;
  if (fits) return spansIn(track, first, end);
  // A sum must not run on under the name of the process's end.
  const ending = lane.type === 'process' ? endingOf(frame.index, lane.number) : NONE;
  const last = ending === NONE ? end : Math.min(end, frame.index.trace.tick(ending) + 1);
  return crowdsIn(track, first, last, frame.step(CROWD_PIXELS * coarseness));
}

/** Draws one lane's bars, makes each a region, and returns them. `coarseness` multiplies the pixels that each needs. */
export function drawLane(frame: Frame, row: Row, coarseness = 1): Piece[] {
  const { scene } = frame;
  const { lane } = row;
  const pieces = piecesOf(frame, row, coarseness);
  if (isDevice(lane)) drawIdle(scene, frame.area(row, frame.first, frame.end), frame.theme);
  drawCrowds(
    frame,
    row,
    pieces.filter((piece) => 'shares' in piece),
  );
  const labels: (() => void)[] = [];
  for (const piece of pieces) {
    const area = frame.area(row, piece.from, piece.to);
    if (area.width === 0 || (!isDevice(lane) && !isBusy(piece))) continue;
    if ('shares' in piece) {
      scene.region(area, { type: 'crowd', lane, from: piece.from, to: piece.to });
      continue;
    }
    scene.region(area, { type: 'span', lane, record: piece.record, from: piece.from, to: piece.to });
    const room = piece.record === NONE ? area : drawSpan(frame, row, piece, area);
    if (room.width >= LEAST_FOR_LABEL || frame.index.info.table) labels.push(() => labelSpan(frame, row, piece, room));
  }
  if (lane.type === 'cpu') drawHolds(frame, row);
  for (const label of labels) label();
  if (lane.type === 'process') drawProcessEnd(frame, row);
  return pieces;
}

/** Returns the room for the span's label. */
function drawSpan(
  { index: { info, trace }, scene, theme }: Frame,
  { lane }: Row,
  { record }: Span,
  area: Rectangle,
): Rectangle {
  const colour = colourOf(trace.pid(record));
  if (lane.type === 'disk' && !info.table) return drawOperation(scene, area, trace.detail(record), colour, theme);
  if (lane.type === 'process') drawState(scene, area, trace.kind(record), colour, theme);
  else if (lane.type === 'semaphore') drawValue(scene, area, trace.value(record) > 0, theme);
  else drawBar(scene, area, colour, theme);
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
  if (lane.type === 'semaphore') return scene.writeIn(room, [figure(trace.value(record))], FONTS.plain, theme.text);
  const pid = trace.pid(record);
  if (lane.type === 'process') {
    const inner = { ...room, x: room.x + 2, width: room.width - 4 };
    if (trace.kind(record) !== Kind.Running)
      return scene.writeIn(inner, stateNames(index, record), FONTS.small, theme.text);
    const where =
      index.cpus.length > 1
        ? laneName(index.info, { type: 'cpu', number: trace.unit(record) })
        : stateText(State.Running);
    return scene.writeIn(inner, [where], FONTS.small, inkOf(pid));
  }
  if (lane.type === 'schedule') return scene.writeIn(room, [String(trace.value(record) + 1)], FONTS.small, inkOf(pid));
  const name = shortName(index.info, pid);
  if (index.info.table) {
    // A name that is too long for a CPU's bar is written above it.
    const text = lane.type === 'cpu' ? name : scene.shorten(name, room.width - 4, FONTS.bar);
    return scene.writeIn(room, text ? [text] : [], FONTS.bar, inkOf(pid));
  }
  if (lane.type === 'disk') {
    const texts = [`${name} ${operationName(trace.detail(record))}`, name, String(pid)];
    return scene.writeIn(room, texts, FONTS.plain, inkOf(pid));
  }
  const clear = clearOfHolds(frame, row, span);
  const texts = [...(clear.width > 140 ? [fullName(index, pid)] : []), name, String(pid)];
  // Hatching is nearer to the background than to the bar, so a label that must lie mostly on it takes the text's colour.
  const area = clear.width >= 24 ? clear : room;
  scene.writeIn(area, texts, FONTS.bar, clear.width >= area.width / 2 ? inkOf(pid) : theme.text);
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

function drawProcessEnd(frame: Frame, { lane, y, height }: Row): void {
  const { index, scene, theme } = frame;
  const record = endingOf(index, lane.number);
  if (record === NONE || index.trace.tick(record) + 1 > frame.view.to) return;
  const time = index.info.table && timeText(index.info, index.trace.tick(record) + 1);
  if (!frame.shows(index.trace.tick(record) + 1)) {
    const text = time
      ? say('gantt.completedAt', { time })
      : say('timeline.endedAt', { tick: figure(index.trace.tick(record)) });
    return void scene.write(text, frame.left + 2, y + height / 2, FONTS.small, theme.muted);
  }
  const x = frame.x(index.trace.tick(record) + 1);
  const end: End = index.trace.detail(record);
  const colour = end === End.Exit ? theme.text : theme.error;
  drawEnd(scene, x, y, height, colour);
  const room = scene.width - x - 7;
  // Half a number would be a wrong one.
  if (time && !scene.fits(time, room, FONTS.small)) return;
  const text = time ?? scene.shorten(endText(end), room, FONTS.small);
  const right = text ? scene.write(text, x + 6, y + height / 2, FONTS.small, colour) : x + 6;
  if (!time) scene.region({ x: x - 1, y, width: right - x + 1, height }, { type: 'mark', lane, record, others: 0 });
}
