// What a user's policy is, to the user and to the machine.
import { plain, UserError } from '../../messages/errors';

/** The first four are in the order of `ReadyCause`. */
export const EVENTS = ['arrived', 'unblocked', 'slice ended', 'preempted', 'dispatched'] as const;
export type PolicyEvent = (typeof EVENTS)[number];
export const POLICY_KEYS = ['preemptive', 'rank', 'slice', 'memory', 'remember'] as const;
export type PolicyKey = (typeof POLICY_KEYS)[number];
export const MOST_MEMORIES = 8;

export type Memory = Readonly<Record<string, number>>;

/** All that a policy is told. Its fields are a contract. Times are in a table's units, or ticks. */
export interface ProcessView {
  readonly pid: number;
  readonly name: string;
  readonly priority: number;
  readonly arrival: number;
  readonly cpuTicks: number;
  readonly waited: number;
  readonly remaining: number;
  readonly running: boolean;
  readonly columns: Readonly<Record<string, string | number>>;
  readonly memory: Memory;
  readonly now: number;
  readonly quantum: number | undefined;
  readonly random: number;
}

/** A policy's text, made ready to run. It is plain data, so that every thread can have it. */
export interface PolicyModule {
  readonly path: string;
  /** The body of a function, on the lines of the file. It returns a function that gives its `variables`' values. */
  readonly code: string;
  /** Those of the top level. */
  readonly variables: readonly { readonly name: string; readonly line: number }[];
  /** Where each key of the policy is written. */
  readonly lines: Partial<Record<string, number>>;
}

/** The name by which the code counts its steps. */
export const STEP = '__step';

export function policyError(path: string, line: number, text: string, column = 1): UserError {
  return new UserError(`${plain(path)}:${line}:${column}: error: ${plain(text)}`);
}
