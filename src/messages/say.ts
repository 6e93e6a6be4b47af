import { catalogue, type Code } from './catalogue';

export type { Code };
export type Language = 'en' | 'pt-BR';

type NamesIn<Text> = Text extends `${string}{${infer Name}}${infer Rest}` ? Name | NamesIn<Rest> : never;
type Names<C extends Code> = NamesIn<(typeof catalogue)[C][0]>;
/** What must follow a code, so that the compiler finds a missing argument. */
export type Arguments<C extends Code> = [Names<C>] extends [never] ? [] : [Record<Names<C>, string | number>];

let current: Language = 'en';
/** Each text, cut at its arguments once: the editor says a thousand of them after every key. */
const partsOf = new Map<string, string[]>();

/** Takes a tag as VS Code (`pt-br`) or the locale (`pt_BR.UTF-8`) spells it. */
export function setLanguage(tag: string | undefined): void {
  current = /^pt($|[-_.])/i.test(tag ?? '') ? 'pt-BR' : 'en';
}

export function language(): Language {
  return current;
}

export function say<C extends Code>(code: C, ...[values]: Arguments<C>): string {
  return sayWith(code, values ?? {});
}

/** For a code that is known only at run time. */
export function sayWith(code: Code, values: Readonly<Record<string, string | number>>): string {
  const text: string = catalogue[code][current === 'en' ? 0 : 1];
  const parts = partsOf.get(text) ?? text.split(/\{(\w+)\}/);
  partsOf.set(text, parts);
  return parts.reduce((said, part, index) => said + (index % 2 === 0 ? part : (values[part] ?? `{${part}}`)), '');
}
