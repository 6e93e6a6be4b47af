import { say } from '../messages/say';
import { decode, illegalOperand, mnemonicOf, privilegedForm, recognise, type OperandKind } from './instructions';
import { interruptName } from './interrupts';
import { bytesOf, END_MARK, wordOf } from './word';

/** A word as an image writes it: `L M 0 2` if its letters name an instruction, else four numbers. */
export function spell(word: number): string {
  const letters = mnemonicOf(recognise(word)?.form ?? privilegedForm(word) ?? '').split(' ');
  return bytesOf(word)
    .map((byte, index) => letters[index] || byte)
    .join(' ');
}

function shown(kind: OperandKind, value: number): string {
  if (kind === 'register') return `R${value}`;
  return kind === 'call' ? interruptName(value) : String(value);
}

/** What executing a word does, such as `R0 ← mem[2]` or `PRINT`; undefined if it is illegal. */
export function meaning(word: number, nextWord?: number): string | undefined {
  const decoded = decode(word);
  if (!decoded) return undefined;
  const operands = decoded.operandKinds.map((kind, index) => shown(kind, decoded.operands[index]));
  return decoded.effect(...operands, String(nextWord ?? '…'));
}

/** The legal instruction that a word would be with its letters in capitals, if there is one. */
export function inCapitals(word: number): number | undefined {
  const bytes = [...bytesOf(word)];
  // One byte at a time, since an operand such as 100 only looks like a letter.
  for (const [index, byte] of bytes.entries()) {
    bytes[index] = byte >= 97 && byte <= 122 ? byte - 32 : byte;
    if (recognise(wordOf(bytes))) return wordOf(bytes) !== word && decode(wordOf(bytes)) ? wordOf(bytes) : undefined;
  }
  return undefined;
}

/** Why a word that `decode` refuses cannot be executed: a clause, with no capital and no full stop. */
export function whyIllegal(word: number): string {
  if (word === END_MARK) return say('illegal.endMark');
  if (word === 0) return say('illegal.zero');
  if (privilegedForm(word)) return say('illegal.privileged');
  const named = recognise(word);
  const index = named ? illegalOperand(named) : -1;
  if (named && index >= 0) {
    const number = named.operands[index];
    return say(named.operandKinds[index] === 'call' ? 'illegal.call' : 'illegal.register', { number });
  }
  const capitals = inCapitals(word);
  return capitals === undefined ? say('illegal.unknown') : say('illegal.lowerCase', { word: spell(capitals) });
}
