// Where each lane goes, from top to bottom.
import type { Row } from './frame';
import type { Lanes } from './lanes';
import { MARKS_HEIGHT } from './marks';
import type { Lane } from './run-index';

export interface Arrangement {
  readonly rows: readonly Row[];
  /** Where the lines between the groups go. */
  readonly dividers: readonly number[];
  readonly bottom: number;
  /** No room is left under a CPU for the ticks at which it changed hands. */
  readonly isTight: boolean;
}

type Band = readonly [above: number, height: number, below: number];

interface Spacing {
  readonly cpu: Band;
  readonly disk: Band;
  /** On each side of a divider. */
  readonly gap: number;
  /** From one process or semaphore to the next. */
  readonly pitch: number;
}

const ROOMY: Spacing = { cpu: [MARKS_HEIGHT, 28, 17], disk: [8, 22, 0], gap: 11, pitch: 23 };
const SNUG: Spacing = { cpu: [MARKS_HEIGHT, 22, 14], disk: [4, 18, 0], gap: 6, pitch: 19 };
const TIGHT: Spacing = { cpu: [MARKS_HEIGHT - 1, 20, 2], disk: [3, 16, 0], gap: 4, pitch: 16 };
/** With room for names above a CPU, and for times below every lane. */
const GANTT: Pick<Spacing, 'cpu' | 'disk'> = { cpu: [19, 32, 19], disk: [3, 22, 19] };

/** From `top` down, with the widest spacing that fits in `room`, or else the tightest. */
export function arrange(lanes: Lanes, top: number, room = Infinity): Arrangement {
  const choices = [ROOMY, SNUG, TIGHT].map((spacing) => arrangeWith(lanes, top, spacing));
  return choices.find(({ bottom }) => bottom <= room) ?? choices.at(-1)!;
}

function arrangeWith(
  { isGantt, machine, pids, places, semaphores }: Lanes,
  top: number,
  spacing: Spacing,
): Arrangement {
  const { gap, pitch } = spacing;
  const rows: Row[] = [];
  const dividers: number[] = [];
  let y = top;
  for (const lane of machine) {
    const [above, height, below] = (isGantt ? GANTT : spacing)[lane.type === 'cpu' ? 'cpu' : 'disk'];
    rows.push({ lane, y: y + above, height });
    y += above + height + below;
  }
  const height = Math.min(18, pitch - 3);
  const group = (members: readonly Lane[], count: number): void => {
    if (count === 0) return;
    dividers.push(y + gap);
    members.forEach((lane, at) => rows.push({ lane, y: y + 2 * gap + pitch * at, height }));
    y += 2 * gap + pitch * (count - 1) + height;
  };
  group(
    pids.map((number) => ({ type: 'process', number })),
    places,
  );
  group(semaphores, semaphores.length);
  return { rows, dividers, bottom: y + Math.min(7, gap), isTight: spacing === TIGHT };
}
