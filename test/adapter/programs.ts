// The word at address n is on line n + 1.
import { MARK } from '../support/machine';

export const HELLO = ['L M 0 3', 'I N T 46', 'I N T 32', 'O K 33 33', MARK];
/** Counts in R0 for ever. */
export const COUNT = ['I N C 0', 'J P A 0', MARK];
/** Prints 3, 2 and 1. */
export const COUNTDOWN = ['L C 0 3', 'I N T 46', 'D E C 0', 'C P 0 0', 'J P Z 6', 'J P A 1', 'I N T 32', MARK];
/** Reads the word 77 from disk 1 on line 5, prints it, and ends. */
export const READER = [
  'L C 0 0',
  'L C 1 1',
  'L C 2 8',
  'I N T 34',
  'I N T 36',
  'I N T 46',
  'I N T 32',
  MARK,
  '0 0 0 77',
  MARK,
];
/** Prints a word of console input, which it asks for on line 2. */
export const ECHO = ['L C 0 0', 'I N T 36', 'I N T 46', 'I N T 32', MARK];
/** Waits on line 2 for semaphore 3, which nobody gives. */
export const WAITER = ['L C 0 3', 'I N T 43', 'I N T 32', MARK];
/** Calls a routine on line 2 that calls itself on line 9 until R0 is 0, and returns on line 11. */
// prettier-ignore
export const RECURSION = [
  'L C 0 3', 'C A L L', '0 0 0 5', 'I N C 1', 'I N T 32',
  'D E C 0', 'C P 0 0', 'J P Z 10', 'C A L L', '0 0 0 5', 'R E T C', MARK,
];

/** One process on each CPU, both from tick 32 on. */
export const BOTH = ['0 0', '1 0'];
