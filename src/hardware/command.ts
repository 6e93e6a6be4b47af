export enum Verb {
  /** Not a console line at all. */
  Unknown,
  /** `DISK ADDRESS [PRIORITY]`. */
  Run,
  /** `input WORD`. */
  Input,
  /** `kill PID`. */
  Kill,
  /** `input` or `kill` with an operand that cannot be read. */
  BadInput,
  BadKill,
}

export const COMMAND_FIELDS = ['verb', 'first', 'second', 'third'] as const;
/** A line as the console hands it to the kernel, which checks the numbers. */
export type Command = Readonly<Record<(typeof COMMAND_FIELDS)[number], number>>;

/** Lower is more urgent. */
export const DEFAULT_PRIORITY = 5;
export const LEAST_URGENT = 9;
