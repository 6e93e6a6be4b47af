// Works out values, from the addresses as far as they are known.
import { error } from '../image/notes';
import { quote } from '../messages/errors';
import { isBareName } from './checks';
import type { Lexeme } from './lines';
import { fitsWord, valueOfLiteral } from './literals';
import { given, type Binding, type Formula } from './names';
import { NEGATE, registerOf } from './operands';
import type { Problems } from './problems';

/** Constants that each wait for the next. In the order of their definitions, there may be any number. */
const LONGEST_CHAIN = 500;

function apply(sign: string, a: number, b: number): number {
  return sign === '+' ? a + b : sign === '*' ? a * b : a - b;
}

/** For one pass over the source. A value is undefined if it is wrong, or needs an address that has not been set. */
export class Evaluator {
  private readonly known = new Map<Binding, number | undefined>();
  private readonly waiting: Binding[] = [];

  constructor(readonly problems: Problems) {}

  value(formula: Formula): number | undefined {
    const { terms } = formula.operand;
    if (terms.length === 1) return this.term(terms[0], formula);
    const stack: (number | undefined)[] = [];
    for (const term of terms) {
      if (term.kind !== 'sign') {
        stack.push(this.term(term, formula));
        continue;
      }
      const [b, a] = [stack.pop(), term.key === NEGATE ? 0 : stack.pop()];
      // Adding 0 turns -0 into 0.
      const result = a === undefined || b === undefined ? undefined : apply(term.key, a, b) + 0;
      if (result !== undefined && !fitsWord(result)) {
        const { operand, scope } = formula;
        return this.problems.add(error(operand, 'assembly.overflow', { token: quote(operand.text) }), scope.use);
      }
      stack.push(result);
    }
    return stack[0];
  }

  private term(term: Lexeme, { scope }: Formula): number | undefined {
    if (term.kind !== 'name') {
      const value = valueOfLiteral(term);
      return typeof value === 'number' ? value : this.problems.add(value, scope.use);
    }
    const binding = scope.find(term.key);
    const argument = binding?.definition.kind === 'parameter' && binding.formula && given(binding.formula);
    // A register and a call's name are fair arguments, until they are used as values.
    if (argument && isBareName(argument)) {
      const code = registerOf(argument.operand) === undefined ? 'assembly.unknownName' : 'assembly.registerInValue';
      return this.problems.add(error(term, code, { name: quote(argument.operand.text) }), scope.use);
    }
    return binding && this.binding(binding);
  }

  binding(binding: Binding): number | undefined {
    const { formula } = binding;
    if (!formula) return binding.value;
    if (this.known.has(binding)) return this.known.get(binding);
    const cycle = this.waiting.indexOf(binding);
    if (cycle >= 0) {
      for (const { definition } of this.waiting.slice(cycle)) {
        const span = definition.token ?? formula.operand;
        this.problems.add(error(span, 'assembly.constantCycle', { name: quote(definition.name) }));
      }
      this.known.set(binding, undefined);
      return undefined;
    }
    if (this.waiting.length >= LONGEST_CHAIN) {
      return this.problems.add(error(formula.operand, 'assembly.longChain', { most: LONGEST_CHAIN }));
    }
    this.waiting.push(binding);
    const value = this.value(formula);
    this.waiting.pop();
    this.known.set(binding, value);
    return value;
  }
}
