/** A broken precondition is a fault in SOPA, never in a user's program, so it ends the run. */
export function assert(condition: boolean, expectation: string): asserts condition {
  if (!condition) throw new Error(`Expected that ${expectation}.`);
}
