// The TextMate grammar of sources, made from the table of statements, and how the editor indents them.
import { DIRECTIVES, FORMS, isData, type Form } from '../../src/assembly/forms';
import type { JsonObject, Part } from './part';

const SCOPE = 'source.sopa-assembly';
const PATH = 'syntaxes/sopa-assembly.tmLanguage.json';

const NAME = String.raw`[\p{L}_][\p{L}\p{M}\d_]*`;
const WHOLE = String.raw`(?![\p{L}\p{M}\d_])`;
const END = '(?=//|[;#])|$';

function named(scope: string): JsonObject {
  return { name: `${scope}.sopa-assembly` };
}

function anyOf(names: readonly string[]): string {
  return `(?i:${names.join('|')})${WHOLE}`;
}

function formsWhere(holds: (form: Form) => boolean): string {
  return anyOf([...FORMS.values()].filter(holds).map(({ name }) => name));
}

/** From its first word to the comment, so that an operand may have the name of an instruction. */
function statement(begin: string, scopes: string[], ...first: JsonObject[]): JsonObject {
  const beginCaptures = Object.fromEntries(scopes.map((scope, index) => [index + 1, named(scope)]));
  return { begin, beginCaptures, end: END, patterns: [...first, { include: '#value' }] };
}

const CALLS = formsWhere(({ kind }) => kind === 'call');
const JUMPS = formsWhere((form) => form.kind === 'instruction' && !['next', 'system'].includes(form.instruction.flow));

const grammar: JsonObject = {
  name: 'SOPA Assembly',
  scopeName: SCOPE,
  patterns: [
    { match: '(//|[;#]).*', ...named('comment.line') },
    { match: String.raw`(${NAME})\s*:`, captures: { 1: named('support.type.label') } },
    statement(String.raw`(${anyOf(['program', 'data'])})\s*(${NAME})?(?:\s+(${anyOf(['at'])}))?`, [
      'storage.type',
      'entity.name.function',
      'storage.type',
    ]),
    statement(String.raw`(${anyOf(['macro'])})\s*(${NAME})?`, ['storage.type', 'entity.name.function']),
    statement(String.raw`(${anyOf(['const'])})\s*(${NAME})?`, ['storage.type', 'variable.other.constant']),
    statement(`(${anyOf(DIRECTIVES)}|${formsWhere(isData)})`, ['storage.type']),
    statement(`(${CALLS})`, ['support.function.system-call']),
    statement(
      `(${JUMPS})`,
      ['keyword.control.instruction'],
      { include: '#register' },
      { match: NAME, ...named('support.type.label') },
    ),
    statement(`(${anyOf(['INT'])})`, ['keyword.other.instruction'], {
      match: CALLS,
      ...named('support.function.system-call'),
    }),
    statement(`(${formsWhere(() => true)})`, ['keyword.other.instruction']),
    statement(`(${NAME})`, ['entity.name.function.macro']),
  ],
  repository: {
    register: { match: anyOf([String.raw`r1[0-5]|r\d|sp`]), ...named('variable.other.register') },
    value: {
      patterns: [
        { match: `"[^"]*"?|'''|'[^']*'?`, ...named('string.quoted') },
        { include: '#register' },
        { match: NAME, ...named('variable.other.constant') },
        { match: String.raw`\d\w*`, ...named('constant.numeric') },
      ],
    },
  },
};

const LABEL = String.raw`[^\s:;#/"']+:`;

const configuration: JsonObject = {
  comments: { lineComment: '//' },
  brackets: [['(', ')']],
  autoClosingPairs: [
    { open: '(', close: ')', notIn: ['string', 'comment'] },
    { open: '"', close: '"', notIn: ['string', 'comment'] },
  ],
  // Labels and directives go to the margin as they are typed, and the lines after them to the statements' column.
  indentationRules: {
    increaseIndentPattern: { pattern: String.raw`^\s*(${LABEL}|(program|data|macro)\s)`, flags: 'i' },
    decreaseIndentPattern: { pattern: String.raw`^\s*(${LABEL}|(program|data|macro|const)\s|end\s*$)`, flags: 'i' },
  },
};

export const part: Part = {
  manifest: { contributes: { grammars: [{ language: 'sopa-assembly', scopeName: SCOPE, path: `./${PATH}` }] } },
  files: {
    [PATH]: JSON.stringify(grammar, null, 2),
    'syntaxes/sopa-assembly.configuration.json': JSON.stringify(configuration, null, 2),
  },
};
