import type { Frame, Row } from './frame';
import { NONE } from './lists';
import { entryX } from './marks';
import { operationAround, type Operation } from './operation';
import type { Lane, RunIndex } from './run-index';
import type { Rectangle, Target } from './scene';

export function sameLane(a: Lane, b: Lane): boolean {
  return a.type === b.type && a.number === b.number;
}

export function sameTarget(a: Target, b: Target): boolean {
  if (a.type !== b.type || !sameLane(a.lane, b.lane)) return false;
  if (a.type === 'mark') return b.type === 'mark' && a.record === b.record;
  return b.type !== 'mark' && a.from === b.from;
}

/** The record that a target stands for, or `NONE`. */
export function recordOf(target: Target): number {
  return 'record' in target ? target.record : NONE;
}

/** Where going to a target stops: before a bar's first tick, or before the tick that a mark ends. */
export function placeOf(index: RunIndex, target: Target): { tick: number; cpu?: number } {
  const { lane } = target;
  const tick = target.type === 'mark' ? index.trace.tick(target.record) : target.from;
  if (lane.type === 'cpu') return { tick, cpu: lane.number };
  if (lane.type === 'disk') return { tick };
  const cpu = index.cpus.findIndex((track) => {
    const { record } = track.spanAt(tick);
    return record !== NONE && index.trace.pid(record) === lane.number;
  });
  return cpu < 0 ? { tick } : { tick, cpu };
}

export function operationOf(index: RunIndex, target: Target): Operation | undefined {
  return recordOf(target) === NONE ? undefined : operationAround(index, recordOf(target));
}

/** Outlines the selection. If it is part of a disk operation, outlines all the parts and joins them with arrows. */
export function drawSelection(frame: Frame, rows: readonly Row[], selected: Target): void {
  const operation = operationOf(frame.index, selected);
  const parts = operation ? [operation.cause, operation.issue, operation.interrupt, operation.dispatch] : [];
  const isPart = (target: Target): boolean =>
    target.lane.type !== 'process' && recordOf(target) !== NONE && parts.includes(recordOf(target));
  if (operation) drawChain(frame, rows, operation);
  for (const region of frame.scene.regions) {
    if (sameTarget(region.target, selected) || isPart(region.target)) outline(frame, region);
  }
}

function outline({ scene, theme }: Frame, { x, y, width, height }: Rectangle): void {
  const around = { x: x - 1, y: y - 1.5, width: width + 2, height: height + 3 };
  scene.box(around, { stroke: theme.background, lineWidth: 4 }, 3);
  scene.box(around, { stroke: theme.accent, lineWidth: 2 }, 3);
}

function drawChain(
  frame: Frame,
  rows: readonly Row[],
  { cause, request, issue, interrupt, dispatch }: Operation,
): void {
  const { trace } = frame.index;
  const rowOf = (type: Lane['type'], record: number): Row =>
    rows.find(({ lane }) => sameLane(lane, { type, number: trace.unit(record) }))!;
  const bottomOf = (record: number): number => rowOf('cpu', record).y + rowOf('cpu', record).height;
  const after = (record: number): number => trace.tick(record) + 1;
  const disk = rowOf('disk', request);
  const shelf = disk.y - 5;
  /** From a tick and height to another, at right angles, with a head if it ends in sight. */
  const arrow = (fromTick: number, fromY: number, byY: number, toTick: number, toY: number): void => {
    const [from, to] = [frame.x(fromTick), frame.x(toTick)];
    const points = [
      ...(frame.shows(fromTick) ? [from, fromY] : []),
      ...[from, byY, to, byY],
      ...(frame.shows(toTick) ? [to, toY] : []),
    ];
    frame.scene.lines([points], { stroke: frame.theme.background, lineWidth: 4.5 });
    frame.scene.lines([points], { stroke: frame.theme.accent, lineWidth: 2 });
    if (!frame.shows(toTick) || toY === byY) return;
    const back = toY > byY ? -7 : 7;
    frame.scene.polygon([to, toY, to - 4.5, toY + back, to + 4.5, toY + back], { fill: frame.theme.accent });
  };
  const askedFrom = cause === NONE ? shelf : bottomOf(cause);
  if (issue === NONE) return arrow(after(request), askedFrom, shelf, after(request), disk.y + 2);
  arrow(after(request), askedFrom, shelf, after(issue), disk.y + 2);
  if (interrupt === NONE) return;
  arrow(after(issue) + trace.value(issue), disk.y, shelf, after(interrupt), rowOf('cpu', interrupt).y - 2);
  if (
    dispatch === NONE ||
    (entryX(frame, dispatch) === entryX(frame, interrupt) && trace.unit(dispatch) === trace.unit(interrupt))
  )
    return;
  const target = rowOf('cpu', dispatch);
  const below = bottomOf(interrupt) + 16;
  arrow(
    after(interrupt),
    bottomOf(interrupt),
    below,
    after(dispatch),
    target.y > below ? target.y : bottomOf(dispatch),
  );
}
