// Which lanes a picture has, and their names.
import { plain } from '../messages/errors';
import { colourOf } from './colours';
import { FONTS, type Filter, type Frame, type Row } from './frame';
import { NONE } from './lists';
import { liveAt } from './now';
import type { Lane, RunIndex } from './run-index';
import type { Font, Target } from './scene';
import { recordOf } from './selection';
import { laneName } from './words';

/** On images. Every job of a table has a lane. */
export const MOST_PROCESS_LANES = 24;

export interface Lanes {
  readonly isGantt: boolean;
  readonly machine: readonly Lane[];
  readonly pids: readonly number[];
  /** How many processes to keep room for. It does not depend on the view, so what lies below the picture stays put. */
  readonly places: number;
  /** How many live in the view and have no lane. Undefined while there is a lane for every process of the run. */
  readonly others?: number;
  readonly semaphores: readonly Lane[];
}

export function lanesOf(frame: Frame, hidden: ReadonlySet<Filter>, selected: Target | undefined): Lanes {
  const { index } = frame;
  const { table, schedule } = index.info;
  const most = table ? Infinity : MOST_PROCESS_LANES;
  // Under a schedule the other CPUs are idle, and the lanes of the processes are worth more than theirs.
  const isUsed = (lane: Lane): boolean => lane.number === 0 || index.trackOf(lane).length > 0;
  const devices = index.machineLanes();
  const showsProcesses = !hidden.has('processes');
  return {
    isGantt: table !== undefined,
    machine: schedule ? [{ type: 'schedule', number: 0 }, ...devices.filter(isUsed)] : devices,
    places: showsProcesses ? Math.min(index.arrivals.length, most) : 0,
    ...(showsProcesses ? processesIn(frame, most, selected) : { pids: [] }),
    semaphores: hidden.has('semaphores') ? [] : index.semaphoreLanes(),
  };
}

/** Every process while they are few; after that, the selected one and the first of those that live in the view. */
function processesIn(
  { index, first, end }: Frame,
  most: number,
  selected: Target | undefined,
): Pick<Lanes, 'pids' | 'others'> {
  const range = (from: number, count: number): number[] => Array.from({ length: count }, (_, at) => from + at);
  if (index.arrivals.length <= most) return { pids: range(1, index.arrivals.length) };
  const live = liveAt(index, first);
  const before = index.arrivals.countBeforeTick(first);
  const arrived = index.arrivals.countBeforeTick(end) - before;
  const chosen = selected ? pidOf(index, selected) : 0;
  const candidates = [...(chosen ? [chosen] : []), ...live, ...range(before + 1, Math.min(arrived, most))];
  const pids = [...new Set(candidates)].slice(0, most).sort((a, b) => a - b);
  const inView = pids.filter((pid) => live.includes(pid) || (pid > before && pid <= before + arrived));
  return { pids, others: live.length + arrived - inView.length };
}

function pidOf(index: RunIndex, target: Target): number {
  if (target.lane.type === 'process') return target.lane.number;
  return recordOf(target) === NONE ? 0 : index.trace.pid(recordOf(target));
}

export function nameLane({ index, scene, theme, left }: Frame, { lane, y, height }: Row): void {
  const [name, middle] = [laneName(index.info, lane), y + height / 2];
  const write = (x: number, font: Font): number =>
    scene.write(scene.shorten(name, left - x - 3, font), x, middle, font, theme.text);
  if (lane.type !== 'process') return void write(8, lane.type === 'semaphore' ? FONTS.plain : FONTS.heading);
  scene.box({ x: 8, y: y + 2, width: 4, height: height - 4 }, { fill: colourOf(lane.number) }, 1);
  const x = write(17, scene.measure(name, FONTS.heading) > left - 20 ? FONTS.small : FONTS.heading) + 5;
  const program = left < 100 ? '' : scene.shorten(plain(index.programOf(lane.number) ?? ''), left - x - 4, FONTS.plain);
  if (program) scene.write(program, x, middle, FONTS.plain, theme.muted);
}
