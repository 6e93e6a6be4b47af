/** What must hold between any two ticks of any run. */
export const INVARIANTS = {
  place: 'Every live process is in exactly one place',
  partition: 'No partition is shared or leaked',
  interrupt: 'No interrupt is lost or served twice',
  request: 'No disk request is lost or served twice',
  isolation: "No process touches another's memory",
  fairness: 'Under rr no ready process starves',
} as const;
export type Invariant = keyof typeof INVARIANTS;

export class Violation extends Error {
  constructor(
    readonly invariant: Invariant,
    evidence: string,
  ) {
    super(`"${INVARIANTS[invariant]}" does not hold: ${evidence}.`);
  }
}

export function demand(invariant: Invariant, holds: boolean, evidence: () => string): void {
  if (!holds) throw new Violation(invariant, evidence());
}

/** Demands that two lists of PIDs, or other numbers, are the same. */
export function demandEqual(invariant: Invariant, what: string, got: readonly number[], want: readonly number[]): void {
  demand(invariant, String(got) === String(want), () => `${what}: [${got}] where [${want}] is due`);
}
