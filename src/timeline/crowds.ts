// Draws the stretches of a lane that are summed up.
import { colourOf, PALETTE } from './colours';
import type { Frame, Row } from './frame';
import { drawShare, OPEN_TINT, READY_TINT } from './glyphs';
import type { Crowd } from './pieces';
import type { Style } from './scene';

/** For each class of a lane's track. */
function stylesOf({ theme }: Frame, { lane }: Row): Style[] {
  const shade = (opacity: number): Style => ({ fill: theme.text, opacity });
  if (lane.type === 'semaphore') return [shade(OPEN_TINT)];
  if (lane.type !== 'process') return PALETTE.map((fill) => ({ fill }));
  const fill = colourOf(lane.number);
  return [{ fill }, { fill, opacity: READY_TINT }, shade(0.08)];
}

/** Stacks each class's share from the bottom up, in whole pixels, and joins neighbours that come out equal. */
export function drawCrowds(frame: Frame, row: Row, crowds: readonly Crowd[]): void {
  const edges = crowds.map(({ from, to }) => [Math.round(frame.x(from)), Math.round(frame.x(to))]);
  const stacked = crowds.map(() => 0);
  // Any use at all shows as one pixel.
  const pixels = (share: number): number => (share === 0 ? 0 : Math.max(1, Math.round(share * row.height)));
  for (const [slot, style] of stylesOf(frame, row).entries()) {
    if (crowds.every(({ shares }) => shares[slot] === 0)) continue;
    const boxes: { x: number; y: number; width: number; height: number }[] = [];
    crowds.forEach(({ shares }, at) => {
      const [base, top] = [pixels(stacked[at]), pixels((stacked[at] += shares[slot]))];
      const [x, right] = edges[at];
      if (top === base || right === x) return;
      const [y, height, last] = [row.y + row.height - top, top - base, boxes.at(-1)];
      if (last?.y === y && last.height === height && last.x + last.width === x) last.width += right - x;
      else boxes.push({ x, y, width: right - x, height });
    });
    for (const box of boxes) drawShare(frame.scene, box, style);
  }
}
