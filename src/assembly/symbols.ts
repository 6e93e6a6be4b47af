// What a source says of its words beyond their places: names, and which statement made which word.
import type { Token } from '../image/image';

export interface Constant {
  readonly name: string;
  readonly value: number;
}

export interface Label {
  readonly name: string;
  /** The disk address of its file. */
  readonly file: number;
  /** Its value: the address in that file. */
  readonly at: number;
  /** How many words of `word`, `text` and `space` follow it, up to the next label. 0 for a label of code. */
  readonly dataLength: number;
  /** The macro that it is written in. Such a label is listed once for each use. */
  readonly macro?: string;
}

/** A statement as it is written, without label and comment, and the words that it became. */
export interface Statement extends Token {
  /** The disk address of its first word. */
  readonly address: number;
  readonly length: number;
  /** For a statement in a macro's body, the macro's name and the statement that uses it. */
  readonly macro?: string;
  readonly use?: Statement;
}

export interface Symbols {
  /** Constants, files' names, and the names that are built in. */
  readonly constants: readonly Constant[];
  readonly labels: readonly Label[];
  /** By disk address, the innermost statement. Padding, end marks and the values kept for `MOV` have none. */
  readonly statements: readonly (Statement | undefined)[];
  /** By number, what the source calls each semaphore: `MUTEX`, `FORK+1`. */
  readonly semaphores: readonly (string | undefined)[];
}

/** Two spellings are one name if they have the same key. */
export function keyOf(name: string): string {
  return (/^\w*$/.test(name) ? name : name.normalize()).toLowerCase();
}

/** The statement on the line that a word's place names: the word's own, or the macro use that it came from. */
export function outermost(statement: Statement): Statement {
  return statement.use ? outermost(statement.use) : statement;
}

/** What a name stands for in the file at a disk address. Labels inside macros are not seen. */
export function valueOfName({ constants, labels }: Symbols, name: string, file?: number): number | undefined {
  const key = keyOf(name);
  const label = labels.find((each) => each.file === file && !each.macro && keyOf(each.name) === key);
  return label?.at ?? constants.find((each) => keyOf(each.name) === key)?.value;
}
