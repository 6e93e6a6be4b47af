import type { Wires } from '../../engine/tripwires';
import type { Debuggee } from '../debuggee';
import type { Viewpoint } from '../expressions/cells';
import type { Reason } from '../running/motion';

export interface Firing {
  /** Where the condition is evaluated, and whose thread stops. */
  readonly view: Viewpoint;
  /** A sentence for the user. */
  readonly why?: string;
}

/** The part of a breakpoint that knows what it waits for. */
export interface Trigger {
  readonly reason: Reason;
  /** Where the clock must halt for `fired` to miss nothing. Asked before each batch. */
  wires(debuggee: Debuggee): Partial<Wires>;
  /** Asked after each batch, about its last tick. */
  fired(debuggee: Debuggee): Firing[];
}

export function joinWires(parts: readonly Partial<Wires>[]): Wires {
  return {
    addresses: parts.flatMap((part) => part.addresses ?? []),
    traps: parts.flatMap((part) => part.traps ?? []),
    rejections: parts.flatMap((part) => part.rejections ?? []),
    kinds: parts.flatMap((part) => part.kinds ?? []),
    words: parts.flatMap((part) => part.words ?? []),
  };
}
