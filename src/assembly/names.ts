// Names: where each is defined and used, and what it stands for where.
import { error } from '../image/notes';
import { quote } from '../messages/errors';
import { REGISTER_KEYS, type Lexeme } from './lines';
import { loneTerm, type Operand } from './operands';
import type { Problems, Use } from './problems';
import { keyOf } from './symbols';

export const BUILT_IN = { READING: 0, WRITING: 1, CONSOLE: 0 } as const;

/** A name as the text has it. A macro's label has one definition, and a binding in each use. */
export interface Definition {
  readonly kind: 'constant' | 'program' | 'data' | 'label' | 'macro' | 'parameter';
  readonly name: string;
  /** Absent for what is built in, and for a `main` that has no `program` line. */
  readonly token?: Lexeme;
  readonly uses: Set<Lexeme>;
}

/** An operand, with the names that it sees. */
export interface Formula {
  readonly operand: Operand;
  readonly scope: Scope;
}

export interface Binding {
  readonly definition: Definition;
  /** Of a constant or a parameter. One whose own line is wrong has none, and so no value. */
  formula?: Formula;
  /** A label's and a file's are set as the words are placed. */
  value?: number;
}

/** The whole source, a file, or one use of a macro. */
export class Scope {
  readonly own = new Map<string, Binding>();

  constructor(
    private readonly outer?: Scope,
    readonly use?: Use,
  ) {}

  find(key: string): Binding | undefined {
    return this.own.get(key) ?? this.outer?.find(key);
  }

  /** The innermost first. */
  visible(): Binding[] {
    const outer = this.outer?.visible() ?? [];
    return [...this.own.values(), ...outer.filter((binding) => !this.own.has(keyOf(binding.definition.name)))];
  }
}

export function builtInScope(): Scope {
  const scope = new Scope();
  for (const [name, value] of Object.entries(BUILT_IN)) {
    scope.own.set(keyOf(name), { definition: { kind: 'constant', name, uses: new Set() }, value });
  }
  return scope;
}

/** Undefined, with an error, if the name is a register's or `taken` has it already. */
export function define(
  kind: Definition['kind'],
  token: Lexeme,
  taken: Definition | undefined,
  problems: Problems,
): Definition | undefined {
  if (REGISTER_KEYS.has(token.key)) return problems.add(error(token, 'assembly.registerName', { name: token.text }));
  if (!taken) return { kind, name: token.text, token, uses: new Set() };
  if (!taken.token) return problems.add(error(token, 'assembly.mainTwice'));
  const [first, second] = taken.token.line > token.line ? [token, taken.token] : [taken.token, token];
  return problems.add(error(second, 'assembly.twice', { name: quote(second.text), line: first.line }));
}

export function bindingOf({ operand, scope }: Formula): Binding | undefined {
  const term = loneTerm(operand);
  return term?.kind === 'name' ? scope.find(term.key) : undefined;
}

/** For a parameter, what was given for it, through any number of macros. Undefined if nothing was. */
export function given(formula: Formula): Formula | undefined {
  const binding = bindingOf(formula);
  if (binding?.definition.kind !== 'parameter') return formula;
  return binding.formula && given(binding.formula);
}
