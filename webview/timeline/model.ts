import type { ConsoleLine, RunInfo, RunStatus } from '../../src/trace/run';
import type { Filter } from '../../src/timeline/frame';
import { isComplete, nextDecision } from '../../src/timeline/jobs/decisions';
import { NONE } from '../../src/timeline/lists';
import type { FromPage, ToPage } from '../../src/timeline/messages';
import { RunIndex } from '../../src/timeline/run-index';
import type { Target } from '../../src/timeline/scene';
import { recordOf } from '../../src/timeline/selection';
import { Viewport } from '../../src/timeline/viewport';
import { Trace } from '../../src/trace/trace';

/** A piece of the page. It shows the model afresh when it is told to. */
export interface Part {
  readonly root: HTMLElement;
  render(): void;
}

/** All that the page knows of one run. */
export class Model {
  readonly index: RunIndex;
  readonly viewport = new Viewport();
  readonly hidden = new Set<Filter>();
  status?: RunStatus;
  console: readonly ConsoleLine[] = [];
  selected?: Target;
  /** Counts the times that the trace was cut back, after which what was worked out from it no longer holds. */
  cuts = 0;
  /** A tick that the user looks at where the debugger cannot go: the run is over, or cannot be rewound. */
  looking?: number;

  constructor(
    info: RunInfo,
    readonly send: (message: FromPage) => void,
    /** Asks for the page to be drawn again. */
    readonly changed: () => void,
  ) {
    this.index = new RunIndex(info, new Trace());
    if (info.table) this.viewport.fit();
  }

  get cursor(): number {
    return this.looking ?? this.status?.tick ?? 0;
  }

  get live(): boolean {
    return this.status !== undefined && this.status.activity !== 'ended';
  }

  get playing(): boolean {
    return this.live && this.status?.activity !== 'paused';
  }

  update({ from, records, state }: Extract<ToPage, { type: 'update' }>): void {
    const { index } = this;
    if (from < index.trace.length) {
      this.cuts++;
      const record = this.selected ? recordOf(this.selected) : NONE;
      if (record === NONE || record >= from) this.selected = undefined;
      index.cut(from);
    }
    index.trace.append(decode(records));
    // Until the state comes, the last tick that has records may have more on the way.
    const known = index.trace.length === 0 ? 0 : Math.max(0, index.trace.tick(index.trace.length - 1));
    index.advance(state ? Math.min(state.status.horizon, state.status.fullAt ?? Infinity) : known);
    if (state) {
      if (state.status.activity === 'paused' && state.status.tick !== this.status?.tick) this.looking = undefined;
      [this.status, this.console] = [state.status, state.console];
    }
    const { selected } = this;
    if (selected && selected.type !== 'mark' && selected.from >= index.ticks) this.selected = undefined;
    this.changed();
  }

  /** Takes the debugger to a tick if it can go there, and otherwise only the cursor. */
  goTo({ tick, cpu }: { tick: number; cpu?: number }): void {
    if (!this.status) return;
    const wanted = Math.max(0, Math.round(tick));
    const reachable = this.live && (this.status.canRewind || wanted >= this.status.tick);
    this.looking = reachable ? undefined : Math.min(wanted, this.index.ticks);
    this.viewport.following = true;
    // The place of a selection's text is that of the decision at the cursor.
    if (this.index.info.table) this.selected = undefined;
    if (reachable) this.send({ type: 'goTo', tick: wanted, cpu });
    this.changed();
  }

  /** One tick or, on a job table, one decision. */
  step(direction: 1 | -1): void {
    const { index, cursor } = this;
    if (!index.info.table) return direction > 0 ? this.drive('step') : this.goTo({ tick: cursor - 1 });
    const tick = nextDecision(index, cursor, direction) ?? (direction > 0 ? index.ticks : 0);
    if (tick !== cursor) this.goTo({ tick });
    else if (direction > 0 && this.live && !isComplete(index, cursor)) this.drive('step');
  }

  /** Plays, pauses or steps, with the cursor back on the debugger and in sight. */
  drive(type: 'play' | 'pause' | 'step'): void {
    const isBehind = !this.live || this.cursor < (this.status?.tick ?? 0);
    if (type === 'step' && isBehind) return this.goTo({ tick: this.cursor + 1 });
    if (!this.live) return;
    this.send({ type });
    if (type !== 'pause') this.follow();
  }

  follow(): void {
    if (this.live) this.looking = undefined;
    this.move((viewport) => viewport.follow());
  }

  move(action: (viewport: Viewport) => void): void {
    action(this.viewport);
    this.changed();
  }

  select(target: Target | undefined): void {
    this.selected = target;
    this.changed();
  }
}

function decode(base64: string): Int32Array {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return new Int32Array(bytes.buffer);
}
