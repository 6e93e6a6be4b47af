import { joinHandover, joinOperation } from './arrows';
import type { Frame, Row } from './frame';
import { handoverAround, type Handover } from './handover';
import { NONE } from './lists';
import { operationAround, type Operation } from './operation';
import type { Lane, RunIndex } from './run-index';
import type { Region, Target } from './scene';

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
  if (lane.type === 'cpu' || lane.type === 'schedule') return { tick, cpu: lane.number };
  if (lane.type !== 'process') return { tick };
  const cpu = index.cpus.findIndex((track) => {
    const { record } = track.spanAt(tick);
    return record !== NONE && index.trace.pid(record) === lane.number;
  });
  return cpu < 0 ? { tick } : { tick, cpu };
}

/** The disk operation or the wait for a semaphore that a target is part of. */
export function chainOf(index: RunIndex, target: Target): Operation | Handover | undefined {
  const record = recordOf(target);
  return record === NONE || index.info.table
    ? undefined
    : (handoverAround(index, record) ?? operationAround(index, record));
}

/** Outlines the selection. If it is part of a chain of cause and effect, outlines all the parts and joins them. */
export function drawSelection(frame: Frame, rows: readonly Row[], selected: Target): void {
  const chain = chainOf(frame.index, selected);
  if (chain && 'request' in chain) joinOperation(frame, rows, chain);
  else if (chain) joinHandover(frame, rows, chain);
  const parts = Object.values<number>({ ...chain }).filter((record) => record !== NONE);
  // A dispatch has a bar in two lanes, and one outline is enough.
  const isPart = (target: Target): boolean =>
    parts.includes(recordOf(target)) && (target.lane.type !== 'process' || recordOf(target) !== chain?.dispatch);
  for (const region of frame.scene.regions) {
    if (sameTarget(region.target, selected) || isPart(region.target)) outline(frame, region);
  }
}

/** In the colour of text, which no process has. */
function outline({ scene, theme }: Frame, { x, y, width, height, target }: Region): void {
  const style = { stroke: theme.text, lineWidth: 2 };
  if (target.type !== 'mark' || target.lane.type !== 'cpu')
    return scene.box({ x: x - 0.5, y: y - 1.5, width: width + 1, height: height + 3 }, style, 3);
  const radius = 7;
  const ring = { x: x + width / 2 - radius, y: y + height / 2 - radius, width: 2 * radius, height: 2 * radius };
  scene.box(ring, { ...style, lineWidth: 1.25 }, radius);
}
