import { EDITOR, type Theme } from '../../src/timeline/colours';
import { originOf, type Font, type Measure, type Scene, type Shape } from '../../src/timeline/scene';
import { element } from '../dom';

/** The editor's colours and font, in a form that a canvas understands. */
export interface Look {
  readonly theme: Theme;
  readonly fontFamily: string;
  readonly measure: Measure;
}

const MOST_REMEMBERED_WIDTHS = 5000;
let current: Look | undefined;

export function look(): Look {
  return (current ??= readLook());
}

/** VS Code changes the theme by rewriting the root's variables and the body's classes. */
export function onThemeChange(listener: () => void): void {
  const observer = new MutationObserver(() => {
    current = undefined;
    listener();
  });
  for (const node of [document.documentElement, document.body]) observer.observe(node, { attributes: true });
}

function readLook(): Look {
  const probe = document.body.appendChild(element('span'));
  const resolve = (colour: string): string => {
    probe.style.color = colour;
    return getComputedStyle(probe).color;
  };
  const theme = { ...EDITOR };
  for (const name of Object.keys(theme) as (keyof Theme)[]) theme[name] = resolve(EDITOR[name]);
  const { fontFamily } = getComputedStyle(probe);
  probe.remove();
  const context = element('canvas').getContext('2d')!;
  const widths = new Map<string, number>();
  const measure: Measure = (text, font) => {
    const key = `${font.size}${font.bold ? 'b' : ' '}${text}`;
    if (!widths.has(key)) {
      if (widths.size > MOST_REMEMBERED_WIDTHS) widths.clear();
      context.font = cssFont(font, fontFamily);
      widths.set(key, context.measureText(text).width);
    }
    return widths.get(key)!;
  };
  return { theme, fontFamily, measure };
}

function cssFont({ size, bold }: Font, family: string): string {
  return `${bold ? 600 : 400} ${size}px ${family}`;
}

/** Shows a scene on a canvas, `scale` CSS pixels to each of its own. */
export function show(canvas: HTMLCanvasElement, scene: Scene, scale = 1): void {
  const density = scale * devicePixelRatio;
  const [width, height] = [Math.round(scene.width * density), Math.round(scene.height * density)];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  canvas.style.width = `${width / devicePixelRatio}px`;
  canvas.style.height = `${height / devicePixelRatio}px`;
  const context = canvas.getContext('2d')!;
  context.setTransform(density, 0, 0, density, 0, 0);
  context.clearRect(0, 0, scene.width + 1, scene.height + 1);
  paint(context, scene, look().fontFamily);
}

export function paint(context: CanvasRenderingContext2D, scene: Scene, fontFamily: string): void {
  // Giving a canvas a colour or a font makes it parse the text, even if it has not changed.
  let [lastFill, lastStroke] = ['', ''];
  let lastFont: Font | undefined;
  const fillWith = (colour: string): void => {
    if (colour !== lastFill) context.fillStyle = lastFill = colour;
  };

  for (const shape of scene.shapes) {
    if (shape.type === 'label') {
      if (shape.font !== lastFont) context.font = cssFont((lastFont = shape.font), fontFamily);
      context.globalAlpha = 1;
      fillWith(shape.colour);
      const { x, y } = originOf(shape);
      context.textAlign = shape.anchor === 'start' ? 'left' : 'center';
      context.fillText(shape.text, x, y);
      continue;
    }
    const { fill, stroke, lineWidth = 1, dash = [], opacity = 1 } = shape.style;
    const stroked = stroke !== undefined && stroke !== 'rgba(0, 0, 0, 0)';
    context.globalAlpha = opacity;
    if (fill) fillWith(fill);
    if (shape.type === 'box' && shape.radius === 0 && !stroked) {
      context.fillRect(shape.x, shape.y, shape.width, shape.height);
      continue;
    }
    outline(context, shape);
    if (fill) context.fill();
    if (!stroked) continue;
    if (stroke !== lastStroke) context.strokeStyle = lastStroke = stroke;
    context.lineWidth = lineWidth;
    context.setLineDash(dash);
    context.stroke();
  }
  context.globalAlpha = 1;
}

function outline(context: CanvasRenderingContext2D, shape: Exclude<Shape, { type: 'label' }>): void {
  context.beginPath();
  if (shape.type === 'box') return context.roundRect(shape.x, shape.y, shape.width, shape.height, shape.radius);
  for (const line of shape.lines) {
    context.moveTo(line[0], line[1]);
    for (let at = 2; at < line.length; at += 2) context.lineTo(line[at], line[at + 1]);
    if (shape.closed) context.closePath();
  }
}
