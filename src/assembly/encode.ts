// The words of one step.
import type { Note, Token } from '../image/image';
import { error, warning } from '../image/notes';
import type { SystemCall } from '../isa/calls';
import { INSTRUCTIONS, type Instruction } from '../isa/instructions';
import { DISK_WORDS, END_MARK, SEMAPHORES, wordOf } from '../isa/word';
import { say } from '../messages/say';
import { callNamed } from './checks';
import type { Evaluator } from './evaluate';
import type { Step } from './expand';
import { nameOf } from './forms';
import { wordsOfText } from './literals';
import type { Formula } from './names';
import { registerOf } from './operands';

/** An undefined word is one that could not be made. It still holds its address. */
export type Words = readonly (number | undefined)[];

const BYTE = 255;
/** Each instruction's word, with zeros for its operands. */
const BLANKS = new Map(
  INSTRUCTIONS.map((instruction) => [
    nameOf(instruction),
    wordOf(instruction.mnemonic.split(' ').map((letter) => (letter === '0' ? 0 : letter.charCodeAt(0)))),
  ]),
);

/** From its last two bytes. One that belongs to the instruction's name is given as 0. */
function word(name: string, third: number | undefined, fourth: number | undefined): number | undefined {
  return third === undefined || fourth === undefined ? undefined : (BLANKS.get(name) ?? 0) | (third << 8) | fourth;
}

export class Encoder {
  constructor(
    private readonly step: Step,
    private readonly operands: readonly Formula[],
    private readonly evaluator: Evaluator,
    /** Keeps a value at the file's end, and gives its address. */
    private readonly keep: (value: number, step: Step) => number,
  ) {}

  private report(note: Note): undefined {
    return this.evaluator.problems.add(note, this.step.scope.use);
  }

  private span(index: number): Token {
    return this.step.written?.[index] ?? this.operands[index].operand;
  }

  private value(index: number): number | undefined {
    return this.evaluator.value(this.operands[index]);
  }

  private byte(index: number, name: string, suitsMove: boolean): number | undefined {
    const value = this.value(index);
    if (value === undefined || (value >= 0 && value <= BYTE)) return value;
    const note = error(this.span(index), 'assembly.notByte', { name, value });
    return this.report(suitsMove ? { ...note, text: `${note.text} ${say('assembly.useMove')}` } : note);
  }

  private whole(index: number, value = this.value(index)): number | undefined {
    if (value === undefined) return undefined;
    return (value | 0) === END_MARK ? this.report(error(this.span(index), 'assembly.endMark')) : value | 0;
  }

  private operand(name: string, { operandKinds }: Instruction, index: number): number | undefined {
    if (index < 0) return 0;
    const kind = operandKinds[index];
    if (kind === 'register') return registerOf(this.operands[index].operand);
    return (
      (kind === 'call' ? callNamed(this.operands[index]) : undefined) ?? this.byte(index, name, kind === 'constant')
    );
  }

  instruction(name: string, instruction: Instruction): Words {
    const count = instruction.operandKinds.length;
    const first = word(name, this.operand(name, instruction, count - 2), this.operand(name, instruction, count - 1));
    return instruction.size === 2 ? [first, this.whole(count)] : [first];
  }

  move(to: number | undefined, index: number): Words {
    const from = registerOf(this.operands[index].operand);
    if (from !== undefined) return from === to ? [] : [word('LC', to, 0), word('AD', to, from)];
    const value = this.value(index);
    if (value === undefined || (value >= 0 && value <= BYTE)) return [word('LC', to, value)];
    if ((value | 0) === END_MARK) return [word('LC', to, 0), word('DEC', 0, to)];
    const address = this.keep(value | 0, this.step);
    return [address <= BYTE ? word('LM', to, address) : this.report(error(this.span(index), 'assembly.farValue'))];
  }

  /** A register is set only once no other argument needs what it holds. */
  call({ number, inputs }: SystemCall, statement: Token): Words {
    const sources = this.operands.map(({ operand }) => registerOf(operand));
    const pending = new Set(sources.keys());
    const words: (number | undefined)[] = [];
    while (pending.size > 0) {
      const free = [...pending].find((to) => ![...pending].some((other) => other !== to && sources[other] === to));
      if (free === undefined) return [this.report(error(statement, 'assembly.swap'))];
      words.push(...this.move(free, free));
      pending.delete(free);
    }
    const isNumbered = inputs[0] === 'argument.semaphore' && sources.length > 0 && sources[0] === undefined;
    const semaphore = (isNumbered && this.value(0)) || 0;
    if (semaphore < 0 || semaphore >= SEMAPHORES)
      this.report(warning(this.span(0), 'assembly.noSemaphore', { semaphore }));
    return [...words, word('INT', 0, number)];
  }

  words(): Words {
    return this.operands.map((_, index) => this.whole(index));
  }

  text(): Words {
    const words = wordsOfText(this.operands[0].operand.terms[0]);
    if (Array.isArray(words)) return words.map((each) => this.whole(0, each));
    return [this.evaluator.problems.add(words, this.operands[0].scope.use)];
  }

  /** How many words `space` takes. */
  count(): number | undefined {
    const value = this.value(0);
    if (value === undefined || (value >= 0 && value <= DISK_WORDS)) return value;
    return this.report(error(this.span(0), 'assembly.badSpace', { value }));
  }
}
