// A Gantt chart for a terminal.
import { widthOf } from '../../messages/width';
import { painted } from '../export/terminal';
import { NONE } from '../lists';
import { spansIn } from '../pieces';
import type { RunIndex } from '../run-index';
import { laneName, shortName, timeText } from '../words';

/** With more records than this in its lanes, a chart would run over many screens. */
const MOST_RECORDS = 1_000;
const MOST_COLUMNS_A_UNIT = 4;
const LONGEST_NAME = 16;

/** From one boundary, in any lane, to the next. */
interface Cell {
  readonly from: number;
  readonly to: number;
  readonly width: number;
}

/**
 * Every bar with its name and every boundary with its time, on as many lines as that takes. Bars are to scale where
 * their words allow. Undefined for a chart that is too long for that.
 */
export function ganttText(index: RunIndex, columns: number, colour: boolean, ticks: number): string[] | undefined {
  const { info, trace } = index;
  const lanes = index.machineLanes();
  const tracks = lanes.map((lane) => index.trackOf(lane));
  if (tracks.some(({ length }) => length > MOST_RECORDS)) return undefined;
  const indent = Math.max(...lanes.map((lane) => laneName(info, lane).length)) + 1;
  const room = Math.max(10, columns - indent - timeText(info, index.ticks).length - 4);
  const nameOf = (record: number): string => {
    const letters = [...shortName(info, trace.pid(record))];
    return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join('')}…` : letters.join('');
  };

  const starts = tracks.flatMap((track) => spansIn(track, 0, index.ticks).map(({ from }) => from));
  const boundaries = [...new Set([0, ...starts, index.ticks])].sort((a, b) => a - b);
  const least = boundaries.slice(0, -1).map((tick) => {
    const names = tracks
      .map((track) => track.spanAt(tick).record)
      .filter((record) => record !== NONE)
      .map(nameOf);
    return 1 + Math.max(timeText(info, tick).length, ...names.map((name) => widthOf(name)));
  });
  const cellsAt = (scale: number): Cell[] =>
    least.map((width, at) => {
      const [from, to] = [boundaries[at], boundaries[at + 1]];
      return { from, to, width: Math.max(width, Math.min(room, Math.round((to - from) * scale))) };
    });
  // The largest scale at which it takes no more lines than it must.
  const fewest = wrap(cellsAt(0), room).length;
  let scale = Math.min(MOST_COLUMNS_A_UNIT / info.table!.ticksPerUnit, (fewest * room) / ticks);
  if (scale > 1) scale = Math.floor(scale);
  while (wrap(cellsAt(scale), room).length > fewest) scale = scale >= 2 ? scale - 1 : 0.9 * scale;

  return wrap(cellsAt(scale), room).flatMap((cells, row) => {
    const end = cells.at(-1)!.to;
    const bars = tracks.map((track, at) => {
      const drawn = cells.map(({ from, width }, column) => {
        const span = track.spanAt(from);
        const opens = span.from === from || column === 0;
        const label = opens ? (span.from === from ? '|' : '') + (span.record === NONE ? '' : nameOf(span.record)) : '';
        const padded = label + (span.record === NONE ? '·' : colour ? ' ' : '=').repeat(width - widthOf(label));
        return colour && span.record !== NONE ? painted(padded, trace.pid(span.record)) : padded;
      });
      const closes = end === index.ticks || track.spanAt(end).from === end;
      return laneName(info, lanes[at]).padEnd(indent) + drawn.join('') + (closes ? '|' : '');
    });
    const times = cells.map(({ from, width }) => timeText(info, from).padEnd(width)).join('') + timeText(info, end);
    return [...(row > 0 ? [''] : []), ...bars, ' '.repeat(indent) + times];
  });
}

function wrap(cells: readonly Cell[], room: number): Cell[][] {
  const rows: Cell[][] = [];
  let left = 0;
  for (const cell of cells) {
    if (cell.width > left) {
      rows.push([]);
      left = room;
    }
    rows.at(-1)!.push(cell);
    left -= cell.width;
  }
  return rows;
}
