// Turns each file's lines into a flat list of steps, with every macro use replaced by its body.
import type { Note } from '../image/image';
import { error } from '../image/notes';
import { quote } from '../messages/errors';
import { say } from '../messages/say';
import { callNamed, checkNames, checkOperand, isBareName, recordUses, unknownStatement } from './checks';
import { expected, FORMS, takesCount, type Form } from './forms';
import { hasStatement, type SourceLine, type StatementLine } from './lines';
import type { Macro } from './macros';
import { Scope, type Binding, type Formula } from './names';
import { readOperands, registerOf, type Operand } from './operands';
import type { Outline, Section } from './outline';
import type { Problems, Use } from './problems';

/** In characters of statements, with their arguments put in, over all uses: some 200 for each word of a disk. */
export const MOST_EXPANDED = 200_000;
export const DEEPEST_MACRO = 64;

/** One line, of a file or of one use of a macro. */
export interface Step {
  readonly line: SourceLine;
  readonly scope: Scope;
  readonly label?: Binding;
  /** Absent for a label alone, for a macro's use, and for an unknown statement. */
  form?: Form;
  /** What was given for each operand. Absent if any is wrong. */
  operands?: readonly Formula[];
  /** The operands as this line writes them. */
  written?: readonly Operand[];
  /** For a macro's use, what the steps of its body have as their scope's `use`. */
  expands?: Use;
}

class Expander {
  private readonly operands = new Map<SourceLine, Operand[] | Note>();
  private readonly active = new Set<Macro>();
  readonly used = new Set<Macro>();
  private expanded = 0;
  /** While a macro that nothing uses is checked: which file's names it would see is not known. */
  isTrial = false;

  constructor(
    private readonly outline: Outline,
    private readonly problems: Problems,
  ) {}

  expand(lines: readonly SourceLine[], scope: Scope, file: Scope, steps: Step[]): Step[] {
    for (const line of lines) {
      if (this.active.size > 0 && (this.expanded += (line.statement?.text.length ?? 0) + 1) > MOST_EXPANDED) break;
      const bound = line.label && scope.own.get(line.label.key);
      const label = bound?.definition.token === line.label ? bound : undefined;
      const step: Step = { line, scope, label, form: undefined, operands: undefined, written: undefined };
      steps.push(step);
      if (!hasStatement(line)) continue;
      const form = FORMS.get(line.head.key);
      const macro = form ? undefined : this.outline.macros.get(line.head.key);
      if (form) this.statement(step, line, form);
      else if (macro) this.use(step, line, macro, file, steps);
      else this.read(step, line, () => unknownStatement(line, this.outline, this.problems));
    }
    return steps;
  }

  /** A line is read once, however often its macro is used. */
  private read(step: Step, line: StatementLine, read: () => Operand[] | Note): Formula[] | undefined {
    const { scope } = step;
    const operands = this.operands.get(line) ?? read();
    if (this.active.size > 0) this.operands.set(line, operands);
    if (!Array.isArray(operands)) {
      recordUses({ operand: { ...line.statement, terms: line.rest }, scope });
      return this.problems.add(operands, scope.use);
    }
    step.written = operands;
    return operands.map((operand) => ({ operand, scope }));
  }

  private statement(step: Step, line: StatementLine, form: Form): void {
    step.form = form;
    const read = (): Operand[] | Note =>
      readOperands(
        line,
        line.rest,
        (count) => takesCount(form, count),
        () => expected(form),
      );
    const operands = this.read(step, line, read)?.map((written, index) => {
      const slot = form.slots[index] ?? form.slots[0];
      const formula = checkOperand(form, slot, written, this.problems);
      if (formula && formula !== written) this.expanded += formula.operand.text.length;
      const isCall = slot.takes === 'call' && formula !== undefined && callNamed(formula) !== undefined;
      if (!isCall || formula !== written) recordUses(written);
      const isValue = formula && !isCall && registerOf(formula.operand) === undefined;
      // An argument's names were checked where it was given.
      const isChecked = formula !== written && formula !== undefined && !isBareName(formula);
      if (isValue && !isChecked && !this.isTrial)
        checkNames(formula, this.outline, this.problems, slot.takes === 'call');
      return formula;
    });
    if (operands?.every((formula) => formula !== undefined)) step.operands = operands;
  }

  private use(step: Step, line: StatementLine, macro: Macro, file: Scope, steps: Step[]): void {
    const { definition, parameters, header } = macro;
    definition.uses.add(line.head);
    const advice = (): string =>
      say('assembly.expectedMacro', { usage: quote(header.statement.text.slice('macro'.length).trim()) });
    const fits = (count: number): boolean => count === (parameters?.length ?? count);
    const formulas = this.read(step, line, () => readOperands(line, line.rest, fits, advice));
    const outer = step.scope.use;
    if (this.active.has(macro)) {
      return this.problems.add(error(line.head, 'assembly.macroCycle', { name: quote(definition.name) }), outer);
    }
    if (this.active.size >= DEEPEST_MACRO) {
      return this.problems.add(error(line.head, 'assembly.tooDeep', { most: DEEPEST_MACRO }), outer);
    }
    if (!formulas) return;
    for (const formula of formulas) {
      recordUses(formula);
      if (!isBareName(formula) && !this.isTrial) checkNames(formula, this.outline, this.problems);
    }
    const wasWithin = this.expanded <= MOST_EXPANDED;
    step.expands = { line, outer };
    this.body(macro, formulas, new Scope(file, step.expands), file, steps);
    if (!outer && !this.isTrial && wasWithin && this.expanded > MOST_EXPANDED) {
      this.problems.add(error(line.statement, 'assembly.tooMuch', { most: MOST_EXPANDED }));
    }
  }

  body(macro: Macro, formulas: readonly Formula[], scope: Scope, file: Scope, steps: Step[]): void {
    this.used.add(macro);
    if ((this.expanded += macro.locals.size) > MOST_EXPANDED) return;
    for (const [key, definition] of macro.locals) scope.own.set(key, { definition });
    macro.parameters?.forEach((key, index) => {
      const parameter = scope.own.get(key);
      if (parameter) parameter.formula = formulas[index];
    });
    this.active.add(macro);
    this.expand(macro.body, scope, file, steps);
    this.active.delete(macro);
  }
}

export interface Expanded {
  readonly section: Section;
  readonly steps: readonly Step[];
}

export function expand(outline: Outline, problems: Problems): Expanded[] {
  const { sections, globals, macros } = outline;
  const expander = new Expander(outline, problems);
  const files = sections.map((section) => ({
    section,
    steps: expander.expand(section.lines, section.scope, section.scope, []),
  }));
  for (const formula of [...[...globals.own.values()].map((each) => each.formula), ...sections.map(({ at }) => at)]) {
    if (!formula) continue;
    recordUses(formula);
    checkNames(formula, outline, problems);
  }
  expander.isTrial = true;
  for (const macro of macros.values()) {
    if (!expander.used.has(macro)) expander.body(macro, [], new Scope(globals), globals, []);
  }
  return files;
}
