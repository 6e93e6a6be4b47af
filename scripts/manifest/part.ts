import { catalogue, type Code } from '../../src/messages/catalogue';
import type { Rule } from '../../src/settings/settings';

export type Json = string | number | boolean | null | readonly Json[] | JsonObject;
export interface JsonObject {
  readonly [key: string]: Json | undefined;
}

/** One feature's share of what `npm run generate` writes. */
export interface Part {
  /** Merged into package.json: lists are joined, objects are merged. */
  readonly manifest?: JsonObject;
  /** Whole files, by their path from the project's root. */
  readonly files?: Readonly<Record<string, string>>;
  /** Text for between `<!-- generated: NAME -->` and `<!-- end -->`, by file and name. */
  readonly sections?: Readonly<Record<string, Readonly<Record<string, string>>>>;
}

/** A text of the catalogue, as package.json refers to it. */
export function text(code: Code): string {
  return `%${code}%`;
}

export function command(name: string, title: Code, icon?: string): JsonObject {
  return { command: name, title: text(title), category: 'SOPA', icon };
}

export function english(code: Code): string {
  return catalogue[code][0];
}

/** The JSON schema of a setting. */
export function schemaOf(rule: Rule, describe: (code: Code) => string = text): JsonObject {
  const common = { description: describe(rule.about), default: rule.default ?? undefined };
  return 'choices' in rule
    ? { type: 'string', enum: rule.choices, ...common }
    : { type: rule.hundredths ? 'number' : 'integer', minimum: rule.least, maximum: rule.most, ...common };
}
