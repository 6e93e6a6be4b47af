// What can be told of a statement before any address is known: that its names exist, and its operands' kinds.
import type { Note } from '../image/image';
import { changeTo, error, warning, withFixes } from '../image/notes';
import { readLine } from '../image/line';
import { mnemonicOf, PRIVILEGED } from '../isa/instructions';
import { quote } from '../messages/errors';
import { DIRECTIVES, expected, FORMS, nameOf, type Form, type Slot } from './forms';
import { REGISTER_KEYS, stretch, type StatementLine } from './lines';
import { bindingOf, BUILT_IN, given, type Formula } from './names';
import { loneTerm, registerOf } from './operands';
import type { Outline } from './outline';
import type { Problems } from './problems';
import { statementOf } from './spelling';

const PRIVILEGED_KEYS = PRIVILEGED.map((form) => nameOf({ mnemonic: mnemonicOf(form) }).toLowerCase());

export function unknownStatement(
  { text, head, rest, statement }: StatementLine,
  outline: Outline,
  problems: Problems,
): Note {
  const name = quote(head.text);
  const raw = readLine(statement.text, head.line);
  if (raw.words.length === 1 && !raw.places[0].broken && (rest.length === 3 || head.kind === 'number')) {
    const written = statementOf(raw.words[0]);
    return withFixes(error(statement, 'assembly.rawWord', { written }), changeTo(statement, written));
  }
  if (PRIVILEGED_KEYS.includes(head.key)) return error(head, 'assembly.privileged', { name });
  if (rest[0]?.key === '=') {
    const note = error(statement, 'assembly.malformed', { advice: expected('const') });
    return withFixes(note, changeTo(statement, `const ${statement.text}`));
  }
  const colon = rest.findIndex(({ key }) => key === ':');
  if (colon >= 0) {
    const label = stretch(text, head, rest[colon - 1] ?? head);
    return error(label, 'assembly.badLabel', { name: quote(label.text) });
  }
  if (head.kind === 'name' && FORMS.has(rest[0]?.key)) {
    return withFixes(error(head, 'assembly.noColon', { name }), changeTo(head, `${head.text}:`));
  }
  return problems.suggesting(error(head, 'assembly.unknownStatement', { name }), head, () => [
    ...[...outline.macros.values()].map(({ definition }) => definition.name),
    ...[...FORMS.values()].map((form) => form.name),
    ...DIRECTIVES,
  ]);
}

/** The number of the call that an operand names. There, a call's name counts before any other. */
export function callNamed({ operand }: Formula): number | undefined {
  const form = FORMS.get(loneTerm(operand)?.key ?? '');
  return form?.kind === 'call' ? form.call.number : undefined;
}

/** A register, or a call's name that names nothing else. */
export function isBareName(formula: Formula): boolean {
  return registerOf(formula.operand) !== undefined || (callNamed(formula) !== undefined && !bindingOf(formula));
}

/** Notes each use of a name, for the editor. */
export function recordUses({ operand, scope }: Formula): void {
  for (const term of operand.terms) if (term.kind === 'name') scope.find(term.key)?.definition.uses.add(term);
}

/** Reports the names of a value that stand for nothing, or for a register. */
export function checkNames({ operand, scope }: Formula, outline: Outline, problems: Problems, ofCall = false): void {
  for (const term of operand.terms) {
    if (term.kind !== 'name' || scope.find(term.key)) continue;
    const name = quote(term.text);
    if (REGISTER_KEYS.has(term.key)) problems.add(error(term, 'assembly.registerInValue', { name }), scope.use);
    else if (/^r\d+$/.test(term.key)) problems.add(error(term, 'assembly.noRegister', { name }), scope.use);
    else {
      const calls = ofCall ? [...FORMS.values()].flatMap((form) => (form.kind === 'call' ? form.name : [])) : [];
      const known = (): string[] => [...calls, ...scope.visible().map(({ definition }) => definition.name)];
      const file = outline.labelled.get(term.key)?.name.definition.name;
      const note = file
        ? error(term, 'assembly.otherFile', { name, file: quote(file) })
        : problems.suggesting(error(term, 'assembly.unknownName', { name }), term, known);
      problems.add(note, scope.use);
    }
  }
}

/** `OPEN WRITING, …` in a program that has a label `writing` gives OPEN that label's address. */
function hiddenBuiltIn(formula: Formula): Note | undefined {
  const { kind, name = '', token } = bindingOf(formula)?.definition ?? {};
  if (!token || kind === 'constant' || !(name.toUpperCase() in BUILT_IN)) return undefined;
  return warning(formula.operand, 'assembly.hidesBuiltIn', { name: quote(name), line: token.line });
}

/** What was given for an operand, or undefined if that is unknown or of the wrong kind. */
export function checkOperand(form: Form, slot: Slot, written: Formula, problems: Problems): Formula | undefined {
  const formula = given(written);
  if (!formula) return undefined;
  const { operand } = formula;
  const { takes } = slot;
  const wrong = (code: 'assembly.needsRegister' | 'assembly.needsValue' | 'assembly.needsText'): undefined =>
    problems.add(
      error(written.operand, code, { token: quote(operand.text), advice: expected(form) }),
      written.scope.use,
    );
  if (registerOf(operand) !== undefined) {
    return takes === 'register' || takes === 'either'
      ? formula
      : wrong(takes === 'text' ? 'assembly.needsText' : 'assembly.needsValue');
  }
  if (takes === 'register') {
    if (!/^r\d+$/i.test(operand.text)) return wrong('assembly.needsRegister');
    return problems.add(error(operand, 'assembly.noRegister', { name: quote(operand.text) }), formula.scope.use);
  }
  if (takes === 'text' && loneTerm(operand)?.text[0] !== '"') return wrong('assembly.needsText');
  const hidden = form.kind === 'call' && slot === form.slots[0] && hiddenBuiltIn(formula);
  if (hidden) problems.add(hidden, formula.scope.use);
  return formula;
}
