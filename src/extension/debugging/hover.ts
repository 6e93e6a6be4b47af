// At a stop, what the operand under the mouse stands for, as an expression for the adapter to evaluate.
import * as vscode from 'vscode';
import type { Assembly } from '../../assembly/assemble';
import { mentionAt, type Mention } from '../../assembly/lookup';
import type { Span } from '../../image/image';
import { addressAt, programAt, referenceOf, touches, type Layout } from '../../image/layout';
import { analysisOf, assemblyOf, isSource, LANGUAGES, rangeOf } from '../editor/documents';
import { placesIn } from './places';

export interface Expression {
  readonly span: Span;
  readonly text: string;
}

/** A register, the flag that a jump tests, an address that is read or written, or a word of data. */
export function expressionAt(layout: Layout, line: number, column: number): Expression | undefined {
  const address = addressAt(layout.image, line, column);
  const program = address === undefined ? undefined : programAt(layout, address);
  if (address === undefined || !program) return undefined;
  const [place, at] = [layout.image.places[address], address - program.file.address];
  const candidates: Expression[] = [];
  const reference = referenceOf(program, at);
  if (reference?.kind === 'address') candidates.push({ span: reference.span, text: `mem[${reference.to}]` });
  if (program.roles[at] === 'data') candidates.push({ span: place, text: `mem[${at}]` });
  const instruction = program.roles[at] === 'instruction' ? program.flow.decoded[at] : undefined;
  if (instruction) {
    const { flow, mnemonic, operandKinds, operands } = instruction;
    const spans = place.bytes.slice(-operands.length);
    operandKinds.forEach((kind, index) => {
      if (kind === 'register') candidates.push({ span: spans[index], text: `R${operands[index]}` });
    });
    if (flow === 'branch') candidates.push({ span: place.bytes[2], text: mnemonic.split(' ')[2] });
  }
  return candidates.find(({ span }) => touches(span, line, column));
}

/** A label of data stands for what is stored there, and any other name for its own value. */
function expressionOf({ symbols }: Assembly, { token, bindings }: Mention): Expression | undefined {
  const { kind, name } = bindings[0].definition;
  if (kind === 'macro' || kind === 'parameter') return undefined;
  const isData = kind === 'label' && symbols.labels.some((label) => label.name === name && label.dataLength > 0);
  return { span: token, text: isData ? `mem[${token.text}]` : token.text };
}

/** A register, the flag that a jump tests, or a name. */
export function expressionInSource(assembly: Assembly, line: number, column: number): Expression | undefined {
  const mention = mentionAt(assembly, line, column);
  if (mention) return expressionOf(assembly, mention);
  const { text = '', comment } = assembly.image.lines[line - 1] ?? {};
  const code = text.slice(0, comment && comment.column - 1);
  return [...code.matchAll(/"[^"]*"|'[^']*'|\b(?:(R\d+|SP)|J[PCR]([ZEL]))\b/gi)]
    .map(({ 0: word, 1: register, 2: flag, index }) => ({
      span: { line, column: index + 1, endColumn: index + 1 + word.length },
      text: (register ?? flag ?? '').toUpperCase().replace('SP', 'R15'),
    }))
    .find(({ span, text: found }) => found && touches(span, line, column));
}

/** Registers and memory are those of the CPU with the focus, so in another program they would mislead. */
function isInFocusedProgram(document: vscode.TextDocument, line: number): boolean {
  const cpu = (vscode.debug.activeStackItem?.threadId ?? 0) - 1;
  const running = placesIn(document).find((place) => place.cpu === cpu);
  const fileOn = (wanted: number): unknown =>
    analysisOf(document).files.find(({ line: first, toLine }) => first <= wanted && wanted <= toLine);
  return running !== undefined && fileOn(running.line) === fileOn(line);
}

function provideEvaluatableExpression(
  document: vscode.TextDocument,
  { line, character }: vscode.Position,
): vscode.EvaluatableExpression | undefined {
  if (!isInFocusedProgram(document, line + 1)) return undefined;
  const expression = isSource(document)
    ? expressionInSource(assemblyOf(document), line + 1, character + 1)
    : expressionAt(analysisOf(document), line + 1, character + 1);
  return expression && new vscode.EvaluatableExpression(rangeOf(expression.span), expression.text);
}

export function registerHover(): vscode.Disposable {
  return vscode.languages.registerEvaluatableExpressionProvider(LANGUAGES, { provideEvaluatableExpression });
}
