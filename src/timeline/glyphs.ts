// How each thing looks. The picture and its legend both draw from here.
import { Kind } from '../trace/records';
import { DiskOperation } from '../trace/vocabulary';
import { lineColour, type Theme } from './colours';
import type { Family } from './run-index';
import type { Rectangle, Scene, Style } from './scene';

/** The room that a mark takes, both ways. */
export const MARK = 10;
/** The strength of a process's colour while it is ready. */
export const READY_TINT = 0.35;
/** The strength of the text's colour while a semaphore is above zero. */
export const OPEN_TINT = 0.18;

/** Such a bar has no room for a shape, an outline or a gap. */
function isThin({ width, height }: Rectangle): boolean {
  return width < 5 || height < 8;
}

/** Leaves a hair between neighbours, so that two slices of one process are two bars. */
function parted(area: Rectangle, inset = 0): Rectangle {
  const { x, y, width, height } = area;
  const gap = isThin(area) ? 0 : 0.75;
  return { x: x + gap, y: y + inset, width: Math.max(0.5, width - 2 * gap), height: height - 2 * inset };
}

function solid(area: Rectangle, colour: string, theme: Theme): Style {
  return isThin(area) ? { fill: colour } : { fill: colour, stroke: theme.outline, lineWidth: 0.75 };
}

export function drawBar(scene: Scene, area: Rectangle, colour: string, theme: Theme): void {
  scene.box(parted(area), solid(area, colour, theme), isThin(area) ? 0 : 2);
}

export function drawIdle(scene: Scene, area: Rectangle, theme: Theme): void {
  scene.glyphs.add('idle');
  scene.box(area, { fill: theme.text, opacity: 0.06 });
}

/** A load is pointed, a read round and a write slanted. Returns the room that is left for a label. */
export function drawOperation(
  scene: Scene,
  area: Rectangle,
  operation: DiskOperation,
  colour: string,
  theme: Theme,
): Rectangle {
  scene.glyphs.add(`operation ${operation}`);
  const bar = parted(area);
  const { x, y, width, height } = bar;
  const [right, bottom, corner] = [x + width, y + height, Math.min(height / 3, width / 3)];
  const style = solid(area, colour, theme);
  if (isThin(area)) scene.box(bar, style);
  else if (operation === DiskOperation.Read) scene.box(bar, style, height / 2);
  else if (operation === DiskOperation.Write)
    scene.polygon([x + corner, y, right, y, right - corner, bottom, x, bottom], style);
  else scene.polygon([x, y, right - corner, y, right, y + height / 2, right - corner, bottom, x, bottom], style);
  const before = operation === DiskOperation.Load ? 0 : corner / 3;
  return { x: x + before, y, width: width - before - corner / 3, height };
}

/** A process's state, by the kind of its record. The less a process can do, the emptier its bar. */
export function drawState(scene: Scene, area: Rectangle, kind: Kind, colour: string, theme: Theme): void {
  scene.glyphs.add(`state ${kind}`);
  if (kind === Kind.Running) return drawBar(scene, area, colour, theme);
  const bar = parted(area, Math.round(area.height / 8));
  if (kind === Kind.Ready) return scene.box(bar, { fill: colour, opacity: READY_TINT });
  if (isThin(area)) return scene.box({ ...bar, y: bar.y + bar.height / 2 - 1, height: 2 }, { fill: colour });
  const stroke = lineColour(colour);
  if (kind === Kind.Blocked) return scene.box(bar, { stroke, lineWidth: 1.25 }, 2);
  if (kind === Kind.Loading) return scene.box(bar, { stroke, lineWidth: 1.25, dash: [4, 3] }, 2);
  const bottom = bar.y + bar.height;
  scene.lines([[bar.x, bottom, bar.x + bar.width, bottom]], { stroke, lineWidth: 2, dash: [2, 3] });
}

/** A semaphore's value: shaded while a P would pass, and a bare line while it would block. */
export function drawValue(scene: Scene, area: Rectangle, isOpen: boolean, theme: Theme): void {
  scene.glyphs.add(`value ${isOpen}`);
  const bar = parted(area);
  if (isOpen) scene.box(bar, { fill: theme.text, opacity: OPEN_TINT });
  scene.box({ ...bar, y: bar.y + bar.height - 1, height: 1 }, { fill: theme.muted });
}

export function drawHatch(scene: Scene, { x, y, width, height }: Rectangle, theme: Theme): void {
  scene.glyphs.add('held');
  const lines: number[][] = [];
  for (let start = 3 - height; start < width; start += 6) {
    const [from, to] = [Math.max(0, start), Math.min(width, start + height)];
    lines.push([x + from, y + height - (from - start), x + to, y + height - (to - start)]);
  }
  scene.box({ x, y, width, height }, { fill: theme.background, opacity: 0.6 });
  scene.lines(lines, { stroke: theme.text, opacity: 0.7 });
}

export function drawMark(scene: Scene, family: Family, x: number, y: number, theme: Theme): void {
  scene.glyphs.add(family);
  const square = (half: number): Rectangle => ({ x: x - half, y: y - half, width: 2 * half, height: 2 * half });
  switch (family) {
    case 'fault':
      return scene.lines(
        [
          [x - 3.5, y - 3.5, x + 3.5, y + 3.5],
          [x - 3.5, y + 3.5, x + 3.5, y - 3.5],
        ],
        { stroke: theme.error, lineWidth: 2.25 },
      );
    case 'call':
      return scene.box(square(3.5), { fill: theme.background, stroke: theme.text, lineWidth: 1.5 }, 3.5);
    case 'console':
      return scene.box(square(3.5), { fill: theme.text });
    case 'disk':
      return scene.polygon([x, y - 4.75, x + 4.75, y, x, y + 4.75, x - 4.75, y], { fill: theme.text });
    case 'slice':
      return scene.polygon([x - 4.25, y - 3.5, x + 4.25, y - 3.5, x, y + 4.25], { fill: theme.muted });
  }
}

/** The timer's plain ticks, standing on `bottom`. */
export function drawTimerTicks(scene: Scene, xs: readonly number[], bottom: number, theme: Theme): void {
  if (xs.length > 0) scene.glyphs.add('timer');
  scene.lines(
    xs.map((x) => [x, bottom - 3, x, bottom]),
    { stroke: theme.muted, opacity: 0.55 },
  );
}

/** One class's share of a stretch that is summed up. */
export function drawShare(scene: Scene, area: Rectangle, style: Style): void {
  scene.glyphs.add('share');
  scene.box(area, style);
}

/** Kernel entries too many to mark. `density` is from 0 to 1. */
export function drawBand(scene: Scene, area: Rectangle, density: number, theme: Theme): void {
  scene.glyphs.add('band');
  scene.box(area, { fill: theme.muted, opacity: 0.2 + 0.3 * density });
}

/** The stroke that closes a process's lane. */
export function drawEnd(scene: Scene, x: number, y: number, height: number, colour: string): void {
  scene.glyphs.add('end');
  scene.box({ x: x - 1, y: y - 1, width: 3, height: height + 2 }, { fill: colour });
}
