import type { Region, Scene } from '../../src/timeline/scene';
import { placeOf, sameLane, sameTarget } from '../../src/timeline/selection';
import type { Model } from './model';

export const ZOOM_STEP = 1.6;
const PAN_STEP = 0.15;

/** Everything that the pointer can do in the chart. */
export function addKeys(chart: HTMLElement, model: Model, scene: () => Scene): void {
  const { viewport } = model;
  const actions: [keys: string[], action: () => void][] = [
    [['ArrowLeft', 'a'], () => viewport.pan(-PAN_STEP)],
    [['ArrowRight', 'd'], () => viewport.pan(PAN_STEP)],
    [['+', '=', 'w'], () => viewport.zoom(ZOOM_STEP)],
    [['-', 's'], () => viewport.zoom(1 / ZOOM_STEP)],
    [['0'], () => viewport.fit()],
    [['f'], () => model.follow()],
    [['Home'], () => viewport.centreOn(0)],
    [['End'], () => viewport.centreOn(model.index.ticks)],
    [['ArrowUp'], () => selectAcross(model, scene(), -1)],
    [['ArrowDown'], () => selectAcross(model, scene(), 1)],
    [['Shift+ArrowLeft'], () => selectAlong(model, scene(), -1)],
    [['Shift+ArrowRight'], () => selectAlong(model, scene(), 1)],
    [['Enter'], () => model.selected && model.goTo(placeOf(model.index, model.selected))],
    [['Escape'], () => model.select(undefined)],
    [[' '], () => model.drive(model.playing ? 'pause' : 'play')],
  ];
  chart.addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const key = event.key.length === 1 ? event.key.toLowerCase() : `${event.shiftKey ? 'Shift+' : ''}${event.key}`;
    const action = actions.find(([keys]) => keys.includes(key))?.[1];
    if (!action) return;
    event.preventDefault();
    action();
    model.changed();
  });
}

/** These two work anywhere on the page but in a field. */
export function addStepKeys(page: HTMLElement, model: Model): void {
  page.addEventListener('keydown', ({ key, target, ctrlKey, metaKey, altKey }) => {
    if (ctrlKey || metaKey || altKey || target instanceof HTMLInputElement) return;
    if (key === ',' || key === '.') model.step(key === '.' ? 1 : -1);
  });
}

/** The regions of each lane from left to right, a CPU's marks apart from its bars, from top to bottom. */
function rowsOf(scene: Scene): Region[][] {
  const rows: Region[][] = [];
  const isAbove = ({ target }: Region): boolean => target.lane.type === 'cpu' && target.type.startsWith('mark');
  for (const region of scene.regions.toSorted((a, b) => a.y - b.y)) {
    const last = rows.at(-1);
    if (last && sameLane(last[0].target.lane, region.target.lane) && isAbove(last[0]) === isAbove(region))
      last.push(region);
    else rows.push([region]);
  }
  return rows.map((row) => row.sort((a, b) => a.x - b.x));
}

function findSelected({ selected }: Model, rows: Region[][]): { row: number; column: number } | undefined {
  const columns = rows.map((row) => row.findIndex(({ target }) => selected && sameTarget(target, selected)));
  const row = columns.findIndex((column) => column >= 0);
  return row < 0 ? undefined : { row, column: columns[row] };
}

function selectAcross(model: Model, scene: Scene, direction: number): void {
  const rows = rowsOf(scene);
  const at = findSelected(model, rows);
  if (!at) return model.select(rows[0]?.[0].target);
  const { x, width } = rows[at.row][at.column];
  const distance = (region: Region): number =>
    Math.max(region.x - x - width / 2, x + width / 2 - region.x - region.width);
  const nearest = rows[at.row + direction]?.toSorted((a, b) => distance(a) - distance(b))[0];
  if (nearest) model.select(nearest.target);
}

/** At the edge of the view it pans, so that the next press has more to choose from. */
function selectAlong(model: Model, scene: Scene, direction: number): void {
  const rows = rowsOf(scene);
  const at = findSelected(model, rows);
  if (!at) return model.select(rows[0]?.[0].target);
  const next = rows[at.row].at(Math.max(0, at.column + direction));
  if (next) model.select(next.target);
  const { from, to } = model.viewport.view;
  const hasMore = direction < 0 ? from > 0 : to < model.index.ticks;
  if (hasMore && !rows[at.row][at.column + 2 * direction]) model.viewport.pan(direction * PAN_STEP);
}
