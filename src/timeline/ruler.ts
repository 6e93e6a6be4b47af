import { scaleLinear } from 'd3-scale';
import type { RunInfo } from '../trace/run';
import { FONTS, type Frame, type Row } from './frame';
import { isBusy, type Piece } from './pieces';
import { LabelRow } from './scene';
import { axisName, figure, timeText } from './words';

export const RULER_HEIGHT = 26;
const MIDDLE = 11;

/** About `count` ticks from `from` to `to`, at which the time is a round number. */
export function roundTicks({ table }: RunInfo, from: number, to: number, count: number): number[] {
  const unit = table?.ticksPerUnit ?? 1;
  return scaleLinear([from / unit, to / unit], [0, 1])
    .ticks(Math.max(1, Math.min(count, to - from)))
    .map((time) => Math.round(time * unit * 1_000) / 1_000)
    .filter(Number.isInteger);
}

/** The ruler and its grid, which lie under the lanes. */
export function drawRuler(frame: Frame, bottom: number, cursor: number | undefined): void {
  const {
    index: { info },
    scene,
    theme,
    view,
    left,
    right,
  } = frame;
  const time = (tick: number): string => timeText(info, tick);
  const labels = new LabelRow(left - 12, scene.width - 1);
  if (cursor !== undefined && frame.shows(cursor)) {
    const width = scene.measure(time(cursor), FONTS.heading) + 12;
    const flag = { x: labels.claim(frame.x(cursor), width) ?? left, y: MIDDLE - 9, width, height: 18 };
    scene.box(flag, { fill: theme.accent }, 4);
    scene.writeIn(flag, [time(cursor)], FONTS.heading, theme.background);
  }
  const room = scene.measure(time(Math.ceil(view.to)), FONTS.plain) + 56;
  const ticks = roundTicks(info, view.from, view.to, (right - left) / room);
  for (const tick of ticks) {
    const x = labels.claim(frame.x(tick), scene.measure(time(tick), FONTS.plain));
    if (x !== undefined) scene.write(time(tick), x, MIDDLE, FONTS.plain, theme.muted, 'middle');
  }
  scene.write(axisName(info), 8, MIDDLE, FONTS.plain, theme.muted);
  const xs = ticks.map((tick) => frame.x(tick));
  const y = RULER_HEIGHT - 2.5;
  for (const x of xs) scene.box({ x: x - 0.5, y, width: 1, height: bottom - y }, { fill: theme.text, opacity: 0.08 });
  scene.box({ x: left, y: y - 0.5, width: right - left, height: 1 }, { fill: theme.muted, opacity: 0.7 });
  scene.lines(
    xs.map((x) => [x, y - 4, x, y]),
    { stroke: theme.muted },
  );
}

/** The cursor's line, and a veil over what has been recorded beyond it. */
export function drawCursor(frame: Frame, bottom: number, cursor: number): void {
  const { scene, theme } = frame;
  const x = frame.x(cursor);
  if (cursor < frame.end) {
    const future = { x, y: RULER_HEIGHT, width: scene.width - x, height: bottom - RULER_HEIGHT };
    scene.box(future, { fill: theme.background, opacity: 0.35 });
  }
  if (frame.shows(cursor)) scene.upright(x, MIDDLE + 9, bottom, 1.5, theme.accent);
}

/** Writes under the CPUs' lanes the ticks at which they changed hands, as a textbook does, if there is room in all. */
export function numberEdges(frame: Frame, lanes: readonly { row: Row; pieces: readonly Piece[] }[]): void {
  const { scene, theme } = frame;
  const room = scene.measure(figure(frame.end), FONTS.small) + 14;
  if (lanes.some(({ pieces }) => pieces.length * room > frame.right - frame.left)) return;
  for (const { row, pieces } of lanes) {
    const labels = new LabelRow(frame.left - 8, scene.width);
    const edges = pieces.filter((piece) => !('shares' in piece) && isBusy(piece)).flatMap(({ from, to }) => [from, to]);
    for (const tick of new Set(edges.filter((edge) => edge <= frame.end && frame.shows(edge)))) {
      const x = labels.claim(frame.x(tick), scene.measure(figure(tick), FONTS.small));
      if (x !== undefined) scene.write(figure(tick), x, row.y + row.height + 8, FONTS.small, theme.muted, 'middle');
    }
  }
}
