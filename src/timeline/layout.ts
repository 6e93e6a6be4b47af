import { say } from '../messages/say';
import type { RunInfo } from '../trace/run';
import { drawLane } from './bars';
import type { Theme } from './colours';
import { FONTS, Frame, type Filter, type View } from './frame';
import { labelGantt } from './jobs/labels';
import { lanesOf, nameLane } from './lanes';
import { drawMarks } from './marks';
import { arrange } from './rows';
import { drawCursor, drawRuler, numberEdges, RULER_HEIGHT } from './ruler';
import { isDevice, type RunIndex } from './run-index';
import { estimateWidth, Scene, type Measure, type Target } from './scene';
import { drawSelection } from './selection';
import { figure } from './words';

export interface LayoutOptions {
  readonly width: number;
  /** The height that is in sight. Lanes are drawn closer if they would not all fit in it. */
  readonly room?: number;
  readonly view: View;
  readonly theme: Theme;
  readonly measure?: Measure;
  readonly hidden?: ReadonlySet<Filter>;
  /** Without a ruler. */
  readonly bare?: boolean;
  readonly cursor?: number;
  readonly selected?: Target;
}

/** More process lanes than this share the detail of this many, so that a frame costs no more. */
const DETAILED_LANES = 6;
/** Room for the end's name after the last tick. */
const RIGHT_MARGIN = 34;

/** Where ticks are drawn in a picture of that width. To the left are the lanes' names. */
export function plotOf({ table }: RunInfo, width: number): { left: number; right: number } {
  const usual = width < 340 ? 66 : width < 640 ? 108 : 124;
  const names = table?.jobs.map(({ name }) => 26 + estimateWidth(name, FONTS.heading));
  return { left: names ? Math.min(usual, Math.ceil(Math.max(56, ...names))) : usual, right: width - RIGHT_MARGIN };
}

/** The timeline of the ticks in view. Its cost depends on its size in pixels, not on the run's length. */
export function layOut(index: RunIndex, options: LayoutOptions): Scene {
  const { width, view, theme, measure, hidden = new Set<Filter>(), cursor, selected, bare } = options;
  const scene = new Scene(width, measure);
  const { left, right } = plotOf(index.info, width);
  const frame = new Frame(index, scene, theme, view, left, right);
  const lanes = lanesOf(frame, hidden, selected);
  const { isGantt, machine, others } = lanes;
  const { rows, dividers, bottom, isTight } = arrange(lanes, bare ? 0 : RULER_HEIGHT, options.room);
  scene.height = bottom + (others === undefined ? 0 : 20);

  if (!bare) drawRuler(frame, bottom, cursor);
  for (const y of dividers) scene.box({ x: 8, y, width: right - 8, height: 1 }, { fill: theme.text, opacity: 0.2 });
  for (const row of rows) nameLane(frame, row);
  const coarseness = Math.max(1, (rows.length - machine.length) / DETAILED_LANES);
  // A device's sums have a box for each colour.
  const ofDevices = isGantt ? 1 : Math.sqrt(coarseness);
  const drawn = rows.map((row) => ({ row, pieces: drawLane(frame, row, isDevice(row.lane) ? ofDevices : coarseness) }));
  if (isGantt) {
    for (const { row, pieces } of drawn.slice(0, machine.length)) labelGantt(frame, row, pieces);
  } else {
    const cpus = drawn.filter(({ row }) => row.lane.type === 'cpu');
    const cpuRows = cpus.map(({ row }) => row);
    if (!isTight) numberEdges(frame, cpus);
    drawMarks(frame, cpuRows, hidden);
  }
  if (others) {
    const note = scene.shorten(say('timeline.moreProcesses', { count: figure(others) }), width - 16, FONTS.plain);
    scene.write(note, 8, bottom + 9, FONTS.plain, theme.muted);
  }
  if (cursor !== undefined) drawCursor(frame, bottom, cursor);
  if (selected) drawSelection(frame, rows, selected);
  return scene;
}

/** The CPUs and disks over the whole run, thin and without words. */
export function layOutOverview(index: RunIndex, width: number, ticks: number, theme: Theme): Scene {
  const scene = new Scene(width, () => Infinity);
  const { left, right } = plotOf(index.info, width);
  const frame = new Frame(index, scene, theme, { from: 0, to: ticks }, left, right);
  const lanes = index.machineLanes();
  const height = lanes.length > 4 ? 2 : lanes.length > 2 ? 3 : 6;
  lanes.forEach((lane, at) => drawLane(frame, { lane, y: 3 + at * (height + 1), height }));
  scene.height = 5 + lanes.length * (height + 1);
  return scene;
}
