import type { Theme } from '../colours';
import { FONTS } from '../frame';
import { sum } from '../pieces';
import { Scene } from '../scene';
import type { Rows } from './figures';

const [PITCH, GAP, WIDEST] = [19, 26, 180];
const BODY = { size: 12 };

/** The figures of a job table, to go under its chart. The first row has the headings, and the last the averages. */
export function layOutFigures(rows: Rows, width: number, theme: Theme): Scene {
  const scene = new Scene(width);
  const widths = rows[0].map((_, at) =>
    Math.min(WIDEST, Math.max(...rows.map((row) => scene.measure(row[at], FONTS.heading)))),
  );
  const middleOf = (row: number): number => 20 + PITCH * row;
  rows.forEach((row, at) => {
    const font = at === 0 || at === rows.length - 1 ? FONTS.heading : BODY;
    row.forEach((cell, column) => {
      const text = scene.shorten(cell, WIDEST, font);
      const x = 8 + sum(widths.slice(0, column)) + GAP * column;
      if (!text) return;
      if (column === 0) scene.write(text, x, middleOf(at), font, theme.text);
      else
        scene.write(
          text,
          x + (widths[column] - scene.measure(text, font)) / 2,
          middleOf(at),
          font,
          theme.text,
          'middle',
        );
    });
  });
  for (const row of [0.5, rows.length - 1.5]) {
    const rule = { x: 8, y: Math.round(middleOf(row)), width: sum(widths) + GAP * (widths.length - 1), height: 1 };
    scene.box(rule, { fill: theme.text, opacity: 0.35 });
  }
  scene.height = middleOf(rows.length);
  return scene;
}
