// How a system call answers, in the registers of a CPU or the saved context of a blocked process.
import { errorNumberOf, type Failure } from '../trace/failures';

export function succeed(registers: Int32Array, value = registers[0]): void {
  registers[0] = value;
  registers[1] = 0;
}

export function fail(registers: Int32Array, failure: Failure): void {
  registers[0] = errorNumberOf(failure);
  registers[1] = 1;
}
