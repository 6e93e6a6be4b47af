import { say } from '../../messages/say';
import type { RecordedRun, RunInfo } from '../../trace/run';
import { ganttText } from '../jobs/text';
import { NONE } from '../lists';
import { spansIn, sum, ticksIn } from '../pieces';
import { roundTicks } from '../ruler';
import { RunIndex, type Lane } from '../run-index';
import { laneName, operationName, processName, shortName, timeText } from '../words';
import { painted, tinted } from './terminal';

export interface TextOptions {
  readonly columns: number;
  /** Whether to use a terminal's colours. */
  readonly colour: boolean;
  /** The length of the axis, for runs that are shown one under another. */
  readonly ticks?: number;
}

const LEVELS = '·▁▂▃▄▅▆▇█';
const MOST_COLUMNS_A_TICK = 3;

/** The CPUs and disks as lines of text, over a ruler. */
export function textTimeline(run: RecordedRun, { columns, colour, ticks }: TextOptions): string[] {
  const index = RunIndex.of(run);
  const length = Math.max(1, ticks ?? index.ticks);
  const gantt = index.info.table && index.ticks > 0 && ganttText(index, columns, colour, length);
  if (gantt) return gantt;
  const lanes = index.machineLanes();
  const indent = Math.max(...lanes.map((lane) => laneName(index.info, lane).length)) + 1;
  const room = Math.max(10, columns - indent - 1);
  const scale = room < length ? room / length : Math.min(MOST_COLUMNS_A_TICK, Math.floor(room / length));
  const width = Math.round(index.ticks * scale);
  // With less than a column for each span, most would vanish.
  const isCrowded = (lane: Lane): boolean => index.trackOf(lane).length > width * (lane.type === 'cpu' ? 2 : 1);
  const lines = lanes.map((lane) => {
    const draw = isCrowded(lane) ? levels : bars;
    return laneName(index.info, lane).padEnd(indent) + draw(index, lane, scale, colour);
  });
  const notes = lanes.some(isCrowded) ? [say('timeline.text.crowded', { levels: LEVELS.slice(1) })] : [];
  return [...lines, ...[ruler(index.info, length, scale), ...notes].map((line) => ' '.repeat(indent) + line)];
}

function bars(index: RunIndex, lane: Lane, scale: number, colour: boolean): string {
  const { trace } = index;
  const cells = spansIn(index.trackOf(lane), 0, index.ticks).map(({ record, from, to }) => {
    const width = Math.round(Math.min(to, index.ticks) * scale) - Math.round(from * scale);
    if (width === 0 || record === NONE) return LEVELS[0].repeat(width);
    const pid = trace.pid(record);
    const operation = lane.type === 'disk' ? [`${processName(pid)} ${operationName(trace.detail(record))}`] : [];
    const labels = [...operation, processName(pid), String(pid)].map((label) => `|${label}`);
    const choices = index.info.table ? [`|${shortName(index.info, pid)}`] : [...labels, String(pid)];
    const label = choices.find((text) => text.length <= width) ?? '|';
    return colour ? painted(label.padEnd(width), pid) : label.padEnd(width, '=');
  });
  return cells.join('');
}

/** Each column as tall as the lane was busy, in the colour that had most of it. */
function levels(index: RunIndex, lane: Lane, scale: number, colour: boolean): string {
  const cells = Array.from({ length: Math.round(index.ticks * scale) }, (_, column) => {
    const from = Math.min(index.ticks - 1, Math.floor(column / scale));
    const to = Math.min(index.ticks, Math.max(from + 1, Math.floor((column + 1) / scale)));
    const ticks = ticksIn(index.trackOf(lane), from, to);
    const level = LEVELS[Math.ceil(((LEVELS.length - 1) * sum(ticks)) / (to - from))];
    if (!colour || sum(ticks) === 0) return level;
    return tinted(level, ticks.indexOf(Math.max(...ticks)));
  });
  return cells.join('');
}

/** Each number begins in its tick's column. */
function ruler(info: RunInfo, ticks: number, scale: number): string {
  const width = Math.round(ticks * scale);
  let line = '';
  for (const tick of roundTicks(info, 0, ticks, width / (timeText(info, ticks).length + 8))) {
    const column = Math.round(tick * scale);
    const fits = (tick === 0 || column > line.length) && column + timeText(info, tick).length <= width + 1;
    if (fits) line = line.padEnd(column) + timeText(info, tick);
  }
  return line;
}
