import { plain } from '../../messages/errors';
import { say } from '../../messages/say';
import type { RecordedRun } from '../../trace/run';
import { PAPER, type Theme } from '../colours';
import { FONTS, type Filter } from '../frame';
import { figuresOf } from '../jobs/figures';
import { roomForLabels } from '../jobs/labels';
import { layOutFigures } from '../jobs/sheet';
import { layOut, type LayoutOptions } from '../layout';
import { layOutLegend } from '../legend';
import { RunIndex } from '../run-index';
import { originOf, Scene, type Shape, type Style } from '../scene';
import { figure, settingsText } from '../words';
import { escapeMarkup } from './markup';

/** The fonts that `estimateWidth` knows. */
export const EXPORT_FONTS = "Arial, Helvetica, 'Liberation Sans', sans-serif";
const [NARROW, WIDE, WIDEST_GANTT, MARGINS] = [960, 1_600, 6_000, 170];

/** The whole run as a figure for a report. */
export function runToSvg(run: RecordedRun): string {
  const index = RunIndex.of(run);
  const scenes = figureOf(index, { width: widthFor(index), view: { from: 0, to: Math.max(1, index.ticks) } }, run);
  return scenesToSvg(scenes, run.info.title, PAPER);
}

export interface StackOptions {
  /** `EDITOR` for a picture that goes inside a webview. */
  readonly theme?: Theme;
  readonly width?: number;
  /** Whether each run has a lane for each process too. */
  readonly processes?: boolean;
}

/** Several runs, one under another, on one time axis. */
export function stackedSvg(runs: readonly { label: string; run: RecordedRun }[], options: StackOptions = {}): string {
  const indexes = runs.map(({ run }) => RunIndex.of(run));
  // Runs of one table can differ in their ticks to a unit.
  const unitOf = ({ info }: RunIndex): number => info.table?.ticksPerUnit ?? 1;
  const length = Math.max(...indexes.map((index) => Math.max(1, index.ticks) / unitOf(index)));
  const { theme = PAPER, width = Math.max(...indexes.map(widthFor)), processes = false } = options;
  const hidden = new Set<Filter>(processes ? ['timer'] : ['timer', 'processes', 'semaphores']);
  const scenes = indexes.flatMap((index, at) => {
    const view = { from: 0, to: Math.max(index.ticks, length * unitOf(index)) };
    // A Gantt chart that has every boundary's time needs no ruler.
    const bare = index.info.table !== undefined && roomForLabels(index, width - MARGINS) !== undefined;
    return [heading(index, runs[at].label, width, theme), layOut(index, { width, theme, hidden, view, bare })];
  });
  const key = indexes[0].info.table ? [] : [layOutLegend(scenes, theme)];
  return scenesToSvg([...scenes, ...key], runs.map(({ label }) => label).join(', '), theme);
}

/**
 * A view with its title, and its legend or a job table's figures, from top to bottom, in the colours of paper. The
 * figures are those of `run`, which may know more than a full trace does.
 */
export function figureOf(
  index: RunIndex,
  options: Omit<LayoutOptions, 'theme' | 'measure'>,
  run: RecordedRun = index,
): Scene[] {
  const picture = layOut(index, { ...options, theme: PAPER });
  return [
    heading(index, index.info.title, options.width, PAPER, settingsText(index.info)),
    picture,
    index.info.table ? layOutFigures(figuresOf(run), options.width, PAPER) : layOutLegend([picture], PAPER),
  ];
}

/** Wide enough for a slice's label, within what a page can show; for a job table, for every name and time. */
export function widthFor(index: RunIndex): number {
  const wanted = index.info.table
    ? (roomForLabels(index, WIDEST_GANTT) ?? WIDE)
    : Math.min(WIDE - MARGINS, 3 * index.ticks);
  return Math.max(NARROW, MARGINS + wanted);
}

function heading({ trace }: RunIndex, title: string, width: number, theme: Theme, subtitle = ''): Scene {
  const scene = new Scene(width);
  const font = { size: 14, bold: true };
  const full = trace.fullAt === null ? '' : ` — ${say('timeline.full', { tick: figure(trace.fullAt) })}`;
  const x = scene.write(scene.shorten(plain(title) + full, width - 16, font), 8, 19, font, theme.text) + 10;
  const rest = scene.shorten(subtitle, width - 8 - x, FONTS.plain);
  if (rest) scene.write(rest, x, 20, FONTS.plain, theme.muted);
  scene.height = 32;
  return scene;
}

/** Scenes of one width, one under another. It uses no `style`, so a page with a strict policy can hold it. */
export function scenesToSvg(scenes: readonly Scene[], title: string, theme: Theme): string {
  const { width } = scenes[0];
  let height = 0;
  const groups = scenes.flatMap((scene) => {
    const open = `<g transform="translate(0 ${height})">`;
    height += scene.height;
    return [open, ...scene.shapes.map(shapeToSvg), '</g>'];
  });
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${round(width)} ${height}`,
    role: 'img',
    'font-family': EXPORT_FONTS,
  };
  return [
    `<svg${attributes(root)}>`,
    `<title>${escapeMarkup(title)}</title>`,
    `<rect${attributes({ width, height, fill: theme.background })}/>`,
    ...groups,
    '</svg>\n',
  ].join('\n');
}

function shapeToSvg(shape: Shape): string {
  if (shape.type === 'path') {
    const d = shape.lines.map((line) => `M${line.map(round).join(' ')}${shape.closed ? 'Z' : ''}`).join('');
    return `<path${attributes({ d })}${paint(shape.style)}/>`;
  }
  if (shape.type === 'box') {
    const { x, y, width, height } = shape;
    return `<rect${attributes({ x, y, width, height, rx: shape.radius || undefined })}${paint(shape.style)}/>`;
  }
  const { size, bold } = shape.font;
  // A baseline, because word processors ignore `dominant-baseline`.
  const place = { ...originOf(shape), 'text-anchor': shape.anchor === 'middle' ? 'middle' : undefined };
  const font = { 'font-size': size, 'font-weight': bold ? 'bold' : undefined, fill: shape.colour };
  return `<text${attributes({ ...place, ...font })}>${escapeMarkup(shape.text)}</text>`;
}

function paint({ fill = 'none', stroke, lineWidth, dash, opacity }: Style): string {
  return attributes({ fill, stroke, 'stroke-width': lineWidth, 'stroke-dasharray': dash?.join(' '), opacity });
}

function attributes(values: Record<string, string | number | undefined>): string {
  const written = Object.entries(values).map(([name, value]) =>
    value === undefined ? '' : ` ${name}="${typeof value === 'number' ? round(value) : escapeMarkup(value)}"`,
  );
  return written.join('');
}

function round(value: number): number {
  return Math.round(value * 100) / 100;
}
