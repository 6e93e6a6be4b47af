import { say } from '../messages/say';
import { Kind } from '../trace/records';
import { DiskOperation, State } from '../trace/vocabulary';
import { stateText } from '../trace/wording';
import { colourOf, PALETTE, type Theme } from './colours';
import { FONTS, type Filter } from './frame';
import {
  drawBand,
  drawBar,
  drawEnd,
  drawHatch,
  drawIdle,
  drawMark,
  drawOperation,
  drawShare,
  drawState,
  drawTimerTicks,
  drawValue,
} from './glyphs';
import type { Family } from './run-index';
import { Scene, type Rectangle } from './scene';
import { operationName } from './words';

export const SWATCH = { width: 24, height: 14 };

export interface LegendItem {
  readonly text: string;
  /** Set if the item can be switched off. */
  readonly filter?: Filter;
  draw(scene: Scene, area: Rectangle, theme: Theme): void;
}

export interface LegendGroup {
  readonly title: string;
  readonly filter?: Filter;
  readonly items: readonly LegendItem[];
}

const SAMPLE = colourOf(1);

export function legend(): LegendGroup[] {
  const mark = (family: Family, text: string): LegendItem => ({
    text,
    filter: family,
    draw: (scene, { x, y, width, height }, theme) => drawMark(scene, family, x + width / 2, y + height / 2, theme),
  });
  const operation = (which: DiskOperation): LegendItem => ({
    text: operationName(which),
    draw: (scene, area, theme) => drawOperation(scene, area, which, SAMPLE, theme),
  });
  const state = (kind: Kind, text: string): LegendItem => ({
    text,
    draw: (scene, area, theme) => drawState(scene, area, kind, SAMPLE, theme),
  });
  const marks: LegendItem[] = [
    mark('call', say('timeline.family.call')),
    mark('disk', say('timeline.family.disk')),
    mark('console', say('timeline.family.console')),
    mark('fault', say('timeline.family.fault')),
    mark('slice', say('timeline.family.slice')),
    {
      text: say('timeline.family.timer'),
      filter: 'timer',
      draw: (scene, { x, y }, theme) => drawTimerTicks(scene, [x + 5.5, x + 11.5, x + 17.5], y + 9, theme),
    },
    {
      text: say('timeline.band'),
      draw: (scene, area, theme) => drawBand(scene, { ...area, y: area.y + 6, height: 3 }, 1, theme),
    },
  ];
  const machine: LegendItem[] = [
    ...[DiskOperation.Load, DiskOperation.Read, DiskOperation.Write].map(operation),
    { text: say('timeline.idle'), draw: drawIdle },
    {
      text: say('timeline.held'),
      draw(scene, area, theme) {
        drawBar(scene, area, SAMPLE, theme);
        drawHatch(scene, area, theme);
      },
    },
    { text: say('timeline.crowd'), draw: drawCrowd },
  ];
  const states: LegendItem[] = [
    state(Kind.WaitingMemory, stateText(State.WaitingMemory)),
    state(Kind.Loading, stateText(State.Loading)),
    state(Kind.Ready, stateText(State.Ready)),
    state(Kind.Running, stateText(State.Running)),
    state(Kind.Blocked, stateText(State.Blocked)),
    {
      text: stateText(State.Ended),
      draw: (scene, { x, y, width, height }, theme) => drawEnd(scene, x + width / 2, y + 1, height - 2, theme.text),
    },
  ];
  const values = [true, false].map((isOpen): LegendItem => ({
    text: say(isOpen ? 'timeline.legend.open' : 'timeline.legend.closed'),
    draw: (scene, area, theme) => drawValue(scene, area, isOpen, theme),
  }));
  return [
    { title: say('timeline.legend.marks'), items: marks },
    { title: say('timeline.legend.machine'), items: machine },
    { title: say('timeline.processes'), filter: 'processes', items: states },
    { title: say('timeline.semaphores'), filter: 'semaphores', items: values },
  ];
}

function drawCrowd(scene: Scene, { x, y, height }: Rectangle): void {
  const columns = [
    [4, 4],
    [7, 7],
    [5, 7],
    [3, 3],
  ];
  columns.forEach(([low, high], at) => {
    drawShare(scene, { x: x + 6 * at, y: y + height - low, width: 6, height: low }, { fill: PALETTE[0] });
    drawShare(scene, { x: x + 6 * at, y: y + height - low - high, width: 6, height: high }, { fill: PALETTE[1] });
  });
}

/** The legend of what `pictures` show, and of nothing else, to go under them. */
export function layOutLegend(pictures: readonly Scene[], theme: Theme): Scene {
  const [{ width }] = pictures;
  const scene = new Scene(width);
  const shown = ({ draw }: LegendItem): boolean => {
    const sample = new Scene(SWATCH.width);
    draw(sample, { x: 0, y: 0, ...SWATCH }, theme);
    return pictures.some(({ glyphs }) => [...sample.glyphs].every((glyph) => glyphs.has(glyph)));
  };
  const groups = legend().filter((group) => group.items.some(shown));
  const indent = 24 + Math.max(0, ...groups.map(({ title }) => scene.measure(title, FONTS.plain)));
  let y = 12;
  for (const { title, items } of groups) {
    scene.write(title, 8, y + SWATCH.height / 2, FONTS.plain, theme.muted);
    let x = indent;
    for (const { text, draw } of items.filter(shown)) {
      if (x > indent && x + SWATCH.width + 5 + scene.measure(text, FONTS.plain) > width - 8) [x, y] = [indent, y + 20];
      draw(scene, { x, y, ...SWATCH }, theme);
      x = scene.write(text, x + SWATCH.width + 5, y + SWATCH.height / 2, FONTS.plain, theme.text) + 14;
    }
    y += 20;
  }
  scene.height = y + 2;
  return scene;
}
