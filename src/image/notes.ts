import { plain } from '../messages/errors';
import { say, type Arguments, type Code } from '../messages/say';
import type { Edit, Fix, Note, Span } from './image';

/** Where a note about the whole file stands. */
export const START: Span = { line: 1, column: 1, endColumn: 1 };

function noteMaker(severity: Note['severity']) {
  return <C extends Code>({ line, column, endColumn }: Span, code: C, ...values: Arguments<C>): Note => {
    return { severity, line, column, endColumn, code, text: say(code, ...values), fixes: [] };
  };
}

export const error = noteMaker('error');
export const warning = noteMaker('warning');

export function withFixes(note: Note, ...fixes: (Fix | undefined)[]): Note {
  return { ...note, fixes: fixes.filter((fix) => fix !== undefined) };
}

export function replace({ line, column, endColumn }: Span, text: string): Edit {
  return { line, column, endColumn, text };
}

export function changeTo(span: Span, text: string): Fix {
  return { title: say('fix.changeTo', { text }), edits: [replace(span, text)] };
}

export function spanOf(spans: readonly Span[]): Span {
  return { line: spans[0].line, column: spans[0].column, endColumn: spans[spans.length - 1].endColumn };
}

/** In the order of the text. */
export function inOrder(notes: readonly Note[]): Note[] {
  return notes.toSorted((a, b) => a.line - b.line || a.column - b.column);
}

/** `FILE:LINE:COLUMN: error: …`. The severity is not translated, because editors and scripts look for it. */
export function formatNote(path: string, note: Note): string {
  return `${plain(path)}:${note.line}:${note.column}: ${note.severity}: ${note.text}`;
}
