// The arrows from cause to effect.
import type { Frame, Row } from './frame';
import type { Handover } from './handover';
import { NONE } from './lists';
import type { Operation } from './operation';
import type { Lane } from './run-index';

interface Point {
  readonly tick: number;
  readonly y: number;
}

/** From the call to the disk, from the disk to its interrupt, and from there to the process's next turn. */
export function joinOperation(frame: Frame, rows: readonly Row[], operation: Operation): void {
  const { cause, request, issue, interrupt, dispatch } = operation;
  const { trace } = frame.index;
  const disk = rowOf(rows, 'disk', trace.unit(request))!;
  const shelf = disk.y - 5;
  const asked = cause === NONE ? { tick: trace.tick(request) + 1, y: shelf } : under(frame, rows, cause);
  const begun = issue === NONE ? asked.tick : trace.tick(issue) + 1;
  arrow(frame, asked, shelf, { tick: begun, y: disk.y + 2 });
  if (interrupt === NONE) return;
  const served = under(frame, rows, interrupt);
  arrow(frame, { tick: begun + trace.value(issue), y: disk.y }, shelf, served);
  if (dispatch === NONE) return;
  const resumed = under(frame, rows, dispatch);
  if (resumed.tick === served.tick && resumed.y === served.y) return;
  const [level, top] = [served.y + 16, rowOf(rows, 'cpu', trace.unit(dispatch))!.y];
  arrow(frame, { ...served, y: level }, level, top > level ? { ...resumed, y: top } : resumed);
}

/** From the call of P to the wait, and from the call of V to its end. */
export function joinHandover(frame: Frame, rows: readonly Row[], { cause, blocked, release }: Handover): void {
  const waiter = rowOf(rows, 'process', frame.index.trace.pid(blocked));
  if (!waiter) return;
  for (const call of [cause, release].filter((record) => record !== NONE)) {
    const from = under(frame, rows, call);
    arrow(frame, from, from.y, { tick: from.tick, y: waiter.y });
  }
}

function rowOf(rows: readonly Row[], type: Lane['type'], number: number): Row | undefined {
  return rows.find(({ lane }) => lane.type === type && lane.number === number);
}

/** The foot of a CPU's lane, where an entry or a dispatch took effect. */
function under({ index: { trace } }: Frame, rows: readonly Row[], record: number): Point {
  const { y, height } = rowOf(rows, 'cpu', trace.unit(record))!;
  return { tick: trace.tick(record) + 1, y: y + height };
}

/** At right angles, by way of the height `level`, with a head if it ends in sight. */
function arrow(frame: Frame, from: Point, level: number, to: Point): void {
  const { scene, theme } = frame;
  const [start, end] = [frame.x(from.tick), frame.x(to.tick)];
  if (start !== end) scene.lines([[start, level, end, level]], { stroke: theme.text, lineWidth: 1.5 });
  for (const { tick, y } of [from, to].filter(({ tick }) => frame.shows(tick)))
    scene.upright(frame.x(tick), Math.min(y, level), Math.max(y, level), 1.5, theme.text);
  if (!frame.shows(to.tick)) return;
  const back = to.y + (to.y > level ? -7 : 7);
  scene.polygon([end, to.y, end - 4, back, end + 4, back], { fill: theme.text });
}
