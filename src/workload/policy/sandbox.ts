// Runs a user's policy so that it gives the same answer to the same question, or an error at its line. This guards
// against mistakes, and not against malice: a policy is code that its user has chosen to trust.
import { inspect, types } from 'node:util';
import { compileFunction, createContext, runInContext } from 'node:vm';
import type { UserError } from '../../messages/errors';
import { say } from '../../messages/say';
import { policyError, STEP, type PolicyModule } from './module';

/** Rounds of loops and calls of functions, in one answer. */
export const MOST_STEPS = 1_000_000;
const FILE = 'sopa-policy';
/** What would let code run later, or wait. */
const REMOVED = ['Promise', 'Atomics', 'SharedArrayBuffer', 'WebAssembly', 'FinalizationRegistry', 'WeakRef'];

/** A mistake that is already put in words. It is an `Error` for the sake of its stack, which has the line. */
class Mistake extends Error {}

export class Sandbox {
  /** What the module exports. Nothing in it can change. */
  readonly exported: unknown;
  private readonly readVariables: () => unknown[];
  private readonly values: readonly unknown[] = [];
  private stepsLeft = MOST_STEPS;
  /** That of the last step. */
  private line = 1;

  constructor(readonly module: PolicyModule) {
    const unrepeatable = (name: string, instead: string) =>
      function (): never {
        throw new Mistake(say('policy.unrepeatable', { name, instead }));
      };
    const context = createContext({}, { codeGeneration: { strings: false, wasm: false } });
    const removals = REMOVED.map((name) => `delete this.${name};`).join('');
    const builtIn = runInContext(`${removals} ({ Math, Number })`, context) as { Math: Math; Number: unknown };
    builtIn.Math.random = unrepeatable('Math.random', 'process.random');
    const clock = Object.assign(unrepeatable('Date', 'process.now'), { now: unrepeatable('Date.now', 'process.now') });
    const holder: { exports?: unknown } = {};
    const step = (line: number): void => {
      if (this.stepsLeft >= 0) this.line = line;
      if (--this.stepsLeft < 0) throw new Mistake();
    };
    // As arguments, for looking up a context's global costs more than all the rest of a typical answer.
    const given = {
      ...builtIn,
      Date: clock,
      performance: clock,
      globalThis: Object.freeze({}),
      module: holder,
      [STEP]: step,
    };

    this.readVariables = () => [];
    this.readVariables = this.attempt(() => {
      const options = { filename: FILE, parsingContext: context };
      const run = compileFunction(`'use strict';{${module.code}}`, Object.keys(given), options);
      return (run as (...values: unknown[]) => () => unknown[])(...Object.values(given));
    });
    this.exported = holder.exports;
    this.values = this.readVariables();
    for (const value of [this.exported, ...this.values]) freezeAll(value);
  }

  /** Runs the user's code. `explain` adds to the words of an error what was being asked. */
  attempt<Result>(body: () => Result, explain = (problem: string): string => problem): Result {
    const { path, variables } = this.module;
    this.stepsLeft = MOST_STEPS;
    let result: Result;
    try {
      result = body();
      // The policy may have caught what stopped its loop.
      if (this.stepsLeft < 0) throw new Mistake();
    } catch (error) {
      throw this.errorOf(error, explain);
    }
    const changed = this.readVariables().findIndex((value, at) => !Object.is(value, this.values[at]));
    if (changed < 0) return result;
    throw policyError(path, variables[changed].line, say('policy.keepsState', { name: variables[changed].name }));
  }

  private errorOf(error: unknown, explain: (problem: string) => string): UserError {
    const { path } = this.module;
    if (this.stepsLeft < 0) return policyError(path, this.line, explain(say('policy.loops', { most: MOST_STEPS })));
    if (!types.isNativeError(error))
      return policyError(path, this.line, explain(say('policy.threw', { cause: show(error) })));
    const line = Number(RegExp(`${FILE}:(\\d+)`).exec(error.stack ?? '')?.[1] ?? this.line);
    const cause = `${error.name}: ${error.message}`.slice(0, 200);
    const changes = /read only|not extensible/.test(cause);
    const problem =
      error instanceof Mistake ? error.message : say(changes ? 'policy.readOnly' : 'policy.threw', { cause });
    return policyError(path, line, explain(problem));
  }
}

/** A value of the user's, in a few characters and without running any more of their code. */
export function show(value: unknown): string {
  return inspect(value, { depth: 0, customInspect: false, breakLength: Infinity }).slice(0, 60);
}

function freezeAll(root: unknown): void {
  const pending = [root];
  const seen = new Set<unknown>();
  while (pending.length > 0) {
    const value = pending.pop();
    if (Object(value) !== value || seen.has(value) || ArrayBuffer.isView(value)) continue;
    seen.add(value);
    if (types.isMap(value) || types.isSet(value)) for (const item of value.values()) pending.push(item);
    if (types.isMap(value) || types.isSet(value) || types.isWeakMap(value) || types.isWeakSet(value)) {
      const refuse = (): never => {
        throw new Mistake(say('policy.keepsState', { name: types.isSet(value) ? 'Set' : 'Map' }));
      };
      if (!Object.isFrozen(value)) Object.assign(value, { set: refuse, add: refuse, delete: refuse, clear: refuse });
    }
    for (const field of Object.values(Object.getOwnPropertyDescriptors(value))) pending.push(field.value);
    Object.freeze(value);
  }
}
