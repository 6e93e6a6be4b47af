// What a scenario can expect. Its fields are a contract.
import * as z from 'zod/mini';
import { DISK_WORDS, GENERAL_REGISTERS } from '../../isa/word';
import { END_NAMES } from '../../trace/vocabulary';
import { choice, keyed, list, mustBe, notEmpty, object, optional, text, whole, word } from './fields';

const STOPS = ['done', 'deadlock', 'input', 'tick-limit', 'endless'] as const;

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

const pair = z.tuple([word, word], mustBe('scenario.be.pair'));
const limit = object({ count: whole({ least: 0, most: 1_000 }), enter: word, leave: word });

const job = object({
  name: optional('scenario.job.name', text),
  pid: z.optional(whole({ least: 1, most: 1_000_000 })),
  arrival: optional('scenario.job.arrival', time),
  burst: optional('scenario.job.burst', time),
  completion: optional('scenario.job.completion', time),
  ...times,
  runs: optional('scenario.job.runs', list(z.tuple([ticks, ticks], mustBe('scenario.be.run')))),
});
const jobs = z.union([keyed(text, job), list(job)], mustBe('scenario.be.jobs'));
const heading = z.optional(text);
const answers = object({ completion: heading, turnaround: heading, waiting: heading, response: heading });

export const expectation = object({
  stop: optional('scenario.stop', stops),
  prints: optional('scenario.prints', list(word)),
  end: optional('scenario.end', choice(END_NAMES)),
  processes: optional('scenario.processes', keyed(pid, processExpectation)),
  disk0: disk,
  disk1: disk,
  average: optional('scenario.average', object(times)),
  switches: optional('scenario.switches', time),
  before: optional('scenario.before', list(pair)),
  atMost: optional('scenario.atMost', list(limit)),
  jobs: optional('scenario.jobs', jobs),
  answers: optional('scenario.answers', answers),
});

export type Time = z.infer<typeof time>;
export type JobExpectation = z.infer<typeof job>;
export type Expectation = z.infer<typeof expectation>;
