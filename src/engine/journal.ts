import { firstNotBefore } from '../state/search';
import { checkLineCount, readTimedLine, type TimedLine } from '../workload/lines';
import type { Workload } from '../workload/workload';

/** The debugger set a word of the machine's state just before `tick`: a register, memory, or the held CPUs. */
export interface Edit {
  readonly tick: number;
  /** An index into `Machine.state`. */
  readonly offset: number;
  readonly value: number;
}

export interface JournalLine extends TimedLine {
  /** The tick at which it was entered: −1 for the lines of the launch. */
  readonly entered: number;
}

/** Every input of a run, by tick. With the workload, it determines the run. */
export class Journal {
  /** In the order in which the console gets them, which is their serial number. */
  lines: JournalLine[];
  readonly edits: Edit[] = [];

  /** A line's tick counts from the end of the setup, whose own lines come before any. A schedule leaves time out. */
  constructor({ setup = [], exec, schedule = [] }: Workload) {
    checkLineCount(setup.length + exec.length);
    const timed = exec.map(readTimedLine).map((line) => (schedule.length > 0 ? { ...line, tick: 0 } : line));
    const lines = [...setup.map((text) => ({ tick: -1, text })), ...timed.sort((a, b) => a.tick - b.tick)];
    this.lines = lines.map((line) => ({ entered: -1, ...line }));
  }

  addLine(line: JournalLine): void {
    checkLineCount(this.lines.length + 1);
    this.lines.splice(this.lines.findLastIndex(({ tick }) => tick <= line.tick) + 1, 0, line);
  }

  /** Forgets the inputs that were given after `tick`. */
  dropAfter(tick: number): void {
    this.dropLinesFrom(tick + 1);
    this.edits.length = this.firstEditFrom(tick + 1);
  }

  dropLinesFrom(tick: number): void {
    this.lines = this.lines.filter(({ entered }) => entered < tick);
  }

  editsAt(tick: number): Edit[] {
    return this.edits.slice(this.firstEditFrom(tick), this.firstEditFrom(tick + 1));
  }

  /** The next tick after `tick` that has an edit. */
  nextEditAfter(tick: number): number {
    return this.edits[this.firstEditFrom(tick + 1)]?.tick ?? Infinity;
  }

  private firstEditFrom(tick: number): number {
    return firstNotBefore(0, this.edits.length, (position) => this.edits[position].tick < tick);
  }
}
