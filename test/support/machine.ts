// Tiny programs, written in the test that runs them.
import { join } from 'node:path';
import { startEngine } from '../../src/engine/engine';
import { reportOf, type Report } from '../../src/engine/report';
import { Run, runInline, type RunOptions } from '../../src/engine/run';
import type { Workload } from '../../src/workload/workload';
import { formatNotes, parseInput, type Input } from '../../src/workload/inputs';
import { hasErrors } from '../../src/image/image';
import { bytesOf } from '../../src/isa/word';
import { readSettings, type EngineName, type Settings } from '../../src/settings/settings';
import { root } from './project';

export const MARK = '255 255 255 255';
/** Tests run the source, but a worker thread runs the bundle. */
export const workerFile = join(root, 'dist', 'worker.js');

export function imageOf(lines: readonly string[], path = 'test.disk'): Input {
  const file = parseInput(path, lines.join('\n'));
  if (hasErrors(file.image)) throw new Error(formatNotes([file]).join('\n'));
  return file;
}

export function workloadOf(lines: readonly string[], exec = ['0 0'], settings: Partial<Settings> = {}): Workload {
  return { images: [imageOf(lines)], exec, settings: readSettings(settings) };
}

/** The report of an inline run. */
export function simulate(
  lines: readonly string[],
  exec = ['0 0'],
  settings: Partial<Settings> & { ticks?: number } = {},
) {
  return reportOf(runInline(workloadOf(lines, exec, settings), { ticks: settings.ticks ?? 5_000 }));
}

/** The words of a system call, with its inputs loaded into R0, R1 and R2. No input may be −1, which is the mark. */
export function systemCall(number: number, ...inputs: number[]): string[] {
  const load = (value: number, register: number): string[] =>
    value >= 0 && value <= 255 ? [`L C ${register} ${value}`] : [`L D C ${register}`, bytesOf(value).join(' ')];
  return [...inputs.flatMap(load), `I N T ${number}`];
}

export const EXIT = 'I N T 32';
/** A program that never ends. */
export const SPIN = ['J P A 0', MARK];

/** Puts each file at its disk address, with zeros between. */
export function filesAt(files: Readonly<Record<number, readonly string[]>>): string[] {
  const lines: string[] = [];
  for (const [address, words] of Object.entries(files)) {
    lines.push(...new Array<string>(Number(address) - lines.length).fill('0 0 0 0'), ...words);
  }
  return lines;
}

/** A program that takes `ticks` ticks of CPU time, its EXIT included. */
export function burst(ticks: number): string[] {
  return [...new Array<string>(ticks - 1).fill('I N C 2'), EXIT, MARK];
}

/** The spans of one lane, as `P1 31-40`, or `load P1 1-31`. */
export function laneOf({ spans }: Report, lane: string): string[] {
  return spans.flatMap((span) =>
    span.lane === lane ? `${span.op ?? ''} P${span.pid} ${span.from}-${span.to}`.trim() : [],
  );
}

/** The kernel's entries from tick `from` on, as `31 cpu0 P1 int46`. */
export function entriesOf({ events }: Report, from = 0): string[] {
  return events.flatMap(({ tick, cpu, pid, interrupt }) =>
    tick >= from ? `${tick} cpu${cpu} P${pid} int${interrupt}` : [],
  );
}

export function textsOf({ messages }: Report): string[] {
  return messages.map(({ text }) => text);
}

/** Runs on any engine, and leaves no thread behind. */
export async function runToEnd(
  workload: Workload,
  options: RunOptions & { engine: EngineName; workerFile: string },
): Promise<Run> {
  const run = new Run(workload, options);
  const engine = startEngine(options.engine, run.simulation.machine, options.workerFile);
  try {
    while (!run.finished) await run.simulation.advance(engine, run.tickLimit);
  } finally {
    await engine.stop();
  }
  return run;
}
