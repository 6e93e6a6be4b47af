// The questions that a user's policy answers, with every answer checked.
import { isDeepStrictEqual } from 'node:util';
import { closest, distance } from 'fastest-levenshtein';
import { quote } from '../../messages/errors';
import { say } from '../../messages/say';
import type { JobTable } from '../../trace/run';
import {
  MOST_MEMORIES,
  POLICY_KEYS,
  policyError,
  type Memory,
  type PolicyEvent,
  type PolicyKey,
  type PolicyModule,
  type ProcessView,
} from './module';
import { Sandbox, show } from './sandbox';

const QUESTIONS = ['rank', 'slice', 'remember'] as const;
type Question = (typeof QUESTIONS)[number];

function isMemory(value: unknown): value is Memory {
  const isNumber = (each: unknown): boolean => typeof each === 'number' && !Number.isNaN(each);
  return typeof value === 'object' && value !== null && Object.values(value).every(isNumber);
}

export class Questions {
  /** A policy keeps nothing, so every machine on a thread can ask the same one. */
  private static readonly known = new WeakMap<PolicyModule, Questions>();
  readonly preemptive: boolean;
  /** What each process starts with. */
  readonly memory: Memory;
  private readonly sandbox: Sandbox;
  private readonly policy: Partial<Record<PolicyKey, unknown>>;

  private constructor(private readonly module: PolicyModule) {
    this.sandbox = new Sandbox(module);
    const { exported } = this.sandbox;
    if (typeof exported !== 'object' || exported === null) throw policyError(module.path, 1, say('policy.noExport'));
    this.policy = this.sandbox.attempt(() =>
      Object.fromEntries(POLICY_KEYS.map((key) => [key, Reflect.get(exported, key)])),
    );
    for (const key of Object.keys(exported)) {
      const meant = closest(key, POLICY_KEYS);
      const isSlip = key !== meant && distance(key, meant) <= 2 && !(meant in exported);
      if (isSlip) this.refuse(key, say('policy.misspelt', { key: quote(key), meant: quote(meant) }));
    }
    for (const name of QUESTIONS) {
      if (this.has(name) && typeof this.policy[name] !== 'function')
        this.refuse(name, say('policy.notFunction', { name }));
    }
    const { preemptive = false, memory = {} } = this.policy;
    if (typeof preemptive !== 'boolean') this.refuse('preemptive', say('policy.notSwitch'));
    if (!isMemory(memory) || Object.keys(memory).length > MOST_MEMORIES)
      this.refuse('memory', say('policy.badMemory', { most: MOST_MEMORIES }));
    this.preemptive = preemptive;
    this.memory = memory;
  }

  /** Runs the module, once on each thread. Throws a `UserError` if it is no policy. */
  static of(module: PolicyModule): Questions {
    if (!Questions.known.has(module)) Questions.known.set(module, new Questions(module));
    return Questions.known.get(module)!;
  }

  has(question: Question): boolean {
    return this.policy[question] !== undefined;
  }

  rank(process: ProcessView): number {
    return this.number('rank', process);
  }

  /** In ticks, or Infinity. */
  slice(process: ProcessView, ticksPerUnit: number): number {
    const value = this.number('slice', process);
    const ticks = Math.round(value * ticksPerUnit);
    if (value <= 0) this.refuse('slice', say('policy.badSlice', { value }), process);
    if (ticks === 0 || Math.abs(ticks - value * ticksPerUnit) > 1e-6)
      this.refuse('slice', say('policy.fineSlice', { value, step: 1 / ticksPerUnit }), process);
    return ticks;
  }

  /** The numbers that change. */
  remember(process: ProcessView, event: PolicyEvent): Memory {
    const changes = this.ask('remember', process, event) ?? {};
    if (isMemory(changes) && Object.keys(changes).every((name) => Object.hasOwn(this.memory, name))) return changes;
    this.refuse('remember', say('policy.badRemember', { value: show(changes) }), process);
  }

  /** The slice that each job would get as it arrives, which tells how finely time must be divided. */
  firstSlices({ jobs }: JobTable, quantum: number | undefined): number[] {
    if (!this.has('slice')) return [];
    const fresh = { cpuTicks: 0, waited: 0, running: false, memory: this.memory, quantum, random: 0.5 };
    return jobs.flatMap(({ name, arrival, priority, columns, bursts: [remaining] }, index) => {
      const process = { ...fresh, pid: index + 1, name, priority, arrival, remaining, columns, now: arrival };
      try {
        const ticks = this.slice(Object.freeze({ ...process, columns: Object.freeze({ ...columns }) }), 100);
        return Number.isFinite(ticks) ? ticks / 100 : [];
      } catch {
        // The run may never ask this very question. If it does, it gets the error.
        return [];
      }
    });
  }

  private number(name: Question, process: ProcessView): number {
    const value = this.ask(name, process);
    if (typeof value === 'number' && !Number.isNaN(value)) return value;
    this.refuse(name, say('policy.notNumber', { name, value: show(value) }), process);
  }

  /** Asks twice, since a closure can hide what it changes. */
  private ask(name: Question, process: ProcessView, event?: PolicyEvent): unknown {
    const answer = this.policy[name] as (process: ProcessView, event?: PolicyEvent) => unknown;
    const once = (): unknown =>
      this.sandbox.attempt(
        () => answer.call(this.sandbox.exported, process, event),
        (problem) => about(problem, process),
      );
    const [first, second] = [once(), once()];
    if (Object.is(first, second) || isDeepStrictEqual(first, second)) return first;
    this.refuse(name, say('policy.differs', { name, first: show(first), second: show(second) }), process);
  }

  private refuse(key: string, problem: string, process?: ProcessView): never {
    throw policyError(this.module.path, this.module.lines[key] ?? 1, process ? about(problem, process) : problem);
  }
}

function about(problem: string, { name, now }: ProcessView): string {
  return say('policy.asked', { problem, process: name, time: now });
}
