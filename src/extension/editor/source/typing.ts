// Where in a statement the cursor is, judged from what stands before it.
import type * as vscode from 'vscode';
import { readSourceLine, type Lexeme } from '../../../assembly/lines';

export interface Typing {
  /** Absent while the statement's first word is being typed. */
  readonly head?: Lexeme;
  readonly rest: readonly Lexeme[];
  /** The start of the name under the cursor. */
  readonly typed: string;
  /** Which operand it is, from 0. */
  readonly index: number;
  readonly hasLabel: boolean;
  /** In a number or a text, or right after one. */
  readonly isLiteral: boolean;
}

/** Undefined in a comment. */
export function typingAt(document: vscode.TextDocument, { line, character }: vscode.Position): Typing | undefined {
  const { label, head, rest: all, comment } = readSourceLine(document.lineAt(line).text.slice(0, character), line + 1);
  if (comment) return undefined;
  const last = all.at(-1) ?? head;
  const touched = last?.endColumn === character + 1 && last.kind !== 'sign' ? last : undefined;
  const rest = all.filter((lexeme) => lexeme !== touched);
  const endsValue = ({ kind, key }: Lexeme): boolean => kind !== 'sign' || key === ')';
  // An operand ends at a comma, or where another value follows with no sign between.
  const ends = rest.filter((lexeme, at) => lexeme.key === ',' || (endsValue(lexeme) && rest[at + 1]?.kind !== 'sign'));
  return {
    head: head === touched ? undefined : head,
    rest,
    typed: touched?.kind === 'name' ? touched.text : '',
    index: ends.length,
    hasLabel: label !== undefined,
    isLiteral: touched !== undefined && touched.kind !== 'name',
  };
}
