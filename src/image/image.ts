// What reading an image gives. Lines and columns count from 1, as an editor shows them; an end column is exclusive.
import type { Code } from '../messages/say';

export const MOST_IMAGE_BYTES = 1024 * 1024;

export interface Span {
  readonly line: number;
  readonly column: number;
  readonly endColumn: number;
}

export interface Token extends Span {
  readonly text: string;
}

/** Where a word is written. */
export interface Place extends Span {
  /** Where each of its four bytes is. In a lone number, all four are that number. */
  readonly bytes: readonly Token[];
  /** A line with an error holds its address, as a zero word, so that the addresses below stay put while it is typed. */
  readonly broken?: boolean;
}

export interface Line {
  readonly text: string;
  /** The disk address of its first word or, if it has none, of the next word. */
  readonly address: number;
  readonly wordCount: number;
  /** From the comment's marker to the end of the line. */
  readonly comment?: Token;
}

/** Replaces a span, which runs on to `endLine` if that is given. `\n` stands for the document's own line end. */
export interface Edit extends Token {
  readonly endLine?: number;
}

export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
}

export interface Note extends Span {
  readonly severity: 'error' | 'warning';
  readonly code: Code;
  /** What is wrong and how to mend it, translated. */
  readonly text: string;
  /** The likeliest first. */
  readonly fixes: readonly Fix[];
}

export interface Image {
  /** The words written, by disk address. The rest of the disk is zeros. */
  readonly words: number[];
  readonly places: Place[];
  readonly lines: Line[];
  readonly notes: Note[];
}

export function hasErrors({ notes }: { readonly notes: readonly Note[] }): boolean {
  return notes.some((note) => note.severity === 'error');
}

/** A comment without its marker. */
export function commentText(comment: Token): string {
  return comment.text.replace(/^(\/+|#+|;+)/, '').trim();
}
