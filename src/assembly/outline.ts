// Sorts a source's lines into files, constants and macros, and defines their names, before any word is made.
import { error, warning } from '../image/notes';
import { quote } from '../messages/errors';
import { expected, FORMS, isDirective, type Directive } from './forms';
import { hasStatement, type Lexeme, type SourceLine, type StatementLine } from './lines';
import { builtInScope, define, Scope, type Binding, type Definition, type Formula } from './names';
import { malformed, readOperands } from './operands';
import type { Problems } from './problems';
import { readMacro, type Macro } from './macros';

/** The lines of one file of the disk. */
export interface Section {
  readonly kind: 'program' | 'data';
  /** Absent for the statements that come before any. */
  readonly header?: StatementLine;
  readonly name: Binding;
  readonly at?: Formula;
  readonly scope: Scope;
  /** Those with a label, or a statement that is no directive. */
  readonly lines: SourceLine[];
}

export interface Outline {
  readonly sections: Section[];
  readonly globals: Scope;
  readonly macros: Map<string, Macro>;
  /** For each label's key, the first file that has it. */
  readonly labelled: Map<string, Section>;
  unmarked: boolean;
}

function unnamed(kind: Section['kind'], name: string): Binding {
  return { definition: { kind, name, uses: new Set() } };
}

class Outliner {
  private readonly globals = new Scope(builtInScope());
  private readonly outline: Outline = {
    sections: [],
    globals: this.globals,
    macros: new Map(),
    labelled: new Map(),
    unmarked: false,
  };
  private section: Section = {
    kind: 'program',
    name: unnamed('program', 'main'),
    scope: new Scope(this.globals),
    lines: [],
  };

  private readonly statements = new Set(FORMS.keys());

  constructor(private readonly problems: Problems) {}

  read(lines: readonly SourceLine[]): Outline {
    const last = lines.findLast(hasStatement);
    for (const { head, rest } of lines) if (head?.key === 'macro' && rest[0]) this.statements.add(rest[0].key);
    for (let index = 0; index < lines.length; index++) {
      const line = lines[index];
      const key = line.head?.key ?? '';
      if (!hasStatement(line) || !isDirective(key)) {
        if (line.label || line.head) this.add(line);
        continue;
      }
      if (key === 'program' || key === 'data') this.startFile(key, line);
      if (line.label) this.add({ text: line.text, label: line.label, rest: [] });
      if (key === 'const') this.constant(line);
      else if (key === 'macro') index = readMacro(lines, index, this.outline.macros, this.problems);
      else if (key === 'end') this.problems.add(error(line.head, 'assembly.strayEnd'));
      else if (key === 'unmarked' && line !== last) this.problems.add(error(line.head, 'assembly.unmarkedEarly'));
      else if (key === 'unmarked' && line.rest.length > 0) this.malformed(key, line);
      else if (key === 'unmarked') this.outline.unmarked = true;
    }
    for (const section of this.outline.sections) this.defineLabels(section);
    return this.outline;
  }

  private add(line: SourceLine): void {
    const { sections, globals } = this.outline;
    if (sections.length === 0) sections.push(this.section);
    const startsMain = !this.section.header && this.statements.has(line.head?.key ?? '');
    if (startsMain && !globals.own.has('main')) globals.own.set('main', this.section.name);
    this.section.lines.push(line);
  }

  private malformed(directive: Directive, line: StatementLine): undefined {
    return this.problems.add(malformed(directive, line));
  }

  private defineGlobal(kind: Definition['kind'], token: Lexeme): Binding | undefined {
    const definition = define(kind, token, this.globals.own.get(token.key)?.definition, this.problems);
    if (definition) this.globals.own.set(token.key, { definition });
    return definition && this.globals.own.get(token.key);
  }

  /** The value after `NAME =` or `NAME at`. It sees the labels of the file that it is written in. */
  private formula(directive: Directive, line: StatementLine, link: string, scope: Scope): Formula | undefined {
    if (line.rest.length < 3 || line.rest[1].key !== link) return this.malformed(directive, line);
    const operands = readOperands(
      line,
      line.rest.slice(2),
      (count) => count === 1,
      () => expected(directive),
    );
    return Array.isArray(operands) ? { operand: operands[0], scope } : this.problems.add(operands);
  }

  private startFile(kind: Section['kind'], header: StatementLine): void {
    const { sections, globals } = this.outline;
    const [token] = header.rest;
    const isNamed = token?.kind === 'name';
    const name =
      (isNamed ? this.defineGlobal(kind, token) : this.malformed(kind, header)) ?? unnamed(kind, token?.text ?? kind);
    const scope = new Scope(globals);
    const at = isNamed && header.rest.length > 1 ? this.formula(kind, header, 'at', scope) : undefined;
    this.section = { kind, header, name, at, scope, lines: [] };
    sections.push(this.section);
  }

  private constant(line: StatementLine): void {
    const [token] = line.rest;
    if (token?.kind !== 'name') return this.malformed('const', line);
    const [binding, formula] = [
      this.defineGlobal('constant', token),
      this.formula('const', line, '=', this.section.scope),
    ];
    if (binding) binding.formula = formula;
  }

  /** A label may hide a file's name, since a program is often called after what it counts or reads. */
  private defineLabels(section: Section): void {
    const { lines, scope, name } = section;
    for (const { label } of lines) {
      if (!label) continue;
      const global = this.globals.own.get(label.key);
      const definition = define('label', label, scope.own.get(label.key)?.definition, this.problems);
      if (!definition) continue;
      scope.own.set(label.key, { definition });
      if (!this.outline.labelled.has(label.key)) this.outline.labelled.set(label.key, section);
      if (global?.definition.kind === 'constant') define('label', label, global.definition, this.problems);
      if (global?.definition.kind === 'data' && global !== name) {
        this.problems.add(warning(label, 'assembly.hidesFile', { name: quote(label.text) }));
      }
    }
  }
}

export function outlineOf(lines: readonly SourceLine[], problems: Problems): Outline {
  return new Outliner(problems).read(lines);
}
