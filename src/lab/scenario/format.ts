// The scenario file, format 1. Its fields are a contract. The editor's JSON schema is generated from this.
import * as z from 'zod/mini';
import { DISK_WORDS, DISKS, GENERAL_REGISTERS } from '../../isa/word';
import { say, sayWith, type Code } from '../../messages/say';
import { SETTINGS, TICKS, type NumberRule } from '../../settings/settings';
import { END_NAMES } from '../../trace/vocabulary';
import { SEEDS } from '../seeds';
import { readWord } from '../words';

const STOPS = ['done', 'deadlock', 'input', 'tick-limit'] as const;

/** What each field is for. */
export const descriptions = z.registry<{ about: Code }>();

function optional<Schema extends z.ZodMiniType>(about: Code, schema: Schema): z.ZodMiniOptional<Schema> {
  const field = z.optional(schema);
  descriptions.add(field, { about });
  return field;
}

/** A value's error completes "… must be". */
function mustBe(code: Code, values: Record<string, string | number> = {}): { error: () => string } {
  return { error: () => sayWith(code, values) };
}

function whole({ least, most }: Pick<NumberRule, 'least' | 'most'>): z.ZodMiniInt {
  const error = mustBe('scenario.be.whole', { least, most });
  return z.int(error).check(z.gte(least, error), z.lte(most, error));
}

function numberSetting(rule: NumberRule): z.ZodMiniOptional<z.ZodMiniInt> {
  return optional(rule.about, whole(rule));
}

function choice<Choice extends string>(choices: readonly Choice[]): z.ZodMiniEnum<{ [C in Choice]: C }> {
  return z.enum(choices, mustBe('scenario.be.choice', { choices: choices.join(', ') }));
}

function object<Shape extends z.core.$ZodShape>(shape: Shape): z.ZodMiniObject<Shape, z.core.$strict> {
  const keys = Object.keys(shape).join(', ');
  return z.strictObject(shape, {
    error: ({ code }) => (code === 'unrecognized_keys' ? keys : say('scenario.be.object')),
  });
}

function list<Item extends z.ZodMiniType>(item: Item): z.ZodMiniArray<Item> {
  return z.array(item, mustBe('scenario.be.list'));
}

function keyed<Value extends z.ZodMiniType>(
  key: z.ZodMiniString<string>,
  value: Value,
): z.ZodMiniRecord<z.ZodMiniString<string>, Value> {
  return z.record(key, value, mustBe('scenario.be.object'));
}

const notEmpty = z.minLength(1, mustBe('scenario.be.notEmpty'));
const text = z.string(mustBe('scenario.be.text')).check(notEmpty);

const wordError = mustBe('scenario.be.word');
const word = z.union(
  [
    z.int().check(z.gte(-(2 ** 31), wordError), z.lte(2 ** 32 - 1, wordError)),
    z.string().check(z.refine((written) => readWord(written) !== undefined, wordError)),
  ],
  wordError,
);

const ticks = z.number().check(z.gte(0, mustBe('scenario.be.time')));
const time = z.union(
  [ticks, object({ least: z.optional(ticks), most: z.optional(ticks) })],
  mustBe('scenario.be.time'),
);
const times = {
  turnaround: optional('scenario.turnaround', time),
  waiting: optional('scenario.waiting', time),
  response: optional('scenario.response', time),
};

const register = z
  .string()
  .check(z.regex(RegExp(`^(${GENERAL_REGISTERS.join('|')})$`), mustBe('scenario.be.register')));
const processExpectation = object({
  prints: optional('scenario.process.prints', list(word)),
  end: optional('scenario.process.end', choice(END_NAMES)),
  registers: optional('scenario.registers', keyed(register, word)),
  ...times,
});

const addressError = mustBe('scenario.be.address', { last: DISK_WORDS - 1 });
const address = z.string().check(
  z.regex(/^\d+$/, addressError),
  z.refine((digits) => Number(digits) < DISK_WORDS, addressError),
);
const disk = optional('scenario.disk', keyed(address, list(word).check(notEmpty)));
const stop = choice(STOPS);
const stops = z.union([stop, list(stop).check(notEmpty)], mustBe('scenario.be.stop', { choices: STOPS.join(', ') }));
const pid = z.string().check(z.regex(/^P[1-9]\d*$/, mustBe('scenario.be.process')));

const expectation = object({
  stop: optional('scenario.stop', stops),
  prints: optional('scenario.prints', list(word)),
  end: optional('scenario.end', choice(END_NAMES)),
  processes: optional('scenario.processes', keyed(pid, processExpectation)),
  disk0: disk,
  disk1: disk,
  average: optional('scenario.average', object(times)),
});

const caseFields = {
  name: optional('scenario.name', text),
  disks: optional('scenario.disks', list(text).check(notEmpty, z.maxLength(DISKS, mustBe('scenario.be.disks')))),
  submissionDisk: optional('scenario.submissionDisk', whole({ least: 0, most: DISKS - 1 })),
  exec: optional('scenario.exec', list(text).check(notEmpty)),
  cpus: numberSetting(SETTINGS.cpus),
  partitions: numberSetting(SETTINGS.partitions),
  timerPeriod: numberSetting(SETTINGS.timerPeriod),
  slice: numberSetting(SETTINGS.slice),
  diskLatency: numberSetting(SETTINGS.diskLatency),
  policy: optional(SETTINGS.policy.about, choice(SETTINGS.policy.choices)),
  seed: numberSetting(SETTINGS.seed),
  seeds: optional('scenario.seeds', whole(SEEDS)),
  ticks: numberSetting(TICKS),
  expect: optional('scenario.expect', expectation),
  sometimes: optional('scenario.sometimes', list(expectation)),
} satisfies Record<keyof typeof SETTINGS, unknown> & z.core.$ZodShape;

const scenarioCase = object(caseFields);

export const scenarioFile = object({
  $schema: z.optional(text),
  format: z.literal(1, mustBe('scenario.be.format')),
  ...caseFields,
  cases: optional('scenario.cases', list(scenarioCase).check(notEmpty)),
});

export type Word = z.infer<typeof word>;
export type Time = z.infer<typeof time>;
export type Expectation = z.infer<typeof expectation>;
export type CaseFields = z.infer<typeof scenarioCase>;
