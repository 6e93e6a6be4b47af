import { say } from '../messages/say';
import { times } from '../state/region';
import { FONTS, type Filter, type Frame, type Row } from './frame';
import { drawBand, drawMark, drawTimerTicks, MARK } from './glyphs';
import { NONE, type RecordList } from './lists';
import { hasFailed } from './operation';
import { FAMILIES, type Family } from './run-index';
import { LabelRow } from './scene';
import { entryName } from './words';

/** The height above a CPU's lane that its marks and their names take. */
export const MARKS_HEIGHT = 29;
const ABOVE_LANE = 9;
/** Closer than this, a row of "timer" would drown the other names. */
const PIXELS_A_NAMED_SLICE = 56;

interface Mark {
  record: number;
  family: Family;
  /** Where it is drawn: where it happened, or just after the marks that were there first. */
  readonly x: number;
  others: number;
}

const rank = (family: Family): number => FAMILIES.indexOf(family);

/** Where the mark of a kernel entry points to: the kernel takes its turn at the end of a tick. */
function entryX(frame: Frame, record: number): number {
  return frame.x(frame.index.trace.tick(record) + 1);
}

/** Marks the CPUs' kernel entries. Families too many to draw become a band, so that the rare ones keep their names. */
export function drawMarks(frame: Frame, rows: readonly Row[], hidden: ReadonlySet<Filter>): void {
  const families = FAMILIES.filter((family) => !hidden.has(family));
  // The busiest CPU decides for all, so that a family looks the same in every lane.
  const most = (family: Family): number => Math.max(...rows.map((row) => inSight(frame, row, family).count));
  const counts = families.map((family) => ({ family, count: most(family) })).sort((a, b) => a.count - b.count);
  let room = Math.max(16, (frame.x(frame.end) - frame.left) / MARK);
  const marked = counts.filter(({ count }) => (room -= count) >= 0).map(({ family }) => family);
  const crowded = families.filter((family) => !marked.includes(family));
  const namesSlices = most('slice') * PIXELS_A_NAMED_SLICE <= frame.right - frame.left;
  for (const row of rows) {
    if (!hidden.has('timer')) drawTimer(frame, row);
    if (crowded.length > 0)
      drawBands(
        frame,
        row,
        crowded.map((family) => frame.index.entries[row.lane.number][family]),
      );
    const entries = marked.flatMap((family) => {
      const { list, first, count } = inSight(frame, row, family);
      return times(count, (offset) => ({ record: list.get(first + offset), family }));
    });
    const marks = spread(
      frame,
      entries.sort((a, b) => a.record - b.record),
    );
    drawShapes(frame, row, marks);
    nameMarks(
      frame,
      marks.filter(({ family }) => namesSlices || family !== 'slice'),
      row.y - ABOVE_LANE - 13,
    );
  }
}

function inSight(frame: Frame, { lane }: Row, family: Family): { list: RecordList; first: number; count: number } {
  const list = frame.index.entries[lane.number][family];
  const first = list.countBeforeTick(frame.view.from - 1);
  return { list, first, count: list.countBeforeTick(Math.min(frame.end, Math.floor(frame.view.to)), first) - first };
}

function drawShapes(frame: Frame, row: Row, marks: readonly Mark[]): void {
  const y = row.y - ABOVE_LANE;
  const stems = marks.map(({ x, record }) => [x, y + 4, entryX(frame, record), row.y]);
  frame.scene.lines(stems, { stroke: frame.theme.muted });
  for (const { family, x, record, others } of marks) {
    drawMark(frame.scene, family, x, y, frame.theme);
    const area = { x: x - MARK / 2 - 1, y: y - MARK / 2 - 2, width: MARK + 2, height: MARK + 4 };
    frame.scene.region(area, { type: 'mark', lane: row.lane, record, others });
  }
}

/** Entries of one tick stand side by side; where there is no room for that, the most notable stands for the rest. */
function spread(frame: Frame, entries: readonly { record: number; family: Family }[]): Mark[] {
  const marks: Mark[] = [];
  for (const { record, family } of entries) {
    const exact = entryX(frame, record);
    const last = marks.at(-1);
    const x = Math.max(exact, (last?.x ?? -Infinity) + MARK);
    const fits = x - exact <= (family === last?.family ? MARK / 2 : 2 * MARK) && x + MARK / 2 <= frame.scene.width;
    if (!last || fits) {
      marks.push({ record, family, x, others: 0 });
      continue;
    }
    last.others++;
    if (rank(family) < rank(last.family)) Object.assign(last, { record, family });
  }
  return marks;
}

function nameMarks({ index, scene, theme, left }: Frame, marks: readonly Mark[], middle: number): void {
  const labels = new LabelRow(left - MARK, scene.width - 1);
  const isBad = ({ record, family }: Mark): boolean =>
    family === 'fault' || (family === 'call' && hasFailed(index, record));
  const ranked = marks.map((mark) => ({ ...mark, bad: isBad(mark) }));
  ranked.sort((a, b) => Number(b.bad) - Number(a.bad) || rank(a.family) - rank(b.family));
  for (const { record, family, x, others, bad } of ranked) {
    const call = entryName(index, record);
    const name =
      (bad && family === 'call' ? say('timeline.failed', { call }) : call) + (others > 0 ? ` +${others}` : '');
    const start = labels.claim(x, scene.measure(name, FONTS.small), 4);
    const colour = bad ? theme.error : family === 'slice' ? theme.muted : theme.text;
    if (start !== undefined) scene.write(name, start, middle, FONTS.small, colour, 'middle');
  }
}

/** A band that is darker where the kernel was entered more often. */
function drawBands(frame: Frame, row: Row, lists: readonly RecordList[]): void {
  const step = frame.step(24);
  const countBefore = (tick: number): number => lists.reduce((total, list) => total + list.countBeforeTick(tick), 0);
  const start = Math.floor(frame.first / step) * step;
  const counts: number[] = [];
  for (let tick = start, before = countBefore(tick); tick < frame.end; tick += step) {
    counts.push(countBefore(tick + step) - before);
    before += counts.at(-1)!;
  }
  const most = Math.max(...counts);
  counts.forEach((count, at) => {
    if (count === 0) return;
    const [from, to] = [start + at * step, Math.min(frame.end, start + (at + 1) * step)];
    const [x, right] = [Math.round(frame.x(from)), Math.round(frame.x(to))];
    drawBand(frame.scene, { x, y: row.y - 4, width: right - x, height: 3 }, count / most, frame.theme);
    frame.scene.region({ x, y: row.y - 8, width: right - x, height: 8 }, { type: 'marks', lane: row.lane, from, to });
  });
}

/** The trace leaves out timer interrupts that end no slice, but they come at a fixed period. */
function drawTimer(frame: Frame, row: Row): void {
  const { index } = frame;
  const { timerPeriod, seed } = index.info.settings;
  if (timerPeriod * frame.pixelsPerTick < 6) return;
  // A seed shifts the timer, and then only a recorded interrupt tells by how much.
  const known = index.entries.map(({ slice }) => slice.at(0)).find((record) => record !== NONE);
  if (seed !== null && known === undefined) return;
  const phase = known === undefined ? 0 : (index.trace.tick(known) + 1) % timerPeriod;
  const xs: number[] = [];
  const first = Math.ceil((Math.max(1, frame.view.from) - phase) / timerPeriod) * timerPeriod + phase;
  for (let tick = first; tick <= Math.min(frame.end, frame.view.to); tick += timerPeriod) xs.push(frame.x(tick));
  drawTimerTicks(frame.scene, xs, row.y - 1, frame.theme);
}
