// Makes the symbols of a placed source.
import { Interrupt } from '../isa/interrupts';
import { DISK_WORDS, SEMAPHORES } from '../isa/word';
import { callNamed } from './checks';
import { Evaluator } from './evaluate';
import type { Step } from './expand';
import { isData } from './forms';
import { bindingOf, given, type Formula } from './names';
import { registerOf } from './operands';
import type { Outline } from './outline';
import type { PlacedFile } from './place';
import { Problems, type Use } from './problems';
import type { Label, Statement, Symbols } from './symbols';

type Growing<Fields> = { -readonly [Key in keyof Fields]: Fields[Key] };

function labelsOf({ address, steps }: PlacedFile): Label[] {
  const labels: Growing<Label>[] = [];
  /** The labels at the start of the data that is being passed. */
  let open: Growing<Label>[] = [];
  for (const { step, at, size } of steps) {
    if (step.label) {
      const label = {
        name: step.label.definition.name,
        file: address,
        at,
        dataLength: 0,
        macro: step.scope.use?.line.head.text,
      };
      if (open[0]?.at !== at) open = [];
      labels.push(label);
      open.push(label);
    }
    if (step.form && !isData(step.form)) open = [];
    if (size > 0) for (const label of open) label.dataLength += size;
  }
  return labels;
}

function statementsOf(files: readonly PlacedFile[]): (Statement | undefined)[] {
  const statements: (Statement | undefined)[] = [];
  const uses = new Map<Use | undefined, Growing<Statement>>();
  for (const file of files) {
    for (const { step, at, size } of file.steps) {
      const address = file.address + at;
      if (!step.line.statement || address >= DISK_WORDS) continue;
      const { line, column, endColumn, text } = step.line.statement;
      const { use } = step.scope;
      const statement = {
        line,
        column,
        endColumn,
        text,
        address,
        length: size,
        macro: use?.line.head.text,
        use: uses.get(use),
      };
      if (step.expands) uses.set(step.expands, statement);
      for (let outer: Growing<Statement> | undefined = statement.use; outer; outer = outer.use) outer.length += size;
      for (let word = address; word < Math.min(address + size, DISK_WORDS); word++) statements[word] = statement;
    }
  }
  return statements;
}

/** What is in R0 when a step calls SEMINIT, P or V: its own argument, or what an earlier line just put there. */
function* semaphoreOperands(steps: readonly Step[]): Generator<Formula> {
  let inR0: Formula | undefined;
  for (const { form, operands = [], label } of steps) {
    if (label) inR0 = undefined;
    if (!form) continue;
    const named =
      form.name === 'INT' && operands[0] ? (callNamed(operands[0]) ?? Number(operands[0].operand.text)) : undefined;
    const call = form.kind === 'call' ? form.call.number : named;
    if (call === Interrupt.SemInit || call === Interrupt.P || call === Interrupt.V) {
      inR0 = (form.kind === 'call' && operands[0]) || inR0;
      if (inR0) yield inR0;
    } else if (call !== undefined || form.name === 'CALL') inR0 = undefined;
    else if (operands[0] && registerOf(operands[0].operand) === 0) {
      inR0 = form.name === 'MOV' || form.name === 'LC' ? operands[1] : undefined;
    }
  }
}

/** The constant that a value is, or that it counts from, as `FORK + i` does. */
function baseOf(formula: Formula): Formula | undefined {
  const { operand, scope } = formula;
  if (operand.terms.length === 1) return bindingOf(formula)?.definition.kind === 'constant' ? formula : undefined;
  const first =
    operand.terms.at(-1)?.key === '+' && given({ operand: { ...operand, terms: [operand.terms[0]] }, scope });
  return first ? baseOf(first) : undefined;
}

/** A constant's own name counts before one that is counted from another. Names that share a number are all given. */
function semaphoresOf(files: readonly PlacedFile[], evaluator: Evaluator): (string | undefined)[] {
  const found = Array.from({ length: SEMAPHORES }, () => ({ own: new Set<string>(), counted: new Set<string>() }));
  for (const file of files) {
    for (const formula of semaphoreOperands(file.steps.map(({ step }) => step))) {
      const [number, base] = [evaluator.value(formula), baseOf(formula)];
      const [name, from] = base ? [bindingOf(base)?.definition.name, evaluator.value(base)] : [];
      if (number === undefined || !(number in found) || !name || from === undefined || from > number) continue;
      if (from === number) found[number].own.add(name);
      else found[number].counted.add(`${name}+${number - from}`);
    }
  }
  return found.map(({ own, counted }) => [...(own.size > 0 ? own : counted)].slice(0, 3).join('/') || undefined);
}

export function symbolsOf({ globals }: Outline, files: readonly PlacedFile[]): Symbols {
  const evaluator = new Evaluator(new Problems());
  const constants = globals.visible().flatMap((binding) => {
    const value = evaluator.binding(binding);
    return value === undefined ? [] : { name: binding.definition.name, value: value | 0 };
  });
  return {
    constants,
    labels: files.flatMap(labelsOf),
    statements: statementsOf(files),
    semaphores: semaphoresOf(files, evaluator),
  };
}
