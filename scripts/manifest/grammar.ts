// The TextMate grammar, made from the instruction table. Each rule takes a whole word, so that the next starts on one.
import { SYSTEM_CALLS } from '../../src/isa/calls';
import { INSTRUCTIONS, type Instruction, type OperandKind } from '../../src/isa/instructions';
import type { JsonObject, Part } from './part';

const SCOPE = 'source.sopa-disk';
const PATH = 'syntaxes/sopa-disk.tmLanguage.json';

const BYTE = String.raw`(?:-?\d+|(?!//)\S)`;
const NUMBER = String.raw`-?\d+`;
const END = String.raw`(?=[\s/#;]|$)`;
const FOUR_BYTES = String.raw`${BYTE}(?:\s+${BYTE}){3}`;
const LONE_NUMBER = String.raw`${NUMBER}(?=\s*(?:[/#;]|$))`;

/** Chosen so that VS Code's own themes give each a colour of its own. */
const OPERANDS: Record<OperandKind, { pattern: string; scope: string }> = {
  register: { pattern: String.raw`0*(?:1[0-5]|\d)`, scope: 'variable.other.register' },
  address: { pattern: NUMBER, scope: 'support.type.address.memory' },
  target: { pattern: NUMBER, scope: 'support.type.address.target' },
  constant: { pattern: NUMBER, scope: 'constant.numeric' },
  call: { pattern: SYSTEM_CALLS.map((call) => call.number).join('|'), scope: 'support.function.system-call' },
};

function named(scope: string): JsonObject {
  return { name: `${scope}.sopa-disk` };
}

function instructionRule({ mnemonic, operandKinds, nextWord, flow }: Instruction): JsonObject {
  const letters = mnemonic.replace(/ (?=\D)/g, String.raw`\s*`).replace(' ', String.raw`\s+`);
  const operands = operandKinds.map((kind) => String.raw`\s+(${OPERANDS[kind].pattern})`).join('');
  const match = `(${letters})${operands}${END}`;
  const scopes = [
    flow === 'next' || flow === 'system' ? 'keyword.other.instruction' : 'keyword.control.instruction',
    ...operandKinds.map((kind) => OPERANDS[kind].scope),
  ];
  const captures = Object.fromEntries(scopes.map((scope, index) => [index + 1, named(scope)]));
  if (!nextWord) return { match, captures };
  return {
    begin: match,
    beginCaptures: captures,
    end: `(?![/#;])(?:${FOUR_BYTES}${END}|${LONE_NUMBER})`,
    endCaptures: { 0: named(OPERANDS[nextWord].scope) },
    patterns: [{ include: '#comment' }, { match: String.raw`\S+` }],
  };
}

const grammar: JsonObject = {
  name: 'SOPA Disk Image',
  scopeName: SCOPE,
  patterns: [
    // Four bytes are a word, even if the first looks like the start of a comment.
    { match: String.raw`^\s*(?=[/#;])(${FOUR_BYTES})(?=\s*(?://|$))`, captures: { 1: named('string.unquoted.data') } },
    { include: '#comment' },
    ...INSTRUCTIONS.map(instructionRule),
    { match: String.raw`(?:255|-1)(?:\s+(?:255|-1)){3}${END}`, ...named('markup.heading.end-mark') },
    { match: `${FOUR_BYTES}${END}`, ...named('string.unquoted.data') },
    {
      match: String.raw`^\s*(${LONE_NUMBER})(?!\s+${BYTE}\s+${BYTE}\s+${BYTE}${END})`,
      captures: { 1: named('string.unquoted.data') },
    },
    // Whatever else is passed over whole, so that no word is found in the middle of it.
    { match: String.raw`(?:(?!//)\S)+` },
  ],
  repository: { comment: { match: '[/#;].*', ...named('comment.line') } },
};

export const part: Part = {
  manifest: { contributes: { grammars: [{ language: 'sopa-disk', scopeName: SCOPE, path: `./${PATH}` }] } },
  files: { [PATH]: JSON.stringify(grammar, null, 2) },
};
