// The scenario file, format 1. Its fields are a contract. The editor's JSON schema is generated from this.
import * as z from 'zod/mini';
import { DISKS } from '../../isa/word';
import {
  ALL_POLICIES,
  JOB_SETTINGS,
  SETTINGS,
  TICKS,
  type ChoiceRule,
  type NumberRule,
  type Settings,
} from '../../settings/settings';
import { START_KEYS } from '../../workload/start';
import { SEEDS } from '../seeds';
import { MAX_STATES } from '../verify/verify';
import { expectation } from './expectation';
import { choice, list, mustBe, notEmpty, object, optional, text, whole } from './fields';

export { descriptions } from './fields';

function numberSetting(rule: NumberRule): z.ZodMiniOptional<z.ZodMiniInt> {
  return optional(rule.about, whole(rule));
}

function choiceSetting<Choice extends string>(rule: ChoiceRule<Choice>): z.ZodMiniOptional<z.ZodMiniType<Choice>> {
  return optional(rule.about, choice(rule.choices));
}

const flag = z.boolean(mustBe('scenario.be.flag'));
const name = z.union([text, object({ en: text, 'pt-BR': text })], mustBe('scenario.be.name'));
const policyError = mustBe('scenario.be.policy', { choices: ALL_POLICIES.join(', ') });
const policy = z.union([z.enum(ALL_POLICIES), z.string().check(z.regex(/\.[cm]?js$/, policyError))], policyError);
const pids = z.union([z.string(), z.array(z.int())], mustBe('scenario.be.schedule'));

/** What `readWorkload` takes. */
export const workloadFields = {
  exec: optional('scenario.exec', list(text).check(notEmpty)),
  setup: optional(START_KEYS.setup, list(text)),
  all: optional(START_KEYS.all, flag),
  schedule: optional(START_KEYS.schedule, pids),
  cpus: numberSetting(SETTINGS.cpus),
  partitions: numberSetting(SETTINGS.partitions),
  timerPeriod: numberSetting(SETTINGS.timerPeriod),
  slice: numberSetting(SETTINGS.slice),
  diskLatency: numberSetting(SETTINGS.diskLatency),
  policy: optional(SETTINGS.policy.about, policy),
  seed: numberSetting(SETTINGS.seed),
  quantum: optional(JOB_SETTINGS.quantum.about, z.number(mustBe('scenario.be.number'))),
  urgent: choiceSetting(JOB_SETTINGS.urgent),
  requeue: choiceSetting(JOB_SETTINGS.requeue),
  io: choiceSetting(JOB_SETTINGS.io),
} satisfies Record<keyof Settings, unknown> & z.core.$ZodShape;

const caseFields = {
  name: optional('scenario.name', name),
  disks: optional('scenario.disks', list(text).check(notEmpty, z.maxLength(DISKS, mustBe('scenario.be.disks')))),
  submissionDisk: optional('scenario.submissionDisk', whole({ least: 0, most: DISKS - 1 })),
  ...workloadFields,
  seeds: optional('scenario.seeds', whole(SEEDS)),
  verify: optional('scenario.verify', flag),
  maxStates: numberSetting(MAX_STATES),
  ticks: numberSetting(TICKS),
  expect: optional('scenario.expect', expectation),
  sometimes: optional('scenario.sometimes', list(expectation)),
};

const scenarioCase = object(caseFields);

export const scenarioFile = object({
  $schema: z.optional(text),
  format: z.literal(1, mustBe('scenario.be.format')),
  ...caseFields,
  cases: optional('scenario.cases', list(scenarioCase).check(notEmpty)),
});

export type CaseFields = z.infer<typeof scenarioCase>;
export type WorkloadFields = Pick<CaseFields, keyof typeof workloadFields>;
