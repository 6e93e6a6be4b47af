import { Event } from '@vscode/debugadapter';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { basename } from '../messages/paths';
import type { CustomEvents } from './protocol';
import type { SourcePlace } from './sources/source-file';

export type Category = 'console' | 'stdout' | 'stderr' | 'important';

export interface ClientPlace {
  readonly source: DebugProtocol.Source;
  readonly line: number;
  readonly column: number;
}

/** Thread n + 1 is CPU n. */
export function threadOf(cpu: number): number {
  return cpu + 1;
}

/** The editor at the other end: its conventions, and the way to tell it things. */
export class Client {
  /** What to add to a line or a column that counts from 1. */
  lineShift = 0;
  columnShift = 0;
  /** VS Code, or an editor made from it. What is done for its habits would mislead other clients. */
  isVsCode = false;
  supportsInvalidated = false;
  supportsTypes = false;
  private readonly deferred: DebugProtocol.Event[] = [];

  constructor(private readonly send: (event: DebugProtocol.Event) => void) {}

  event(name: string, body?: object): void {
    this.send(new Event(name, body));
  }

  /** For an event that a client expects only after the response to the request that caused it. */
  eventAfterAnswer(name: string, body?: object): void {
    this.deferred.push(new Event(name, body));
  }

  invalidate(areas: DebugProtocol.InvalidatedAreas[]): void {
    if (this.supportsInvalidated) this.eventAfterAnswer('invalidated', { areas });
  }

  answered(): void {
    this.deferred.splice(0).forEach(this.send);
  }

  custom<Name extends keyof CustomEvents>(name: Name, body: CustomEvents[Name]): void {
    this.event(name, body);
  }

  /** Writes whole lines in the Debug Console. */
  output(category: Category, text: string, place?: SourcePlace): void {
    const output = text.endsWith('\n') ? text : `${text}\n`;
    this.event('output', { category, output, ...(place && this.place(place)) });
  }

  place({ path, line, column }: SourcePlace): ClientPlace {
    return { source: { name: basename(path), path }, line: line + this.lineShift, column: column + this.columnShift };
  }
}
