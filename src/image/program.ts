// What each word of a program is, and which words name which. Addresses here count from the program's first word.
import type { Decoded } from '../isa/instructions';
import type { DiskFile } from './files';
import { followFlow, spelledOperand, type Flow } from './flow';
import type { Image, Span } from './image';

/** An `operand` is the second word of an instruction that takes two. */
export type Role = 'instruction' | 'operand' | 'data';

/** An address that the program spells. */
export interface Reference {
  /** A `pointer` is a constant that is later used as an address. */
  readonly kind: 'target' | 'address' | 'pointer';
  /** The instruction that it belongs to or, for a pointer kept among the data, its own word. */
  readonly from: number;
  readonly to: number;
  /** Whether it is a whole word, and not the last byte of one. */
  readonly wide: boolean;
  readonly span: Span;
}

export interface Program {
  readonly file: DiskFile;
  readonly words: readonly number[];
  readonly flow: Flow;
  readonly roles: readonly Role[];
  readonly references: readonly Reference[];
}

function referenceKind({ nextWord, operandKinds }: Decoded): 'target' | 'address' | undefined {
  const kind = nextWord ?? operandKinds.at(-1);
  return kind === 'target' || kind === 'address' ? kind : undefined;
}

/** Code that is never reached is still code, unless the program reads or writes it as a variable. */
function rolesOf(words: readonly number[], { decoded, reached }: Flow): Role[] {
  const variables = new Set<number | undefined>();
  for (const at of reached.keys()) {
    const instruction = decoded[at];
    if (instruction && referenceKind(instruction) === 'address')
      variables.add(spelledOperand(instruction, words[at + 1]));
  }
  const roles: Role[] = [];
  decoded.forEach((instruction, at) => {
    if (roles[at - 1] === 'instruction' && decoded[at - 1]?.size === 2) roles.push('operand');
    else roles.push(instruction && (reached.has(at) || !variables.has(at)) ? 'instruction' : 'data');
  });
  return roles;
}

export function readProgram(image: Image, file: DiskFile): Program {
  const words = image.words.slice(file.address, file.address + file.length);
  const places = image.places.slice(file.address, file.address + file.length);
  const flow = followFlow(words, (address) => places[address].broken === true);
  const roles = rolesOf(words, flow);
  const byWord = new Map<number, Reference>();
  const add = (kind: Reference['kind'], at: number, to: number, wide: boolean): void => {
    const from = roles[at] === 'operand' ? at - 1 : at;
    byWord.set(at, { kind, from, to, wide, span: wide ? places[at] : places[at].bytes[3] });
  };
  for (const { origin, value } of flow.pointers) {
    if (origin && !(origin.wide && roles[origin.at] === 'instruction')) add('pointer', origin.at, value, origin.wide);
  }
  flow.decoded.forEach((instruction, at) => {
    if (!instruction || roles[at] !== 'instruction') return;
    const [kind, to] = [referenceKind(instruction), spelledOperand(instruction, words[at + 1])];
    if (kind && to !== undefined) add(kind, at + instruction.size - 1, to, instruction.size === 2);
  });
  return { file, words, flow, roles, references: [...byWord.values()].sort((a, b) => a.from - b.from) };
}
