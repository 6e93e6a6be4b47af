// Format Document: labels at the margin, statements in a column, and the comments of a paragraph in another.
import type { Edit } from '../image/image';
import type { Assembly } from './assemble';
import { FORMS, isDirective, takesCount } from './forms';
import { hasStatement, type SourceLine, type StatementLine } from './lines';
import type { Outline } from './outline';
import { readOperands, registerOf } from './operands';

export const STATEMENT_COLUMN = 8;
/** A longer line does not push out the comments of its neighbours. */
const WIDEST_ALIGNED = 40;

/** `again:  MOV  R5, 3` */
export function laidOut(label: string | undefined, name: string, operands = ''): string {
  const start = `${label ? `${label}:` : ''} `.padEnd(STATEMENT_COLUMN);
  return `${start}${name.padEnd(4)} ${operands}`.trimEnd();
}

/** Joins code and comments, with one column for those of each paragraph. */
export function withComments(rows: readonly (readonly [code: string, comment?: string])[]): string[] {
  const widthOf = (code: string): number => code.normalize().length;
  const columns: number[] = [];
  let [from, widest] = [0, 0];
  [...rows, [''] as const].forEach(([code, comment], index) => {
    if (comment && widthOf(code) <= WIDEST_ALIGNED && code.trim()) widest = Math.max(widest, widthOf(code));
    if (code || comment) return;
    for (; from <= index; from++) columns[from] = widest;
    widest = 0;
  });
  return rows.map(([code, comment], index) => {
    if (!comment || !code.trim()) return code + (comment ?? '');
    return `${code}${' '.repeat(Math.max(columns[index] - widthOf(code), 0) + 2)}${comment}`;
  });
}

function directiveCode({ text, label, head, rest }: StatementLine): string {
  const value = (from: number): string => text.slice(rest[from].column - 1, rest[rest.length - 1].endColumn - 1);
  const names = rest.flatMap((lexeme) => (lexeme.kind === 'name' ? lexeme.text : []));
  const after = head.key === 'macro' ? [names.slice(1).join(', ')] : rest.length > 2 ? [rest[1].key, value(2)] : [];
  return [label && `${label.text}:`, head.key, names[0], ...after].filter(Boolean).join(' ');
}

function codeOf(line: SourceLine, { macros }: Outline): string | undefined {
  const { label, comment } = line;
  if (!hasStatement(line)) {
    return label ? `${label.text}:` : comment && comment.column > 1 ? ' '.repeat(STATEMENT_COLUMN) : '';
  }
  const { key, text } = line.head;
  if (isDirective(key)) return directiveCode(line);
  const form = FORMS.get(key);
  const fits = (count: number): boolean =>
    form ? takesCount(form, count) : count === macros.get(key)?.parameters?.length;
  const operands = readOperands(line, line.rest, fits, () => '');
  if (!Array.isArray(operands)) return undefined;
  const texts = operands.map((operand) =>
    registerOf(operand) === undefined ? operand.text : operand.text.toUpperCase(),
  );
  return laidOut(label?.text, form?.name ?? text, texts.join(', '));
}

/** The edits that format a source, and change no word. A line that has an error is left alone. */
export function formatSource({ lines, outline, image }: Assembly): Edit[] {
  const wrong = new Set(image.notes.flatMap(({ severity, line }) => (severity === 'error' ? line : [])));
  const rows = lines.map((line, index) => {
    const code = wrong.has(index + 1) ? undefined : codeOf(line, outline);
    return code === undefined ? ([line.text] as const) : ([code, line.comment?.text.trimEnd()] as const);
  });
  return withComments(rows).flatMap((text, index) =>
    text === lines[index].text ? [] : { line: index + 1, column: 1, endColumn: lines[index].text.length + 1, text },
  );
}
