// What stands where in a source: for going to definitions, renaming and completing.
import type { Edit, Token } from '../image/image';
import { touches } from '../image/layout';
import { replace } from '../image/notes';
import { quote, UserError } from '../messages/errors';
import { say } from '../messages/say';
import { assemble, type Assembly } from './assemble';
import { headingOf } from './disk';
import { Evaluator } from './evaluate';
import { STATEMENT_COLUMN } from './format';
import { readSourceLine } from './lines';
import type { Macro } from './macros';
import type { Binding, Definition } from './names';
import type { Section } from './outline';
import { Problems } from './problems';

export function macroAt({ outline }: Assembly, line: number): Macro | undefined {
  return [...outline.macros.values()].find(({ header, toLine }) => header.head.line <= line && line <= toLine);
}

/** The file that a statement on this line would be part of. */
export function sectionAt({ outline: { sections } }: Assembly, line: number): Section | undefined {
  return sections.findLast((section) => !section.header || headingOf(section).line <= line);
}

/** The names that a value on this line can use, the nearest first. */
export function bindingsAt(assembly: Assembly, line: number): Binding[] {
  const locals = [...(macroAt(assembly, line)?.locals.values() ?? [])].map((definition) => ({ definition }));
  const section = locals.length > 0 ? undefined : sectionAt(assembly, line);
  return [...locals, ...(section?.scope ?? assembly.outline.globals).visible()];
}

function allBindings({ outline: { globals, sections, macros } }: Assembly): Binding[] {
  const ofMacros = [...macros.values()].flatMap(({ definition, locals }) => [definition, ...locals.values()]);
  return [
    ...globals.visible(),
    ...sections.flatMap(({ scope }) => [...scope.own.values()]),
    ...ofMacros.map((definition) => ({ definition })),
  ];
}

/** Undefined for a name of a macro's, which has one in each use. */
export function valueOf(binding: Binding): number | undefined {
  return new Evaluator(new Problems()).binding(binding);
}

export function tokensOf({ token, uses }: Definition): Token[] {
  return token ? [token, ...uses] : [...uses];
}

export interface Mention {
  readonly token: Token;
  /** Several if a macro names a label that each of its users has. */
  readonly bindings: readonly Binding[];
}

export function mentionAt(assembly: Assembly, line: number, column: number): Mention | undefined {
  const all = allBindings(assembly);
  const token = all.flatMap(({ definition }) => tokensOf(definition)).find((each) => touches(each, line, column));
  if (!token) return undefined;
  const bindings = new Set(all.filter(({ definition }) => tokensOf(definition).includes(token)));
  // What shares a use with one of these must keep the same name.
  for (const { definition } of bindings) {
    for (const other of all)
      if ([...other.definition.uses].some((use) => definition.uses.has(use))) bindings.add(other);
  }
  return { token, bindings: [...bindings] };
}

/** Definitions and uses, in the order of the text. */
export function occurrencesOf({ bindings }: Mention): Token[] {
  const tokens = new Set(bindings.flatMap(({ definition }) => tokensOf(definition)));
  return [...tokens].sort((a, b) => a.line - b.line || a.column - b.column);
}

/** Throws if the name is none, or if the source would then make other words, or have more errors. */
export function renaming(assembly: Assembly, mention: Mention, name: string): Edit[] {
  if (readSourceLine(`${name}:`, 1).label?.text !== name)
    throw new UserError(say('rename.notName', { name: quote(name) }));
  const edits = occurrencesOf(mention).map((token) => {
    const { label, head } = assembly.lines[token.line - 1];
    if (token !== label || !head || head.column !== STATEMENT_COLUMN + 1) return replace(token, name);
    // The statement stays in its column.
    return replace({ ...token, endColumn: head.column }, `${name}: `.padEnd(head.column - token.column));
  });
  const texts = assembly.lines.map(({ text }) => text);
  for (const { line, column, endColumn, text } of edits.toReversed()) {
    texts[line - 1] = texts[line - 1].slice(0, column - 1) + text + texts[line - 1].slice(endColumn - 1);
  }
  const [before, after] = [assembly, assemble(texts.join('\n'))].map(({ image: { words, notes } }) => ({
    words: words.join(),
    errors: notes.filter(({ severity }) => severity === 'error').length,
  }));
  const isWorse = after.errors > before.errors || (after.errors === before.errors && after.words !== before.words);
  if (isWorse) throw new UserError(say('rename.taken', { name: quote(name) }));
  return edits;
}
