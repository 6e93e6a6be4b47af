// Reads a statement's operands: each is a register, a text, or a value made with + - * and brackets.
import type { Note, Token } from '../image/image';
import { changeTo, error, withFixes } from '../image/notes';
import { quote } from '../messages/errors';
import { expected, type Directive } from './forms';
import { REGISTER_KEYS, stretch, type Lexeme, type StatementLine } from './lines';

export interface Operand extends Token {
  /** In postfix order, so that no depth of brackets needs recursion. */
  readonly terms: readonly Lexeme[];
}

/** The key of a minus that has no left side. */
export const NEGATE = '~';
const PRECEDENCE: Readonly<Record<string, number>> = { '(': 0, '+': 1, '-': 1, '*': 2, [NEGATE]: 3 };

/** What a word processor makes of plain signs. */
const TYPESET: Readonly<Record<string, string>> = {
  '“': '"',
  '”': '"',
  '‘': "'",
  '’': "'",
  '−': '-',
  '–': '-',
  '×': '*',
};

function unexpected({ statement }: StatementLine, lexeme: Lexeme, advice: string): Note {
  const [token, sign] = [quote(lexeme.text), TYPESET[lexeme.text]];
  if (lexeme.kind !== 'sign' || !sign) return error(lexeme, 'assembly.unexpected', { token, advice });
  const retyped = [...statement.text].map((character) => TYPESET[character] ?? character).join('');
  return withFixes(error(lexeme, 'assembly.typeset', { token, sign }), changeTo(statement, retyped));
}

/** The error for a directive that is not in its form. The likeliest cause is a name such as `two-words`. */
export function malformed(directive: Directive, { statement, rest: [name, next] }: StatementLine): Note {
  const isGlued = next?.column === name?.endColumn && next?.kind === 'sign' && !'=,('.includes(next.key);
  if (isGlued) return error(next, 'assembly.notInName', { token: quote(next.text) });
  return error(statement, 'assembly.malformed', { advice: expected(directive) });
}

/** In `1 -2`, the minus belongs to the 2. */
function isSignOfNext(lexemes: readonly Lexeme[], index: number): boolean {
  const { key, column, endColumn } = lexemes[index];
  return key === '-' && lexemes[index - 1].endColumn < column && lexemes[index + 1]?.column === endColumn;
}

function read(
  line: StatementLine,
  lexemes: readonly Lexeme[],
  signsPart: boolean,
  advice: () => string,
): Operand[] | Note {
  const operands: Operand[] = [];
  const signs: Lexeme[] = [];
  let terms: Lexeme[] = [];
  let [start, depth, wantsValue] = [0, 0, true];
  const unwind = (least: number): void => {
    while (signs.length > 0 && PRECEDENCE[signs[signs.length - 1].key] >= least) terms.push(...signs.splice(-1));
  };
  const finish = (end: number, next: number): void => {
    unwind(1);
    const { line: number, column, endColumn, text } = stretch(line.text, lexemes[start], lexemes[end - 1]);
    operands.push({ line: number, column, endColumn, text, terms });
    [terms, start, wantsValue] = [[], next, true];
  };
  for (let index = 0; index < lexemes.length; index++) {
    const lexeme = lexemes[index];
    const { kind, key } = lexeme;
    if (!wantsValue && depth === 0) {
      if (key === ',') {
        finish(index, index + 1);
        continue;
      }
      if (kind !== 'sign' || key === '(' || (signsPart && isSignOfNext(lexemes, index))) finish(index, index);
    }
    if (wantsValue && kind !== 'sign') {
      terms.push(lexeme);
      wantsValue = false;
    } else if (wantsValue && (key === '(' || key === '-')) {
      signs.push(key === '-' ? { ...lexeme, key: NEGATE } : lexeme);
      if (key === '(') depth++;
    } else if (!wantsValue && key === ')' && depth > 0) {
      unwind(1);
      signs.pop();
      depth--;
    } else if (!wantsValue && (key === '+' || key === '-' || key === '*')) {
      unwind(PRECEDENCE[key]);
      signs.push(lexeme);
      wantsValue = true;
    } else if (!wantsValue || key !== '+') return unexpected(line, lexeme, advice());
  }
  const last = lexemes.at(-1);
  if (!last) return operands;
  if (wantsValue) return error(last, 'assembly.unfinished', { token: quote(last.text), advice: advice() });
  if (depth > 0) return error(signs.find(({ key }) => key === '(') ?? last, 'assembly.openBracket');
  finish(lexemes.length, lexemes.length);
  return operands;
}

/** Nearly every statement's operands are: one lexeme each, with commas between. */
function isPlainList(lexemes: readonly Lexeme[]): boolean {
  return (
    lexemes.length % 2 === 1 && lexemes.every(({ kind, key }, index) => (index % 2 ? key === ',' : kind !== 'sign'))
  );
}

function operandOf(lexeme: Lexeme): Operand {
  const { line, column, endColumn, text } = lexeme;
  return { line, column, endColumn, text, terms: [lexeme] };
}

/**
 * The operands among `lexemes`, or what is wrong with them.
 * @param fits Whether the statement takes so many. It settles whether `a -1`, with no comma about, is one or two.
 * @param advice The sentence that says what the statement takes.
 */
export function readOperands(
  line: StatementLine,
  lexemes: readonly Lexeme[],
  fits: (count: number) => boolean,
  advice: () => string,
): Operand[] | Note {
  if (isPlainList(lexemes) && fits((lexemes.length + 1) / 2))
    return lexemes.filter(({ kind }) => kind !== 'sign').map(operandOf);
  const signsPart = !lexemes.some(({ key }) => key === ',');
  let operands = read(line, lexemes, signsPart, advice);
  if (signsPart && Array.isArray(operands) && !fits(operands.length)) operands = read(line, lexemes, false, advice);
  if (!Array.isArray(operands) || fits(operands.length)) return operands;
  return error(line.statement, 'assembly.wrongCount', { count: operands.length, advice: advice() });
}

/** The lexeme, if the operand is just one. */
export function loneTerm({ terms }: Operand): Lexeme | undefined {
  return terms.length === 1 ? terms[0] : undefined;
}

export function registerOf({ terms }: Operand): number | undefined {
  return terms.length === 1 ? REGISTER_KEYS.get(terms[0].key) : undefined;
}
