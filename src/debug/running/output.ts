import { say } from '../../messages/say';
import type { Category, Client } from '../client';

/** A program may print this many lines at once, and then so many a second. The Debug Console chokes on more. */
const BURST_LINES = 2_000;
const LINES_A_SECOND = 200;
/** Of a flood, the newest lines are shown too. */
const TAIL_LINES = 5;
const FLOOD_INTERVAL_MS = 500;

interface Line {
  readonly category: Category;
  readonly text: string;
}

/** The Debug Console's output, gathered into few events, and thinned out when it comes too fast to read. */
export class Output {
  private lines: Line[] = [];
  private tail: Line[] = [];
  private leftOut = 0;
  private allowance = BURST_LINES;
  private lastFlush = performance.now();

  constructor(private readonly client: Client) {}

  /** Lines are being left out, and it is too soon to say so again. */
  get isFlooded(): boolean {
    return this.tail.length > 0 && performance.now() - this.lastFlush < FLOOD_INTERVAL_MS;
  }

  /** `make` is called only for the lines that may be shown, and before this returns. */
  add(count: number, make: (index: number) => Line): void {
    const head = Math.min(count, Math.floor(this.allowance));
    const tail = Math.min(count - head, TAIL_LINES);
    this.allowance -= head;
    for (let index = 0; index < head; index++) this.lines.push(make(index));
    for (let index = count - tail; index < count; index++) this.tail.push(make(index));
    this.leftOut += count - head - tail + this.tail.splice(0, this.tail.length - TAIL_LINES).length;
  }

  flush(): void {
    const gap: Line[] =
      this.leftOut > 0 ? [{ category: 'console', text: `${say('output.leftOut', { count: this.leftOut })}\n` }] : [];
    let text = '';
    [...this.lines, ...gap, ...this.tail].forEach((line, index, all) => {
      text += line.text;
      if (all[index + 1]?.category === line.category) return;
      this.client.output(line.category, text);
      text = '';
    });
    [this.lines, this.tail, this.leftOut] = [[], [], 0];
    const now = performance.now();
    this.allowance = Math.min(BURST_LINES, this.allowance + ((now - this.lastFlush) * LINES_A_SECOND) / 1000);
    this.lastFlush = now;
  }
}

/** The Debug Console would break a long line in the middle of a word, so this breaks it between clauses. */
export function inLines(text: string): string {
  return text.replace(/^.{59,}$/gm, (line) =>
    line.replace(/(.{1,58}$|.{1,57}[;:.](?= )|.+?(?:[;:.,](?= )|$)) ?/g, '$1\n').trimEnd(),
  );
}
