// A cycle of waits, as books draw one: processes are round, semaphores are square, and arrows go round.
import { say } from '../../src/messages/say';
import { colourOf, inkOf } from '../../src/timeline/colours';
import { processName } from '../../src/timeline/words';
import { element } from '../dom';

export interface Link {
  readonly pid: number;
  readonly semaphore: string;
  readonly on?: { readonly holds: boolean };
  readonly text: string;
}

interface Node {
  readonly angle: number;
  readonly halfWidth: number;
  readonly halfHeight: number;
}

const PROCESS_RADIUS = 15;
const BOX_HALF_HEIGHT = 10;
const LETTER_WIDTH = 6.4;
const LONGEST_NAME = 16;
const GAP = 3;
/** The arc that a process and its semaphore need, beside the semaphore's name. */
const LINK_LENGTH = 88;
const SMALLEST_RADIUS = 58;

function shape(tag: string, attributes: Record<string, string | number>, ...children: (Element | string)[]): Element {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

/** The point at an angle, clockwise from the top. */
function circleOf(radius: number): (angle: number) => [number, number] {
  return (angle) => [radius * Math.sin(angle), -radius * Math.cos(angle)];
}

export function ring(cycle: readonly Link[]): HTMLElement {
  const names = cycle.map(({ semaphore }) =>
    semaphore.length > LONGEST_NAME ? `${semaphore.slice(0, LONGEST_NAME - 1)}…` : semaphore,
  );
  const halfWidths = names.map((name) => (name.length * LETTER_WIDTH) / 2 + 6);
  const widest = Math.max(...halfWidths);
  const radius = Math.max(SMALLEST_RADIUS, (cycle.length * (LINK_LENGTH + 1.5 * widest)) / (2 * Math.PI));
  const at = circleOf(radius);
  const turn = Math.PI / cycle.length;

  const parts = cycle.flatMap(({ pid, on }, index) => {
    const process = { angle: 2 * index * turn, halfWidth: PROCESS_RADIUS - 1, halfHeight: PROCESS_RADIUS - 1 };
    const box = { angle: process.angle + turn, halfWidth: halfWidths[index], halfHeight: BOX_HALF_HEIGHT };
    const [[px, py], [x, y]] = [at(process.angle), at(box.angle)];
    return [
      arrow(radius, process, box, 'wants'),
      arrow(radius, box, { ...process, angle: box.angle + turn }, on?.holds ? 'held' : 'signalled'),
      shape('circle', { cx: px, cy: py, r: PROCESS_RADIUS, fill: colourOf(pid) }),
      shape('text', { x: px, y: py, fill: inkOf(pid), class: 'process' }, processName(pid)),
      shape('rect', {
        x: x - box.halfWidth,
        y: y - box.halfHeight,
        width: 2 * box.halfWidth,
        height: 2 * box.halfHeight,
        rx: 2,
      }),
      shape('text', { x, y, fill: 'currentColor' }, names[index]),
    ];
  });
  const [across, down] = [radius + widest + 1, radius + PROCESS_RADIUS + 1];
  const frame = {
    viewBox: `${-across} ${-down} ${2 * across} ${2 * down}`,
    width: 2 * across,
    role: 'img',
    'aria-label': say('verify.ring'),
  };
  const kinds = new Set(cycle.map(({ on }) => (on?.holds ? 'held' : 'signalled')));
  const key = ['wants' as const, ...kinds].map((kind) => element('span', { class: kind }, say(`verify.ring.${kind}`)));
  return element('figure', { class: 'ring' }, shape('svg', frame, ...parts), element('figcaption', {}, ...key));
}

/** Along the circle, from the edge of one node to the edge of the next. */
function arrow(radius: number, from: Node, to: Node, kind: string): Element {
  const at = circleOf(radius);
  const edgeOf = (node: Node, direction: number): number => {
    const [x, y] = at(node.angle);
    const isInside = ([px, py]: readonly number[]): boolean =>
      Math.abs(px - x) < node.halfWidth + GAP && Math.abs(py - y) < node.halfHeight + GAP;
    let angle = node.angle;
    while (isInside(at(angle))) angle += direction / radius;
    return angle;
  };
  const [start, end] = [edgeOf(from, 1), edgeOf(to, -1)];
  const line = shape('path', {
    d: `M${at(start).join()} A${radius},${radius} 0 0 1 ${at(end - 5 / radius).join()}`,
    class: 'line',
  });
  const place = `translate(${at(end).join()}) rotate(${((end - 3 / radius) * 180) / Math.PI})`;
  return shape(
    'g',
    { class: kind },
    line,
    shape('path', { d: 'M0,0 L-8,-4 L-8,4 Z', transform: place, fill: 'currentColor' }),
  );
}
