import type { RunInfo } from '../../src/trace/run';
import type { FromPage, PictureFormat } from '../../src/timeline/messages';
import { Chart } from './chart';
import { consolePart } from './console';
import { details, notice } from './details';
import { element } from '../dom';
import { figures } from './figures';
import { addStepKeys } from './keys';
import { legendPart } from './legend';
import { machine } from './machine';
import { metrics } from './metrics';
import { Model, type Part } from './model';
import { overview } from './overview';
import { pictureOf } from './picture';
import { toolbar } from './toolbar';

/** Tables that change faster than this cannot be read, and would take time from the picture. */
const TABLES_EVERY_MS = 120;

/** Everything that is shown of one run. */
export class Page {
  readonly model: Model;
  readonly root: HTMLElement;
  private readonly chart: Chart;
  private readonly everyFrame: Part[];
  private readonly tables: Part[];
  private frame?: number;
  private tablesTimer?: number;
  private tablesDue = 0;

  constructor(info: RunInfo, send: (message: FromPage) => void) {
    const model = (this.model = new Model(info, send, () => this.invalidate()));
    this.chart = new Chart(model);
    const [controls, strip, chosen, state] = [toolbar(model), overview(model), details(model), notice(model)];
    const keys = info.table ? [] : [legendPart(model)];
    const cards = info.table ? [figures(model)] : [machine(model), consolePart(model), metrics(model)];
    this.tables = [state, ...cards];
    // The chart comes first, because it moves the view that the others show.
    this.everyFrame = [this.chart, controls, strip, chosen, ...keys];
    const roots = (...parts: Part[]): HTMLElement[] => parts.map(({ root }) => root);
    this.root = info.table
      ? element('main', { class: 'gantt' }, ...roots(controls, this.chart, strip, chosen, state, ...cards))
      : element(
          'main',
          {},
          ...roots(controls, strip, this.chart, chosen, state, ...keys),
          element('div', { class: 'cards' }, ...roots(...cards)),
        );
    addStepKeys(this.root, model);
    new ResizeObserver(() => this.invalidate()).observe(this.root);
  }

  invalidate(): void {
    this.frame ??= requestAnimationFrame(() => this.render());
  }

  picture(format: PictureFormat): string {
    // A hidden page gets no frames, so the view may be behind the run.
    this.chart.render();
    return pictureOf(this.model, format, this.chart.scene.width);
  }

  private render(): void {
    this.frame = undefined;
    if (!this.root.isConnected) return;
    for (const part of this.everyFrame) part.render();
    this.tablesTimer ??= window.setTimeout(() => this.renderTables(), this.tablesDue - performance.now());
  }

  private renderTables(): void {
    const began = performance.now();
    for (const part of this.tables) part.render();
    // With very many processes the tables are slow, and then they get no more than a tenth of the time.
    const pauseMs = Math.max(TABLES_EVERY_MS, 10 * (performance.now() - began));
    [this.tablesTimer, this.tablesDue] = [undefined, began + pauseMs];
  }
}
