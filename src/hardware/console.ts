import { Interrupt } from '../isa/interrupts';
import { RecordQueue } from '../state/queue';
import { record } from '../state/record';
import type { Region } from '../state/region';
import { NEVER, type Device } from './clock';
import { COMMAND_FIELDS, type Command } from './command';
import { CONSOLE_LINES, type InterruptController } from './controller';

/** `serial` counts the lines from 0, so that a message can quote a line without its text crossing threads. */
export type NumberedCommand = Command & { readonly serial: number };

/** A terminal that interrupts once for each whole line, and for one line a tick. */
export class Console
  extends record({
    /** Lines typed since boot. */
    typed: 0,
    /** Lines for which no interrupt has been raised yet. */
    unannounced: 0,
  })
  implements Device
{
  /** Filled between ticks, and emptied by the kernel inside its console monitor. */
  readonly lines: RecordQueue<keyof NumberedCommand>;

  constructor(
    region: Region,
    private readonly controller: InterruptController,
  ) {
    super(region);
    this.lines = new RecordQueue(region, CONSOLE_LINES, [...COMMAND_FIELDS, 'serial']);
  }

  type(command: Command): void {
    this.lines.push({ ...command, serial: this.typed++ });
    this.unannounced++;
  }

  get dueAt(): number {
    return this.unannounced > 0 ? 0 : NEVER;
  }

  work(): void {
    this.unannounced--;
    this.controller.raise(Interrupt.Console);
  }
}
