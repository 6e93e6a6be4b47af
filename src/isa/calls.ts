import type { Code } from '../messages/say';
import { Interrupt, interruptName } from './interrupts';

export interface SystemCall {
  readonly number: Interrupt;
  readonly name: string;
  readonly about: Code;
  /** What it takes in R0, R1 and R2, in that order. */
  readonly inputs: readonly Code[];
  /** What it leaves in R0 when it succeeds. Without this, R0 keeps its value. */
  readonly result?: Code;
  /** The errors that it can give, as R1 = 1 and the error in R0. A call that has any leaves R1 = 0 on success. */
  readonly errors: readonly number[];
}

/** What each error number means. */
export const CALL_ERRORS: readonly Code[] = ['call.error.endOfFile', 'call.error.wrongArgument', 'call.error.noRoom'];

function call(number: Interrupt, about: Code, inputs: Code[], errors: number[] = [], result?: Code): SystemCall {
  return { number, name: interruptName(number), about, inputs, errors, result };
}

const BLOCK: Code[] = ['argument.descriptor', 'argument.buffer', 'argument.count'];

export const SYSTEM_CALLS: readonly SystemCall[] = [
  call(Interrupt.Exit, 'call.exit', []),
  call(Interrupt.Kill, 'call.kill', ['argument.pid'], [1]),
  call(Interrupt.Open, 'call.open', ['argument.mode', 'argument.disk', 'argument.file'], [1, 2], 'argument.descriptor'),
  call(Interrupt.Close, 'call.close', ['argument.descriptor']),
  call(Interrupt.Get, 'call.get', ['argument.descriptor'], [0, 1], 'argument.word'),
  call(Interrupt.Put, 'call.put', ['argument.descriptor', 'argument.word'], [1, 2]),
  call(Interrupt.Read, 'call.read', BLOCK, [0, 1], 'argument.wordsRead'),
  call(Interrupt.Write, 'call.write', BLOCK, [1, 2], 'argument.wordsWritten'),
  call(Interrupt.SemInit, 'call.semInit', ['argument.semaphore', 'argument.value']),
  call(Interrupt.P, 'call.p', ['argument.semaphore']),
  call(Interrupt.V, 'call.v', ['argument.semaphore']),
  call(Interrupt.Print, 'call.print', ['argument.word']),
];

export function systemCall(number: number): SystemCall | undefined {
  return SYSTEM_CALLS.find((entry) => entry.number === number);
}
