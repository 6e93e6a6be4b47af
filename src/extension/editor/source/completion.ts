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

function nameOf({ label }: Item): string {
  return typeof label === 'string' ? label : label.label;
}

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
  const snippets = (hasLabel ? [] : sourceSnippets(taken)).map(({ label, about, body }) =>
    item(label, about, Kind.Snippet, { insertText: new vscode.SnippetString(body), keepWhitespace: true }),
  );
  const directives = DIRECTIVES.filter((name) => !snippets.some((snippet) => nameOf(snippet) === name)).map((name) =>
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

/**
 * Enter accepts what is offered, and a line most often ends in a name. So only names that start as typed are offered,
 * and one that is typed in full is offered as it is, which lets Enter end the line.
 */
export function provideCompletionItems(
  document: vscode.TextDocument,
  position: vscode.Position,
): vscode.CompletionList {
  const typing = typingAt(document, position);
  if (!typing || typing.isLiteral) return new vscode.CompletionList();
  const { typed, head } = typing;
  const key = keyOf(typed);
  const offered = (head ? operands : statements)(assemblyOf(document), position.line + 1, typing);
  const items = offered.filter((each) => keyOf(nameOf(each)).startsWith(key));
  items.forEach((each, index) => {
    const isTyped = keyOf(nameOf(each)) === key && each.kind !== Kind.Snippet;
    const isSnippet = each.kind === Kind.Snippet;
    // A snippet brings its own margin.
    const from = isSnippet ? 0 : position.character - typed.length;
    each.range = new vscode.Range(position.with({ character: from }), position);
    each.filterText = document.getText(each.range) + nameOf(each).slice(typed.length);
    each.sortText = String(isTyped ? 0 : index + 1).padStart(5, '0');
    if (isTyped) Object.assign(each, { insertText: typed, preselect: true });
  });
  return new vscode.CompletionList(items, true);
}
