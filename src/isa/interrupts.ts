/** Every reason for a CPU to call the kernel. From `Exit` on they are system calls. */
export enum Interrupt {
  None = 0,
  IllegalInstruction = 1,
  Timer = 2,
  IllegalAccess = 3,
  Disk0 = 5,
  Disk1 = 6,
  Console = 15,
  Exit = 32,
  Kill = 33,
  Open = 34,
  Close = 35,
  Get = 36,
  Put = 37,
  Read = 38,
  Write = 39,
  SemInit = 42,
  P = 43,
  V = 44,
  Print = 46,
}

export function isSystemCall(number: number): boolean {
  return number >= Interrupt.Exit && number in Interrupt;
}

const HARDWARE_NAMES: Partial<Record<Interrupt, string>> = {
  [Interrupt.IllegalInstruction]: 'illegal-instruction',
  [Interrupt.Timer]: 'timer',
  [Interrupt.IllegalAccess]: 'illegal-access',
  [Interrupt.Disk0]: 'disk0',
  [Interrupt.Disk1]: 'disk1',
  [Interrupt.Console]: 'console',
};

/** The same in every language: `timer`, `disk0`, `OPEN`. */
export function interruptName(interrupt: Interrupt): string {
  return HARDWARE_NAMES[interrupt] ?? Interrupt[interrupt].toUpperCase();
}
