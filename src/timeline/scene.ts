// A picture as plain data. The page paints it on a canvas, and the exports write it as SVG.
import type { Lane } from './run-index';

export interface Style {
  readonly fill?: string;
  readonly stroke?: string;
  readonly lineWidth?: number;
  readonly dash?: readonly number[];
  readonly opacity?: number;
}

export interface Rectangle {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Box extends Rectangle {
  readonly type: 'box';
  readonly style: Style;
  readonly radius: number;
}

export interface Path {
  readonly type: 'path';
  /** Each line is x, y, x, y… */
  readonly lines: readonly (readonly number[])[];
  readonly closed: boolean;
  readonly style: Style;
}

export interface Font {
  readonly size: number;
  readonly bold?: boolean;
}

/** Text, in the rectangle that it was measured to fill. */
export interface Label extends Rectangle {
  readonly type: 'label';
  readonly text: string;
  readonly font: Font;
  readonly colour: string;
  /** Which point stays put if the reader's font is narrower than was measured. */
  readonly anchor: 'start' | 'middle';
}

/** The point that a label is written at: its anchor, on the baseline. */
export function originOf({ x, y, width, height, anchor }: Label): { x: number; y: number } {
  return { x: anchor === 'start' ? x : x + width / 2, y: y + 0.85 * height };
}

export type Shape = Box | Path | Label;

/** What the user can point at. */
export type Target =
  /** A bar, or idle time if `record` is `NONE`. */
  | { readonly type: 'span'; readonly lane: Lane; readonly record: number; readonly from: number; readonly to: number }
  | { readonly type: 'crowd' | 'marks'; readonly lane: Lane; readonly from: number; readonly to: number }
  /** A kernel entry or a process's end, drawn for `others` more that are too close to it. */
  | { readonly type: 'mark'; readonly lane: Lane; readonly record: number; readonly others: number };

export interface Region extends Rectangle {
  readonly target: Target;
}

export type Measure = (text: string, font: Font) => number;

const NARROW = /[ijl.,:;'|!·]/;
const SLIM = /[ftrI ()[\]/-]/;
const BROAD = /[mwMW@%…]|[^\0-\u024f]/u;

/** The width of a text in Arial and its kin, a little generously, for where there is no browser to ask. */
export const estimateWidth: Measure = (text, { size, bold }) => {
  let ems = 0;
  for (const letter of text) {
    if (NARROW.test(letter)) ems += 0.28;
    else if (SLIM.test(letter)) ems += 0.34;
    else if (BROAD.test(letter)) ems += letter.length > 1 ? 1.3 : 1;
    else ems += /\p{Lu}/u.test(letter) ? 0.76 : 0.57;
  }
  return ems * size * (bold ? 1.08 : 1);
};

export class Scene {
  height = 0;
  readonly shapes: Shape[] = [];
  /** Later ones lie over earlier ones. */
  readonly regions: Region[] = [];
  /** The glyphs that were drawn, so that a figure's legend can leave out the rest. */
  readonly glyphs = new Set<string>();

  constructor(
    readonly width: number,
    readonly measure: Measure = estimateWidth,
  ) {}

  box({ x, y, width, height }: Rectangle, style: Style, radius = 0): void {
    this.shapes.push({ type: 'box', x, y, width, height, style, radius: Math.min(radius, width / 2, height / 2) });
  }

  polygon(points: readonly number[], style: Style): void {
    this.shapes.push({ type: 'path', lines: [points], closed: true, style });
  }

  lines(lines: readonly (readonly number[])[], style: Style): void {
    if (lines.length > 0) this.shapes.push({ type: 'path', lines, closed: false, style });
  }

  /** An upright line that breaks off where it would strike out a label. */
  upright(x: number, top: number, bottom: number, width: number, fill: string): void {
    const crossed = this.shapes
      .filter((shape) => shape.type === 'label')
      .filter((label) => x > label.x && x < label.x + label.width && label.y + label.height > top && label.y < bottom)
      .sort((a, b) => a.y - b.y);
    let y = top;
    for (const gap of [...crossed, { y: bottom + 1, height: 0 }]) {
      if (gap.y - 1 > y) this.box({ x: x - width / 2, y, width, height: gap.y - 1 - y }, { fill });
      y = gap.y + gap.height + 1;
    }
  }

  /** Writes from `x` rightwards, centred on `middle`, and returns where the text ends. */
  write(
    text: string,
    x: number,
    middle: number,
    font: Font,
    colour: string,
    anchor: Label['anchor'] = 'start',
  ): number {
    const width = this.measure(text, font);
    this.shapes.push({
      type: 'label',
      text,
      x,
      y: middle - font.size / 2,
      width,
      height: font.size,
      font,
      colour,
      anchor,
    });
    return x + width;
  }

  fits(text: string, width: number, font: Font): boolean {
    return width - this.measure(text, font) >= 3;
  }

  /** Writes the first of `texts` that fits in the middle of `area`, if any does. */
  writeIn(area: Rectangle, texts: readonly string[], font: Font, colour: string): void {
    for (const text of texts) {
      if (!this.fits(text, area.width, font)) continue;
      const spare = area.width - this.measure(text, font);
      this.write(text, area.x + spare / 2, area.y + area.height / 2, font, colour, 'middle');
      return;
    }
  }

  /** `text`, cut short with an ellipsis if it is wider than `width`; empty if hardly any of it would be left. */
  shorten(text: string, width: number, font: Font): string {
    if (this.measure(text, font) <= width) return text;
    const letters = [...text].slice(0, Math.max(0, Math.ceil((4 * width) / font.size)));
    const cut = (): string => `${letters.join('').trimEnd()}…`;
    while (letters.length > 2 && this.measure(cut(), font) > width) letters.pop();
    return letters.length > 2 ? cut() : '';
  }

  region({ x, y, width, height }: Rectangle, target: Target): void {
    this.regions.push({ x, y, width, height, target });
  }

  regionAt(x: number, y: number): Region | undefined {
    return this.regions.findLast((at) => x >= at.x && x < at.x + at.width && y >= at.y && y < at.y + at.height);
  }
}

/** The stretches of one line of text that are taken, so that no label is written over another. */
export class LabelRow {
  private readonly taken: [number, number][] = [];

  constructor(
    private readonly left: number,
    private readonly right: number,
  ) {}

  /** Takes room for a label about `centre`, moved inside the row's ends, and returns its left edge. */
  claim(centre: number, width: number, gap = 5): number | undefined {
    const x = Math.max(this.left, Math.min(centre - width / 2, this.right - width));
    if (x + width > this.right + 0.01) return undefined;
    if (this.taken.some(([from, to]) => x < to + gap && x + width > from - gap)) return undefined;
    this.taken.push([x, x + width]);
    return x;
  }
}
