// What the extension and the timeline's page say to each other.
import type { ConsoleLine, RunInfo, RunStatus, Speed } from '../trace/run';

export type PictureFormat = 'svg' | 'png';
export type ExportFormat = PictureFormat | 'trace';

export type ToPage =
  /** Forget everything: the updates that follow are of this run. */
  | { type: 'run'; info: RunInfo }
  /** Answered with `received`. No other update is sent before that, so a slow page is never flooded. */
  | {
      type: 'update';
      /** Cut the trace to this many records, then append `records`: the bytes of `Trace.words`, in base 64. */
      from: number;
      records: string;
      /** Left out while more records are to follow. */
      state?: { status: RunStatus; console: readonly ConsoleLine[] };
    }
  /** The keyboard is the page's again. */
  | { type: 'focus' }
  /** Keys that were meant for the page, and went astray. */
  | { type: 'typed'; text: string }
  /** Answered with `picture`. */
  | { type: 'draw'; format: PictureFormat };

export type FromPage =
  | { type: 'ready' | 'received' | 'play' | 'pause' | 'step' }
  | { type: 'goTo'; tick: number; cpu?: number }
  | { type: 'speed'; speed: Speed }
  | { type: 'line'; line: string }
  | { type: 'copy'; text: string }
  | { type: 'export'; format: ExportFormat }
  /** An SVG's text, or a PNG's bytes in base 64. */
  | { type: 'picture'; format: PictureFormat; data: string };
