/** A broken precondition is a fault in SOPA, never in a user's program, so it ends the run. */
export function assert(condition: boolean, expectation: string): asserts condition {
  if (!condition) fail(expectation);
}

/** Apart, so that `assert` is small enough to be inlined everywhere. */
function fail(expectation: string): never {
  throw new Error(`Expected that ${expectation}.`);
}
