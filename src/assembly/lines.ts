// Cuts a source into lines of `[label:] [statement] [comment]`, and those into lexemes. Nothing here can fail.
import type { Token } from '../image/image';
import { REGISTERS, STACK_POINTER } from '../isa/word';
import { keyOf } from './symbols';

export interface Lexeme extends Token {
  /** A `sign` is any other character. A `number` only starts with a digit, and a `quoted` may lack its end. */
  readonly kind: 'name' | 'number' | 'quoted' | 'sign';
  /** A name's key; otherwise the text. */
  readonly key: string;
}

export interface SourceLine {
  readonly text: string;
  readonly label?: Lexeme;
  /** The statement's first lexeme, and the others. */
  readonly head?: Lexeme;
  readonly rest: readonly Lexeme[];
  /** From the head to the last lexeme. */
  readonly statement?: Token;
  readonly comment?: Token;
}

/** A line that has a statement. */
export type StatementLine = SourceLine & { readonly head: Lexeme; readonly statement: Token };

const PATTERNS: readonly (readonly [Lexeme['kind'], RegExp])[] = [
  ['name', /[\p{L}_][\p{L}\p{M}\d_]*/uy],
  ['number', /\d[\p{L}\d_.]*/uy],
  ['quoted', /"[^"]*"?|'''|'[^']*'?/y],
  ['sign', /[^]/uy],
];
const SPACES = /[\s\u200b]*/y;
const COMMENT = /\/\/|[;#]/y;

/** Where a match at `from` ends, or 0. It makes no match object: a full disk has thousands of lexemes. */
function endOf(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : 0;
}

function lexemeAt(text: string, line: number, from: number): Lexeme {
  let index = 0;
  while (!endOf(PATTERNS[index][1], text, from)) index++;
  const { 0: kind, 1: pattern } = PATTERNS[index];
  const found = text.slice(from, pattern.lastIndex);
  const key = kind === 'name' ? keyOf(found) : found;
  return { kind, key, text: found, line, column: from + 1, endColumn: from + found.length + 1 };
}

export function hasStatement(line: SourceLine): line is StatementLine {
  return line.head !== undefined;
}

/** The text from one lexeme of a line to another. */
export function stretch(text: string, { line, column }: Token, { endColumn }: Token): Token {
  return { line, column, endColumn, text: text.slice(column - 1, endColumn - 1) };
}

export function readSourceLine(text: string, line: number): SourceLine {
  const lexemes: Lexeme[] = [];
  let from = endOf(SPACES, text, 0);
  while (from < text.length && !endOf(COMMENT, text, from)) {
    const lexeme = lexemeAt(text, line, from);
    lexemes.push(lexeme);
    from = endOf(SPACES, text, lexeme.endColumn - 1);
  }
  const comment =
    from < text.length ? { line, column: from + 1, endColumn: text.length + 1, text: text.slice(from) } : undefined;
  const label = lexemes[0]?.kind === 'name' && lexemes[1]?.key === ':' ? lexemes[0] : undefined;
  const start = label ? 2 : 0;
  const head = lexemes.at(start);
  const statement = head && stretch(text, head, lexemes[lexemes.length - 1]);
  return { text, label, head, rest: lexemes.slice(start + 1), statement, comment };
}

export const REGISTER_KEYS: ReadonlyMap<string, number> = new Map([
  ...Array.from({ length: REGISTERS }, (_, number) => [`r${number}`, number] as const),
  ['sp', STACK_POINTER],
]);
