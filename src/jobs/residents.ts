// A job is a real program, which executes exactly as many instructions as its bursts have ticks.
import { Interrupt } from '../isa/interrupts';
import { PARTITION_WORDS, wordOf } from '../isa/word';
import type { JobRow, JobTable, TimedTable } from '../trace/run';

/** The most that `burstProgram` needs. */
const BURST_WORDS = 8;
export const MOST_CPU_BURSTS = PARTITION_WORDS / BURST_WORDS;
const [COUNTER, ZERO, FILLER] = [2, 3, 4];

/** A job as the machine has it. Its times are ticks. */
export interface Resident {
  /** Where the table's image has its program: what tells a reader of the trace which job a process is. */
  readonly address: number;
  readonly words: readonly number[];
  readonly arrival: number;
  readonly bursts: readonly number[];
  readonly priority: number;
}

function instruction(letters: string, ...operands: number[]): number {
  return wordOf([...[...letters].map((letter) => letter.charCodeAt(0)), ...operands]);
}

/** Words, for program address `at`, that take `ticks` ticks. The last is the system call. */
function burstProgram(ticks: number, at: number, call: Interrupt): number[] {
  const filler = (count: number): number[] => new Array<number>(count).fill(instruction('INC', FILLER));
  if (ticks <= BURST_WORDS) return [...filler(ticks - 1), instruction('INT', call)];
  // One tick to set the counter, three for each round, and one for the call.
  const rounds = Math.floor((ticks - 2) / 3);
  const loop = [instruction('DEC', COUNTER), instruction('CP', ZERO, COUNTER), instruction('JPL', at + 2)];
  return [instruction('LDC', COUNTER), rounds, ...loop, ...filler((ticks - 2) % 3), instruction('INT', call)];
}

/** The words that a job has in its table's image, end mark included: as many as any scale of time can need. */
export function roomOf({ bursts }: JobRow): number {
  return BURST_WORDS * Math.ceil(bursts.length / 2) + 1;
}

export function residentsOf({ jobs, ticksPerUnit }: TimedTable): Resident[] {
  const ticksOf = (time: number): number => Math.round(time * ticksPerUnit);
  let next = 0;
  return jobs.map((job) => {
    const bursts = job.bursts.map(ticksOf);
    const words: number[] = [];
    for (let at = 0; at < bursts.length; at += 2) {
      words.push(...burstProgram(bursts[at], words.length, at + 1 < bursts.length ? Interrupt.Get : Interrupt.Exit));
    }
    const address = next;
    next += roomOf(job);
    return { address, words, arrival: ticksOf(job.arrival), bursts, priority: job.priority };
  });
}

/** Gives a table the fewest ticks to a unit that make its times, and the `slices`, whole numbers. */
export function timed(table: JobTable, slices: readonly number[] = []): TimedTable {
  const divisor = (a: number, b: number): number => (b > 0 ? divisor(b, a % b) : a);
  const times = [...slices, ...table.jobs.flatMap(({ arrival, bursts }) => [arrival, ...bursts])];
  return { ...table, ticksPerUnit: 100 / times.reduce((common, time) => divisor(common, Math.round(time * 100)), 100) };
}
