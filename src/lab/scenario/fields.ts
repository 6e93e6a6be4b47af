// The pieces of which a scenario's format is made.
import * as z from 'zod/mini';
import { say, sayWith, type Code } from '../../messages/say';
import type { NumberRule } from '../../settings/settings';
import { readWord } from '../words';

/** What each field is for. */
export const descriptions = z.registry<{ about: Code }>();

export function optional<Schema extends z.ZodMiniType>(about: Code, schema: Schema): z.ZodMiniOptional<Schema> {
  const field = z.optional(schema);
  descriptions.add(field, { about });
  return field;
}

/** A value's error completes "… must be". */
export function mustBe(code: Code, values: Record<string, string | number> = {}): { error: () => string } {
  return { error: () => sayWith(code, values) };
}

export function whole({ least, most }: Pick<NumberRule, 'least' | 'most'>): z.ZodMiniInt {
  const error = mustBe('scenario.be.whole', { least, most });
  return z.int(error).check(z.gte(least, error), z.lte(most, error));
}

export function choice<Choice extends string>(choices: readonly Choice[]): z.ZodMiniEnum<{ [C in Choice]: C }> {
  return z.enum(choices, mustBe('scenario.be.choice', { choices: choices.join(', ') }));
}

export function object<Shape extends z.core.$ZodShape>(shape: Shape): z.ZodMiniObject<Shape, z.core.$strict> {
  const keys = Object.keys(shape).join(', ');
  return z.strictObject(shape, {
    error: ({ code }) => (code === 'unrecognized_keys' ? keys : say('scenario.be.object')),
  });
}

export function list<Item extends z.ZodMiniType>(item: Item): z.ZodMiniArray<Item> {
  return z.array(item, mustBe('scenario.be.list'));
}

export function keyed<Value extends z.ZodMiniType>(
  key: z.ZodMiniString<string>,
  value: Value,
): z.ZodMiniRecord<z.ZodMiniString<string>, Value> {
  return z.record(key, value, mustBe('scenario.be.object'));
}

export const notEmpty = z.minLength(1, mustBe('scenario.be.notEmpty'));
export const text = z.string(mustBe('scenario.be.text')).check(notEmpty);

const wordError = mustBe('scenario.be.word');
export const word = z.union(
  [
    z.int().check(z.gte(-(2 ** 31), wordError), z.lte(2 ** 32 - 1, wordError)),
    z.string().check(z.refine((written) => readWord(written) !== undefined, wordError)),
  ],
  wordError,
);

export type Word = z.infer<typeof word>;
