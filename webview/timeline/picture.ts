import { EXPORT_FONTS, figureOf, scenesToSvg, widthFor } from '../../src/timeline/export/svg';
import { PAPER } from '../../src/timeline/colours';
import type { PictureFormat } from '../../src/timeline/messages';
import { element } from '../dom';
import type { Model } from './model';
import { paint } from './paint';

/** A narrow panel would make a cramped figure. */
const LEAST_WIDTH = 960;
/** Enough for print. */
const PNG_DENSITY = 2;

/** The ticks in view, with the filters and the selection, as an SVG's text or a PNG in base 64. */
export function pictureOf(
  { index, viewport, hidden, selected }: Model,
  format: PictureFormat,
  shownWidth: number,
): string {
  const width = Math.max(index.info.table && viewport.showsAll ? widthFor(index) : LEAST_WIDTH, Math.round(shownWidth));
  // The room that the view keeps for ticks to come would be a blank in a figure.
  const { from, to } = viewport.view;
  const view = { from, to: Math.max(from + 1, Math.min(to, index.ticks)) };
  const scenes = figureOf(index, { width, view, hidden, selected });
  if (format === 'svg') return scenesToSvg(scenes, index.info.title, PAPER);
  const canvas = element('canvas');
  canvas.width = PNG_DENSITY * width;
  canvas.height = PNG_DENSITY * scenes.reduce((height, scene) => height + scene.height, 0);
  const context = canvas.getContext('2d')!;
  context.fillStyle = PAPER.background;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.scale(PNG_DENSITY, PNG_DENSITY);
  for (const scene of scenes) {
    paint(context, scene, EXPORT_FONTS);
    context.translate(0, scene.height);
  }
  return canvas.toDataURL('image/png').split(',')[1];
}
