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

const KINDS = ['name', 'number', 'quoted', 'sign'] as const;
const LEXEME = /([\p{L}_][\p{L}\p{M}\d_]*)|(\d[\p{L}\d_.]*)|("[^"]*"?|'''|'[^']*'?)|(\/\/|[^\s\u200b])/gu;

export function hasStatement(line: SourceLine): line is StatementLine {
  return line.head !== undefined;
}

/** The text from one lexeme of a line to another. */
export function stretch(text: string, { line, column }: Token, { endColumn }: Token): Token {
  return { line, column, endColumn, text: text.slice(column - 1, endColumn - 1) };
}

export function readSourceLine(text: string, line: number): SourceLine {
  const lexemes: Lexeme[] = [];
  let comment: Token | undefined;
  LEXEME.lastIndex = 0;
  for (let match = LEXEME.exec(text); match; match = LEXEME.exec(text)) {
    const [found, column] = [match[0], match.index + 1];
    if (found === '//' || found === ';' || found === '#') {
      comment = { line, column, endColumn: text.length + 1, text: text.slice(match.index) };
      break;
    }
    const kind = KINDS[match.indexOf(found, 1) - 1];
    const key = kind === 'name' ? keyOf(found) : found;
    lexemes.push({ kind, key, text: found, line, column, endColumn: column + found.length });
  }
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
