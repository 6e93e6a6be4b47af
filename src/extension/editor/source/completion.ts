import * as vscode from 'vscode';
import type { Assembly } from '../../../assembly/assemble';
import { DIRECTIVES, FORMS, type Form, type Slot } from '../../../assembly/forms';
import { REGISTER_KEYS } from '../../../assembly/lines';
import { bindingsAt } from '../../../assembly/lookup';
import { parameterNames } from '../../../assembly/macros';
import type { Binding, Definition } from '../../../assembly/names';
import { keyOf } from '../../../assembly/symbols';
import { sayWith } from '../../../messages/say';
import { item } from '../completion';
import { assemblyOf } from '../documents';
import { text } from '../hover';
import { aboutDirective, aboutForm, commentOn, describeName, summaryOf } from './about';
import { sourceSnippets } from './snippets';
import { typingAt, type Typing } from './typing';

type Item = vscode.CompletionItem;
const Kind = vscode.CompletionItemKind;

const KINDS: Record<Definition['kind'], vscode.CompletionItemKind> = {
  constant: Kind.Constant,
  program: Kind.File,
  data: Kind.File,
  label: Kind.Reference,
  macro: Kind.Method,
  parameter: Kind.Variable,
};

/** A statement with a stop for each operand. */
function statement(
  name: string,
  operands: readonly string[],
  description: string,
  kind: vscode.CompletionItemKind,
): Item {
  const stops = operands.map((operand, index) =>
    `\${${index + 1}:${operand}}`.replace(/\$\{(\d):"(.*)"\}/, '"${$1:$2}"'),
  );
  const made = new vscode.CompletionItem({ label: name, detail: ` ${operands.join(', ')}`, description }, kind);
  made.insertText = new vscode.SnippetString(`${name.padEnd(4)} ${stops.join(', ')}`.trimEnd());
  return made;
}

function formItem(form: Form): Item {
  const operands = form.slots.map(({ name }) => sayWith(name, {}));
  const kind = form.kind === 'call' ? Kind.Function : Kind.Keyword;
  return Object.assign(statement(form.name, operands, summaryOf(form), kind), { documentation: aboutForm(form) });
}

function statements(assembly: Assembly, line: number, { hasLabel }: Typing): Item[] {
  const macros = [...assembly.outline.macros.values()].map((macro) => {
    const [{ definition }, names] = [macro, parameterNames(macro)];
    const documentation = text(commentOn(assembly, definition));
    return Object.assign(statement(definition.name, names, describeName({ definition }), Kind.Method), {
      documentation,
    });
  });
  const taken = new Set(bindingsAt(assembly, line).map(({ definition }) => keyOf(definition.name)));
  const pieces = hasLabel ? [] : sourceSnippets(taken);
  const snippets = pieces.map(({ label, about, body }) =>
    item(label, about, Kind.Snippet, { insertText: new vscode.SnippetString(body), keepWhitespace: true }),
  );
  const directives = DIRECTIVES.filter((name) => !pieces.some(({ label }) => label === name)).map((name) =>
    item(name, '', Kind.Keyword, { documentation: aboutDirective(name) }),
  );
  return [...macros, ...[...FORMS.values()].map(formItem), ...directives, ...snippets];
}

/** The kind of name that an operand most likely is. */
function likeliest(slot: Slot | undefined): Definition['kind'] {
  if (slot?.name === 'operand.file') return 'data';
  return ['operand.label', 'operand.address', 'operand.buffer'].includes(slot?.name ?? '') ? 'label' : 'constant';
}

function operands(assembly: Assembly, line: number, { head, rest, index }: Typing): Item[] {
  const key = head?.key ?? '';
  const form = FORMS.get(key);
  const slot = form?.kind === 'word' ? form.slots[0] : form?.slots[index];
  const isValue = ['const', 'program', 'data'].includes(key) && rest.length > 1;
  const takes = slot?.takes ?? (isValue ? 'value' : assembly.outline.macros.has(key) ? 'either' : undefined);
  if (takes === undefined || takes === 'text') return [];
  const isFirst = ({ definition }: Binding): number => Number(definition.kind === likeliest(slot));
  const names = bindingsAt(assembly, line)
    .filter(({ definition }) => definition.kind === 'parameter' || (takes !== 'register' && takes !== 'call'))
    .sort((a, b) => isFirst(b) - isFirst(a))
    .map((binding) => item(binding.definition.name, describeName(binding), KINDS[binding.definition.kind]));
  const registers = [...REGISTER_KEYS.keys()].map((name) => item(name.toUpperCase(), '', Kind.Variable));
  const calls = [...FORMS.values()].flatMap((each) =>
    each.kind === 'call'
      ? item(each.name, String(each.call.number), Kind.Function, { documentation: aboutForm(each) })
      : [],
  );
  return [...names, ...(takes === 'call' ? calls : takes === 'value' ? [] : registers)];
}

export function provideCompletionItems(document: vscode.TextDocument, position: vscode.Position): Item[] {
  const typing = typingAt(document, position);
  if (!typing || typing.isLiteral) return [];
  const items = (typing.head ? operands : statements)(assemblyOf(document), position.line + 1, typing);
  const start = position.translate(0, -typing.typed.length);
  const range = new vscode.Range(start, position);
  // A snippet brings its own margin.
  const unindent = [vscode.TextEdit.delete(new vscode.Range(start.with({ character: 0 }), start))];
  return items.map((each, index) => {
    const additionalTextEdits = each.kind === Kind.Snippet ? unindent : [];
    return Object.assign(each, { range, additionalTextEdits, sortText: String(index).padStart(5, '0') });
  });
}
