// Turns the text of an expression into a function. Nothing that a user types is ever run as JavaScript.
import jsep from 'jsep';
import { wordOf } from '../../isa/word';
import { quote, UserError } from '../../messages/errors';
import { say } from '../../messages/say';
import type { Cell, Viewpoint } from './cells';
import { indexed, named, pidOf, symbol, type Expression, type Names } from './names';
import { BINARY, UNARY } from './operators';

/** It also bounds the depth of the parser's recursion. */
const MOST_CHARACTERS = 500;

jsep.hooks.add('gobble-token', function hexadecimal(found) {
  const [raw] = /^0x[\da-f]+\b/i.exec(this.expr.slice(this.index)) ?? [];
  if (!raw) return;
  this.index += raw.length;
  found.node = { type: 'Literal', value: Number(raw), raw };
});

/** Throws a `UserError` for a text that is no expression; the result throws one for a word that does not exist. */
export function compile(text: string, names?: Names): Expression {
  if (text.length > MOST_CHARACTERS) throw new UserError(say('expression.tooLong', { most: MOST_CHARACTERS }));
  return build(parse(text), { text, names });
}

/** Like `compile`, for a text that must name a word, which is then set or watched. */
export function compileCell(text: string, names?: Names): (view: Viewpoint) => Cell {
  const { cell } = compile(text, names);
  if (!cell) throw new UserError(say('expression.notCell', { text: quote(text.trim()) }));
  return cell;
}

/** The two sides of `R0 = 5`, if the text is an assignment. */
export function splitAssignment(text: string): [target: string, value: string] | undefined {
  const sides = /^([^'"]*?)(?<![=!<>])=(?!=)(.*)$/s.exec(text);
  return sides ? [sides[1], sides[2]] : undefined;
}

function parse(text: string): jsep.Expression {
  try {
    return jsep(text);
  } catch (error) {
    if (splitAssignment(text)) throw new UserError(say('expression.oneEquals', { text: quote(text) }));
    const column = Math.min(((error as { index?: number }).index ?? 0) + 1, text.length);
    throw new UserError(say('expression.syntaxAt', { text: quote(text), column }));
  }
}

interface Context {
  readonly text: string;
  readonly names?: Names;
  /** Whose labels are meant, inside `P2.mem[…]`. */
  readonly pid?: number;
}

function build(tree: jsep.Expression, context: Context): Expression {
  const { text, names } = context;
  const node = tree as jsep.CoreExpression;
  const part = (child: jsep.Expression): Expression => build(child, context);
  const word = (value: Expression['value']): Expression => ({ value: (view) => value(view) | 0 });

  if (node.type === 'Literal') {
    const constant = constantOf(node);
    return word(() => constant);
  }
  if (node.type === 'UnaryExpression') {
    const [apply, operand] = [UNARY[node.operator], part(node.argument)];
    if (apply) return word((view) => Number(apply(operand.value(view))));
  }
  if (node.type === 'BinaryExpression') {
    const [apply, left, right] = [BINARY[node.operator], part(node.left), part(node.right)];
    if (apply) return word((view) => Number(apply(left.value(view), right.value(view))));
    if (node.operator === '&&') return word((view) => Number(left.value(view) !== 0 && right.value(view) !== 0));
    if (node.operator === '||') return word((view) => Number(left.value(view) !== 0 || right.value(view) !== 0));
    throw new UserError(say('expression.noOperator', { operator: node.operator }));
  }
  if (node.type === 'ConditionalExpression') {
    const [test, then, otherwise] = [node.test, node.consequent, node.alternate].map(part);
    return word((view) => (test.value(view) !== 0 ? then : otherwise).value(view));
  }
  if (node.type === 'MemberExpression' && node.computed) {
    const array = nameOf(node.object);
    if (array)
      return indexed(array.name, build(node.property, { ...context, pid: array.pid ?? context.pid }), array.pid);
  }
  const plain = nameOf(node);
  if (plain && names?.has(plain.name)) return symbol(plain.name, names, plain.pid ?? context.pid);
  if (plain) return named(plain.name, plain.pid);
  throw new UserError(say('expression.syntax', { text: quote(text) }));
}

/** Reads `R0` or `P2.R0`. */
function nameOf(tree: jsep.Expression): { name: string; pid?: number } | undefined {
  const node = tree as jsep.CoreExpression;
  if (node.type === 'Identifier') return { name: node.name };
  if (node.type !== 'MemberExpression' || node.computed) return undefined;
  const [owner, member] = [nameOf(node.object), nameOf(node.property)];
  const pid = owner && owner.pid === undefined ? pidOf(owner.name) : undefined;
  return pid !== undefined && member ? { name: member.name, pid } : undefined;
}

/** A whole number, `true`, `false`, or up to four characters in quotes, which are the word's last bytes. */
function constantOf({ value, raw }: jsep.Literal): number {
  if (typeof value === 'boolean') return Number(value);
  if (typeof value === 'number' && Number.isInteger(value) && value < 2 ** 32) return value;
  const bytes = typeof value === 'string' ? [...value.padStart(4, '\0')].map((letter) => letter.charCodeAt(0)) : [];
  if (value !== '' && bytes.length === 4 && bytes.every((byte) => byte <= 255)) return wordOf(bytes);
  throw new UserError(say('expression.notWord', { text: quote(raw) }));
}
