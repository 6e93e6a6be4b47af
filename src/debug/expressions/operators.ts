// C's operators. The caller wraps each result to a signed 32-bit word.
import { UserError } from '../../messages/errors';
import { say } from '../../messages/say';

function divisor(value: number): number {
  if (value === 0) throw new UserError(say('expression.divisionByZero'));
  return value;
}

export const UNARY: Partial<Record<string, (a: number) => number | boolean>> = {
  '-': (a) => -a,
  '+': (a) => a,
  '~': (a) => ~a,
  '!': (a) => a === 0,
};

/** All but `&&` and `||`, which may not evaluate their right side. */
export const BINARY: Partial<Record<string, (a: number, b: number) => number | boolean>> = {
  '*': Math.imul,
  '/': (a, b) => a / divisor(b),
  '%': (a, b) => a % divisor(b),
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '&': (a, b) => a & b,
  '^': (a, b) => a ^ b,
  '|': (a, b) => a | b,
};
