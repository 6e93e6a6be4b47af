// The tables of instructions and system calls, put into words for hovers, completion and the manual.
import { say, sayWith } from '../messages/say';
import { CALL_ERRORS, type SystemCall } from './calls';
import type { Instruction } from './instructions';

/** `L M r m`, or `L D M r, w` where w is the next word. */
export function generalForm({ form, size }: Instruction): string {
  return size === 2 ? `${form}, w` : form;
}

/** `r ← mem[m]` */
export function generalEffect({ form, operandKinds, flow, effect }: Instruction): string {
  if (flow === 'system') return say('reference.call');
  return effect(...form.split(' ').slice(4 - operandKinds.length), 'w');
}

export function inputsOf({ inputs }: SystemCall): string[] {
  return inputs.map((input, register) => `R${register}: ${sayWith(input, {})}`);
}

export function outputsOf({ result, errors }: SystemCall): string[] {
  return [...(result ? [`R0: ${sayWith(result, {})}`] : []), ...(errors.length > 0 ? ['R1 = 0'] : [])];
}

export function errorsOf({ errors }: SystemCall): string[] {
  return errors.map((error) => `${error} (${sayWith(CALL_ERRORS[error], {})})`);
}
