// Words as a source writes them.
import { decode, type Decoded } from '../isa/instructions';
import { interruptName } from '../isa/interrupts';
import { hexOf, printed, STACK_POINTER } from '../isa/word';
import { nameOf } from './forms';

/** The four characters of a word, if they can stand between quotes. */
export function textOf(word: number): string | undefined {
  const text = printed(word);
  return text.length === 4 && !text.includes('"') ? text : undefined;
}

export function valueText(word: number): string {
  const text = textOf(word);
  if (text !== undefined) return `"${text}"`;
  return Math.abs(word) < 2 ** 24 ? String(word) : hexOf(word);
}

/** @param last Replaces the last operand: the next word of an instruction that has one, or an address's label. */
export function instructionText(instruction: Decoded, last?: string): string {
  const operands = instruction.operandKinds.map((kind, index) => {
    const operand = instruction.operands[index];
    if (kind === 'register') return operand === STACK_POINTER ? 'SP' : `R${operand}`;
    return kind === 'call' ? interruptName(operand) : String(operand);
  });
  if (last !== undefined) operands[operands.length - (instruction.size === 2 ? 0 : 1)] = last;
  return `${nameOf(instruction)} ${operands.join(', ')}`.trimEnd();
}

/** A statement that makes just this word. */
export function statementOf(word: number): string {
  const instruction = decode(word);
  return instruction?.size === 1 ? instructionText(instruction) : `word ${valueText(word)}`;
}
