// Reads a macro's definition: its parameters, its labels and its body.
import { error } from '../image/notes';
import { quote } from '../messages/errors';
import { FORMS, isDirective } from './forms';
import { hasStatement, type Lexeme, type SourceLine, type StatementLine } from './lines';
import { define, type Definition } from './names';
import { malformed } from './operands';
import type { Problems } from './problems';

export interface Macro {
  readonly definition: Definition;
  readonly header: StatementLine;
  /** The keys, in order. Undefined if the header is wrong, so that any use will do. */
  readonly parameters?: readonly string[];
  /** Its parameters and labels, by key. */
  readonly locals: ReadonlyMap<string, Definition>;
  readonly body: readonly SourceLine[];
  /** The number of its last line. */
  readonly toLine: number;
}

/** As they are spelt. */
export function parameterNames({ parameters = [], locals }: Macro): string[] {
  return parameters.map((key) => locals.get(key)?.name ?? key);
}

function indexOfAny(lines: readonly SourceLine[], from: number, ...keys: string[]): number {
  let index = from;
  while (index < lines.length && !keys.includes(lines[index].head?.key ?? '')) index++;
  return index;
}

/** `NAME a, b` or `NAME a b`. */
function isHeader(rest: readonly Lexeme[]): boolean {
  const isComma = (index: number): boolean => index > 1 && rest[index].key === ',' && rest[index + 1]?.kind === 'name';
  return rest.length > 0 && rest.every(({ kind }, index) => kind === 'name' || isComma(index));
}

function bodyOf(lines: readonly SourceLine[], problems: Problems): SourceLine[] {
  return lines.flatMap((line) => {
    if (!hasStatement(line) || !isDirective(line.head.key)) return line.label || line.head ? line : [];
    if (line.head.key !== 'end') problems.add(error(line.head, 'assembly.notInMacro', { name: line.head.key }));
    else if (line.rest.length > 0) problems.add(malformed('end', line));
    return line.label ? { text: line.text, label: line.label, rest: [] } : [];
  });
}

/** Adds the macro whose header is `lines[index]`, and gives the index of its last line. */
export function readMacro(
  lines: readonly SourceLine[],
  index: number,
  macros: Map<string, Macro>,
  problems: Problems,
): number {
  const header = lines[index] as StatementLine;
  let last = indexOfAny(lines, index + 1, 'end', 'macro');
  if (lines[last]?.head?.key !== 'end') {
    problems.add(error(header.statement, 'assembly.noEnd'));
    last = indexOfAny(lines, index + 1, 'program', 'data', 'macro') - 1;
  }
  const body = bodyOf(lines.slice(index + 1, last + 1), problems);
  const isSound = isHeader(header.rest);
  if (!isSound) problems.add(malformed('macro', header));
  const [name, ...others] = header.rest;
  if (name?.kind !== 'name') return last;
  if (FORMS.has(name.key) || isDirective(name.key)) {
    problems.add(error(name, 'assembly.macroName', { name: quote(name.text) }));
    return last;
  }
  const locals = new Map<string, Definition>();
  const defineLocal = (kind: Definition['kind'], token: Lexeme): void => {
    const local = define(kind, token, locals.get(token.key), problems);
    if (local) locals.set(token.key, local);
  };
  const names = others.filter(({ kind }) => kind === 'name');
  for (const token of names) defineLocal('parameter', token);
  for (const { label } of body) if (label) defineLocal('label', label);
  const definition = define('macro', name, macros.get(name.key)?.definition, problems);
  const parameters = isSound ? names.map(({ key }) => key) : undefined;
  if (definition) macros.set(name.key, { definition, header, parameters, locals, body, toLine: last + 1 });
  return last;
}
