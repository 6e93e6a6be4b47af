import { plain } from '../messages/errors';
import { say } from '../messages/say';
import type { RunInfo } from '../trace/run';
import { drawLane } from './bars';
import { colourOf, type Theme } from './colours';
import { FONTS, Frame, type Filter, type Row, type View } from './frame';
import { labelGantt } from './jobs/labels';
import { NONE } from './lists';
import { drawMarks } from './marks';
import { liveAt } from './now';
import { arrange } from './rows';
import { drawCursor, drawRuler, numberEdges, RULER_HEIGHT } from './ruler';
import type { Lane, RunIndex } from './run-index';
import { estimateWidth, Scene, type Font, type Measure, type Target } from './scene';
import { drawSelection, recordOf } from './selection';
import { figure, laneName } from './words';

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

export const MOST_PROCESS_LANES = 24;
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
  const { table, schedule } = index.info;
  const lanes = hidden.has('processes') ? 0 : Math.min(index.arrivals.length, table ? Infinity : MOST_PROCESS_LANES);
  const { pids, others } = lanes === 0 ? { pids: [], others: 0 } : processesIn(frame, selected);
  const semaphores = hidden.has('semaphores') ? [] : index.semaphoreLanes();
  const steps: Lane[] = schedule ? [{ type: 'schedule', number: 0 }] : [];
  // Under a schedule the other CPUs are idle, and the lanes of the processes are worth more than theirs.
  const isUnused = (lane: Lane): boolean =>
    schedule !== undefined && lane.number > 0 && index.trackOf(lane).length === 0;
  const machine = [...steps, ...index.machineLanes().filter((lane) => !isUnused(lane))];
  const arranged = arrange(
    { top: bare ? 0 : RULER_HEIGHT, isGantt: table !== undefined, machine, pids, lanes, semaphores },
    options.room,
  );
  const { rows, dividers, bottom, isTight } = arranged;
  scene.height = bottom + (lanes === MOST_PROCESS_LANES && !table ? 20 : 0);

  if (!bare) drawRuler(frame, bottom, cursor);
  for (const y of dividers) scene.box({ x: 8, y, width: right - 8, height: 1 }, { fill: theme.text, opacity: 0.2 });
  for (const row of rows) nameLane(frame, row);
  const coarseness = Math.max(1, (pids.length + semaphores.length) / DETAILED_LANES);
  const drawn = rows.map((row) => {
    const isDevice = row.lane.type === 'cpu' || row.lane.type === 'disk';
    // A device's sums have a box for each colour.
    return { row, pieces: drawLane(frame, row, isDevice ? (table ? 1 : Math.sqrt(coarseness)) : coarseness) };
  });
  const cpus = drawn.filter(({ row }) => row.lane.type === 'cpu');
  if (table) for (const { row, pieces } of drawn.slice(0, machine.length)) labelGantt(frame, row, pieces);
  else
    drawMarks(
      frame,
      cpus.map(({ row }) => row),
      hidden,
    );
  if (!table && !isTight) numberEdges(frame, cpus);
  if (others > 0) {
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

/** Every process while they are few; after that, the selected one and the first of those that live in the view. */
function processesIn({ index, first, end }: Frame, selected: Target | undefined): { pids: number[]; others: number } {
  const range = (from: number, count: number): number[] => Array.from({ length: count }, (_, at) => from + at);
  if (index.arrivals.length <= MOST_PROCESS_LANES || index.info.table)
    return { pids: range(1, index.arrivals.length), others: 0 };
  const live = liveAt(index, first);
  const before = index.arrivals.countBeforeTick(first);
  const arrived = index.arrivals.countBeforeTick(end) - before;
  const chosen = selected ? pidOf(index, selected) : 0;
  const candidates = [
    ...(chosen ? [chosen] : []),
    ...live,
    ...range(before + 1, Math.min(arrived, MOST_PROCESS_LANES)),
  ];
  const pids = [...new Set(candidates)].slice(0, MOST_PROCESS_LANES).sort((a, b) => a - b);
  const inView = pids.filter((pid) => live.includes(pid) || (pid > before && pid <= before + arrived));
  return { pids, others: live.length + arrived - inView.length };
}

function pidOf(index: RunIndex, target: Target): number {
  if (target.lane.type === 'process') return target.lane.number;
  return recordOf(target) === NONE ? 0 : index.trace.pid(recordOf(target));
}

function nameLane({ index, scene, theme, left }: Frame, { lane, y, height }: Row): void {
  const [name, middle] = [laneName(index.info, lane), y + height / 2];
  const write = (x: number, font: Font): number =>
    scene.write(scene.shorten(name, left - x - 3, font), x, middle, font, theme.text);
  if (lane.type !== 'process') return void write(8, lane.type === 'semaphore' ? FONTS.plain : FONTS.heading);
  scene.box({ x: 8, y: y + 2, width: 4, height: height - 4 }, { fill: colourOf(lane.number) }, 1);
  const x = write(17, scene.measure(name, FONTS.heading) > left - 20 ? FONTS.small : FONTS.heading) + 5;
  const program = left < 100 ? '' : scene.shorten(plain(index.programOf(lane.number) ?? ''), left - x - 4, FONTS.plain);
  if (program) scene.write(program, x, middle, FONTS.plain, theme.muted);
}
