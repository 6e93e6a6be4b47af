import { Interrupt } from '../isa/interrupts';
import { PARTITION_WORDS, SEMAPHORES } from '../isa/word';
import { Notice } from '../trace/notices';
import { End } from '../trace/vocabulary';
import type { Core } from './core';
import { Mode } from './process';

/** Arguments of a system call that no correct program gives. They end the process. */
export interface Rejection {
  readonly end: End;
  readonly notice: Notice;
  readonly values: readonly number[];
}

export const CHECKED_CALLS = [Interrupt.Read, Interrupt.Write, Interrupt.SemInit, Interrupt.P, Interrupt.V];

/** Why a call must end its process, if it must. It changes nothing. */
export function rejectionOf(call: Interrupt, { cpu: { registers }, process }: Core): Rejection | undefined {
  if (!CHECKED_CALLS.includes(call)) return undefined;
  const { 0: r0, 1: r1, 2: r2 } = registers;
  if (call === Interrupt.Read || call === Interrupt.Write) {
    // DMA bypasses the MMU, so the kernel checks the buffer itself. A wrong descriptor comes first, and is only an error.
    const isOpen = process.files[r0]?.mode === (call === Interrupt.Read ? Mode.Reading : Mode.Writing);
    const fits = r1 >= 0 && r2 >= 0 && r1 + r2 <= PARTITION_WORDS;
    return isOpen && !fits ? { end: End.IllegalAccess, notice: Notice.BadBuffer, values: [r1, r2] } : undefined;
  }
  const end = End.IllegalInstruction;
  if (r0 < 0 || r0 >= SEMAPHORES) return { end, notice: Notice.BadSemaphore, values: [r0] };
  return call === Interrupt.SemInit && r1 < 0 ? { end, notice: Notice.BadInitialValue, values: [r1] } : undefined;
}
