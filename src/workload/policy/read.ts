// Makes a user's module into a function body that counts its own steps. So a loop is caught at its line, and at the
// same step on every machine and thread, which no time limit could do.
import { parse, type AnyNode, type Program } from 'acorn';
import { full } from 'acorn-walk';
import { decodeText } from '../../image/decode';
import { readStart } from '../../image/host-files';
import { fileError, messageOf } from '../../messages/errors';
import { say } from '../../messages/say';
import { policyError, STEP, type PolicyModule } from './module';

const MOST_BYTES = 256 * 1024;

interface Splice {
  readonly at: number;
  readonly text: string;
  /** Characters that it replaces. */
  readonly length?: number;
}

export function readPolicyModule(path: string): PolicyModule {
  let bytes: Buffer;
  try {
    bytes = readStart(path, MOST_BYTES + 1);
  } catch (error) {
    throw fileError('read', path, error);
  }
  if (bytes.length > MOST_BYTES) throw policyError(path, 1, say('policy.tooBig', { most: MOST_BYTES }));
  return parsePolicyModule(path, decodeText(bytes));
}

export function parsePolicyModule(path: string, text: string): PolicyModule {
  const program = syntaxOf(path, text);
  const splices: Splice[] = [];
  const lines: Record<string, number> = {};
  full(program, (node) => {
    const { line, column } = node.loc!.start;
    const refusal = refusalOf(node);
    if (refusal) throw policyError(path, line, say(refusal), column + 1);
    if (node.type === 'Property' && node.key.type === 'Identifier') lines[node.key.name] = line;
    // Children come first, so what closes goes after theirs, and what opens before.
    const [opening, closing] = splicesFor(node, text);
    if (opening) splices.unshift(opening);
    if (closing) splices.push(closing);
  });

  let [code, done] = ['', 0];
  for (const { at, text: inserted, length = 0 } of splices.sort((a, b) => a.at - b.at)) {
    code += text.slice(done, at) + inserted;
    done = at + length;
  }
  const variables = variablesOf(program);
  const ending = `\n;return () => [${variables.map(({ name }) => name).join()}];`;
  return { path, code: (code + text.slice(done)).replace(/^#!/, '//') + ending, variables, lines };
}

function syntaxOf(path: string, text: string): Program {
  try {
    return parse(text, { ecmaVersion: 2023, sourceType: 'module', locations: true });
  } catch (error) {
    const { line = 1, column = 0 } = (error as { loc?: { line: number; column: number } }).loc ?? {};
    throw policyError(
      path,
      line,
      say('policy.syntax', { cause: messageOf(error).replace(/ \(\d+:\d+\)$/, '') }),
      column + 1,
    );
  }
}

function refusalOf(node: AnyNode): 'policy.imports' | 'policy.async' | undefined {
  const requires =
    node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === 'require';
  if (requires || /^(Import(Declaration|Expression)|ExportAllDeclaration)$/.test(node.type)) return 'policy.imports';
  if (node.type === 'ExportNamedDeclaration' && node.source) return 'policy.imports';
  const waits = node.type === 'AwaitExpression' || ('async' in node && node.async) || ('await' in node && node.await);
  return waits ? 'policy.async' : undefined;
}

function splicesFor(node: AnyNode, text: string): [opening?: Splice, closing?: Splice] {
  const step = `${STEP}(${node.loc!.start.line})`;
  /** Replaces the node up to `end`, and keeps its line ends. */
  const replace = (end: number, by: string): [Splice] => [
    { at: node.start, length: end - node.start, text: by + text.slice(node.start, end).replace(/[^\r\n]/g, '') },
  ];
  const around = (inner: AnyNode, before: string, after: string): [Splice, Splice] => [
    { at: inner.start, text: before },
    { at: inner.end, text: after },
  ];
  switch (node.type) {
    case 'ExportDefaultDeclaration':
      return replace(text.indexOf('default', node.start) + 'default'.length, ';module.exports =');
    case 'ExportNamedDeclaration': {
      if (node.declaration) return replace(node.declaration.start, ';');
      const chosen = node.specifiers.find(
        ({ exported }) => exported.type === 'Identifier' && exported.name === 'default',
      );
      return replace(node.end, chosen ? `;module.exports = ${text.slice(chosen.local.start, chosen.local.end)};` : ';');
    }
    case 'WhileStatement':
    case 'DoWhileStatement':
    case 'ForStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
      return around(node.body, `{${step};`, '}');
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return node.body.type === 'BlockStatement'
        ? [{ at: node.body.start + 1, text: `${step};` }]
        : around(node.body, `(${step},`, ')');
    default:
      return [];
  }
}

function variablesOf({ body }: Program): PolicyModule['variables'] {
  const found: { name: string; line: number }[] = [];
  for (const statement of body) {
    const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    const named =
      declaration?.type === 'VariableDeclaration'
        ? declaration.declarations
        : declaration?.type === 'FunctionDeclaration' || declaration?.type === 'ClassDeclaration'
          ? [declaration]
          : [];
    for (const { id } of named) {
      if (id.type === 'Identifier') found.push({ name: id.name, line: id.loc!.start.line });
    }
  }
  return found;
}
